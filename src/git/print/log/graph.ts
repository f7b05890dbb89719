import { paint } from '../../repository/color.ts';
import type { Oid } from '../../store/objects/format.ts';
import { Lanes } from './graph-lanes.ts';
import { Picture, type Row } from './graph-picture.ts';

/** Stands for the rows of commits that were not printed. */
const ELLIPSIS: Row = { kind: 'straight', strokes: [...'...'].map((glyph) => ({ glyph })) };

/** The left margin of `log --graph`. Give it each commit in turn, and take one row for each line of text. */
export class Graph {
  private readonly lanes: Lanes;
  private picture: Picture | undefined;
  private rows: Row[] = [];
  /** The straight rows that fill out a long message do not count. */
  private lastPrinted: Row | undefined;

  /** With no colours the graph is plain. */
  constructor(colors: readonly string[]) {
    this.lanes = new Lanes(colors);
  }

  get width(): number {
    return this.picture?.width ?? 0;
  }

  /** `parents` are those that will be shown. */
  advance(commit: Oid, parents: readonly Oid[], mark: string): void {
    const picture = new Picture(this.lanes.pass(commit, parents), mark);
    const above = this.rows.length ? [ELLIPSIS] : [];
    above.push(...picture.roomRows(above.at(-1) ?? this.lastPrinted));
    this.rows = [...above, picture.commitRow(above.at(-1) ?? this.lastPrinted), ...picture.rowsBelow()];
    this.picture = picture;
  }

  nextRow(): string {
    const row = this.rows.shift();
    this.lastPrinted = row ?? this.lastPrinted;
    return this.render(row ?? this.picture?.straightBelow());
  }

  /** The margin of a blank line between two commits, which must not use up the commit's own row. */
  gapRow(): string {
    if (!this.picture || this.rows[0]?.kind !== 'commit') return this.nextRow();
    const gap = this.picture.straightAbove();
    this.rows[0] = this.picture.commitRow(gap);
    return this.render(gap);
  }

  /** Whole lines up to the commit, and then the start of its line. */
  rowsToCommit(): string {
    const count = this.rows.findIndex(({ kind }) => kind === 'commit') + 1;
    return Array.from({ length: count || 1 }, () => this.nextRow()).join('\n');
  }

  /** Puts a row before each line of the text but the first, and then draws what is left of this commit's edges. */
  besideText(text: string): string {
    const body = text.replace(/\n(?!$)/g, () => `\n${this.nextRow()}`);
    const rest = Array.from({ length: this.rows.length }, () => this.nextRow());
    return body + rest.map((row) => (text.endsWith('\n') ? `${row}\n` : `\n${row}`)).join('');
  }

  private render(row: Row | undefined): string {
    const strokes = row?.strokes ?? [];
    let text = '';
    for (const stroke of strokes) text += stroke ? paint(stroke.lane?.color ?? '', stroke.glyph) : ' ';
    return text + ' '.repeat(Math.max(0, this.width - strokes.length));
  }
}
