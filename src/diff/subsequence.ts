// A longest common subsequence, found by halving, after sections 3 and 4b of Myers's "An O(ND) Difference Algorithm and
// Its Variations". docs/algorithms.md says which one is taken when there are several.
import { type Comparison, type Edit, isOneSided, markChanged, trimShared, wholeOf } from './comparison.ts';

/** A place in both texts at once, between lines. */
type Point = readonly [oldAt: number, newAt: number];

/** How much of a region can be paired from one of its ends, for each way to spend a number of changes. */
class Frontier {
  /** Lines removed plus lines added. */
  changes = 0;
  /** By the number of removals among the changes: the most lines that can be paired. */
  private readonly pairs = [0];
  private readonly origin: Point;
  private readonly oldLength: number;
  private readonly newLength: number;

  /** The region's first lines must differ, and so must its last. */
  constructor(
    private readonly comparison: Comparison,
    { oldStart, oldEnd, newStart, newEnd }: Edit,
    private readonly direction: 1 | -1,
  ) {
    this.origin = direction > 0 ? [oldStart, newStart] : [oldEnd, newEnd];
    this.oldLength = oldEnd - oldStart;
    this.newLength = newEnd - newStart;
  }

  get fewestRemovals(): number {
    return Math.max(0, this.changes - this.newLength);
  }

  get mostRemovals(): number {
    return Math.min(this.changes, this.oldLength);
  }

  pairsWith(removals: number): number {
    return this.pairs[removals] as number;
  }

  pointWith(removals: number): Point {
    const [oldAt, newAt] = this.origin;
    const paired = this.pairsWith(removals);
    return [oldAt + this.direction * (paired + removals), newAt + this.direction * (paired + this.changes - removals)];
  }

  /** The one more change is a removal or an addition, and is followed by all the lines that then match. */
  allowOneMore(): void {
    const { pairs, direction, oldLength, newLength } = this;
    const [before, after] = [this.comparison.before.ids, this.comparison.after.ids];
    const [oldFirst, newFirst] = this.origin.map((at) => (direction > 0 ? at : at - 1)) as [number, number];
    const changes = ++this.changes;
    if (changes <= oldLength) pairs.push(0);
    for (let removals = this.mostRemovals, fewest = this.fewestRemovals; removals >= fewest; removals--) {
      const additions = changes - removals;
      const room = Math.min(oldLength - removals, newLength - additions);
      const oldAt = oldFirst + direction * removals;
      const newAt = newFirst + direction * additions;
      let paired = Math.min(room, Math.max(pairs[removals] as number, removals && (pairs[removals - 1] as number)));
      while (paired < room && before[oldAt + direction * paired] === after[newAt + direction * paired]) paired++;
      pairs[removals] = paired;
    }
  }

  /** The numbers of removals with which the most lines are paired, in rising order. */
  bestRemovals(): number[] {
    const possible = this.pairs.slice(this.fewestRemovals);
    const most = Math.max(...possible);
    return possible.flatMap((paired, i) => (paired === most ? this.fewestRemovals + i : []));
  }
}

/** If the changes of both frontiers are enough for the region: where they meet with the most removals above. */
function meetingPoint(region: Edit, top: Frontier, bottom: Frontier): Point | undefined {
  const oldLength = region.oldEnd - region.oldStart;
  const needed = (oldLength + region.newEnd - region.newStart - top.changes - bottom.changes) / 2;
  if (!Number.isInteger(needed)) return undefined;
  const removals = oldLength - needed;
  const fewest = Math.max(top.fewestRemovals, removals - bottom.mostRemovals);
  for (let above = Math.min(top.mostRemovals, removals - bottom.fewestRemovals); above >= fewest; above--) {
    if (top.pairsWith(above) + bottom.pairsWith(removals - above) < needed) continue;
    return top.changes > bottom.changes ? top.pointWith(above) : bottom.pointWith(removals - above);
  }
  return undefined;
}

/** The middle of a shortest diff or, if that is more than `effort` changes away, the most promising point in reach. */
function dividingPoint(comparison: Comparison, region: Edit, effort: number): Point {
  const top = new Frontier(comparison, region, 1);
  const bottom = new Frontier(comparison, region, -1);
  while (bottom.changes < effort) {
    (top.changes > bottom.changes ? bottom : top).allowOneMore();
    const middle = meetingPoint(region, top, bottom);
    if (middle) return middle;
  }
  const [above, below] = [top.bestRemovals().at(-1) as number, bottom.bestRemovals()[0] as number];
  return top.pairsWith(above) > bottom.pairsWith(below) ? top.pointWith(above) : bottom.pointWith(below);
}

/** Marks as few lines as possible, provided that is at most twice `effort`. The time grows with `effort`. */
export function markFewest(comparison: Comparison, effort: number): void {
  const pending = [wholeOf(comparison)];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const region = trimShared(comparison.before.ids, comparison.after.ids, next);
    if (isOneSided(region)) markChanged(comparison, region);
    else {
      const [oldAt, newAt] = dividingPoint(comparison, region, effort);
      pending.push({ ...region, oldEnd: oldAt, newEnd: newAt }, { ...region, oldStart: oldAt, newStart: newAt });
    }
  }
}
