// The geometry of `log --graph`. Lane n runs down text column 2n; the odd columns are for lines that slant.
import type { Oid } from '../../store/objects/format.ts';

/** A line of history on its way down to a commit. */
export interface Lane {
  readonly target: Oid;
  readonly color: string;
}

/** For each text column, the outgoing lane that the line there must reach. */
export type Routes = readonly (number | undefined)[];

/** How the lanes pass one commit. */
export interface Layout {
  readonly incoming: readonly Lane[];
  readonly outgoing: readonly Lane[];
  /** The commit's incoming lane; one past the last when it starts a new one. */
  readonly position: number;
  readonly parents: readonly Oid[];
  /** A merge whose first parent already has a lane to the left opens `/|`, and any other `|\`. */
  readonly leansLeft: boolean;
  /** How many lanes a merge pushes those on its right aside; -1 when its last edge joins its neighbour at once. */
  readonly spread: number;
  /** Just below the commit, or below its edges if it is a merge. */
  readonly routes: Routes;
  /** The columns that every row is padded to. */
  readonly width: number;
}

/** `colorOf` gives the colour in use, or moves on to the next for a new line of history. */
export function layOut(
  incoming: readonly Lane[],
  commit: Oid,
  parents: readonly Oid[],
  colorOf: (isNew: boolean) => string,
): Layout {
  const found = incoming.findIndex(({ target }) => target === commit);
  const position = found < 0 ? incoming.length : found;
  const outgoing: Lane[] = [];
  const routes: (number | undefined)[] = [];
  const laneNumbers = new Map<Oid, number>();
  let [width, spread, leansLeft] = [0, 0, false];

  const laneOf = (lane: Lane): number => {
    if (!laneNumbers.has(lane.target)) laneNumbers.set(lane.target, outgoing.push(lane) - 1);
    return laneNumbers.get(lane.target) ?? 0;
  };
  const runDown = (lane: number): void => {
    if (spread > 0 && routes[width - 2] === lane) spread = -1;
    else {
      routes[width] = lane;
      width += 2;
    }
  };

  for (const lane of incoming.slice(0, position)) runDown(laneOf(lane));
  for (const [i, target] of parents.entries()) {
    const offered = colorOf(parents.length > 1 || found < 0);
    const color = incoming.find((lane) => lane.target === target)?.color ?? offered;
    const lane = laneOf({ target, color });
    const opensMerge = i === 0 && parents.length > 1;
    if (opensMerge) leansLeft = lane < position;
    if (opensMerge && leansLeft) routes[width - Math.max(1, 2 * (position - lane) - 3)] = lane;
    else runDown(lane);
    if (opensMerge) spread = parents.length - (leansLeft ? 2 : 1);
  }
  if (parents.length === 0) width += 2;
  for (const lane of incoming.slice(position + 1)) runDown(laneOf(lane));
  return { incoming, outgoing, position, parents, leansLeft, spread, routes: [...routes], width };
}

/** One row of lines moving left. */
export interface Shift {
  readonly routes: Routes;
  readonly glyphs: readonly string[];
}

function isSettled(routes: Routes): boolean {
  return routes.every((lane, column) => lane === undefined || lane === column >> 1);
}

/** Each line steps left, joining or crossing its neighbour. The first with far to go slides there along underscores. */
function shiftLeft(routes: Routes): { row: Shift; below: Routes } {
  const drawn = new Array<number | undefined>(routes.length).fill(undefined);
  let slide: { lane: number; end: number } | undefined;
  for (const [column, lane] of routes.entries()) {
    if (lane === undefined || (column !== 2 * lane && drawn[column - 1] === lane)) continue;
    const place = column === 2 * lane ? column : column - (drawn[column - 1] === undefined ? 1 : 2);
    drawn[place] = lane;
    if (place === column || slide) continue;
    slide = { lane, end: place };
    for (let at = 2 * lane + 3; at < column - 2; at += 2) drawn[at] = lane;
  }
  if (drawn.at(-1) === undefined) drawn.pop();
  const glyphs = drawn.map((lane, column) => {
    if (lane === undefined) return ' ';
    return column === 2 * lane ? '|' : lane === slide?.lane && column !== slide.end ? '_' : '/';
  });
  // A slide goes on from its left end only.
  const start = glyphs.indexOf('_');
  const below = drawn.map((lane, column) => {
    const isPassed = glyphs[column] === '/' && start >= 0 && column > start && column <= (slide?.end ?? 0);
    return isPassed || (glyphs[column] === '_' && column !== 2 * (lane ?? 0) + 3) ? undefined : lane;
  });
  return { row: { routes: drawn, glyphs }, below };
}

/** The rows that bring every line to its lane. */
export function settle(start: Routes): Shift[] {
  const rows: Shift[] = [];
  for (let routes = start; !isSettled(routes); ) {
    const { row, below } = shiftLeft(routes);
    rows.push(row);
    routes = below;
  }
  return rows;
}
