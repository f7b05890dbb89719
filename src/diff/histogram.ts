// The histogram diff: pair the longest run around a region's rarest line, and do the same on either side of it.
import { type Comparison, type Edit, isOneSided, markChanged, partOf, wholeOf } from './comparison.ts';
import { GIT_NUMBERS } from './git-numbers.ts';
import { markMyers } from './pairing.ts';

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

/** The longest shared run through any of the shared lines that the old side has least often; the first of equals. */
function bestSharedRun(comparison: Comparison, region: Edit): Edit | undefined {
  const places = placesById(comparison.before.ids, region.oldStart, region.oldEnd);
  const newIds = comparison.after.ids.subarray(region.newStart, region.newEnd);
  const least = newIds.reduce((count, id) => Math.min(count, places.get(id)?.length ?? count), Infinity);
  if (least > GIT_NUMBERS.mostOccurrences) return undefined;
  /** By how far apart its two sides are: the last run found. */
  const runs = new Map<number, Edit>();
  let best: Edit | undefined;
  for (let newAt = region.newStart; newAt < region.newEnd; newAt++) {
    const matches = places.get(comparison.after.ids[newAt] as number);
    if (matches?.length !== least) continue;
    for (const oldAt of matches) {
      if (newAt < (runs.get(oldAt - newAt)?.newEnd ?? 0)) continue;
      const run = sharedRunThrough(comparison, region, oldAt, newAt);
      runs.set(oldAt - newAt, run);
      if (!best || run.oldEnd - run.oldStart > best.oldEnd - best.oldStart) best = run;
    }
  }
  return best;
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
