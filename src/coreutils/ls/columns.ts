export interface Cell {
  readonly text: string;
  /** On screen, without colour codes. */
  readonly width: number;
}

export interface GridSettings {
  readonly lineWidth: number;
  /** Fills rows first, as `ls -x`. */
  readonly across: boolean;
  readonly tabs: boolean;
}

const GAP = 2;
const NARROWEST_COLUMN = 3;
const TAB = 8;

function columnWidths(cells: readonly Cell[], columns: number, across: boolean): number[] {
  const rows = Math.ceil(cells.length / columns);
  const widths = new Array<number>(columns).fill(NARROWEST_COLUMN);
  cells.forEach(({ width }, at) => {
    const column = across ? at % columns : Math.floor(at / rows);
    widths[column] = Math.max(widths[column] ?? 0, width + (column === columns - 1 ? 0 : GAP));
  });
  return widths;
}

function padding(from: number, to: number, tabs: boolean): string {
  let text = '';
  for (let at = from; at < to; ) {
    const useTab = tabs && Math.floor(to / TAB) > Math.floor((at + 1) / TAB);
    text += useTab ? '\t' : ' ';
    at += useTab ? TAB - (at % TAB) : 1;
  }
  return text;
}

/** Lays cells out in as many columns as fit, each as narrow as its contents allow. */
export function formatGrid(cells: readonly Cell[], { lineWidth, across, tabs }: GridSettings): string {
  const fits = (columns: number): boolean => columnWidths(cells, columns, across).reduce((a, b) => a + b) < lineWidth;
  let columns = Math.max(1, Math.min(cells.length, Math.floor(lineWidth / NARROWEST_COLUMN)));
  while (columns > 1 && !fits(columns)) columns--;
  const widths = columnWidths(cells, columns, across);
  const rows = Math.ceil(cells.length / columns);
  let text = '';
  for (let row = 0; row < rows; row++) {
    let [start, end] = [0, 0];
    for (const [column, width] of widths.entries()) {
      const cell = cells[across ? row * columns + column : column * rows + row];
      if (!cell) break;
      text += padding(end, start, tabs) + cell.text;
      end = start + cell.width;
      start += width;
    }
    text += '\n';
  }
  return text;
}

export function formatWithCommas(cells: readonly Cell[], lineWidth: number): string {
  let column = 0;
  const pieces = cells.map(({ text, width }, at) => {
    const separator = at === 0 ? '' : column + width + GAP < lineWidth ? ', ' : ',\n';
    column = (separator === ', ' ? column + GAP : 0) + width;
    return separator + text;
  });
  return cells.length ? `${pieces.join('')}\n` : '';
}
