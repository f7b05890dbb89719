import { formatHunkLine, type HunkLine } from './hunks.ts';

export interface PatchLine extends HunkLine {
  /** Where it is in the patch, counted from 1, if it was read from one. */
  readonly number?: number;
}

/** A hunk read from a unified diff. Its starts are as written: from 1, or the line before an empty range. */
export interface PatchHunk {
  readonly oldStart: number;
  readonly newStart: number;
  /** What follows the second `@@`, with its leading space. */
  readonly heading: string;
  readonly lines: readonly PatchLine[];
}

export class CorruptHunk extends Error {
  constructor(readonly lineNumber: number) {
    super(`corrupt patch at line ${lineNumber}`);
  }
}

export const HUNK_HEADER = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@([^\n]*)/;

/**
 * Reads the hunk whose header is `source[start]`, and gives the position after it. With `recount` it takes every line
 * that looks like part of a hunk, whatever the header says.
 */
export function parseHunk(
  source: readonly string[],
  start: number,
  recount = false,
): { hunk: PatchHunk; next: number } {
  const [, oldStart, oldCount = '1', newStart, newCount = '1', heading = ''] =
    HUNK_HEADER.exec(source[start] ?? '') ?? [];
  if (!oldStart) throw new CorruptHunk(start + 1);
  const lines: PatchLine[] = [];
  let [oldLeft, newLeft] = [Number(oldCount), Number(newCount)];
  let at = start + 1;
  while (recount ? /^[-+ \n]/.test(source[at] ?? '') : oldLeft > 0 || newLeft > 0) {
    // Mail programs and editors strip the space from an empty line of context.
    const line = source[at] === '\n' ? ' \n' : (source[at] ?? '');
    const sign = line[0];
    const number = ++at;
    if ((sign !== ' ' && sign !== '-' && sign !== '+') || !line.endsWith('\n')) throw new CorruptHunk(number);
    if (sign !== '+') oldLeft--;
    if (sign !== '-') newLeft--;
    if (!recount && Math.min(oldLeft, newLeft) < 0) throw new CorruptHunk(number + 1);
    const lacksNewline = source[at]?.startsWith('\\ ');
    if (lacksNewline) at++;
    lines.push({ sign, text: line.slice(1, lacksNewline ? -1 : undefined), number });
  }
  if (!recount && lines.every(({ sign }) => sign === ' ')) throw new CorruptHunk(at + 1);
  return { hunk: { oldStart: Number(oldStart), newStart: Number(newStart), heading, lines }, next: at };
}

export function oldSide(lines: readonly HunkLine[]): string[] {
  return lines.flatMap(({ sign, text }) => (sign === '+' ? [] : text));
}

export function newSide(lines: readonly HunkLine[]): string[] {
  return lines.flatMap(({ sign, text }) => (sign === '-' ? [] : text));
}

/** How many unchanged lines a hunk starts and ends with. */
export function contextOf(lines: readonly HunkLine[]): { leading: number; trailing: number } {
  const isChange = ({ sign }: HunkLine): boolean => sign !== ' ';
  const first = lines.findIndex(isChange);
  return { leading: first < 0 ? lines.length : first, trailing: lines.length - 1 - lines.findLastIndex(isChange) };
}

export function reverseHunk(hunk: PatchHunk): PatchHunk {
  const opposite = { ' ': ' ', '-': '+', '+': '-' } as const;
  const lines = hunk.lines.map((line) => ({ ...line, sign: opposite[line.sign] }));
  return { ...hunk, oldStart: hunk.newStart, newStart: hunk.oldStart, lines };
}

/** `-1,3 +1,4`; `always` writes a count of one too. */
export function formatRanges({ oldStart, newStart, lines }: PatchHunk, always = false): string {
  const range = (start: number, count: number): string => (count === 1 && !always ? `${start}` : `${start},${count}`);
  return `-${range(oldStart, oldSide(lines).length)} +${range(newStart, newSide(lines).length)}`;
}

export function formatPatchHunk(hunk: PatchHunk): string {
  return `@@ ${formatRanges(hunk)} @@${hunk.heading}\n${hunk.lines.map(formatHunkLine).join('')}`;
}

/** The position from 0 to `last` that fits and is nearest to `guess`; of two as near, the later. */
export function findNearest(guess: number, last: number, fits: (at: number) => boolean): number | undefined {
  const start = Math.max(0, Math.min(guess, last));
  for (let distance = 0; start + distance <= last || (last >= 0 && start - distance >= 0); distance++) {
    if (start + distance <= last && fits(start + distance)) return start + distance;
    if (distance && start - distance >= 0 && fits(start - distance)) return start - distance;
  }
  return undefined;
}
