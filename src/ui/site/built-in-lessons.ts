// The lessons that this site was built with: the project's own, or an author's course.

import { COURSE_ELEMENT, type Course, type CourseLesson, lessonPath, toLessonId } from '../../lesson/course.ts';
import { arrangeTracks, type Track } from './course.ts';

/** This code is in a chunk under assets/. A widget's page is elsewhere, so the page's address is no guide. */
const SITE_ROOT = '../';

/** Empty in a widget, which needs no list. */
export const COURSE: Course = JSON.parse(
  globalThis.document?.getElementById(COURSE_ELEMENT)?.textContent ?? '{"lessons":[]}',
);

export const TRACKS: readonly Track[] = arrangeTracks(COURSE.lessons);

export function findLesson(id: string): CourseLesson | undefined {
  return COURSE.lessons.find((lesson) => lesson.id === id);
}

/** Undefined if the site has no such lesson. */
export async function loadLessonSource(id: string): Promise<string | undefined> {
  const response = await fetch(new URL(SITE_ROOT + lessonPath(toLessonId(id)), import.meta.url), { cache: 'no-cache' });
  // Some hosts answer every unknown address with the site's page.
  if (response.status === 404 || response.headers.get('Content-Type')?.startsWith('text/html')) return undefined;
  if (!response.ok) throw new Error(`the lesson could not be loaded (status ${response.status})`);
  return response.text();
}
