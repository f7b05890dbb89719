// The layouts in which GNU diff writes the differences between two texts.
import { formatHunkHeader, type Hunk, NO_NEWLINE_NOTE } from '../../diff/hunks.ts';
import type { Edit } from '../../diff/lines.ts';

const COLORS = { header: 1, range: 36, old: 31, new: 32 } as const;

export type Paint = (role: keyof typeof COLORS | undefined, text: string) => string;

export const PLAIN: Paint = (_, text) => text;
export const COLORED: Paint = (role, text) => (role ? `\x1b[${COLORS[role]}m${text}\x1b[0m` : text);

export interface Texts {
  readonly before: readonly string[];
  readonly after: readonly string[];
  readonly paint: Paint;
}

function writeLine(paint: Paint, role: 'old' | 'new' | undefined, mark: string, line: string): string {
  return `${paint(role, mark + line.replace(/\n$/, ''))}\n${line.endsWith('\n') ? '' : `${NO_NEWLINE_NOTE}\n`}`;
}

function writeEdit({ before, after, paint }: Texts, edit: Edit, oldMark: string, newMark: string): [string, string] {
  return [
    before
      .slice(edit.oldStart, edit.oldEnd)
      .map((line) => writeLine(paint, 'old', oldMark, line))
      .join(''),
    after
      .slice(edit.newStart, edit.newEnd)
      .map((line) => writeLine(paint, 'new', newMark, line))
      .join(''),
  ];
}

/** First and last line; an empty range is named by the line before it. */
function span(start: number, end: number): string {
  return end - start > 1 ? `${start + 1},${end}` : `${end}`;
}

export function normalHunk(texts: Texts, edit: Edit): string {
  const [removed, added] = writeEdit(texts, edit, '< ', '> ');
  const command = `${span(edit.oldStart, edit.oldEnd)}${!removed ? 'a' : !added ? 'd' : 'c'}${span(edit.newStart, edit.newEnd)}`;
  return `${texts.paint('range', command)}\n${removed}${removed && added && '---\n'}${added}`;
}

/** Unlike git, GNU diff takes the context from the old text. */
export function unifiedHunk(texts: Texts, hunk: Hunk): string {
  const context = (start: number, end: number): string =>
    texts.before
      .slice(start, end)
      .map((line) => writeLine(texts.paint, undefined, ' ', line))
      .join('');
  let text = `${texts.paint('range', formatHunkHeader(hunk))}\n`;
  let next = hunk.oldStart;
  for (const edit of hunk.edits) {
    text += context(next, edit.oldStart) + writeEdit(texts, edit, '-', '+').join('');
    next = edit.oldEnd;
  }
  return text + context(next, hunk.oldEnd);
}

export function contextHunk({ before, after, paint }: Texts, hunk: Hunk): string {
  const half = (side: 'old' | 'new', lines: readonly string[], loneMark: string): string => {
    const marks = new Map<number, string>();
    for (const edit of hunk.edits) {
      const mark = edit.oldEnd > edit.oldStart && edit.newEnd > edit.newStart ? '! ' : loneMark;
      for (let at = edit[`${side}Start`]; at < edit[`${side}End`]; at++) marks.set(at, mark);
    }
    const start = hunk[`${side}Start`];
    const shown = marks.size ? lines.slice(start, hunk[`${side}End`]) : [];
    return shown.map((line, i) => writeLine(paint, side, marks.get(start + i) ?? '  ', line)).join('');
  };
  return (
    `***************\n${paint('range', `*** ${span(hunk.oldStart, hunk.oldEnd)} ****`)}\n${half('old', before, '- ')}` +
    `${paint('range', `--- ${span(hunk.newStart, hunk.newEnd)} ----`)}\n${half('new', after, '+ ')}`
  );
}
