import { contextOf, findNearest, oldSide, type PatchHunk } from '../../diff/parse-hunk.ts';

export interface Fit {
  /** Counted from 0 in the original text. */
  readonly at: number;
  readonly offset: number;
  /** How many lines of context at each end were not looked at. */
  readonly fuzz: number;
}

/** A text that hunks are applied to in order, by GNU patch's rules: context may be off by a line or two. */
export class PatchedText {
  private output = '';
  private consumed = 0;
  private offset = 0;
  /** How many more lines have been written than read. */
  growth = 0;

  constructor(
    private readonly lines: readonly string[],
    private readonly keyOf: (line: string) => string,
  ) {}

  get text(): string {
    return this.output + this.lines.slice(this.consumed).join('');
  }

  /** Less context on one side than the other means that the hunk belongs at that end of the file. */
  locate(hunk: PatchHunk, fuzz: number): Fit | undefined {
    const expected = oldSide(hunk.lines).map(this.keyOf);
    const stated = hunk.oldStart - Number(expected.length > 0);
    const { leading, trailing } = contextOf(hunk.lines);
    const context = Math.max(leading, trailing);
    if (fuzz > context) return undefined;
    const [skipsFirst, skipsLast] = [fuzz + leading - context, fuzz + trailing - context];
    const last = this.lines.length - expected.length + Math.max(0, skipsLast);
    const matches = (at: number): boolean =>
      expected.every(
        (key, i) => i < skipsFirst || i >= expected.length - skipsLast || this.keyOf(this.lines[at + i] ?? '') === key,
      );
    const fits = (at: number): boolean =>
      at + leading >= this.consumed &&
      (skipsFirst >= 0 || hunk.oldStart > 1 || at === 0) &&
      (skipsLast >= 0 || at === last) &&
      matches(at);
    const at = findNearest(stated + this.offset, last, fits);
    return at === undefined ? undefined : { at, offset: at - stated, fuzz };
  }

  apply(hunk: PatchHunk, fit: Fit): void {
    let at = fit.at;
    for (const { sign, text } of hunk.lines) {
      if (sign !== ' ') {
        this.output += this.lines.slice(this.consumed, at).join('') + (sign === '+' ? text : '');
        this.consumed = at + Number(sign === '-');
        this.growth += sign === '+' ? 1 : -1;
      }
      if (sign !== '+') at++;
    }
    this.offset = fit.offset;
  }
}
