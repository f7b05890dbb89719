// The rows of `log --graph` that belong to one commit. See docs/algorithms.md.
import type { Junction, Lane } from './graph-lanes.ts';
import { drawRoutes, drawRun, PITCH, type Route, type Strokes } from './graph-routes.ts';

/** Rows are named by what they are for. */
export interface Row {
  readonly kind: 'straight' | 'room' | 'commit' | 'fork' | 'routes';
  readonly strokes: Strokes;
  /** Of a fork: the column of its merge, and whether it pushes the lanes beside it to the right. */
  readonly merge?: { readonly column: number; readonly pushes: boolean };
}

/** Draws lanes side by side from a column on. */
function drawLanes(
  strokes: Strokes,
  lanes: readonly Lane[],
  start: number,
  glyphAt: (column: number, lane: Lane) => string = () => '|',
): Strokes {
  lanes.forEach((lane, i) => {
    strokes[start + PITCH * i] = { glyph: glyphAt(start + PITCH * i, lane), lane };
    strokes[start + PITCH * i + 1] = undefined;
  });
  return strokes;
}

export class Picture {
  readonly width: number;
  private readonly column: number;
  /** The parents whose lines go down or to the right: all, but a merge's first if its lane is to the left. */
  private readonly fan: readonly Lane[];
  /** The length of the `---.` that carries the fan's lines beyond the second. */
  private readonly dashes: number;
  /** Whether the fork moves the lanes on its right. */
  private readonly pushes: boolean;
  private readonly routes: Route[];
  private readonly fork: Row | undefined;

  constructor(
    private readonly junction: Junction,
    private readonly mark: string,
  ) {
    const { left, right, parents, below } = junction;
    const homes = new Map(below.map((lane, i) => [lane, PITCH * i]));
    const routeOf = (lane: Lane, from: number): Route => ({ lane, from, home: homes.get(lane) ?? from });
    const [first, second] = parents;
    const leaning = first && second && left.includes(first) ? first : undefined;
    this.column = PITCH * left.length;
    this.fan = leaning ? parents.slice(1) : parents;
    this.dashes = PITCH * Math.max(0, this.fan.length - 2);
    // A root leaves a gap. A fan that lies next to a line to the same lane shares a column with it.
    const lines = [...left, ...(first ? this.fan : [undefined]), ...right];
    const twin = this.fan.length > 1 ? lines.findIndex((lane, i) => lane === lines[i + 1]) : -1;
    if (twin >= 0) lines.splice(twin, 1);
    this.pushes = this.fan.length > 1 && twin < 0;
    this.width = PITCH * lines.length;
    this.routes = lines.flatMap((lane, i) => (lane ? routeOf(lane, PITCH * i) : []));
    this.fork = second && this.drawFork();
    if (leaning && this.fork) {
      const end = drawRun(this.fork.strokes, routeOf(leaning, this.column), this.column - 1);
      this.routes.push(routeOf(leaning, end));
    }
  }

  /** The rows above the commit in which the lanes on its right make room for its dashes, a column in each. */
  roomRows(above: Row | undefined): Row[] {
    const count = this.junction.right.length ? this.dashes : 0;
    const forkColumn = above?.merge?.column ?? Infinity;
    return Array.from({ length: count }, (_, offset) => ({
      kind: 'room',
      strokes: this.drawAround(offset, (column) => (offset || column > forkColumn ? '\\' : '|')),
    }));
  }

  /** A lane that is slanted in the row above, and will go on that way below, stays slanted beside the commit. */
  commitRow(above: Row | undefined): Row {
    const { column, dashes, pushes } = this;
    const comesFromLeft = (at: number): boolean => !!above?.merge?.pushes && above.merge.column < at;
    const comesFromRight = (at: number, lane: Lane): boolean =>
      above?.kind === 'routes' && above.strokes[at + 1]?.lane === lane;
    const routeFrom = (at: number): Route | undefined => this.routes.find(({ from }) => from === at);
    const goesLeft = (at: number): boolean => (routeFrom(at)?.home ?? at) < at;
    const strokes = this.drawAround(dashes, (at, lane) => {
      if (pushes) return dashes || comesFromLeft(at) ? '\\' : '|';
      return comesFromRight(at - dashes, lane) && goesLeft(at - dashes) ? '/' : '|';
    });
    strokes[column] = { glyph: this.mark };
    for (let end = column + PITCH; end <= column + dashes; end += PITCH) {
      const lane = routeFrom(end + PITCH)?.lane;
      strokes[end - 1] = { glyph: '-', lane };
      strokes[end] = { glyph: end < column + dashes ? '-' : '.', lane };
    }
    return { kind: 'commit', strokes };
  }

  rowsBelow(): Row[] {
    const routed = drawRoutes(this.routes).map((strokes): Row => ({ kind: 'routes', strokes }));
    return this.fork ? [this.fork, ...routed] : routed;
  }

  /** For a line of text just above the commit. */
  straightAbove(): Row {
    const offset = Math.max(0, PITCH * (this.junction.parents.length - 2) - 1);
    return { kind: 'straight', strokes: this.drawAround(offset) };
  }

  /** For the lines of text that are left when all rows are drawn. */
  straightBelow(): Row {
    return { kind: 'straight', strokes: drawLanes([], this.junction.below, 0) };
  }

  /** The lanes that come from above, with those on the commit's right moved over by `offset`. */
  private drawAround(offset: number, glyphAt?: (column: number, lane: Lane) => string): Strokes {
    const { left, own, right } = this.junction;
    const strokes = drawLanes([], own ? [...left, own] : left, 0);
    if (own) strokes.length += offset;
    return drawLanes(strokes, right, strokes.length, glyphAt);
  }

  private drawFork(): Row {
    const { column, fan, pushes } = this;
    const { left, right } = this.junction;
    const rightColumn = this.width - PITCH * right.length;
    const strokes = drawLanes([], [...left, ...fan.slice(0, 1)], 0);
    drawLanes(strokes, fan.slice(1), column + 1, () => '\\');
    drawLanes(strokes, right, pushes ? rightColumn - 1 : rightColumn, () => (pushes ? '\\' : '|'));
    return { kind: 'fork', strokes: strokes.slice(0, this.width), merge: { column, pushes } };
  }
}
