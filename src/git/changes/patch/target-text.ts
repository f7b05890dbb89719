import type { HunkLine } from '../../../diff/hunks.ts';
import { WHITESPACE_KEYS } from '../../../diff/lines.ts';
import { contextOf, findNearest, oldSide, type PatchHunk } from '../../../diff/parse-hunk.ts';
import { splitKeepingEnds } from '../../../text/lines.ts';

export interface MatchRules {
  /** Context may be dropped, down to this many lines each side, to make a hunk fit. */
  readonly minimumContext?: number | undefined;
  /** A hunk without context need not sit at an end of the file. */
  readonly unidiffZero?: boolean | undefined;
  readonly ignoresWhitespace?: boolean | undefined;
}

export interface Placement {
  /** Counted from 0. */
  readonly at: number;
  /** How far that is from where the hunk said. */
  readonly offset: number;
  /** The context that was left, if some had to be dropped. */
  readonly reduced?: { readonly leading: number; readonly trailing: number } | undefined;
  readonly reachesEnd: boolean;
}

/** A call can take only so many arguments. */
const SPLICE_BATCH = 10_000;

function replaceRange<T>(items: T[], start: number, end: number, replacement: readonly T[]): void {
  items.splice(start, end - start, ...replacement.slice(0, SPLICE_BATCH));
  for (let at = SPLICE_BATCH; at < replacement.length; at += SPLICE_BATCH) {
    items.splice(start + at, 0, ...replacement.slice(at, at + SPLICE_BATCH));
  }
}

/** One way to take a hunk: the lines that count, and where they are expected. */
interface Reading {
  readonly lines: readonly HunkLine[];
  readonly guess: number;
  readonly mustStart?: boolean;
  readonly mustEnd?: boolean;
}

/** The readings that the rules allow, strictest first. */
function* readingsOf({ lines, oldStart, newStart }: PatchHunk, rules: MatchRules): Generator<Reading> {
  const { minimumContext = Number.POSITIVE_INFINITY, unidiffZero } = rules;
  const { leading, trailing } = contextOf(lines);
  const [guess, widest] = [Math.max(0, newStart - 1), Math.max(leading, trailing)];
  yield { lines, guess, mustStart: oldStart <= (unidiffZero ? 0 : 1), mustEnd: !unidiffZero && trailing === 0 };
  if (widest <= minimumContext) return;
  for (let context = widest; context >= Math.max(0, minimumContext); context--) {
    const [above, below] = [Math.max(0, leading - context), Math.max(0, trailing - context)];
    yield { lines: lines.slice(above, lines.length - below), guess: guess - above };
  }
}

/** A text that hunks are applied to, by git's rules: a hunk may have moved, but must match exactly. */
export class TargetText {
  private readonly lines: string[];
  /** No hunk may match lines that an earlier one wrote. */
  private readonly written: boolean[];

  constructor(
    text: string,
    private readonly rules: MatchRules = {},
  ) {
    this.lines = splitKeepingEnds(text);
    this.written = this.lines.map(() => false);
  }

  get text(): string {
    return this.lines.join('');
  }

  /** Undefined when the hunk fits nowhere. */
  apply(hunk: PatchHunk): Placement | undefined {
    for (const reading of readingsOf(hunk, this.rules)) {
      const at = this.locate(reading);
      if (at === undefined) continue;
      const { lines, guess } = reading;
      const reachesEnd = at + oldSide(lines).length >= this.lines.length;
      this.replace(at, lines);
      const reduced = lines.length < hunk.lines.length ? contextOf(lines) : undefined;
      return { at, offset: at - guess, reduced, reachesEnd };
    }
    return undefined;
  }

  dropLastLines(count: number): void {
    this.lines.length -= count;
  }

  private locate({ lines, guess, mustStart, mustEnd }: Reading): number | undefined {
    const keyOf = this.rules.ignoresWhitespace ? WHITESPACE_KEYS.change : (line: string): string => line;
    const keys = oldSide(lines).map(keyOf);
    const last = this.lines.length - keys.length;
    const fits = (at: number): boolean =>
      (!mustStart || at === 0) &&
      (!mustEnd || at === last) &&
      keys.every((key, i) => !this.written[at + i] && keyOf(this.lines[at + i] as string) === key);
    // Git looks from the end of the text for a hunk that is expected above its start.
    return findNearest(guess < 0 || mustEnd ? last : guess, last, fits);
  }

  private replace(start: number, lines: readonly HunkLine[]): void {
    let end = start;
    const replacement = lines.flatMap(({ sign, text }) => {
      const line = sign === '+' ? text : (this.lines[end++] as string);
      return sign === '-' ? [] : line;
    });
    replaceRange(this.lines, start, end, replacement);
    replaceRange(
      this.written,
      start,
      end,
      replacement.map(() => true),
    );
  }
}
