import { describeLessonError, LessonError } from '../../lesson/errors.ts';
import type { Lesson } from '../../lesson/lesson.ts';
import { MAX_LESSON_BYTES, parseLesson } from '../../lesson/parse.ts';
import { decodeUserFile, UnreadableText } from '../../text/user-file.ts';
import { fetchLesson, LessonUnavailable, TOO_LARGE } from '../foreign-lesson.ts';
import { unpackLesson } from './share-link.ts';

export interface GivenLesson {
  /** Its file's name, its address, or words for a link. */
  readonly name: string;
  readonly source: string;
  readonly parsed: Lesson;
}

async function readFile(file: File): Promise<string> {
  if (file.size > MAX_LESSON_BYTES) throw new LessonUnavailable(TOO_LARGE);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new LessonUnavailable('it is a folder, or has changed since it was chosen; choose the file again');
  });
  return decodeUserFile(new Uint8Array(bytes));
}

async function read(name: string, load: () => Promise<string> | string): Promise<GivenLesson | string> {
  try {
    const source = await load();
    return { name, source, parsed: parseLesson(source) };
  } catch (error) {
    if (error instanceof LessonUnavailable) return `${name}: ${error.message}`;
    if (error instanceof LessonError || error instanceof UnreadableText) return describeLessonError(name, error);
    throw error;
  }
}

/** What the address or the history entry asks for: a lesson, why it cannot be opened, or undefined for nothing. */
export async function readGivenLesson(hash: string, file: File | undefined): Promise<GivenLesson | string | undefined> {
  const [, kind, value = ''] = /\?(url|lesson)=(.*)/.exec(hash) ?? [];
  if (kind === 'lesson') return read('shared link', () => decodeUserFile(unpackLesson(value)));
  if (kind !== 'url') return file && read(file.name, () => readFile(file));
  // People write the address in as it is, with its own ? and &.
  const url = /^https?:/i.test(value) ? value : (new URLSearchParams(`url=${value}`).get('url') ?? '');
  return read(url, () => fetchLesson(url));
}
