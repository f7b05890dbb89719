import { writeFileSync } from 'node:fs';
import { describeLessonError } from '../../lesson/errors.ts';
import type { Lesson, Step } from '../../lesson/lesson.ts';
import { lintLesson } from '../../lesson/lint.ts';
import { parseLesson } from '../../lesson/parse.ts';
import { StepProber } from '../../lesson/probe.ts';
import { playgroundRunner, type Runner, type ShellPlace } from '../../lesson/runner.ts';
import { findUpdates } from '../../lesson/update.ts';
import { verifyLesson } from '../../lesson/verify.ts';
import { decodeUserFile, editUserFile } from '../../text/user-file.ts';
import { CliError, defineCliCommand } from '../command.ts';
import { installedHost } from '../host.ts';
import { describeProblem, lessonIdsNear, lessonsAt, readLessonBytes } from '../lesson-files.ts';
import { Progress } from '../progress.ts';
import { describeSystemError } from '../real-files.ts';
import { withRealRunner } from '../real-runner.ts';

const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;

function describeSteps({ steps }: Lesson, real: boolean): string {
  const unjudged = steps.filter(
    ({ solutions }) => real && solutions.some(({ playgroundOnly }) => playgroundOnly),
  ).length;
  return `${count(steps.length, 'step')}${unjudged ? ` (${unjudged} playground-only, not judged)` : ''}`;
}

class Checker<Files, Memory extends ShellPlace> {
  private readonly progress = new Progress(process.stderr, Date.now);

  constructor(
    private readonly runner: Runner<Files, Memory>,
    private readonly tasks: { readonly updates: boolean; readonly probes: boolean },
  ) {}

  /** Prints each verdict, and gives the exit code. */
  async checkAll(paths: readonly string[]): Promise<number> {
    let sound = true;
    for (const path of paths) {
      const problems = await this.check(path).catch((error: unknown) => [error]);
      this.progress.clear();
      for (const problem of problems) console.error(describeProblem(path, problem));
      sound &&= problems.length === 0;
    }
    return sound ? 0 : 1;
  }

  private async check(path: string): Promise<unknown[]> {
    if (this.tasks.updates) await this.update(path);
    const source = decodeUserFile(readLessonBytes(path));
    const lesson = parseLesson(source);
    const { errors, warnings } = lintLesson(source, lesson, lessonIdsNear(path));
    const problems = await verifyLesson(lesson, this.runner, {
      onStep: this.follow(path, 'checking', lesson),
      probeStep: async (tutor, guide) => {
        if (!this.tasks.probes) return;
        const prober = new StepProber(tutor, guide);
        await prober.probe();
        errors.push(...prober.errors);
        warnings.push(...prober.warnings);
      },
    });
    this.progress.clear();
    for (const { line, message } of warnings)
      console.error(describeLessonError(path, { line, message: `warning: ${message}` }));
    problems.push(...errors);
    if (!problems.length) this.say(`${path}: ok, ${describeSteps(lesson, this.runner.usesRealTools)}`);
    return problems;
  }

  private async update(path: string): Promise<void> {
    const bytes = readLessonBytes(path);
    const source = decodeUserFile(bytes);
    const edits = await findUpdates(source, this.runner, this.follow(path, 'updating', parseLesson(source)));
    if (!edits.length) return;
    if (Buffer.compare(bytes, readLessonBytes(path)) !== 0)
      throw new CliError(`${path} was saved while its commands ran, so it is left alone; try again`, 1);
    try {
      writeFileSync(path, editUserFile(bytes, edits));
    } catch (error) {
      throw new CliError(`cannot write ${path}: ${describeSystemError(error)}`, 1);
    }
    this.say(`${path}: updated the output of ${count(edits.length, 'command')}`);
  }

  private follow(path: string, doing: string, { steps }: Lesson): (step: Step) => void {
    return (step) =>
      this.progress.show(
        `${path}: ${doing} step ${steps.findIndex(({ line }) => line === step.line) + 1} of ${steps.length}`,
      );
  }

  private say(result: string): void {
    this.progress.clear();
    console.log(result);
  }
}

export default defineCliCommand({
  summary: 'Prove that lessons can be finished, and that their checks are right',
  usage: '[--update] [--probe] [--real] LESSON...',
  details:
    'A LESSON is a Markdown or .t file, or a folder of them. For each step, the checks must fail before it and pass\n' +
    'after each solution, later steps must still work after an alternative, and no mistake may pass.',
  options: {
    update: ['-u, --update', 'first write what each command really prints under it, keeping patterns that match'],
    probe: ['--probe', 'also type each solution in other ways, which must pass, and with small slips, which must not'],
    real: [
      '--real',
      "use this machine's bash, git, hg and cram. This runs the lesson's commands for real, as you, in a throwaway folder with its own HOME: only use it on lessons that you trust",
    ],
  },
  async run(options) {
    if (!options.operands.length) throw new CliError("name a lesson to check; see 'vcs-dojo check --help'");
    const paths = options.operands.flatMap(lessonsAt);
    const tasks = { updates: options.has('update'), probes: options.has('probe') };
    if (options.has('real')) return withRealRunner((runner) => new Checker(runner, tasks).checkAll(paths));
    return new Checker(playgroundRunner(installedHost()), tasks).checkAll(paths);
  },
});
