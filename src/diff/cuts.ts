// A block of changed lines cuts the text in two places. It reads best where the cuts fall between paragraphs and
// outside nested code. See docs/algorithms.md.
import type { Placer } from './blocks.ts';
import { GIT_NUMBERS } from './git-numbers.ts';

const COST = GIT_NUMBERS.cut;

/** What lies on one side of a cut: some blank lines, and then a line of this depth, unless the text ends. */
interface Neighbour {
  readonly blanks: number;
  readonly depth: number | undefined;
}

/** Of one cut, or the sums for the two cuts of a place. */
interface Score {
  readonly cost: number;
  readonly depth: number;
}

/** In columns; a blank line has none. */
function depthOf(line: string): number | undefined {
  const length = line.search(/[^ \t\r\n]/);
  if (length < 0) return undefined;
  let depth = 0;
  for (const space of line.slice(0, length)) {
    if (space === ' ') depth++;
    if (space === '\t') depth += COST.tabWidth - (depth % COST.tabWidth);
  }
  return depth;
}

function neighbour(lines: readonly string[], from: number, step: 1 | -1): Neighbour {
  for (let blanks = 0; blanks < COST.mostBlanks; blanks++) {
    const line = lines[from + step * blanks];
    const depth = line === undefined ? undefined : depthOf(line);
    if (line === undefined || depth !== undefined) return { blanks, depth };
  }
  return { blanks: COST.mostBlanks, depth: 0 };
}

/** The cut just above line `at`. Its depth is that of the text below it, and less than any if there is none. */
function cutAt(lines: readonly string[], at: number): Score {
  const [above, below] = [neighbour(lines, at - 1, -1), neighbour(lines, at, 1)];
  const spacing = above.blanks + below.blanks ? 'apart' : 'touching';
  const slope = above.depth === undefined || below.depth === undefined ? 0 : below.depth - above.depth;
  const cost =
    above.blanks * COST.blankAbove +
    below.blanks * COST.blankBelow +
    (at === 0 ? COST.startOfText : 0) +
    (at === lines.length ? COST.endOfText : 0) +
    (slope && COST[slope > 0 ? 'deeper' : 'shallower'][spacing]);
  return { cost, depth: below.depth ?? -1 };
}

function readsBetter(one: Score, other: Score): boolean {
  return one.cost - other.cost < COST.indented * Math.sign(other.depth - one.depth);
}

/** Takes the place that the fewest others read better than, and the lowest if there are several. */
export function placeByCuts(lines: readonly string[]): Placer {
  return (highest, lowest, size) => {
    const count = 1 + Math.min(lowest - highest, size + 1, COST.mostRise);
    const places = Array.from({ length: count }, (_, rise): Score => {
      const [top, bottom] = [cutAt(lines, lowest - rise), cutAt(lines, lowest - rise + size)];
      return { cost: top.cost + bottom.cost, depth: top.depth + bottom.depth };
    });
    const defeats = places.map((place) => places.filter((rival) => readsBetter(rival, place)).length);
    return lowest - defeats.indexOf(Math.min(...defeats));
  };
}
