import { compileExpectation } from '../cram/matcher.ts';
import type { Outcome } from '../playground/playground.ts';
import { LessonError } from './errors.ts';
import type { Block, Lesson, Step } from './lesson.ts';
import { commandPattern, printsAsExpected, runsAsExpected } from './matching.ts';
import type { Runner, ShellPlace } from './runner.ts';
import { type CheckResult, describeDifference, type Position, Tutor } from './tutor.ts';

const SOLVED_FROM_THE_START =
  'every check passes before the learner does anything; add one that only the solution passes';

async function findBadPatterns({ setup, steps }: Lesson): Promise<LessonError[]> {
  const blocks = [...setup, ...steps.flatMap((step) => [...step.setup, ...step.checks, ...step.solutions])];
  const outputChecks = steps.flatMap((step) => step.checks.filter((check) => check.kind === 'output'));
  const patterns = [
    ...blocks.flatMap(({ line, exchanges }) =>
      exchanges.flatMap(({ expected }) => expected.map((text) => ({ line, text }))),
    ),
    ...outputChecks.flatMap(({ line, exchanges }) =>
      exchanges.map((exchange) => ({ line, text: commandPattern(exchange) })),
    ),
  ];
  const problems: LessonError[] = [];
  for (const { line, text } of patterns) {
    const { problem } = await compileExpectation(text);
    if (problem) problems.push(new LessonError(line, `bad regular expression in "${text}": ${problem.message}`));
  }
  return problems;
}

async function explainFailure({ check, outcomes }: CheckResult): Promise<string> {
  if (check.kind === 'output')
    return `"${check.label}" (line ${check.line}): no command of it printed what this awaits; add that command, or mend the check`;
  const differences: string[] = [];
  for (const [i, exchange] of check.exchanges.entries()) {
    const outcome = outcomes[i] as Outcome;
    if (!(await printsAsExpected(exchange, outcome))) differences.push(describeDifference(exchange, outcome));
  }
  return `"${check.label}" (line ${check.line}):\n${differences.join('\n')}`;
}

class Verifier<Files, Memory extends ShellPlace> {
  readonly problems: LessonError[] = [];

  constructor(private readonly tutor: Tutor<Files, Memory>) {}

  async verifySteps(onStep: (step: Step) => void): Promise<void> {
    let position = await this.tutor.start();
    for (let step = this.tutor.stepAt(position); step; step = this.tutor.stepAt(position)) {
      onStep(step);
      const start = position;
      const [shown, ...alternatives] = step.solutions;
      if (shown && !this.tutor.canJudge(step)) {
        position = await this.tutor.next(await this.tutor.play(start, shown));
        continue;
      }
      await this.record(() => this.verifyUnsolved(start, step.line, SOLVED_FROM_THE_START));
      // Later steps mean nothing if this fails, so it is thrown.
      const solved = shown ? await this.solve(start, shown, true) : start;
      for (const mistake of step.mistakes) {
        const message = 'this mistake passes every check; add a check that it fails';
        await this.record(async () =>
          this.verifyUnsolved(await this.tutor.play(start, mistake), mistake.line, message),
        );
      }
      for (const alternative of alternatives) await this.record(() => this.verifyAlternative(start, alternative));
      position = await this.tutor.next(solved);
    }
  }

  async record(verification: () => Promise<void>): Promise<void> {
    try {
      await verification();
    } catch (error) {
      if (!(error instanceof LessonError)) throw error;
      this.problems.push(error);
    }
  }

  private async verifyUnsolved(position: Position<Files, Memory>, line: number, message: string): Promise<void> {
    const results = await this.tutor.evaluate(position);
    if (results.length && results.every(({ passed }) => passed)) throw new LessonError(line, message);
  }

  private async verifyAlternative(start: Position<Files, Memory>, alternative: Block): Promise<void> {
    let position = await this.solve(start, alternative, true);
    try {
      for (;;) {
        position = await this.tutor.next(position);
        const step = this.tutor.stepAt(position);
        if (!step) return;
        const [shown] = step.solutions;
        if (!shown) continue;
        if (this.tutor.canJudge(step)) {
          await this.verifyUnsolved(position, step.line, SOLVED_FROM_THE_START);
          // Its output may rightly differ after another route, so only the checks judge it.
          position = await this.solve(position, shown, false);
        } else position = await this.tutor.play(position, shown);
      }
    } catch (error) {
      if (!(error instanceof LessonError)) throw error;
      throw new LessonError(alternative.line, `after this alternative, at line ${error.line}, ${error.message}`);
    }
  }

  private async solve(
    start: Position<Files, Memory>,
    solution: Block,
    comparesOutput: boolean,
  ): Promise<Position<Files, Memory>> {
    let position = start;
    for (const exchange of solution.exchanges) {
      const typed = await this.tutor.type(position, exchange.command);
      position = typed.position;
      if (comparesOutput && !(await runsAsExpected(exchange, typed.outcome))) {
        throw new LessonError(
          exchange.line,
          `this solution prints something else; if the + lines are right, "vcs-dojo check --update" writes them in:\n${describeDifference(exchange, typed.outcome)}`,
        );
      }
    }
    const failed = (await this.tutor.evaluate(position)).find(({ passed }) => !passed);
    if (failed) throw new LessonError(solution.line, `this solution fails the check ${await explainFailure(failed)}`);
    return position;
  }
}

/**
 * Proves for each step that its checks fail before and pass after each solution, that later steps still work after an
 * alternative, and that no mistake passes. Gives what does not hold.
 */
export async function verifyLesson<Files, Memory extends ShellPlace>(
  lesson: Lesson,
  runner: Runner<Files, Memory>,
  onStep: (step: Step) => void = () => {},
): Promise<LessonError[]> {
  const badPatterns = await findBadPatterns(lesson);
  if (badPatterns.length) return badPatterns;
  const verifier = new Verifier(new Tutor(lesson, runner));
  await verifier.record(() => verifier.verifySteps(onStep));
  return verifier.problems;
}
