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
    const { minimumContext = Infinity, unidiffZero } = this.rules;
    const full = contextOf(hunk.lines);
    let { leading, trailing } = full;
    let atStart = hunk.oldStart === 0 || (hunk.oldStart === 1 && !unidiffZero);
    let atEnd = trailing === 0 && !unidiffZero;
    for (;;) {
      const lines = hunk.lines.slice(full.leading - leading, hunk.lines.length - (full.trailing - trailing));
      const guess = Math.max(0, hunk.newStart - 1) - (full.leading - leading);
      const expected = oldSide(lines);
      const at = this.locate(expected, guess, atStart, atEnd);
      if (at !== undefined) {
        const reachesEnd = at + expected.length === this.lines.length;
        this.replace(at, lines);
        const reduced = lines.length < hunk.lines.length ? { leading, trailing } : undefined;
        return { at, offset: at - guess, reduced, reachesEnd };
      }
      if (Math.max(leading, trailing) <= minimumContext) return undefined;
      if (atStart || atEnd) atStart = atEnd = false;
      else {
        if (leading >= trailing) leading--;
        if (trailing > leading) trailing--;
      }
    }
  }

  dropLastLines(count: number): void {
    this.lines.length -= count;
  }

  private locate(expected: readonly string[], guess: number, atStart: boolean, atEnd: boolean): number | undefined {
    const keyOf = this.rules.ignoresWhitespace ? WHITESPACE_KEYS.change : (line: string): string => line;
    const keys = expected.map(keyOf);
    const last = this.lines.length - expected.length;
    const fits = (at: number): boolean =>
      (!atStart || at === 0) &&
      (!atEnd || at === last) &&
      keys.every((key, i) => !this.written[at + i] && keyOf(this.lines[at + i] as string) === key);
    return findNearest(guess, last, fits);
  }

  /** Context stays as the file has it, which can differ from the hunk in whitespace. */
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
