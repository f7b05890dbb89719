// Run by the openings plugin through Vite, which the engine needs to find its commands. Vite's runner is closed once
// this module has loaded, so all the work is done before that.
import { readCourse } from '../src/cli/course-files.ts';
import { listLessons } from '../src/cli/lesson-files.ts';
import { openingKey } from '../src/session/lesson/opening.ts';
import { makeOpening } from '../src/session/make-opening.ts';

const DAY_MS = 86_400_000;
/** Builds of one day give the same files. */
const midnight = Math.floor(Date.now() / DAY_MS) * DAY_MS;

export const OPENINGS: { id: string; key: string; file: Uint8Array }[] = [];

for (const { listing, source } of readCourse(listLessons('lessons'))) {
  const file = source && (await makeOpening(source, { now: () => midnight, random: Math.random }));
  if (file) OPENINGS.push({ id: listing.id, key: openingKey(source), file });
}
