// How a site holds its lessons: as data beside the code, so that making a course takes no bundler.

import type { LessonSummary } from './lesson.ts';

export interface CourseLesson extends LessonSummary {
  readonly id: string;
  /** Its name in the author's folder. */
  readonly file: string;
  /** In a preview: changes when saved work no longer fits the lesson. */
  readonly edition?: string;
  /** In a preview: why it cannot be opened, with the file and the line. */
  readonly problem?: string;
}

/** The page carries it as JSON, in the element `COURSE_ELEMENT`. */
export interface Course {
  readonly lessons: readonly CourseLesson[];
  /** In a preview: what `REVISION_PATH` answers until a file changes. */
  readonly revision?: string;
}

export const COURSE_ELEMENT = 'vcs-dojo-course';
export const REVISION_PATH = 'lessons/revision';

/** From the site's root. Some hosts would turn a `.md` file into a web page. */
export function lessonPath(id: string): string {
  return `lessons/${id}.txt`;
}

/** A name in any case and spelling as an id: `Café Tour` is `cafe-tour`. */
export function toLessonId(name: string): string {
  const unaccented = name
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC');
  return (unaccented.toLowerCase().match(/[\p{L}\p{M}\p{N}_.]+/gu) ?? []).join('-');
}
