import { displayWidth } from '../../text/width.ts';

const COLOR_CODE = /\x1b\[[\d;]*m/g;

export function visibleWidth(text: string): number {
  return displayWidth(text.replace(COLOR_CODE, ''));
}

export function expandTabs(line: string, size: number): string {
  if (!size || !line.includes('\t')) return line;
  const pieces = line.split('\t');
  const last = pieces.pop();
  return pieces.map((piece) => piece + ' '.repeat(size - (displayWidth(piece) % size))).join('') + last;
}

export type Truncation = 'trunc' | 'ltrunc' | 'mtrunc';

/** Cuts the text down to the width, with `..` at the end, the start or the middle. Colour codes stay. */
export function truncate(text: string, width: number, where: Truncation): string {
  const start = { trunc: width - 2, ltrunc: 0, mtrunc: Math.floor(width / 2) - 1 }[where];
  const end = start + visibleWidth(text) - (width - 2);
  let column = 0;
  let dots = '..';
  return text.replace(/\x1b\[[\d;]*m|./gsu, (piece) => {
    const size = visibleWidth(piece);
    const isCut = size > 0 && column >= start && column < end;
    column += size;
    if (!isCut) return piece;
    const replacement = dots;
    dots = '';
    return replacement;
  });
}

export interface Wrapping {
  /** 0 only indents. */
  readonly width: number;
  readonly firstIndent: number;
  readonly indent: number;
}

function fillLine(text: string, width: number, firstIndent: number, indent: number): string {
  let filled = ' '.repeat(firstIndent);
  let column = firstIndent;
  for (const [i, piece] of text.split(/(?=[ \t\r\n])/).entries()) {
    const word = i ? piece.slice(1) : piece;
    const end = (i ? (piece.startsWith('\t') ? column | 7 : column) + 1 : column) + visibleWidth(word);
    const fits = i === 0 || end <= width;
    // A joined line leaves its space behind even when the break falls there.
    if (piece.startsWith('\n')) filled += ' ';
    filled += fits ? piece.replace('\n', '') : `\n${' '.repeat(indent)}${word}`;
    column = fits ? end : indent + visibleWidth(word);
  }
  return filled;
}

/** As git fills text: a line that starts with a letter or digit continues the one before it. */
export function wrap(text: string, { width, firstIndent, indent }: Wrapping): string {
  const indentOf = (line: number): number => (line ? indent : firstIndent);
  if (width <= 0) return text.replace(/[^\n]*\n|[^\n]+/g, (line, at) => ' '.repeat(indentOf(at)) + line);
  const pieces = text.split(/(\n\n|\n(?![A-Za-z0-9]))/);
  const filled = pieces.map((piece, i) => {
    if (i % 2 || (piece === '' && i === pieces.length - 1)) return piece;
    return fillLine(piece, width, indentOf(i), indent);
  });
  return filled.join('');
}
