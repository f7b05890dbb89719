// The ranges of `blame -L` and `log -L`.
import { counted } from '../../../text/plural.ts';
import { compilePosixRegex, RegexSyntaxError } from '../../../text/posix-regex.ts';
import { attributesOf } from '../../repository/attributes.ts';
import type { Repository } from '../../repository/repository.ts';
import { fatal } from '../../store/failure.ts';
import { headingFinder } from '../diff/headings.ts';

/** Counted from 0, without its end. */
export interface LineRange {
  readonly start: number;
  readonly end: number;
}

const BOUND = String.raw`[+-]?\d+|\^?/(?:\\.|[^\\/])*/|`;
/** `START,END` or `:FUNCTION`, at the start of a text. */
export const RANGE_PATTERN = new RegExp(String.raw`^(?:(\^?):((?:\\.|[^\\:])+)|(${BOUND})(?:,(${BOUND}))?)`, 's');

/** Sorted, with those that touch joined and empty ones dropped. */
export function mergeRanges(ranges: readonly LineRange[]): LineRange[] {
  const merged: LineRange[] = [];
  for (const range of ranges.filter(({ start, end }) => start < end).sort((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && range.start <= last.end)
      merged.splice(-1, 1, { start: last.start, end: Math.max(last.end, range.end) });
    else merged.push(range);
  }
  return merged;
}

class RangeReader {
  constructor(
    private readonly lines: readonly string[],
    private readonly isHeading: (line: string) => boolean,
  ) {}

  /** A search begins at line `from`, the end of the range before. Undefined when the text is not a range. */
  read(text: string, from: number): LineRange | undefined {
    const [whole, caret, name, first = '', last = ''] = RANGE_PATTERN.exec(text) ?? [];
    if (whole !== text) return undefined;
    if (name) return this.findFunction(name, caret ? 0 : from);
    const start = this.lineNumber(first, from) ?? 1;
    const isOffset = /^[+-]/.test(last);
    const offset = Number(last);
    if (isOffset && offset === 0) throw fatal('-L invalid empty range');
    const end = isOffset ? Math.max(1, start + offset - Math.sign(offset)) : this.lineNumber(last, first ? start : 0);
    if (end === undefined) return { start: start - 1, end: this.lines.length };
    return { start: Math.min(start, end) - 1, end: Math.min(this.lines.length, Math.max(start, end)) };
  }

  private lineNumber(bound: string, from: number): number | undefined {
    if (bound === '') return undefined;
    const [, caret, pattern] = /^(\^?)\/(.*)\/$/s.exec(bound) ?? [];
    if (pattern !== undefined) return this.search(pattern, caret ? 0 : from, 'No match', () => true) + 1;
    if (Number(bound) <= 0) throw fatal(`-L invalid line number: ${Number(bound)}`);
    return Number(bound);
  }

  private findFunction(name: string, from: number): LineRange {
    const start = this.search(name, from, 'no match', this.isHeading);
    const next = this.lines.findIndex((line, i) => i > start && this.isHeading(line));
    return { start, end: next < 0 ? this.lines.length : next };
  }

  private search(pattern: string, from: number, missing: string, qualifies: (line: string) => boolean): number {
    const refuse = (cause: string): Error => fatal(`-L parameter '${pattern}' starting at line ${from + 1}: ${cause}`);
    try {
      const regex = compilePosixRegex(pattern, { syntax: 'basic', multiline: true });
      const found = this.lines.findIndex(
        (line, i) => i >= from && regex.test(line.replace(/\n$/, '')) && qualifies(line),
      );
      if (found < 0) throw refuse(missing);
      return found;
    } catch (error) {
      throw error instanceof RegexSyntaxError ? refuse(error.message) : error;
    }
  }
}

/** Undefined when one of the texts is not a range. */
export function parseLineRanges(
  repo: Repository,
  texts: readonly string[],
  path: string,
  lines: readonly string[],
): LineRange[] | undefined {
  const findHeading = headingFinder(repo.config, attributesOf(repo, path).get('diff'));
  const reader = new RangeReader(lines, (line) => findHeading(line) !== undefined);
  const ranges: LineRange[] = [];
  for (const text of texts) {
    const range = reader.read(text, ranges.at(-1)?.end ?? 0);
    if (!range) return undefined;
    if (range.start >= lines.length) throw fatal(`file ${path} has only ${counted(lines.length, 'line')}`);
    ranges.push(range);
  }
  return mergeRanges(ranges);
}
