import { paint } from '../../repository/color.ts';
import type { Oid } from '../../store/objects/format.ts';
import { type Lane, type Layout, layOut, type Routes, type Shift, settle } from './graph-layout.ts';

/** One character of a row, in the colour of its lane. */
type Cell = readonly [glyph: string, lane?: Lane];

interface Row {
  readonly isCommit?: boolean;
  /** Late, since a row continues the slant of whichever row was printed above it. */
  draw(): Cell[];
  readonly trace?: Trace;
}

/** What a row leaves for the next commit's row to continue. */
interface Trace {
  readonly merge?: Layout;
  readonly shifted?: Routes;
}

const SPACE: Cell = [' '];
const spaces = (count: number): Cell[] => Array.from({ length: count }, () => SPACE);

/** The pairs of dashes in `*---.`. */
function dashCount({ parents, leansLeft }: Layout): number {
  return Math.max(0, parents.length - (leansLeft ? 3 : 2));
}

/** A row in which every lane has one glyph and a space, but the commit's, which has `own`. */
function drawLanes({ incoming, position }: Layout, own: Cell[], glyphOf: (lane: number) => string): Cell[] {
  const cells = incoming.map((lane, i): Cell[] => [[glyphOf(i), lane], SPACE]);
  cells[position] = own;
  return cells.flat();
}

/** Makes room for an octopus merge, one column a row. */
function drawWidening(layout: Layout, step: number, { merge }: Trace): Cell[] {
  const own: Cell[] = [['|', layout.incoming[layout.position]], ...spaces(step + 1)];
  return drawLanes(layout, own, (i) => (i > layout.position && (step || (merge && merge.position < i)) ? '\\' : '|'));
}

function drawCommit(layout: Layout, mark: string, { merge, shifted }: Trace): Cell[] {
  const { position, spread, routes, outgoing } = layout;
  const dashes = Array.from({ length: dashCount(layout) }, (_, i): Cell[] => {
    const lane = outgoing[routes[2 * (position + i + 2)] ?? -1];
    return [
      ['-', lane],
      [i === dashCount(layout) - 1 ? '.' : '-', lane],
    ];
  });
  return drawLanes(layout, [[mark], ...dashes.flat(), SPACE], (i) => {
    if (i > position && spread > 0) return spread > 1 || (merge && merge.spread > 0 && merge.position < i) ? '\\' : '|';
    return shifted?.[2 * i + 1] === i && (routes[2 * i] ?? -1) < i ? '/' : '|';
  });
}

/** The edges from a merge to its parents. */
function drawMerge(layout: Layout): Cell[] {
  const { incoming, outgoing, position, parents, leansLeft, spread } = layout;
  const firstParent = incoming.findIndex(({ target }) => target === parents[0]);
  const left = incoming.slice(0, position).flatMap((lane, i): Cell[] => {
    if (leansLeft && i === position - 1) return [['|', lane]];
    return [['|', lane], firstParent >= 0 && firstParent < i ? ['_', incoming[firstParent]] : SPACE];
  });
  const edges = parents.flatMap((parent, i): Cell[] => {
    const glyph = (leansLeft ? '/|' : '|')[i] ?? '\\';
    const edge: Cell = [glyph, outgoing.find(({ target }) => target === parent)];
    const isLast = i === parents.length - 1;
    return (glyph === '\\' && (spread > 0 || !isLast)) || (isLast && spread === 0) ? [edge, SPACE] : [edge];
  });
  const right = incoming.slice(position + 1).flatMap((lane): Cell[] => [[spread > 0 ? '\\' : '|', lane], SPACE]);
  return [...left, ...edges, ...right];
}

function drawShift({ outgoing }: Layout, { routes, glyphs }: Shift): Cell[] {
  return glyphs.map((glyph, column) => [glyph, outgoing[routes[column] ?? -1]]);
}

/** The left margin of `log --graph`. Give it each commit in turn, and take one row for each line of text. */
export class Graph {
  private layout: Layout = layOut([], '', [], () => '');
  private rows: Row[] = [];
  private trace: Trace = {};
  private colorNumber = -1;

  /** With no colours the graph is plain. */
  constructor(private readonly colors: readonly string[]) {}

  get width(): number {
    return this.layout.width;
  }

  /** Whether only straight lines are left before the next commit. */
  get isSettled(): boolean {
    return this.rows.length === 0;
  }

  /** `parents` are those that will be shown. Rows that were never taken leave a `...`. */
  advance(commit: Oid, parents: readonly Oid[], mark: string): void {
    const layout = layOut(this.layout.outgoing, commit, parents, (isNew) => {
      if (isNew) this.colorNumber++;
      return this.colors.at(this.colorNumber % this.colors.length) ?? '';
    });
    const widenings = layout.position < layout.incoming.length - 1 ? 2 * dashCount(layout) : 0;
    this.layout = layout;
    this.rows = [
      ...(this.isSettled ? [] : [{ draw: (): Cell[] => [['.'], ['.'], ['.']] }]),
      ...Array.from({ length: widenings }, (_, step) => ({ draw: () => drawWidening(layout, step, this.trace) })),
      { isCommit: true, draw: () => drawCommit(layout, mark, this.trace) },
      ...(parents.length > 1 ? [{ draw: () => drawMerge(layout), trace: { merge: layout } }] : []),
      ...settle(layout.routes).map((shift) => ({
        draw: () => drawShift(layout, shift),
        trace: { shifted: shift.routes },
      })),
    ];
  }

  nextRow(): string {
    const row = this.rows.shift();
    if (!row) return this.render(this.layout.outgoing.flatMap((lane): Cell[] => [['|', lane], SPACE]));
    const cells = row.draw();
    this.trace = row.trace ?? {};
    return this.render(cells);
  }

  /** The margin of a blank line between two commits, which must not use up the commit's own row. */
  gapRow(): string {
    if (!this.rows[0]?.isCommit) return this.nextRow();
    const { incoming, position, parents } = this.layout;
    const lane = incoming[position];
    this.trace = {};
    const own: Cell[] = lane ? [['|', lane], ...spaces(Math.max(1, 2 * (parents.length - 2)))] : [];
    return this.render(drawLanes(this.layout, own, () => '|'));
  }

  /** Whole lines up to the commit, and then the start of its line. */
  rowsToCommit(): string {
    const count = this.rows.findIndex((row) => row.isCommit) + 1;
    return Array.from({ length: count || 1 }, () => this.nextRow()).join('\n');
  }

  /** Puts a row before each line of the text but the first, and then draws what is left of this commit's edges. */
  besideText(text: string): string {
    const body = text.replace(/\n(?!$)/g, () => `\n${this.nextRow()}`);
    const rest = Array.from({ length: this.rows.length }, () => this.nextRow());
    return body + rest.map((row) => (text.endsWith('\n') ? `${row}\n` : `\n${row}`)).join('');
  }

  private render(cells: readonly Cell[]): string {
    const text = cells.map(([glyph, lane]) => paint(lane?.color ?? '', glyph)).join('');
    return text + ' '.repeat(Math.max(0, this.width - cells.length));
  }
}
