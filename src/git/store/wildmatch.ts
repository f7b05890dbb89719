import { encode } from '../../text/bytes.ts';
import { type Step, wildcardOf } from '../../text/wildcard.ts';

export interface WildmatchOptions {
  /** `*`, `?` and brackets stop at a slash, and `**` between slashes crosses folders. */
  readonly pathname?: boolean;
  readonly ignoreCase?: boolean;
}

/** Git matches byte by byte. */
type ByteTest = (byte: string) => boolean;

const CLASSES: ReadonlyMap<string, RegExp> = new Map(
  Object.entries({
    alnum: /[a-z0-9]/i,
    alpha: /[a-z]/i,
    blank: /[ \t]/,
    cntrl: /[\0-\x1f\x7f]/,
    digit: /\d/,
    graph: /[!-~]/,
    lower: /[a-z]/,
    print: /[ -~]/,
    punct: /[!-/:-@[-`{-~]/,
    space: /[ \t\n\r]/,
    upper: /[A-Z]/,
    xdigit: /[0-9a-f]/i,
  }),
);

/** Where the first special character is; the length when there is none. */
export function literalLength(pattern: string): number {
  const at = pattern.search(/[*?[\\]/);
  return at < 0 ? pattern.length : at;
}

function asBytes(text: string): string {
  return /[^\0-\x7f]/.test(text) ? Array.from(encode(text), (byte) => String.fromCharCode(byte)).join('') : text;
}

function otherCase(byte: string): string {
  return /[a-z]/i.test(byte) ? String.fromCharCode(byte.charCodeAt(0) ^ 0x20) : byte;
}

/** The bracket expression whose `[` is just before `start`; undefined when it is malformed. */
function readBracket(pattern: string, start: number): { holds: ByteTest; negated: boolean; end: number } | undefined {
  const negated = pattern[start] === '!' || pattern[start] === '^';
  const first = start + Number(negated);
  const members: ByteTest[] = [];
  let at = first;
  const readMember = (): string => pattern.charAt(pattern[at++] === '\\' ? at++ : at - 1);
  while (at === first || pattern[at] !== ']') {
    if (at >= pattern.length) return undefined;
    const name = /^\[:([^\]]*):\]/.exec(pattern.slice(at))?.[1];
    if (name === undefined) {
      const low = readMember();
      const isRange = pattern[at] === '-' && pattern[at + 1] !== ']';
      if (isRange) at++;
      const high = isRange ? readMember() : low;
      members.push((byte) => byte === low || (byte >= low && byte <= high));
      continue;
    }
    const named = CLASSES.get(name);
    if (!named) return undefined;
    members.push((byte) => named.test(byte));
    at += name.length + 4;
  }
  return { holds: (byte) => members.some((member) => member(byte)), negated, end: at + 1 };
}

/** Undefined for a malformed pattern, which matches nothing. */
function readSteps(pattern: string, { pathname, ignoreCase }: WildmatchOptions): Step[] | undefined {
  const inName: ByteTest = (byte) => !pathname || byte !== '/';
  const one = (accepts: ByteTest): Step => ({ kind: 'character', accepts });
  const folded = (holds: ByteTest): ByteTest => (ignoreCase ? (byte) => holds(byte) || holds(otherCase(byte)) : holds);
  const steps: Step[] = [];
  for (let at = 0; at < pattern.length; ) {
    const start = at;
    const character = pattern[at++];
    if (character === '*') {
      while (pattern[at] === '*') at++;
      const crosses = at - start > 1 && (pattern[start - 1] ?? '/') === '/' && (pattern[at] ?? '/') === '/';
      if (crosses && pathname && at < pattern.length) {
        // `**/` may also stand for no folder at all.
        steps.push({ kind: 'group', operator: '?', branches: [[{ kind: 'star' }, one((byte) => byte === '/')]] });
        at++;
      } else steps.push({ kind: 'star', accepts: crosses ? undefined : inName });
    } else if (character === '?') steps.push(one(inName));
    else if (character === '[') {
      const bracket = readBracket(pattern, at);
      if (!bracket) return undefined;
      const holds = folded(bracket.holds);
      steps.push(one((byte) => inName(byte) && holds(byte) !== bracket.negated));
      at = bracket.end;
    } else {
      const literal = character === '\\' ? pattern[at++] : character;
      steps.push(one(folded((byte) => byte === literal)));
    }
  }
  return steps;
}

/** Git's glob patterns, prepared once for many texts. */
export function compileWildmatch(pattern: string, options: WildmatchOptions = {}): (text: string) => boolean {
  const steps = readSteps(asBytes(pattern), options);
  if (!steps) return () => false;
  const { matches } = wildcardOf(steps);
  const head = options.ignoreCase ? '' : pattern.slice(0, literalLength(pattern));
  const tail = options.ignoreCase ? '' : (pattern.split(/[*?[\]\\/]/).at(-1) ?? '');
  return (text) => text.startsWith(head) && text.endsWith(tail) && matches(asBytes(text));
}

export function wildmatch(pattern: string, text: string, options?: WildmatchOptions): boolean {
  return compileWildmatch(pattern, options)(text);
}
