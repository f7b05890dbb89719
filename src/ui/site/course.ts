import type { CourseLesson } from '../../lesson/course.ts';
import type { Memory } from './memory.ts';

export type { CourseLesson };

export interface Track {
  readonly name: string;
  readonly audience?: string;
  readonly lessons: readonly CourseLesson[];
}

/** The built-in tracks in the order in which to take them, and whom each is for. Any others follow, by name. */
const BUILT_IN_TRACKS: ReadonlyMap<string, string> = new Map([
  ['git basics', 'New to git? Begin here. It assumes nothing, not even a terminal.'],
  ['workflows', 'You can commit and branch. Now turn messy work into commits worth reviewing.'],
  ['rewriting and rescue', 'Tidy a history, and get back what you thought was lost.'],
  ['testing', 'Write tests that run anywhere and find the bugs you did not think of.'],
  ['mercurial', 'The same ideas in a second tool, and how to extend it in Python.'],
]);

function rankOf(track: string): number {
  const rank = [...BUILT_IN_TRACKS.keys()].indexOf(track.toLowerCase());
  return rank < 0 ? BUILT_IN_TRACKS.size : rank;
}

export function arrangeTracks(lessons: readonly CourseLesson[]): Track[] {
  return [...new Set(lessons.map((lesson) => lesson.track))]
    .sort((a, b) => rankOf(a) - rankOf(b) || a.localeCompare(b))
    .map((name) => ({
      name,
      audience: BUILT_IN_TRACKS.get(name.toLowerCase()),
      lessons: lessons.filter(({ track }) => track === name).sort((a, b) => a.order - b.order),
    }));
}

export function isFinished({ progress }: Memory, id: string): boolean {
  const entry = progress[id];
  return entry !== undefined && entry.step >= entry.steps;
}

/** The first unfinished lesson from `from` onwards, going round to the start of the course. */
export function firstUnfinished(tracks: readonly Track[], memory: Memory, from?: string): CourseLesson | undefined {
  const lessons = tracks.flatMap((track) => track.lessons);
  const start = Math.max(
    0,
    lessons.findIndex(({ id }) => id === from),
  );
  return [...lessons.slice(start), ...lessons].find(({ id }) => !isFinished(memory, id));
}
