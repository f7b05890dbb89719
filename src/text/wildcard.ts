// Shell patterns (`*`, `?`, `[a-z]`, `@(a|b)`). They are matched by carrying the set of reachable positions through the
// pattern, so that no pattern can take exponential time as a regular expression could.

export interface WildcardOptions {
  readonly ignoreCase?: boolean;
  /** Whether bash's `?(a|b)`, `*(...)`, `+(...)`, `@(...)` and `!(...)` are understood. */
  readonly extended?: boolean;
}

export interface Wildcard {
  /** Whether the whole text matches. `*` matches slashes and leading dots too. */
  matches(text: string): boolean;
  /** Every offset at which a match that begins at `start` can end, in rising order. */
  endsFrom(text: string, start: number): readonly number[];
}

/** One part of a pattern. A star takes any run of characters, or of those that it `accepts`. */
export type Step =
  | { readonly kind: 'star'; readonly accepts?: (character: string) => boolean }
  | { readonly kind: 'character'; readonly accepts: (character: string) => boolean }
  | { readonly kind: 'group'; readonly operator: string; readonly branches: readonly Step[][] };

const CLASSES = new Map([
  ['alnum', /[\p{L}\d]/u],
  ['alpha', /\p{L}/u],
  ['ascii', /[\0-\x7f]/],
  ['blank', /[ \t]/],
  ['cntrl', /\p{Cc}/u],
  ['digit', /\d/],
  ['graph', /[^\s\p{Cc}]/u],
  ['lower', /\p{Ll}/u],
  ['print', /\P{Cc}/u],
  ['punct', /[\p{P}\p{S}]/u],
  ['space', /\s/],
  ['upper', /\p{Lu}/u],
  ['word', /[\p{L}\d_]/u],
  ['xdigit', /[\da-fA-F]/],
]);
const BRACKET = /\[([!^]|(?![!^]))((?:\]|(?!\]))(?:\[:\w+:\]|\\.|[^\]\\])*)\]/suy;
const BRACKET_ITEM = /\[:(\w+):\]|\\?(.)(?:-\\?(.))?/gsu;
/** Groups nested deeper than this are taken literally. */
const MAX_GROUP_DEPTH = 32;

/** Makes text match only itself. */
export function escapeWildcard(text: string): string {
  return text.replace(/[\\*?[\]()|!^@+-]/g, '\\$&');
}

export function unescapeWildcard(pattern: string): string {
  return pattern.replace(/\\(.)/gs, '$1');
}

