import { LessonError } from '../../lesson/errors.ts';
import { hasFrontMatter, lessonLines } from '../../lesson/front-matter.ts';
import type { Lesson } from '../../lesson/lesson.ts';
import { parseLesson } from '../../lesson/parse.ts';
import { isTranscript } from '../../lesson/transcript.ts';
import { fetchLesson, LessonUnavailable } from '../../ui/foreign-lesson.ts';
import { loadLessonSource } from '../../ui/site/built-in-lessons.ts';
import type { Content } from '../contract.ts';
import { consoleLesson } from './console-lesson.ts';

export interface OpenedLesson {
  readonly source: string;
  readonly parsed: Lesson;
}

const DEFAULT_FRONT_MATTER = ['---', 'title: Lesson', '---'];

async function open(name: string, load: () => Promise<string> | string, addedLines = 0): Promise<OpenedLesson> {
  try {
    const source = await load();
    return { source, parsed: parseLesson(source) };
  } catch (error) {
    if (error instanceof LessonUnavailable) throw new Error(`${name}: ${error.message}`);
    if (error instanceof LessonError) throw new Error(`${name}, line ${error.line - addedLines}: ${error.message}`);
    throw error;
  }
}

async function builtIn(id: string): Promise<string> {
  const source = await loadLessonSource(id);
  if (source === undefined) throw new LessonUnavailable('this site has no lesson with that id');
  return source;
}

/** Undefined for a sandbox. An error's message is for the page's author. */
export async function openLesson(content: Content): Promise<OpenedLesson | undefined> {
  const { lesson, src, markdown, transcripts, setup } = content;
  if (lesson) return open(`lesson="${lesson}"`, () => builtIn(lesson));
  if (src) return open(src, () => fetchLesson(src));
  if (transcripts) return open('the console block', () => consoleLesson(transcripts, setup));
  if (markdown === undefined) return undefined;
  const lines = lessonLines(markdown);
  const added = hasFrontMatter(lines) || isTranscript(lines, false) ? [] : DEFAULT_FRONT_MATTER;
  return open('the inline lesson', () => [...added, markdown].join('\n'), added.length);
}
