// Finds what reads without complaint but is not what the author meant. A lesson still opens with any of it.

import { toLessonId } from './course.ts';
import { LessonError } from './errors.ts';
import { hasFrontMatter, lessonLines } from './front-matter.ts';
import type { Lesson } from './lesson.ts';
import { type Fence, readMarkdown } from './markdown.ts';
import { CRAM_BLOCK_KINDS } from './parse.ts';
import { isTranscript } from './transcript.ts';

export interface Findings {
  readonly errors: LessonError[];
  readonly warnings: LessonError[];
}

/** A fence in a list or a quote, where a lesson's own blocks are not looked for. */
const INSET_BLOCK = /^(?:[ \t>]|[-*+] |\d+[.)] )+(?:`{3,}|~{3,})\s*(?:cram\s+\w|(hint|conclusion)\s*$)/i;

/** The kind of cram block that a fence was meant to be, such as `check "…"` or `console check`. */
function intendedKind({ info, body }: Fence): string | undefined {
  const [, words = '', label] = /^([^"“'=]*)(["“'].*)?/.exec(info.toLowerCase()) ?? [];
  const named = words.split(/[^a-z]+/).map((word) => word.replace(/s$/, ''));
  const kind = CRAM_BLOCK_KINDS.find((each) => named.includes(each.replace(/s$/, '')));
  const holdsCommands = body
    .find((line) => line.trim())
    ?.trimStart()
    .startsWith('$ ');
  // Some sites show a program's output in a fence of that name.
  const isMeant = label !== undefined || named.includes('cram') || (holdsCommands && kind !== 'output');
  return isMeant ? kind : undefined;
}

function lintFences(lines: readonly string[], { errors, warnings }: Findings): void {
  for (const { line, text, fence } of readMarkdown(lines, 0)) {
    const inset = fence ? null : INSET_BLOCK.exec(text);
    const lost = 'this block is shown as text, because its fence does not start at the margin; move it there';
    if (inset) (inset[1] ? warnings : errors).push(new LessonError(line, lost));
    if (!fence || /^(?:cram\s|hint$|conclusion$)/i.test(fence.info)) continue;
    const kind = intendedKind(fence);
    const prose = /^(hint|conclusion)s?\b/i.exec(fence.info)?.[1]?.toLowerCase();
    const shown = `a block marked "${fence.info.split(/\s*["“']/)[0]}" is shown as text`;
    if (kind) errors.push(new LessonError(line, `${shown} and never run; start its fence with "cram ${kind}"`));
    else if (prose) warnings.push(new LessonError(line, `${shown}; mark it with just "${prose}"`));
  }
}

/** `knownIds` are the lessons that a prerequisite may name. */
export function lintLesson(source: string, lesson: Lesson, knownIds: ReadonlySet<string>): Findings {
  const findings: Findings = { errors: [], warnings: [] };
  const lines = lessonLines(source);
  if (!isTranscript(lines, hasFrontMatter(lines))) lintFences(lines, findings);
  for (const { title, line, checks, solutions } of lesson.steps) {
    const message = `the step "${title}" has a solution but no check, so it passes whatever the learner does`;
    if (solutions.length && !checks.length) findings.warnings.push(new LessonError(line, message));
  }
  const listedAt = lines.findIndex((line) => /^\s*prerequisites:/i.test(line)) + 1;
  for (const name of lesson.prerequisites) {
    const message = `the prerequisite "${name}" is neither a lesson in this folder nor a built-in one`;
    if (!knownIds.has(toLessonId(name))) findings.warnings.push(new LessonError(listedAt, message));
  }
  return findings;
}
