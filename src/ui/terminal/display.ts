import { displayWidth } from '../../text/width.ts';
import type { Line } from './line.ts';
import { visible } from './visible.ts';

/** As much of a terminal as the line editor needs. */
export interface Screen {
  readonly columns: number;
  readonly rows: number;
  /** Only true of what has been written once `settle` resolves. */
  readonly cursorColumn: number;
  write(data: string | Uint8Array): void;
  /** Holds back what is written until `settle`, or for a moment at most, so that all of it is drawn at once. */
  gather(): void;
  /** Resolves once there is room to write more. */
  drained(): Promise<void>;
  /** Resolves once everything written has taken effect. */
  settle(): Promise<void>;
}

const TAB_STOP = 8;
const COLOUR_OR_CHARACTER = /\x1b\[[\d;]*m|./gsu;

/** Text broken where the terminal will wrap it. Joined, the rows are what to write. */
class Rows {
  readonly rows: string[] = [''];

  constructor(
    private readonly columns: number,
    public column: number,
  ) {}

  get row(): number {
    return this.rows.length - 1;
  }

  addPrompt(prompt: string): void {
    for (const [piece] of prompt.matchAll(COLOUR_OR_CHARACTER)) {
      this.put(piece, piece.startsWith('\x1b') ? 0 : displayWidth(piece));
    }
  }

  addText(text: string): void {
    for (const character of text) {
      if (character === '\n') {
        this.rows[this.row] += '\r\n';
        this.startRow();
        continue;
      }
      const shown = character === '\t' ? ' '.repeat(TAB_STOP - (this.column % TAB_STOP)) : visible(character);
      for (const piece of shown) this.put(piece, displayWidth(piece));
    }
  }

  /** Where the cursor shows when it is before `next`. A full row has no room for it, so a space opens another. */
  placeCursor(next: string): { row: number; column: number } {
    if (next === '' || next === '\n') {
      if (this.column >= this.columns) {
        this.startRow();
        this.rows[this.row] = ' \b';
      }
    } else if (this.column + Math.max(1, displayWidth(next)) > this.columns) {
      return { row: this.row + 1, column: 0 };
    }
    return { row: this.row, column: this.column };
  }

  private put(piece: string, width: number): void {
    if (this.column + width > this.columns) this.startRow();
    this.rows[this.row] += piece;
    this.column += width;
  }

  private startRow(): void {
    this.rows.push('');
    this.column = 0;
  }
}

function up(rows: number): string {
  return rows > 0 ? `\x1b[${rows}A` : '';
}

function toColumn(column: number): string {
  return `\x1b[${column + 1}G`;
}

/** Draws a prompt and the line after it, over what it drew before. */
export class LineDisplay {
  /** How far below the first drawn row the cursor is. */
  private cursorRow = 0;

  /** `indent` is the column where drawing starts: a program's question may stand to the left of it. */
  constructor(
    private readonly screen: Screen,
    private readonly indent: number,
  ) {}

  draw(prompt: string, { text, cursor }: Line): void {
    const layout = this.layOut(prompt, text.slice(0, cursor));
    const [next = ''] = text.slice(cursor, cursor + 2);
    const at = layout.placeCursor(next);
    layout.addText(text.slice(cursor));
    layout.placeCursor('');
    // The cursor cannot climb into the scrollback, so a line taller than the screen shows only the part around it.
    const first = Math.max(0, at.row - this.screen.rows + 1);
    const shown = layout.rows.slice(first, first + this.screen.rows);
    const body =
      (first > 0 ? '\r' : '') + shown.join('').replace(/\r\n$/, layout.row < first + shown.length ? '$&' : '');
    this.erase();
    this.cursorRow = at.row - first;
    this.screen.write(body + up(shown.length - 1 - this.cursorRow) + toColumn(at.column));
  }

  /** Leaves the whole line on screen for good, with the cursor after it. */
  leave(prompt: string, text: string): void {
    this.erase();
    this.screen.write(this.layOut(prompt, text).rows.join(''));
  }

  erase(): void {
    this.screen.write(`${up(this.cursorRow)}${toColumn(this.indent)}\x1b[J`);
    this.cursorRow = 0;
  }

  private layOut(prompt: string, text: string): Rows {
    const layout = new Rows(this.screen.columns, this.indent);
    layout.addPrompt(prompt);
    layout.addText(text);
    return layout;
  }
}
