import { parseTest } from '../cram/parse.ts';
import { LessonError } from './errors.ts';
import { toExchange } from './exchange.ts';
import { defaultSummary, hasFrontMatter, lessonLines, readFrontMatter } from './front-matter.ts';
import type { Block, Check, Lesson, Mistake, Solution, Step } from './lesson.ts';
import { isTranscript, readTranscript, TRANSCRIPT_SETUP } from './transcript.ts';

export const MAX_LESSON_LENGTH = 1_000_000;
/** The longest lesson as a file: UTF-8 takes up to three bytes for one of a string's characters. */
export const MAX_LESSON_BYTES = 3 * MAX_LESSON_LENGTH;
export const MAX_STEPS = 1000;

interface Fence {
  readonly line: number;
  readonly info: string;
  readonly body: readonly string[];
}

/** The introduction or a step, while it is being read. */
interface Section {
  readonly title: string;
  readonly line: number;
  readonly prose: string[];
  readonly setup: Block[];
  readonly checks: Check[];
  readonly hints: string[];
  readonly solutions: Solution[];
  readonly mistakes: Mistake[];
  readonly conclusions: string[];
}

function newSection(title: string, line: number): Section {
  return { title, line, prose: [], setup: [], checks: [], hints: [], solutions: [], mistakes: [], conclusions: [] };
}

function readBlock({ line, body }: Fence): Block {
  // Editors strip the space from an empty continuation line.
  const lines = body.map((text) => (text === '>' ? '> ' : text));
  const { preface, commands } = parseTest(lines.join('\n'), 0);
  if (!commands.length || preface.some((text) => text.trim())) {
    throw new LessonError(line + 1, 'a cram block starts with a command: "$ ", then the command');
  }
  return { line, exchanges: commands.map((command) => toExchange(command, lines, line)) };
}

function addCramBlock(section: Section, fence: Fence): void {
  const [, word = '', rest = ''] = /^\S+\s+(\S+)\s*(.*)$/.exec(fence.info) ?? [];
  const kind = word.toLowerCase();
  const label = (): string => {
    const text = /^["“](.*\S.*)["”]$/.exec(rest)?.[1];
    if (!text) throw new LessonError(fence.line, `this block needs a label in double quotes: cram ${kind} "..."`);
    return text.replaceAll('\\"', '"');
  };
  if (kind === 'setup') section.setup.push(readBlock(fence));
  else if (kind === 'solution')
    section.solutions.push({ ...readBlock(fence), playgroundOnly: rest === 'playground-only' });
  else if (kind === 'mistake') section.mistakes.push({ ...readBlock(fence), advice: label() });
  else if (kind === 'check' || kind === 'output') {
    if (section.checks.some((check) => check.label === label())) {
      throw new LessonError(fence.line, 'another check of this step has the same label; reword one');
    }
    section.checks.push({ ...readBlock(fence), kind: kind === 'check' ? 'state' : 'output', label: label() });
  } else {
    throw new LessonError(
      fence.line,
      `"${word}" is not a kind of cram block; use setup, check, output, solution or mistake`,
    );
  }
}

/** Files the fence in its section, unless it is ordinary Markdown. */
function takeFence(section: Section, fence: Fence): boolean {
  const info = fence.info.toLowerCase();
  if (info === 'hint') section.hints.push(fence.body.join('\n').trim());
  else if (info === 'conclusion') section.conclusions.push(fence.body.join('\n').trim());
  else if (/^cram\s/.test(info)) addCramBlock(section, fence);
  else return false;
  return true;
}

function readSections(lines: readonly string[], start: number): [Section, ...Section[]] {
  let section = newSection('', start + 1);
  const sections: [Section, ...Section[]] = [section];
  for (let at = start; at < lines.length; at++) {
    const text = lines[at] ?? '';
    const marker = /^(`{3,}(?!.*``)|~{3,})/.exec(text)?.[0];
    if (marker) {
      const closing = new RegExp(`^${marker}${marker[0]}*$`);
      let end = at + 1;
      while (end < lines.length && !closing.test((lines[end] ?? '').trimEnd())) end++;
      if (end === lines.length) throw new LessonError(at + 1, `this block never ends; close it with a line ${marker}`);
      const fence = { line: at + 1, info: text.slice(marker.length).trim(), body: lines.slice(at + 1, end) };
      if (!takeFence(section, fence)) section.prose.push(lines.slice(at, end + 1).join('\n'));
      at = end;
    } else if (/^##\s+\S/.test(text)) {
      section = newSection(text.slice(2).trim(), at + 1);
      sections.push(section);
    } else section.prose.push(text);
  }
  return sections;
}

function toStep({ title, line, prose, setup, checks, hints, solutions, mistakes }: Section): Step {
  if (checks.length && !solutions.length) {
    throw new LessonError(line, `the step "${title}" has checks but no solution; add a cram solution block`);
  }
  return { title, line, text: prose.join('\n').trim(), setup, checks, hints, solutions, mistakes };
}

function parseMarkdown(lines: readonly string[]): Lesson {
  const { summary, bodyStart } = readFrontMatter(lines);
  const sections = readSections(lines, bodyStart);
  const [opening, ...steps] = sections;
  const stray =
    [...opening.checks, ...opening.solutions, ...opening.mistakes][0]?.line ?? (opening.hints[0] && opening.line);
  if (stray)
    throw new LessonError(stray, 'only setup may come before the first step; add a "## Title" line above this');
  if (!steps.length) throw new LessonError(opening.line, 'the lesson has no steps; start each with a "## Title" line');
  return {
    ...summary,
    introduction: opening.prose.join('\n').trim(),
    setup: opening.setup,
    steps: steps.map(toStep),
    conclusion: sections.flatMap((section) => section.conclusions).join('\n\n'),
  };
}

function parseTranscript(lines: readonly string[], name: string): Lesson {
  const front = hasFrontMatter(lines) ? readFrontMatter(lines) : undefined;
  const { title, steps, conclusion } = readTranscript(lines, front?.bodyStart ?? 0);
  const summary = front?.summary ?? defaultSummary(title || name);
  return { ...summary, introduction: '', setup: [TRANSCRIPT_SETUP], steps, conclusion };
}

/**
 * Reads Markdown or a plain transcript, and throws a `LessonError` for what an author has to mend. `name` is the title
 * of a transcript that starts with no prose.
 */
export function parseLesson(source: string, name = 'Transcript'): Lesson {
  if (source.length > MAX_LESSON_LENGTH) {
    throw new LessonError(1, `a lesson may have at most ${MAX_LESSON_LENGTH} characters; split it into several`);
  }
  if (!source.trim()) throw new LessonError(1, 'the file is empty; "vcs-dojo new NAME" writes a lesson to start from');
  const lines = lessonLines(source);
  const lesson = isTranscript(lines, hasFrontMatter(lines)) ? parseTranscript(lines, name) : parseMarkdown(lines);
  const extra = lesson.steps[MAX_STEPS];
  if (extra) throw new LessonError(extra.line, `a lesson may have at most ${MAX_STEPS} steps; start another here`);
  return lesson;
}
