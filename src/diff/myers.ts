// The linear-space algorithm of Eugene Myers, "An O(ND) Difference Algorithm and Its Variations" (1986), section 4b.
import {
  type Comparison,
  countIds,
  type Edit,
  isOneSided,
  markChanged,
  type Side,
  trimShared,
  wholeOf,
} from './comparison.ts';

/** Past this many edits in one region the search settles for a good script, so that no input is quadratic. */
const MIN_COST_LIMIT = 256;
/** A line that occurs this often is always a common one, however long the file. */
const MAX_COMMON_THRESHOLD = 1024;
/** How far to look, each way, for the company that a common line keeps. */
const NEIGHBOURHOOD = 100;
/** The same for a caller who asks for the shortest script. */
export const MAX_MINIMAL_COST = 1024;
const UNREACHED_BACKWARD = 2 ** 31 - 1;

/** A power of two between the square root and twice it. */
function roughRoot(n: number): number {
  return 2 ** Math.ceil((32 - Math.clz32(n)) / 2);
}

interface Cut {
  readonly x: number;
  readonly y: number;
  /** The side of the cut that the search gave up on, if it did. */
  readonly unexplored?: 'head' | 'tail';
}

/** The furthest x reached on each diagonal `x - y`, from one corner of a region. */
class Frontier {
  private readonly reach: Int32Array;
  private readonly offset: number;
  low = 0;
  high = 0;

  constructor(
    width: number,
    height: number,
    private readonly unreached: number,
  ) {
    this.reach = new Int32Array(width + height + 3);
    this.offset = height + 1;
  }

  start(x: number, y: number): void {
    this.low = this.high = x - y;
    this.set(x - y, x);
  }

  get(diagonal: number): number {
    return this.reach[diagonal + this.offset] as number;
  }

  set(diagonal: number, x: number): void {
    this.reach[diagonal + this.offset] = x;
  }

  covers(diagonal: number): boolean {
    return this.low <= diagonal && diagonal <= this.high;
  }

  /** Moves on to the diagonals that one more edit can reach without leaving the region. */
  widen({ oldStart, oldEnd, newStart, newEnd }: Edit): void {
    if (this.low > oldStart - newEnd) this.set(--this.low - 1, this.unreached);
    else this.low++;
    if (this.high < oldEnd - newStart) this.set(++this.high + 1, this.unreached);
    else this.high--;
  }
}

class Search {
  private readonly forward: Frontier;
  private readonly backward: Frontier;

  constructor(
    private readonly a: Int32Array,
    private readonly b: Int32Array,
  ) {
    this.forward = new Frontier(a.length, b.length, -1);
    this.backward = new Frontier(a.length, b.length, UNREACHED_BACKWARD);
  }

  /** A point on a shortest path through the region, or the most promising one once the cost reaches `limit`. */
  cut(region: Edit, limit: number): Cut {
    const odd = ((region.oldEnd - region.oldStart + region.newEnd - region.newStart) & 1) === 1;
    this.forward.start(region.oldStart, region.newStart);
    this.backward.start(region.oldEnd, region.newEnd);
    for (let cost = 1; ; cost++) {
      const meeting = this.stepForward(region, odd) ?? this.stepBackward(region, !odd);
      if (meeting) return meeting;
      if (cost >= limit) return this.furthestPoint(region);
    }
  }

  private stepForward(region: Edit, mayMeet: boolean): Cut | undefined {
    const { a, b, forward, backward } = this;
    forward.widen(region);
    for (let k = forward.high; k >= forward.low; k -= 2) {
      let x = Math.max(forward.get(k - 1) + 1, forward.get(k + 1));
      while (x < region.oldEnd && x - k < region.newEnd && a[x] === b[x - k]) x++;
      forward.set(k, x);
      if (mayMeet && backward.covers(k) && backward.get(k) <= x) return { x, y: x - k };
    }
    return undefined;
  }

  private stepBackward(region: Edit, mayMeet: boolean): Cut | undefined {
    const { a, b, forward, backward } = this;
    backward.widen(region);
    for (let k = backward.high; k >= backward.low; k -= 2) {
      let x = Math.min(backward.get(k - 1), backward.get(k + 1) - 1);
      while (x > region.oldStart && x - k > region.newStart && a[x - 1] === b[x - k - 1]) x--;
      backward.set(k, x);
      if (mayMeet && forward.covers(k) && x <= forward.get(k)) return { x, y: x - k };
    }
    return undefined;
  }

