import { parseTest } from '../cram/parse.ts';
import { LessonError } from './errors.ts';
import { toExchange } from './exchange.ts';
import { defaultSummary, hasFrontMatter, lessonLines, readFrontMatter } from './front-matter.ts';
import type { Block, Check, Exchange, Invariant, Lesson, Mistake, Solution, Step } from './lesson.ts';
import { type Fence, readMarkdown } from './markdown.ts';
import { isTranscript, readTranscript, TRANSCRIPT_SETUP } from './transcript.ts';

export const MAX_LESSON_LENGTH = 1_000_000;
/** The longest lesson as a file: UTF-8 takes up to three bytes for one of a string's characters. */
export const MAX_LESSON_BYTES = 3 * MAX_LESSON_LENGTH;
export const MAX_STEPS = 1000;

export const CRAM_BLOCK_KINDS = ['setup', 'check', 'output', 'invariant', 'solution', 'mistake', 'when', 'harmless'];

interface DeclaredInvariant extends Invariant {
  /** How the heading of the first step without it starts. */
  readonly until: string | undefined;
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
  readonly invariants: DeclaredInvariant[];
  readonly harmless: Exchange[];
  readonly conclusions: string[];
}

function newSection(title: string, line: number): Section {
  const blocks = { setup: [], checks: [], invariants: [], solutions: [], mistakes: [], harmless: [] };
  return { title, line, prose: [], hints: [], conclusions: [], ...blocks };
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
  const label = (quoted: string = rest): string => {
    const text = /^["“](.*\S.*)["”]$/.exec(quoted)?.[1];
    if (!text) throw new LessonError(fence.line, `this block needs a label in double quotes: cram ${kind} "..."`);
    return text.replaceAll('\\"', '"');
  };
  if (kind === 'setup') section.setup.push(readBlock(fence));
  else if (kind === 'solution')
    section.solutions.push({ ...readBlock(fence), playgroundOnly: rest === 'playground-only' });
  else if (kind === 'mistake') section.mistakes.push({ ...readBlock(fence), advice: label() });
  else if (kind === 'invariant') {
    const [, advice = rest, until] = /^(.*["”])\s+until\s+(["“].*)$/i.exec(rest) ?? [];
    section.invariants.push({ ...readBlock(fence), advice: label(advice), until: until && label(until) });
  } else if (kind === 'when') {
    const mistake = section.mistakes.pop();
    if (!mistake || mistake.condition)
      throw new LessonError(fence.line, 'a "when" block belongs to the mistake above it, and each mistake takes one');
    section.mistakes.push({ ...mistake, condition: readBlock(fence) });
  } else if (kind === 'harmless') {
    // The reason is for whoever reads the file.
    label();
    section.harmless.push(...readBlock(fence).exchanges);
  } else if (kind === 'check' || kind === 'output') {
    if (section.checks.some((check) => check.label === label())) {
      throw new LessonError(fence.line, 'another check of this step has the same label; reword one');
    }
    section.checks.push({ ...readBlock(fence), kind: kind === 'check' ? 'state' : 'output', label: label() });
  } else {
    throw new LessonError(
      fence.line,
      `"${word}" is not a kind of cram block; use one of ${CRAM_BLOCK_KINDS.join(', ')}`,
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
  for (const { line, text, fence } of readMarkdown(lines, start)) {
    if (!fence && /^##\s+\S/.test(text)) {
      section = newSection(text.slice(2).trim(), line);
      sections.push(section);
    } else if (!fence || !takeFence(section, fence)) section.prose.push(text);
  }
  return sections;
}

/** For each section, the invariants that are in force in it. */
function spreadInvariants(sections: readonly Section[]): Invariant[][] {
  const spread = sections.map((): Invariant[] => []);
  for (const [from, { invariants }] of sections.entries()) {
    for (const { until, ...invariant } of invariants) {
      const to = until ? sections.findIndex(({ title }, at) => at > from && title.startsWith(until)) : sections.length;
      if (to < 0) throw new LessonError(invariant.line, `no later step has a heading that starts with "${until}"`);
      for (const inForce of spread.slice(from, to)) inForce.push(invariant);
    }
  }
  return spread;
}

function toStep(section: Section, invariants: readonly Invariant[] = []): Step {
  const { title, line, prose, setup, checks, hints, solutions, mistakes, harmless } = section;
  if (checks.length && !solutions.length) {
    throw new LessonError(line, `the step "${title}" has checks but no solution; add a cram solution block`);
  }
  const text = prose.join('\n').trim();
  return { title, line, text, setup, checks, invariants, hints, solutions, mistakes, harmless };
}

function parseMarkdown(lines: readonly string[]): Lesson {
  const { summary, bodyStart } = readFrontMatter(lines);
  const sections = readSections(lines, bodyStart);
  const [opening, ...steps] = sections;
  const stray =
    [...opening.checks, ...opening.solutions, ...opening.mistakes, ...opening.harmless][0]?.line ??
    (opening.hints[0] && opening.line);
  if (stray)
    throw new LessonError(
      stray,
      'only setup and invariants may come before the first step; add a "## Title" line above this',
    );
  if (!steps.length) throw new LessonError(opening.line, 'the lesson has no steps; start each with a "## Title" line');
  const invariants = spreadInvariants(sections);
  return {
    ...summary,
    introduction: opening.prose.join('\n').trim(),
    setup: opening.setup,
    steps: steps.map((step, i) => toStep(step, invariants[i + 1])),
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
