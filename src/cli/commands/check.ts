import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { LessonError } from '../../lesson/errors.ts';
import { MAX_LESSON_LENGTH, parseLesson } from '../../lesson/parse.ts';
import { playgroundRunner } from '../../lesson/runner.ts';
import { verifyLesson } from '../../lesson/verify.ts';
import { SYSTEM_HOST } from '../../playground/playground.ts';
import { decodeUserFile, UnreadableText } from '../../text/user-file.ts';
import { CliError, defineCliCommand } from '../command.ts';
import { readNamedFile } from '../real-files.ts';

/** UTF-8 takes at most this many bytes for one of a string's characters. */
const MAX_LESSON_BYTES = MAX_LESSON_LENGTH * 3;

function lessonsAt(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => /\.md$/i.test(name) && !/^readme\./i.test(name));
  if (!names.length) throw new CliError(`${path} holds no lessons (.md files)`);
  return names.sort().map((name) => join(path, name));
}

/** Prints the verdict, and tells whether the lesson is sound. */
async function checkLesson(path: string): Promise<boolean> {
  let problems: LessonError[];
  try {
    const lesson = parseLesson(decodeUserFile(readNamedFile(path, MAX_LESSON_BYTES)));
    problems = await verifyLesson(lesson, playgroundRunner(SYSTEM_HOST));
    const count = lesson.steps.length;
    if (!problems.length) console.log(`${path}: ok, ${count} ${count === 1 ? 'step' : 'steps'}`);
  } catch (error) {
    if (error instanceof UnreadableText) problems = [new LessonError(1, error.message)];
    else if (error instanceof LessonError) problems = [error];
    else throw error;
  }
  for (const { line, message } of problems) console.error(`${path}:${line}: ${message}`);
  return problems.length === 0;
}

export default defineCliCommand({
  summary: 'Prove that lessons can be finished, and that their checks are right',
  usage: 'LESSON...',
  details:
    'A LESSON is a Markdown file, or a folder of them. For each step, the checks must fail before it and pass after\n' +
    'each solution, later steps must still work after an alternative, and no mistake may pass.',
  options: {},
  async run({ operands }) {
    if (!operands.length) throw new CliError("name a lesson to check; see 'vcs-dojo check --help'");
    let sound = true;
    for (const path of operands.flatMap(lessonsAt)) sound = (await checkLesson(path)) && sound;
    return sound ? 0 : 1;
  },
});