  private furthestPoint({ oldStart, oldEnd, newStart, newEnd }: Edit): Cut {
    const { forward, backward } = this;
    let best: Cut = { x: oldStart, y: newStart };
    let bestProgress = -1;
    const consider = (x: number, y: number, progress: number, unexplored: Cut['unexplored']): void => {
      if (progress <= bestProgress) return;
      best = { x, y, unexplored };
      bestProgress = progress;
    };
    for (let k = backward.high; k >= backward.low; k -= 2) {
      const x = Math.max(backward.get(k), oldStart, newStart + k);
      consider(x, x - k, oldEnd + newEnd - (2 * x - k), 'head');
    }
    for (let k = forward.high; k >= forward.low; k -= 2) {
      const x = Math.min(forward.get(k), oldEnd, newEnd + k);
      consider(x, x - k, 2 * x - k - oldStart - newStart, 'tail');
    }
    return best;
  }
}

function markShortestScript(comparison: Comparison, costLimit: number): void {
  const { before, after } = comparison;
  const search = new Search(before.ids, after.ids);
  const pending = [{ region: wholeOf(comparison), limit: costLimit }];
  for (let task = pending.pop(); task; task = pending.pop()) {
    const region = trimShared(before.ids, after.ids, task.region);
    if (isOneSided(region)) {
      markChanged(comparison, region);
      continue;
    }
    const { x, y, unexplored } = search.cut(region, task.limit);
    pending.push(
      { region: { ...region, oldEnd: x, newEnd: y }, limit: unexplored === 'head' ? costLimit : Infinity },
      { region: { ...region, oldStart: x, newStart: y }, limit: unexplored === 'tail' ? costLimit : Infinity },
    );
  }
}

/** Runs the search on the lines at these positions alone; the caller has marked the rest. */
export function markAmong(comparison: Comparison, before: number[], after: number[], costLimit: number): void {
  const pick = ({ ids }: Side, positions: number[]): Side => ({
    ids: Int32Array.from(positions, (at) => ids[at] as number),
    changed: new Uint8Array(positions.length),
  });
  const picked = { before: pick(comparison.before, before), after: pick(comparison.after, after) };
  markShortestScript(picked, costLimit);
  for (const [i, at] of before.entries()) comparison.before.changed[at] = picked.before.changed[i] as number;
  for (const [i, at] of after.entries()) comparison.after.changed[at] = picked.after.changed[i] as number;
}

export type Frequency = 'absent' | 'rare' | 'common';

/** Whether a common line, such as a blank one, is lost among lines that the other side lacks. */
function isStranded(frequencies: readonly Frequency[], at: number): boolean {
  let absent = 0;
  let common = 0;
  for (const step of [-1, 1]) {
    const absentBefore = absent;
    for (let distance = 0; distance <= NEIGHBOURHOOD; distance++) {
      const frequency = frequencies[at + step * distance];
      if (frequency === 'absent') absent++;
      else if (frequency === 'common') common++;
      else break;
    }
    if (absent === absentBefore) return false;
  }
  return absent > 3 * common;
}

/** How often the other side has each line; from `threshold` times on it is common. */
export function frequenciesOf(ids: Int32Array, other: Side, threshold: number): Frequency[] {
  const counts = countIds(other.ids);
  return Array.from(ids, (id): Frequency => {
    const count = counts.get(id) ?? 0;
    return count === 0 ? 'absent' : count < threshold ? 'rare' : 'common';
  });
}

function pairableLines(side: Side, other: Side, start: number, end: number): number[] {
  const threshold = Math.min(roughRoot(side.ids.length), MAX_COMMON_THRESHOLD);
  const frequencies = frequenciesOf(side.ids.subarray(start, end), other, threshold);
  const positions: number[] = [];
  frequencies.forEach((frequency, at) => {
    if (frequency === 'rare' || (frequency === 'common' && !isStranded(frequencies, at))) positions.push(start + at);
  });
  return positions;
}

/** Like git, it first sets aside lines that cannot or should not be paired, which shows in the result. */
export function markMyers(comparison: Comparison, minimal = false): void {
  const { before, after } = comparison;
  const region = trimShared(before.ids, after.ids, wholeOf(comparison));
  markChanged(comparison, region);
  if (isOneSided(region)) return;
  const oldLines = pairableLines(before, after, region.oldStart, region.oldEnd);
  const newLines = pairableLines(after, before, region.newStart, region.newEnd);
  const costLimit = Math.max(MIN_COST_LIMIT, roughRoot(oldLines.length + newLines.length + 3));
  markAmong(comparison, oldLines, newLines, minimal ? Math.max(costLimit, MAX_MINIMAL_COST) : costLimit);
}
