import type { LessonSummary } from '../../lesson/lesson.ts';
import { arrangeTracks, type Track } from './course.ts';

// `?summary` is served by the plugin in vite.config.ts, so that the catalogue does not carry every lesson's text.
const SUMMARIES = import.meta.glob<LessonSummary>('/lessons/*.md', {
  query: '?summary',
  import: 'default',
  eager: true,
});
const SOURCES = import.meta.glob<string>('/lessons/*.md', { query: '?source', import: 'default' });

export const TRACKS: readonly Track[] = arrangeTracks(
  Object.entries(SUMMARIES).map(([path, summary]) => ({
    ...summary,
    id: path.slice('/lessons/'.length, -'.md'.length),
  })),
);

export function findLesson(id: string): LessonSummary | undefined {
  return SUMMARIES[`/lessons/${id}.md`];
}

export async function loadLessonSource(id: string): Promise<string | undefined> {
  return SOURCES[`/lessons/${id}.md`]?.();
}
