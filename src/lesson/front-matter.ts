import { LessonError } from './errors.ts';
import type { LessonSummary } from './lesson.ts';

const KEYS = ['title', 'summary', 'track', 'order', 'minutes', 'prerequisites'];
const DEFAULT_TRACK = 'Lessons';
const DEFAULT_MINUTES = 10;

interface Field {
  value: string;
  readonly line: number;
}

/** Lines of a lesson, however its editor ended them. */
export function lessonLines(source: string): string[] {
  return source.replace(/^\ufeff/, '').split(/\r\n?|\n/);
}

const unquote = (text: string): string => text.trim().replace(/^(["'])(.*)\1$/, '$2');

function readFields(lines: readonly string[], first: number, end: number): Map<string, Field> {
  const fields = new Map<string, Field>();
  let current: Field | undefined;
  for (let at = first; at < end; at++) {
    const text = (lines[at] ?? '').trim();
    const [, name, value = ''] = /^([\w-]+):(.*)$/.exec(text) ?? [];
    if (text === '' || text.startsWith('#')) continue;
    if (current && text.startsWith('- ')) current.value += `,${text.slice(2)}`;
    else if (name && KEYS.includes(name.toLowerCase())) {
      current = { value, line: at + 1 };
      fields.set(name.toLowerCase(), current);
    } else throw new LessonError(at + 1, `front matter takes "key: value" lines with the keys ${KEYS.join(', ')}`);
  }
  return fields;
}

export function defaultSummary(title: string): LessonSummary {
  return { title, summary: '', track: DEFAULT_TRACK, order: 0, minutes: DEFAULT_MINUTES, prerequisites: [] };
}

export function hasFrontMatter(lines: readonly string[]): boolean {
  return lines.find((line) => line.trim() !== '')?.trim() === '---';
}

/** The summary, and the index of the first line after the front matter. */
export function readFrontMatter(lines: readonly string[]): { summary: LessonSummary; bodyStart: number } {
  const opening = lines.findIndex((line) => line.trim() !== '');
  if (!hasFrontMatter(lines)) {
    throw new LessonError(
      1,
      'a lesson starts with front matter: a line "---", then "title: ...", then "---". In a .t file, each command starts with two spaces and "$ "',
    );
  }
  const closing = lines.findIndex((line, at) => at > opening && line.trim() === '---');
  if (closing < 0) throw new LessonError(opening + 1, 'the front matter never ends; close it with a line "---"');
  const fields = readFields(lines, opening + 1, closing);
  const text = (key: string): string => unquote(fields.get(key)?.value ?? '');
  const number = (key: string, fallback: number): number => {
    const field = fields.get(key);
    if (field && !/^\d{1,6}$/.test(text(key)))
      throw new LessonError(field.line, `${key} must be a whole number, such as 10`);
    return field ? Number(text(key)) : fallback;
  };
  if (!text('title')) throw new LessonError(opening + 1, 'the front matter has no title; add "title: ..."');
  const prerequisites = (fields.get('prerequisites')?.value ?? '').replace(/[[\]]/g, '').split(',');
  return {
    summary: {
      title: text('title'),
      summary: text('summary'),
      track: text('track') || DEFAULT_TRACK,
      order: number('order', 0),
      minutes: number('minutes', DEFAULT_MINUTES),
      prerequisites: prerequisites.map(unquote).filter(Boolean),
    },
    bodyStart: closing + 1,
  };
}
