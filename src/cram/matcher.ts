import { compileGlob } from './glob.ts';
import { unescapeLine } from './notation.ts';
import type { RegexProblem } from './regex.ts';

/** One expected line, ready to match. */
export interface Expectation {
  /** As written. */
  readonly line: string;
  /** How many lines of output it stands for. */
  readonly repeat: 'once' | 'optional' | 'any';
  /** Why its `(re)` can match nothing but itself. */
  readonly problem?: RegexProblem;
  matches(actual: string): boolean;
}

export interface MatchOptions {
  /** Whether a line of `...` stands for any number of lines, as it does in lessons. */
  readonly ellipsis?: boolean;
}

export interface MatchResult {
  readonly matched: boolean;
  /** The actual lines, with each that matched spelled as it was expected: what a diff shows and `cram -i` keeps. */
  readonly merged: readonly string[];
  readonly badPatterns: readonly Expectation[];
}

const isExitCode = (line: string): boolean => /^\[\d+\]$/.test(line);

export async function compileExpectation(line: string, { ellipsis }: MatchOptions = {}): Promise<Expectation> {
  // A failure is never part of "any output": it has to be expected by its code.
  if (ellipsis && line === '...') return { line, repeat: 'any', matches: (actual) => !isExitCode(actual) };
  const repeat = line.endsWith(' (?)') ? 'optional' : 'once';
  const required = repeat === 'optional' ? line.slice(0, -' (?)'.length) : line;
  const unescaped = unescapeLine(required);
  return withPattern(required, {
    line,
    repeat,
    matches: (actual) => actual === line || unescapeLine(actual) === unescaped,
  });
}

/** Widens a literal expectation by the `(re)` or `(glob)` that `text` ends in, if any. */
export async function withPattern(text: string, literal: Expectation): Promise<Expectation> {
  const [, pattern = '', kind] = /^(.*) \((re|glob)\)$/s.exec(text) ?? [];
  if (!kind) return literal;
  const compiled = kind === 'glob' ? compileGlob(pattern) : (await import('./regex.ts')).compileRegex(pattern);
  if (typeof compiled !== 'function') return { ...literal, problem: compiled };
  return { ...literal, matches: (actual) => literal.matches(actual) || compiled(actual) };
}

function matchesAll(expectations: readonly Expectation[], actual: readonly string[]): boolean {
  const withSkips = (positions: Set<number>): Set<number> => {
    for (const at of positions) if ((expectations[at]?.repeat ?? 'once') !== 'once') positions.add(at + 1);
    return positions;
  };
  let positions = withSkips(new Set([0]));
  for (const line of actual) {
    const next = new Set<number>();
    for (const at of positions) {
      const expectation = expectations[at];
      if (expectation?.matches(line)) next.add(expectation.repeat === 'any' ? at : at + 1);
    }
    if (!next.size) return false;
    positions = withSkips(next);
  }
  return positions.has(expectations.length);
}

// Past this many pairs of lines, they are paired by position instead.
const MAX_ALIGNMENT_PAIRS = 1_000_000;

/** Keeps as many expected lines as can be paired in order with actual ones, and all optional ones. */
function merge(expectations: readonly Expectation[], actual: readonly string[], spelled: readonly string[]): string[] {
  if (expectations.length * actual.length > MAX_ALIGNMENT_PAIRS) {
    return actual.map((line, i) => (expectations[i]?.matches(line) ? expectations[i].line : (spelled[i] ?? line)));
  }
  const width = actual.length + 1;
  const best = new Uint32Array((expectations.length + 1) * width);
  const score = (e: number, a: number): number => best[e * width + a] ?? 0;
  const pairScore = (e: number, a: number): number => {
    const expectation = expectations[e];
    const line = actual[a];
    if (!expectation || line === undefined || !expectation.matches(line)) return -1;
    if (expectation.repeat === 'any') return 1 + score(e, a + 1);
    return (expectation.repeat === 'once' ? 2 : 1) + score(e + 1, a + 1);
  };
  for (let e = expectations.length - 1; e >= 0; e--) {
    for (let a = actual.length - 1; a >= 0; a--) {
      best[e * width + a] = Math.max(pairScore(e, a), score(e + 1, a), score(e, a + 1));
    }
  }
  const merged: string[] = [];
  let a = 0;
  expectations.forEach((expectation, e) => {
    let paired = false;
    while (!paired && a < actual.length) {
      if (pairScore(e, a) === score(e, a)) paired = expectation.repeat !== 'any';
      else if (score(e + 1, a) === score(e, a)) {
        // A changed line takes the place of the old one, ahead of any optional lines after it.
        if (expectation.repeat === 'once' && score(e + 1, a + 1) === score(e, a)) merged.push(spelled[a++] ?? '');
        break;
      } else merged.push(spelled[a] ?? '');
      a++;
    }
    if (paired || expectation.repeat !== 'once') merged.push(expectation.line);
  });
  return merged.concat(spelled.slice(a));
}

/**
 * Matches what a command printed (see `outputLines`) against the lines written under it. A line is compared literally
 * first, then by its suffix: `(re)`, `(glob)` or `(esc)`; one that ends in `(?)` may be absent.
 */
export async function matchOutput(
  expected: readonly string[],
  actual: readonly string[],
  options?: MatchOptions,
): Promise<MatchResult> {
  return matchExpectations(await Promise.all(expected.map((line) => compileExpectation(line, options))), actual);
}

/** `spelled` is how each actual line is written into a test when nothing expects it. */
export function matchExpectations(
  expectations: readonly Expectation[],
  actual: readonly string[],
  spelled: readonly string[] = actual,
): MatchResult {
  const matched = matchesAll(expectations, actual);
  return {
    matched,
    merged: matched ? expectations.map(({ line }) => line) : merge(expectations, actual, spelled),
    badPatterns: matched ? [] : expectations.filter((expectation) => expectation.problem),
  };
}
