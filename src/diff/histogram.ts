// The histogram diff: split each region at the shared run of lines that is rarest or longest, and go on either side.
import { type Comparison, type Edit, isOneSided, markChanged, partOf, wholeOf } from './comparison.ts';
import { markMyers } from './myers.ts';

/** A region whose shared lines all occur more often than this has no telling line, and goes to Myers. */
const MAX_OCCURRENCES = 64;
/** The method is quadratic on some inputs, so the regions left after visiting this many lines go to Myers too. */
const MAX_VISITED_LINES = 2_000_000;

function placesById(ids: Int32Array, start: number, end: number): Map<number, number[]> {
  const places = new Map<number, number[]>();
  for (let at = start; at < end; at++) {
    const known = places.get(ids[at] as number);
    if (known) known.push(at);
    else places.set(ids[at] as number, [at]);
  }
  return places;
}

function sharedRunThrough({ before, after }: Comparison, region: Edit, oldAt: number, newAt: number): Edit {
  let back = 0;
  const room = Math.min(oldAt - region.oldStart, newAt - region.newStart);
  while (back < room && before.ids[oldAt - back - 1] === after.ids[newAt - back - 1]) back++;
  let ahead = 1;
  const roomAhead = Math.min(region.oldEnd - oldAt, region.newEnd - newAt);
  while (ahead < roomAhead && before.ids[oldAt + ahead] === after.ids[newAt + ahead]) ahead++;
  return { oldStart: oldAt - back, oldEnd: oldAt + ahead, newStart: newAt - back, newEnd: newAt + ahead };
}

function bestSharedRun(comparison: Comparison, region: Edit): Edit | undefined {
  const { before, after } = comparison;
  const places = placesById(before.ids, region.oldStart, region.oldEnd);
  const rarityOf = ({ oldStart, oldEnd }: Edit): number =>
    before.ids.subarray(oldStart, oldEnd).reduce((least, id) => Math.min(least, places.get(id)?.length ?? 0), Infinity);
  let best: Edit | undefined;
  let bestRarity = MAX_OCCURRENCES + 1;
  for (let newAt = region.newStart, next = newAt + 1; newAt < region.newEnd; newAt = next++) {
    const candidates = places.get(after.ids[newAt] as number) ?? [];
    if (candidates.length > bestRarity) continue;
    let covered = 0;
    for (const oldAt of candidates) {
      if (oldAt < covered) continue;
      const run = sharedRunThrough(comparison, region, oldAt, newAt);
      const rarity = rarityOf(run);
      if (rarity < bestRarity || run.oldEnd - run.oldStart > (best ? best.oldEnd - best.oldStart : 1)) {
        best = run;
        bestRarity = rarity;
      }
      covered = run.oldEnd;
      next = Math.max(next, run.newEnd);
    }
  }
  return bestRarity > MAX_OCCURRENCES ? undefined : best;
}

export function markHistogram(comparison: Comparison): void {
  const pending = [wholeOf(comparison)];
  let visited = 0;
  for (let region = pending.pop(); region; region = pending.pop()) {
    if (isOneSided(region)) {
      markChanged(comparison, region);
      continue;
    }
    visited += region.oldEnd - region.oldStart + region.newEnd - region.newStart;
    const run = visited < MAX_VISITED_LINES ? bestSharedRun(comparison, region) : undefined;
    if (!run) markMyers(partOf(comparison, region));
    else {
      pending.push(
        { ...region, oldEnd: run.oldStart, newEnd: run.newStart },
        { ...region, oldStart: run.oldEnd, newStart: run.newEnd },
      );
    }
  }
}
