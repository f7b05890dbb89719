import type { LessonSummary } from '../../lesson/lesson.ts';
import type { Memory } from './memory.ts';

export interface CourseLesson extends LessonSummary {
  readonly id: string;
}

export interface Track {
  readonly name: string;
  readonly lessons: readonly CourseLesson[];
}

/** The built-in tracks in the order in which to take them. Any others follow, by name. */
const TRACK_ORDER = ['git basics', 'workflows', 'rewriting and rescue', 'testing', 'mercurial'];

function rankOf(track: string): number {
  const rank = TRACK_ORDER.indexOf(track.toLowerCase());
  return rank < 0 ? TRACK_ORDER.length : rank;
}

export function arrangeTracks(lessons: readonly CourseLesson[]): Track[] {
  return [...new Set(lessons.map((lesson) => lesson.track))]
    .sort((a, b) => rankOf(a) - rankOf(b) || a.localeCompare(b))
    .map((name) => ({
      name,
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
