// Bram Cohen's patience diff: pair the lines that occur once on each side, keep the longest run of pairs that is in
// order, and do the same between them.
import { type Comparison, countIds, type Edit, isOneSided, markChanged, partOf, wholeOf } from './comparison.ts';
import { markMyers } from './pairing.ts';

interface Pair {
  readonly oldAt: number;
  readonly newAt: number;
  previous?: Pair | undefined;
}

function uniquePairs(comparison: Comparison, region: Edit): Pair[] {
  const { before, after } = partOf(comparison, region);
  const oldCounts = countIds(before.ids);
  const newPlaces = new Map<number, number>();
  for (const [at, id] of after.ids.entries()) newPlaces.set(id, newPlaces.has(id) ? -1 : at);
  const pairs: Pair[] = [];
  before.ids.forEach((id, at) => {
    const place = newPlaces.get(id) ?? -1;
    if (place >= 0 && oldCounts.get(id) === 1)
      pairs.push({ oldAt: region.oldStart + at, newAt: region.newStart + place });
  });
  return pairs;
}

function longestIncreasingRun(pairs: readonly Pair[]): Pair[] {
  const pileTops: Pair[] = [];
  for (const pair of pairs) {
    let low = 0;
    for (let high = pileTops.length; low < high; ) {
      const middle = (low + high) >> 1;
      if ((pileTops[middle] as Pair).newAt < pair.newAt) low = middle + 1;
      else high = middle;
    }
    pair.previous = pileTops[low - 1];
    pileTops[low] = pair;
  }
  const run: Pair[] = [];
  for (let pair = pileTops.at(-1); pair; pair = pair.previous) run.push(pair);
  return run.reverse();
}

/** What is left between the anchors once each has taken in the equal lines before it, and then those after it. */
function gapsAround({ before, after }: Comparison, region: Edit, anchors: readonly Pair[]): Edit[] {
  let { oldStart, newStart } = region;
  return [...anchors, undefined].map((anchor) => {
    let oldEnd = anchor?.oldAt ?? region.oldEnd;
    let newEnd = anchor?.newAt ?? region.newEnd;
    while (anchor && oldEnd > oldStart && newEnd > newStart && before.ids[oldEnd - 1] === after.ids[newEnd - 1]) {
      oldEnd--;
      newEnd--;
    }
    while (oldStart < oldEnd && newStart < newEnd && before.ids[oldStart] === after.ids[newStart]) {
      oldStart++;
      newStart++;
    }
    const gap = { oldStart, oldEnd, newStart, newEnd };
    if (anchor) [oldStart, newStart] = [anchor.oldAt + 1, anchor.newAt + 1];
    return gap;
  });
}

export function markPatience(comparison: Comparison): void {
  const pending = [wholeOf(comparison)];
  for (let region = pending.pop(); region; region = pending.pop()) {
    if (isOneSided(region)) {
      markChanged(comparison, region);
      continue;
    }
    const anchors = longestIncreasingRun(uniquePairs(comparison, region));
    if (anchors.length === 0) markMyers(partOf(comparison, region));
    else for (const gap of gapsAround(comparison, region, anchors)) pending.push(gap);
  }
}
