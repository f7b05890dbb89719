// JavaScript's engine takes the first alternative that works, where POSIX takes the longest, and it needs exponential
// time for patterns such as `(a*)*b`. Patterns open to either are run here instead, by a search that never visits the
// same step at the same place twice.
import { type RegexTree, subtreesOf } from './tree.ts';

/** Beyond this, counted repeats make the program too big, and the pattern is left to JavaScript. */
const MAX_STEPS = 20_000;
/** Each endless repeat in a row may cost JavaScript another factor of the text's length. */
const MOST_HARMLESS_REPEATS = 3;
const PAGE_BITS = 1024;

type Step =
  | { readonly kind: 'test'; readonly regex: RegExp }
  | { readonly kind: 'save'; readonly slot: number }
  /** A fork tries the next step first, and then the target. */
  | { readonly kind: 'fork' | 'jump'; target: number };

/** The places where groups began and ended on one path, newest first. */
interface Saved {
  readonly slot: number;
  readonly at: number;
  readonly earlier: Saved | undefined;
}

export interface Automaton {
  readonly steps: readonly Step[];
  readonly groups: number;
  /** Whether JavaScript's engine can be trusted to find where a match starts quickly. */
  readonly tame: boolean;
}

function sizeOf(tree: RegexTree): number {
  if (tree.kind === 'repeat')
    return (sizeOf(tree.inner) + 2) * (Number.isFinite(tree.most) ? tree.most : tree.least + 1);
  if (tree.kind === 'group') return sizeOf(tree.inner) + 2;
  return 'parts' in tree ? tree.parts.reduce((size, part) => size + sizeOf(part) + 1, 0) : 1;
}

function compile(root: RegexTree, flags: string): Step[] {
  const steps: Step[] = [];
  const branch = (kind: 'fork' | 'jump', target = 0): { target: number } => {
    const step = { kind, target };
    steps.push(step);
    return step;
  };
  const emitChoice = (parts: readonly RegexTree[]): void => {
    const exits = parts.map((part, at) => {
      const fork = at < parts.length - 1 && branch('fork');
      emit(part);
      const exit = branch('jump');
      if (fork) fork.target = steps.length;
      return exit;
    });
    for (const exit of exits) exit.target = steps.length;
  };
  const emitRepeat = (inner: RegexTree, least: number, most: number): void => {
    for (let count = 0; count < least; count++) emit(inner);
    const loop = steps.length;
    const forks = Array.from({ length: Number.isFinite(most) ? most - least : 1 }, () => {
      const fork = branch('fork');
      emit(inner);
      return fork;
    });
    if (!Number.isFinite(most)) branch('jump', loop);
    for (const fork of forks) fork.target = steps.length;
  };
  const emit = (tree: RegexTree): void => {
    if ('source' in tree) steps.push({ kind: 'test', regex: new RegExp(tree.source, `${flags}y`) });
    else if (tree.kind === 'repeat') emitRepeat(tree.inner, tree.least, tree.most);
    else if (tree.kind === 'group') {
      steps.push({ kind: 'save', slot: 2 * tree.number });
      emit(tree.inner);
      steps.push({ kind: 'save', slot: 2 * tree.number + 1 });
    } else if (tree.kind === 'choice') emitChoice(tree.parts);
    else tree.parts.forEach(emit);
  };
  emit(root);
  return steps;
}

/** Undefined when JavaScript's engine does the job, or when back references rule out anything but plain backtracking. */
export function automatonFor(tree: RegexTree, flags: string): Automaton | undefined {
  const all = subtreesOf(tree);
  const repeats = all.filter((part) => part.kind === 'repeat');
  const varies = ({ kind }: RegexTree): boolean => kind === 'choice' || kind === 'repeat';
  const nested = repeats.some(({ inner, most }) => most > 1 && subtreesOf(inner).some(varies));
  const tame = !nested && all.filter(varies).length <= MOST_HARMLESS_REPEATS;
  if (tame && !all.some(({ kind }) => kind === 'choice')) return undefined;
  if (all.some(({ kind }) => kind === 'reference') || sizeOf(tree) > MAX_STEPS) return undefined;
  return { steps: compile(tree, flags), groups: all.filter(({ kind }) => kind === 'group').length, tame };
}

