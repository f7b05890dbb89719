// Leads each line below a commit leftwards to its lane, one whole line after another, around those drawn before it.
import type { Lane } from './graph-lanes.ts';

/** Lanes are this many columns apart, which leaves a column between them for slanted strokes. */
export const PITCH = 2;

interface Stroke {
  readonly glyph: string;
  readonly lane?: Lane | undefined;
}

/** A row of the graph, by column. */
export type Strokes = (Stroke | undefined)[];

/** A line that stands in column `from`, and belongs in column `home`. */
export interface Route {
  readonly lane: Lane;
  readonly from: number;
  readonly home: number;
}

/** Draws a `/`, and underscores from there to the last lane that it must cross. Gives the column in which they end. */
export function drawRun(strokes: Strokes, { lane, home }: Route, column: number): number {
  const end = home + PITCH + 1;
  strokes[column] = { glyph: '/', lane };
  for (let at = end; at <= column - PITCH; at += PITCH) strokes[at] = { glyph: '_', lane };
  return end <= column - PITCH ? end : column;
}

class Canvas {
  readonly rows: Strokes[] = [];
  /** The rows that it takes for every line to touch its lane. */
  height = 0;
  /** The lanes that have been reached, with which each further row starts. */
  private readonly uprights: Strokes = [];
  /** By row, the lane of the leftmost line that moves in it. Only that line may run sideways. */
  private readonly leaders: Lane[] = [];

  draw(route: Route): void {
    const { lane, home } = route;
    let row = 0;
    for (let column: number | undefined = route.from; column !== home; row++) {
      if (column > home + 1) this.height = Math.max(this.height, row + 1);
      column = this.descend(route, row, column);
      if (column === undefined) return;
    }
    for (const strokes of [...this.rows.slice(Math.max(0, row - 1)), this.uprights])
      strokes[home] = { glyph: '|', lane };
  }

  /** Takes a line one row down. Gives its column there, or nothing if it has joined another line to its lane. */
  private descend(route: Route, row: number, from: number): number | undefined {
    const { lane } = route;
    this.rows[row] ??= [...this.uprights];
    const strokes = this.rows[row];
    const obstacle = strokes[from - 1]?.lane;
    if (obstacle === lane) return undefined;
    const column = obstacle ? from - PITCH : from - 1;
    const leader = this.leaders[row];
    this.leaders[row] ??= lane;
    if (!leader) return drawRun(strokes, route, column);
    strokes[column] = { glyph: '/', lane };
    return column;
  }
}

/** The rows that bring every line to its lane. */
export function drawRoutes(routes: readonly Route[]): Strokes[] {
  if (routes.every(({ from, home }) => from <= home + 1)) return [];
  const canvas = new Canvas();
  for (const route of routes.toSorted((a, b) => a.from - b.from)) canvas.draw(route);
  return canvas.rows.slice(0, canvas.height);
}
