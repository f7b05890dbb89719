import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { LessonError } from '../../lesson/errors.ts';
import type { Lesson } from '../../lesson/lesson.ts';
import { MAX_LESSON_LENGTH, parseLesson } from '../../lesson/parse.ts';
import { playgroundRunner } from '../../lesson/runner.ts';
import { verifyLesson } from '../../lesson/verify.ts';
import { decodeUserFile, UnreadableText } from '../../text/user-file.ts';
import { CliError, defineCliCommand } from '../command.ts';
import { installedHost } from '../host.ts';
import { readNamedFile } from '../real-files.ts';
import { withRealRunner } from '../real-runner.ts';

/** UTF-8 takes at most this many bytes for one of a string's characters. */
const MAX_LESSON_BYTES = MAX_LESSON_LENGTH * 3;

function lessonsAt(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => /\.md$/i.test(name) && !/^readme\./i.test(name));
  if (!names.length) throw new CliError(`${path} holds no lessons (.md files)`);
  return names.sort().map((name) => join(path, name));
}

function describeSteps({ steps }: Lesson, real: boolean): string {
  const unjudged = steps.filter(
    ({ solutions }) => real && solutions.some(({ playgroundOnly }) => playgroundOnly),
  ).length;
  return `${steps.length} ${steps.length === 1 ? 'step' : 'steps'}${unjudged ? ` (${unjudged} playground-only, not judged)` : ''}`;
}

/** Prints the verdict, and tells whether the lesson is sound. */
async function checkLesson(path: string, real: boolean): Promise<boolean> {
  let problems: LessonError[];
  try {
    const lesson = parseLesson(decodeUserFile(readNamedFile(path, MAX_LESSON_BYTES)));
    problems = await (real
      ? withRealRunner((runner) => verifyLesson(lesson, runner))
      : verifyLesson(lesson, playgroundRunner(installedHost())));
    if (!problems.length) console.log(`${path}: ok, ${describeSteps(lesson, real)}`);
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
  usage: '[--real] LESSON...',
  details:
    'A LESSON is a Markdown file, or a folder of them. For each step, the checks must fail before it and pass after\n' +
    'each solution, later steps must still work after an alternative, and no mistake may pass.',
  options: {
    real: [
      '--real',
      "use this machine's bash, git, hg and cram. This runs the lesson's commands for real, as you, in a throwaway folder with its own HOME: only use it on lessons that you trust",
    ],
  },
  async run(options) {
    const { operands } = options;
    if (!operands.length) throw new CliError("name a lesson to check; see 'vcs-dojo check --help'");
    let sound = true;
    for (const path of operands.flatMap(lessonsAt)) sound = (await checkLesson(path, options.has('real'))) && sound;
    return sound ? 0 : 1;
  },
});