/** Whether the pattern can match anything but its own text. */
export function hasWildcard(pattern: string): boolean {
  const active = pattern.replace(/\\./gs, '_');
  const bracket = active.indexOf('[');
  return /[*?]|[+@!]\(/.test(active) || (bracket >= 0 && active.includes(']', bracket + 2));
}

function characterAt(text: string, at: number): string {
  return (text.codePointAt(at) ?? 0) > 0xffff ? text.slice(at, at + 2) : text.charAt(at);
}

function bracketTest(items: string, negated: boolean, ignoreCase: boolean): (character: string) => boolean {
  const code = (character: string): number => (ignoreCase ? character.toLowerCase() : character).codePointAt(0) ?? 0;
  const tests = [...items.matchAll(BRACKET_ITEM)].map(([, name, low = '', high = low]) =>
    name
      ? (character: string) => CLASSES.get(name)?.test(character) ?? false
      : (character: string) => code(low) <= code(character) && code(character) <= code(high),
  );
  return (character) => tests.some((test) => test(character)) !== negated;
}

/** The branches of the group whose parenthesis is at `open`, and the offset after it. */
function splitGroup(pattern: string, open: number): { branches: string[]; end: number } | undefined {
  const branches: string[] = [];
  let depth = 0;
  let start = open + 1;
  for (let at = start; at < pattern.length; at++) {
    const character = pattern[at];
    if (character === '\\') at++;
    else if (character === '(') depth++;
    else if (character === ')' && depth) depth--;
    else if (!depth && (character === '|' || character === ')')) {
      branches.push(pattern.slice(start, at));
      start = at + 1;
      if (character === ')') return { branches, end: start };
    }
  }
  return undefined;
}

function parseSteps(pattern: string, options: WildcardOptions, depth: number): Step[] {
  const { ignoreCase = false, extended } = options;
  const bracketPattern = new RegExp(BRACKET);
  const steps: Step[] = [];
  for (let at = 0; at < pattern.length; ) {
    const first = pattern.charAt(at);
    const mayGroup = extended && depth < MAX_GROUP_DEPTH && pattern[at + 1] === '(' && '?*+@!'.includes(first);
    const group = mayGroup && splitGroup(pattern, at + 1);
    bracketPattern.lastIndex = at;
    const bracket = first === '[' && bracketPattern.exec(pattern);
    if (group) {
      const branches = group.branches.map((branch) => parseSteps(branch, options, depth + 1));
      steps.push({ kind: 'group', operator: first, branches });
      at = group.end;
    } else if (bracket) {
      steps.push({ kind: 'character', accepts: bracketTest(bracket[2] ?? '', bracket[1] !== '', ignoreCase) });
      at += bracket[0].length;
    } else if (first === '*' || first === '?') {
      steps.push(first === '*' ? { kind: 'star' } : { kind: 'character', accepts: () => true });
      at++;
    } else {
      if (first === '\\' && at + 1 < pattern.length) at++;
      const literal = characterAt(pattern, at);
      const lower = literal.toLowerCase();
      steps.push({ kind: 'character', accepts: (c) => c === literal || (ignoreCase && c.toLowerCase() === lower) });
      at += literal.length;
    }
  }
  return steps;
}

function offsetsFrom(text: string, start: number): number[] {
  const offsets: number[] = [];
  for (let at = start; at <= text.length; at += characterAt(text, at).length || 1) offsets.push(at);
  return offsets;
}

function passRun(accepts: (character: string) => boolean, text: string, starts: number[]): number[] {
  const ends: number[] = [];
  for (const start of starts) {
    if (start <= (ends.at(-1) ?? -1)) continue;
    let at = start;
    for (; at < text.length && accepts(characterAt(text, at)); at += characterAt(text, at).length) ends.push(at);
    ends.push(at);
  }
  return ends;
}

function passGroup({ operator, branches }: Step & { kind: 'group' }, text: string, starts: number[]): number[] {
  const once = (from: number[]): number[] => branches.flatMap((branch) => pass(branch, text, from));
  const ends = new Set(operator === '?' || operator === '*' ? starts : []);
  if (operator === '!') {
    for (const start of starts) {
      const excluded = new Set(once([start]));
      for (const end of offsetsFrom(text, start)) if (!excluded.has(end)) ends.add(end);
    }
  } else {
    let fresh = starts;
    do {
      fresh = [...new Set(once(fresh))].filter((end) => !ends.has(end)).sort((a, b) => a - b);
      for (const end of fresh) ends.add(end);
    } while (fresh.length && (operator === '*' || operator === '+'));
  }
  return [...ends].sort((a, b) => a - b);
}

function pass(steps: readonly Step[], text: string, starts: number[]): number[] {
  let offsets = starts;
  for (const step of steps) {
    const [first] = offsets;
    if (first === undefined) break;
    if (step.kind === 'star') offsets = step.accepts ? passRun(step.accepts, text, offsets) : offsetsFrom(text, first);
    else if (step.kind === 'group') offsets = passGroup(step, text, offsets);
    else {
      const next: number[] = [];
      for (const at of offsets) {
        const character = characterAt(text, at);
        if (character && step.accepts(character)) next.push(at + character.length);
      }
      offsets = next;
    }
  }
  return offsets;
}

export function compileWildcard(pattern: string, options: WildcardOptions = {}): Wildcard {
  return wildcardOf(parseSteps(pattern, options, 0));
}

/** For patterns in another notation than the shell's. */
export function wildcardOf(steps: readonly Step[]): Wildcard {
  return {
    matches: (text) => pass(steps, text, [0]).at(-1) === text.length,
    endsFrom: (text, start) => pass(steps, text, [start]),
  };
}
