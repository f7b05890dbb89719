import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { COURSE_ELEMENT, type Course, type CourseLesson, lessonPath, toLessonId } from '../lesson/course.ts';
import { LessonError } from '../lesson/errors.ts';
import { defaultSummary } from '../lesson/front-matter.ts';
import type { Lesson } from '../lesson/lesson.ts';
import { parseLesson } from '../lesson/parse.ts';
import { decodeUserFile } from '../text/user-file.ts';
import { CliError } from './command.ts';
import { describeProblem, LESSON_EXTENSION, readLessonBytes } from './lesson-files.ts';

export interface CourseFile {
  readonly listing: CourseLesson;
  /** Undefined if it has a problem. */
  readonly source?: string;
}

const OPENING_TAG = `<script type="application/json" id="${COURSE_ELEMENT}">`;
const COURSE_TAG = new RegExp(`${OPENING_TAG}([^<]*)</script>`);

export function shortDigest(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 12);
}

/** Work that is under way stays good whatever happens to the prose, the checks or the solutions. */
function editionOf({ setup, steps }: Lesson): string {
  const blocks = [...setup, ...steps.flatMap((step) => step.setup)];
  return shortDigest(blocks.map(({ exchanges }) => exchanges.map(({ command }) => command)));
}

function readCourseFile(path: string, earlier: readonly CourseFile[], preview: boolean): CourseFile {
  const file = basename(path);
  const id = toLessonId(file.replace(LESSON_EXTENSION, ''));
  const namesake = earlier.find(({ listing }) => listing.id === id)?.listing.file;
  try {
    if (!id) throw new LessonError(1, "a lesson's address is made from its file's name; put a letter or a digit in it");
    if (namesake) throw new LessonError(1, `${namesake} has the same address, #/lesson/${id}; rename one of them`);
    const source = decodeUserFile(readLessonBytes(path));
    const lesson = parseLesson(source, file.replace(LESSON_EXTENSION, ''));
    const { title, summary, track, order, minutes } = lesson;
    const prerequisites = lesson.prerequisites.map(toLessonId);
    const edition = preview ? editionOf(lesson) : undefined;
    return { listing: { id, file, title, summary, track, order, minutes, prerequisites, edition }, source };
  } catch (error) {
    const problem = error instanceof CliError ? error.message : describeProblem(path, error);
    const listed = { ...defaultSummary(file), summary: problem, track: 'To mend', minutes: 0 };
    return { listing: { ...listed, id: id && !namesake ? id : shortDigest(file), file, problem } };
  }
}

/** A lesson that cannot be read is listed with its problem. */
export function readCourse(paths: readonly string[], { preview = false } = {}): CourseFile[] {
  const files: CourseFile[] = [];
  for (const path of paths) files.push(readCourseFile(path, files, preview));
  return files;
}

export function problemsOf(files: readonly CourseFile[]): string[] {
  return files.flatMap(({ listing }) => listing.problem ?? []);
}

/** The course after the lessons of a built site, but for those that it replaces. */
export function withLessonsOf(site: string, course: readonly CourseFile[]): CourseFile[] {
  const read = (path: string): string => readFileSync(join(site, path), 'utf8');
  const { lessons }: Course = JSON.parse(COURSE_TAG.exec(read('index.html'))?.[1] ?? '');
  const kept = lessons.filter(({ id }) => !course.some(({ listing }) => listing.id === id));
  return [...kept.map((listing) => ({ listing, source: read(lessonPath(listing.id)) })), ...course];
}

/** The site's page, carrying this course instead of any other. */
export function pageWithCourse(page: string, files: readonly CourseFile[], revision?: string): string {
  const course: Course = { lessons: files.map(({ listing }) => listing), revision };
  // Without a "<", no title can end the element.
  const tag = `${OPENING_TAG}${JSON.stringify(course).replaceAll('<', '\\u003c')}</script>`;
  return page.replace(COURSE_TAG, '').replace('</head>', () => `${tag}</head>`);
}