/** A set of numbers that lie close together. */
class Visited {
  private readonly pages = new Map<number, number[]>();

  /** False if it was there already. */
  add(number: number): boolean {
    const [key, word, bit] = [Math.floor(number / PAGE_BITS), (number % PAGE_BITS) >> 4, 1 << (number % 16)];
    const page = this.pages.get(key) ?? new Array<number>(PAGE_BITS / 16).fill(0);
    const bits = page[word] ?? 0;
    page[word] = bits | bit;
    this.pages.set(key, page);
    return (bits & bit) === 0;
  }
}

/** The path that gets furthest from `start`; of several, the one that JavaScript would prefer. */
function longestFrom(steps: readonly Step[], text: string, start: number, visited: Visited): Saved | undefined {
  const pending: [step: number, at: number, saved: Saved][] = [[0, start, { slot: 0, at: start, earlier: undefined }]];
  let best: Saved | undefined;
  for (let path = pending.pop(); path && best?.at !== text.length; path = pending.pop()) {
    let [index, at, saved] = path;
    while (visited.add(at * (steps.length + 1) + index)) {
      const step = steps[index++];
      if (!step) {
        if (!best || at > best.at) best = { slot: 1, at, earlier: saved };
        break;
      }
      if (step.kind === 'test') {
        step.regex.lastIndex = at;
        if (!step.regex.test(text)) break;
        at = step.regex.lastIndex;
      } else if (step.kind === 'save') saved = { slot: step.slot, at, earlier: saved };
      else if (step.kind === 'fork') pending.push([step.target, at, saved]);
      else index = step.target;
    }
  }
  return best;
}

/** Tells whether all of a text matches a tree without back references. Undefined when its repeats make it too big. */
export function wholeTextMatcher(tree: RegexTree, flags: string): ((text: string) => boolean) | undefined {
  if (sizeOf(tree) > MAX_STEPS) return undefined;
  const steps = compile(tree, flags);
  return (text) => longestFrom(steps, text, 0, new Visited())?.at === text.length;
}

function toMatch(text: string, groups: number, path: Saved): RegExpExecArray {
  const slots: number[] = [];
  for (let saved: Saved | undefined = path; saved; saved = saved.earlier) slots[saved.slot] ??= saved.at;
  const indices = Array.from({ length: groups + 1 }, (_, group) =>
    2 * group in slots ? slots.slice(2 * group, 2 * group + 2) : undefined,
  );
  const captures = indices.map((span) => span && text.slice(...span));
  return Object.assign(captures, { index: slots[0], input: text, indices }) as RegExpExecArray;
}

/** Every method of a `RegExp`, and of strings given one, goes through `exec`. */
export class LongestRegExp extends RegExp {
  private readonly automaton: Automaton;

  /** `matchAll` and `split` copy a regex by passing it as the pattern. */
  constructor(pattern: string | LongestRegExp, flags: string, automaton?: Automaton) {
    super(pattern, flags);
    this.automaton = automaton ?? (pattern as LongestRegExp).automaton;
  }

  override exec(text: string): RegExpExecArray | null {
    const { steps, groups, tame } = this.automaton;
    const moves = this.global || this.sticky;
    const first = tame ? super.exec(text)?.index : moves ? this.lastIndex : 0;
    // A step that led nowhere from one start leads nowhere from a later one.
    const visited = new Visited();
    for (
      let start = first ?? Number.NaN;
      start <= text.length;
      start += (text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1
    ) {
      const path = longestFrom(steps, text, start, visited);
      if (path && moves) this.lastIndex = path.at;
      if (path) return toMatch(text, groups, path);
      if (this.sticky) break;
    }
    this.lastIndex = 0;
    return null;
  }
}
