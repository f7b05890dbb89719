import type { Edit } from '../../diff/lines.ts';
import { displayWidth } from '../../text/width.ts';
import type { Texts } from './styles.ts';

const TAB = 8;
const GUTTER = 3;

const nextStop = (column: number): number => column + TAB - (column % TAB);

function advance(from: number, to: number): string {
  const tabs = Math.max(0, Math.floor(to / TAB) - Math.floor(from / TAB));
  return '\t'.repeat(tabs) + ' '.repeat(Math.max(0, tabs ? to % TAB : to - from));
}

function clip(line: string, width: number): { text: string; columns: number } {
  let [text, columns] = ['', 0];
  for (const character of line.replace(/\n$/, '')) {
    const end = character === '\t' ? nextStop(columns) : columns + displayWidth(character);
    if (end > width || (character === '\t' && end === width)) break;
    text += character;
    columns = end;
  }
  return { text, columns };
}

/** `diff -y`. The right column starts on a tab stop. */
export function sideBySide(
  { before, after, paint }: Texts,
  edits: readonly Edit[],
  width: number,
  showsCommon: boolean,
): string {
  const offset = Math.floor((width + TAB + GUTTER) / (2 * TAB)) * TAB;
  const half = Math.max(0, Math.min(offset - GUTTER, width - offset));
  const rightStart = half ? offset : width;
  const gutter = Math.floor((half + rightStart - 1) / 2);
  const row = (left: string | undefined, right: string | undefined, isChanged: boolean): string => {
    const [leftEnds, rightEnds] = [left, right].map((line) => line?.endsWith('\n'));
    const both = leftEnds === rightEnds ? '|' : leftEnds ? '/' : '\\';
    const mark = left === undefined ? '>' : right === undefined ? '<' : both;
    const { text, columns } = clip(left ?? '', half);
    const start = isChanged ? text + advance(columns, gutter) + mark : text;
    const rest =
      right && right !== '\n' ? advance(isChanged ? gutter + 1 : columns, rightStart) + clip(right, half).text : '';
    return paint(
      mark === '<' ? 'old' : mark === '>' ? 'new' : undefined,
      start + rest + (leftEnds || rightEnds ? '\n' : ''),
    );
  };
  let output = '';
  let [oldAt, newAt] = [0, 0];
  const end = { oldStart: before.length, oldEnd: before.length, newStart: after.length, newEnd: after.length };
  for (const { oldStart, oldEnd, newEnd } of [...edits, end]) {
    for (; oldAt < oldStart; oldAt++, newAt++) if (showsCommon) output += row(before[oldAt], after[newAt], false);
    while (oldAt < oldEnd || newAt < newEnd) {
      output += row(oldAt < oldEnd ? before[oldAt++] : undefined, newAt < newEnd ? after[newAt++] : undefined, true);
    }
  }
  return output;
}
