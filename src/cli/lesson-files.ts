import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { toLessonId } from '../lesson/course.ts';
import { describeLessonError, LessonError } from '../lesson/errors.ts';
import { MAX_LESSON_BYTES } from '../lesson/parse.ts';
import { UnreadableText } from '../text/user-file.ts';
import { CliError } from './command.ts';
import { describeSystemError, readNamedFile } from './real-files.ts';

export const LESSON_EXTENSION = /\.(?:md|t)$/i;
/** Hidden files, such as editors and macOS leave about, and the usual documents of a repository. */
const NO_LESSON = /^(?:[._]|(?:readme|license|contributing|changelog|code_of_conduct)\.)/i;

export const isLessonName = (name: string): boolean => LESSON_EXTENSION.test(name) && !NO_LESSON.test(name);

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** The paths of the lessons in a folder, in the order of their names. */
export function listLessons(folder: string): string[] {
  let names: string[];
  try {
    names = readdirSync(folder);
  } catch (error) {
    throw new CliError(`cannot read the folder ${folder}: ${describeSystemError(error)}`);
  }
  return names
    .filter(isLessonName)
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .map((name) => join(folder, name))
    .filter((path) => !isFolder(path));
}

/** The path itself, or the lessons of the folder that it names, which must hold some. */
export function lessonsAt(path: string): string[] {
  const paths = isFolder(path) ? listLessons(path) : [path];
  if (paths.length) return paths;
  throw new CliError(`${path} holds no lessons (.md or .t files); 'vcs-dojo new ${join(path, 'NAME')}' writes one`);
}

/** The ids of the built-in lessons and of those in the same folder as this one. */
export function lessonIdsNear(path: string): Set<string> {
  const builtIn = Object.keys(import.meta.glob('../../lessons/*.md', { query: '?raw' }));
  const paths = [...builtIn, ...listLessons(dirname(path))];
  return new Set(paths.map((each) => toLessonId(basename(each).replace(LESSON_EXTENSION, ''))));
}

export function readLessonBytes(path: string): Uint8Array {
  return readNamedFile(path, MAX_LESSON_BYTES);
}

/** `FILE:LINE: what to mend` for an author's error. Any other error is thrown on. */
export function describeProblem(path: string, error: unknown): string {
  if (error instanceof LessonError || error instanceof UnreadableText) return describeLessonError(path, error);
  throw error;
}
