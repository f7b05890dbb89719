import type { KeyName } from './keys.ts';

/** The text being edited; the cursor counts UTF-16 units and always rests between whole characters. */
export interface Line {
  readonly text: string;
  readonly cursor: number;
}

/** Where a motion takes the cursor. */
type Motion = (line: Line) => number;

const INSIDE_CHARACTER = /^(?:\p{M}|\u200d|[\udc00-\udfff])/u;
const WORD = /[\p{L}\p{N}\p{M}]/u;

function stepFrom({ text, cursor }: Line, direction: 1 | -1): number {
  let at = cursor + direction;
  while (at > 0 && INSIDE_CHARACTER.test(text.slice(at, at + 2))) at += direction;
  return Math.max(0, Math.min(text.length, at));
}

/** Passes any gap and then one word. */
function overWord(direction: 1 | -1, inWord: RegExp): Motion {
  return ({ text, cursor }) => {
    let at = cursor;
    let seenWord = false;
    for (;;) {
      const next = stepFrom({ text, cursor: at }, direction);
      const isWord = inWord.test(text.slice(Math.min(at, next), Math.max(at, next)));
      if (next === at || (seenWord && !isWord)) return at;
      seenWord ||= isWord;
      at = next;
    }
  };
}

const left: Motion = (line) => stepFrom(line, -1);
const right: Motion = (line) => stepFrom(line, 1);
const home: Motion = () => 0;
const end: Motion = (line) => line.text.length;
const wordLeft = overWord(-1, WORD);
const wordRight = overWord(1, WORD);

type Motions = Readonly<Partial<Record<KeyName, Motion>>>;

export const MOVES: Motions = { left, right, home, end, 'word-left': wordLeft, 'word-right': wordRight };

export const DELETIONS: Motions = { backspace: left, delete: right, 'end-of-file': right };

/** Deletions that Ctrl-Y brings back. */
export const KILLS: Motions = {
  'kill-to-start': home,
  'kill-to-end': end,
  'kill-argument': overWord(-1, /\S/),
  'kill-word-left': wordLeft,
  'kill-word-right': wordRight,
};

export function lineOf(text: string): Line {
  return { text, cursor: text.length };
}

/** Replaces what lies between the cursor and `other`, on either side of it. */
export function replaceTo({ text, cursor }: Line, other: number, replacement: string): Line {
  const before = text.slice(0, Math.min(cursor, other)) + replacement;
  return { text: before + text.slice(Math.max(cursor, other)), cursor: before.length };
}

export function insert(line: Line, text: string): Line {
  return replaceTo(line, line.cursor, text);
}

/** Ctrl-T: swaps the characters around the cursor, or the last two at the end of the line. */
export function transpose(line: Line): Line {
  const { text } = line;
  const middle = line.cursor === text.length ? left(line) : line.cursor;
  if (middle === 0) return line;
  const from = left({ text, cursor: middle });
  const to = right({ text, cursor: middle });
  return replaceTo({ text, cursor: from }, to, text.slice(middle, to) + text.slice(from, middle));
}
