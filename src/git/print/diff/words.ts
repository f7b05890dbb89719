import type { HunkLine } from '../../../diff/hunks.ts';
import { diffLines } from '../../../diff/lines.ts';
import type { DiffPalette, WordDiffMode } from '../../changes/diff/settings.ts';

type Marks = Readonly<Record<'old' | 'new' | 'context', readonly [open: string, close: string]>>;

const MARKS: Readonly<Record<WordDiffMode, Marks>> = {
  plain: { old: ['[-', '-]'], new: ['{+', '+}'], context: ['', ''] },
  color: { old: ['', ''], new: ['', ''], context: ['', ''] },
  porcelain: { old: ['-', '\n'], new: ['+', '\n'], context: [' ', '\n'] },
};

export interface WordStyle {
  readonly mode: WordDiffMode;
  readonly pattern: RegExp | undefined;
  readonly palette: DiffPalette;
}

interface Word {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

function splitWords(text: string, pattern: RegExp = /[^ \t\r\n]+/): Word[] {
  const search = new RegExp(pattern, `${pattern.flags.replace('g', '')}g`);
  const words: Word[] = [];
  for (let match = search.exec(text); match; match = search.exec(text)) {
    // A word never reaches past the end of its line.
    const word = match[0].split('\n', 1)[0] ?? '';
    if (word) words.push({ text: word, start: match.index, end: match.index + word.length });
    search.lastIndex = match.index + (word.length || ((text.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1));
  }
  return words;
}

function mark(text: string, role: keyof Marks, { mode, palette }: WordStyle): string {
  const [open, close] = MARKS[mode][role];
  const color = palette[role];
  const markPiece = (piece: string): string => piece && color + open + piece + close + (color && palette.reset);
  return text
    .split('\n')
    .map(markPiece)
    .join(mode === 'porcelain' ? '~\n' : '\n');
}

/** The spacing shown is that of the new text. */
function compareWords(removed: string, added: string, style: WordStyle): string {
  if (added === '') return mark(removed, 'old', style);
  const oldWords = splitWords(removed, style.pattern);
  const newWords = splitWords(added, style.pattern);
  const texts = (words: Word[]): string[] => words.map((word) => word.text);
  const span = (words: Word[], first: number, end: number): [number, number] => {
    const to = words[end - 1]?.end ?? 0;
    return [first < end ? (words[first] as Word).start : to, to];
  };
  let output = '';
  let shown = 0;
  for (const edit of diffLines(texts(oldWords), texts(newWords), { indentHeuristic: false })) {
    const [start, end] = span(newWords, edit.newStart, edit.newEnd);
    output += mark(added.slice(shown, start), 'context', style);
    output += mark(removed.slice(...span(oldWords, edit.oldStart, edit.oldEnd)), 'old', style);
    output += mark(added.slice(start, end), 'new', style);
    shown = end;
  }
  return output + mark(added.slice(shown), 'context', style);
}

export function formatWordHunk(lines: readonly HunkLine[], style: WordStyle): string {
  const { context, reset } = style.palette;
  let output = '';
  let pending = { '-': '', '+': '' };
  for (const { sign, text } of lines) {
    const content = text.replace(/\n$/, '');
    if (sign !== ' ') {
      pending[sign] += `${content}\n`;
      continue;
    }
    output += compareWords(pending['-'], pending['+'], style);
    pending = { '-': '', '+': '' };
    output +=
      style.mode === 'porcelain' ? `${context} ${content}${reset}\n~\n` : `${content && context + content + reset}\n`;
  }
  return output + compareWords(pending['-'], pending['+'], style);
}
