import { compileExpectation } from '../cram/matcher.ts';
import type { Outcome } from '../playground/playground.ts';
import { LessonError } from './errors.ts';
import { StepGuide } from './guide.ts';
import type { Block, Exchange, Invariant, Lesson, Step } from './lesson.ts';
import { commandPattern, printsAsExpected, runsAsExpected } from './matching.ts';
import type { Runner, ShellPlace } from './runner.ts';
import { describeDifference, type Position, Tutor } from './tutor.ts';

const SOLVED_FROM_THE_START =
  'every check passes before the learner does anything; add one that only the solution passes';

export interface VerifyOptions<Files, Memory extends ShellPlace> {
  onStep?(step: Step): void;
  /** Further trials of a step whose shown solution works. */
  probeStep?(tutor: Tutor<Files, Memory>, guide: StepGuide<Files, Memory>): Promise<void>;
}

async function findBadPatterns({ setup, steps }: Lesson): Promise<LessonError[]> {
  const conditions = steps.flatMap(({ mistakes }) => mistakes.flatMap(({ condition }) => condition ?? []));
  const ofSteps = steps.flatMap((step) => [...step.setup, ...step.checks, ...step.invariants, ...step.solutions]);
  const outputChecks = steps.flatMap((step) => step.checks.filter((check) => check.kind === 'output'));
  const patterns = [
    ...[...new Set([...setup, ...ofSteps, ...conditions])].flatMap(({ line, exchanges }) =>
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

async function explainBlock({ exchanges, line }: Block, name: string, outcomes: readonly Outcome[]): Promise<string> {
  const differences: string[] = [];
  for (const [i, exchange] of exchanges.entries()) {
    const outcome = outcomes[i] as Outcome;
    if (!(await printsAsExpected(exchange, outcome))) differences.push(describeDifference(exchange, outcome));
  }
  return `"${name}" (line ${line}):\n${differences.join('\n')}`;
}

async function explainInvariant<Files, Memory extends ShellPlace>(
  tutor: Tutor<Files, Memory>,
  position: Position<Files, Memory>,
  invariant: Invariant,
): Promise<string> {
  const commands = invariant.exchanges.map(({ command }) => command);
  return `the invariant ${await explainBlock(invariant, invariant.advice, await tutor.probe(position, commands))}`;
}

/** What keeps the step from counting as solved, to follow a subject; undefined if nothing does. */
export async function explainUnsolved<Files, Memory extends ShellPlace>(
  tutor: Tutor<Files, Memory>,
  guide: StepGuide<Files, Memory>,
  position: Position<Files, Memory>,
): Promise<string | undefined> {
  const { solved, results, broken } = await guide.judge(position);
  if (solved) return undefined;
  const failed = results.find(({ passed }) => !passed);
  if (!failed) return broken && `breaks ${await explainInvariant(tutor, position, broken)}`;
  const { check, outcomes } = failed;
  if (check.kind === 'state') return `fails the check ${await explainBlock(check, check.label, outcomes)}`;
  return `fails the check "${check.label}" (line ${check.line}): no command of it printed what this awaits; add that command, or mend the check`;
}

async function verifyOutput(exchange: Exchange, outcome: Outcome): Promise<void> {
  if (await runsAsExpected(exchange, outcome)) return;
  throw new LessonError(
    exchange.line,
    `this solution prints something else; if the + lines are right, "vcs-dojo check --update" writes them in:\n${describeDifference(exchange, outcome)}`,
  );
}

class Verifier<Files, Memory extends ShellPlace> {
  readonly problems: LessonError[] = [];

  constructor(private readonly tutor: Tutor<Files, Memory>) {}

  async verifySteps({ onStep, probeStep }: VerifyOptions<Files, Memory>): Promise<void> {
    let position = await this.tutor.start();
    for (let step = this.tutor.stepAt(position); step; step = this.tutor.stepAt(position)) {
      onStep?.(step);
      const start = position;
      const guide = new StepGuide(this.tutor, step, start);
      const [shown, ...alternatives] = step.solutions;
      if (shown && !this.tutor.canJudge(step)) {
        position = await this.tutor.next(await this.tutor.play(start, shown));
        continue;
      }
      await this.record(() => this.verifyInvariants(start, step.line, 'this step begins by breaking'));
      await this.record(() => this.verifyUnsolved(guide, start, step.line, SOLVED_FROM_THE_START));
      // Later steps mean nothing if this fails, so it is thrown.
      const solved = shown ? await this.verifyShown(guide, shown) : start;
      for (const mistake of step.mistakes) {
        const message = 'this mistake passes every check; add a check that it fails';
        await this.record(async () =>
          this.verifyUnsolved(guide, await this.tutor.play(start, mistake), mistake.line, message),
        );
      }
      for (const alternative of alternatives) await this.record(() => this.verifyAlternative(guide, alternative));
      await probeStep?.(this.tutor, guide);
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

  private async verifyUnsolved(
    guide: StepGuide<Files, Memory>,
    position: Position<Files, Memory>,
    line: number,
    message: string,
  ): Promise<void> {
    if (guide.step.checks.length && (await guide.passesPlainly(position))) throw new LessonError(line, message);
  }

  private async verifyInvariants(position: Position<Files, Memory>, line: number, lead: string): Promise<void> {
    for (const invariant of this.tutor.stepAt(position)?.invariants ?? []) {
      if (await this.tutor.holds(position, invariant)) continue;
      throw new LessonError(line, `${lead} ${await explainInvariant(this.tutor, position, invariant)}`);
    }
  }

  /** A learner who does what the step says must at no point be told that something is broken. */
  private async verifyShown(guide: StepGuide<Files, Memory>, shown: Block): Promise<Position<Files, Memory>> {
    let position = guide.start;
    for (const exchange of shown.exchanges) {
      const { position: reached, line } = await this.tutor.type(position, exchange.command);
      await verifyOutput(exchange, line.outcome);
      if (reached.world.files !== position.world.files)
        await this.verifyInvariants(reached, exchange.line, 'this command of the shown solution breaks');
      position = reached;
    }
    return this.verifySolved(guide, position, shown);
  }

  private async verifySolved(
    guide: StepGuide<Files, Memory>,
    position: Position<Files, Memory>,
    solution: Block,
  ): Promise<Position<Files, Memory>> {
    const explanation = await explainUnsolved(this.tutor, guide, position);
    if (explanation) throw new LessonError(solution.line, `this solution ${explanation}`);
    return position;
  }

  private async verifyAlternative(guide: StepGuide<Files, Memory>, alternative: Block): Promise<void> {
    let position = await guide.play(guide.start, alternative, ({ outcome }, _, i) =>
      verifyOutput(alternative.exchanges[i] as Exchange, outcome),
    );
    await this.verifySolved(guide, position, alternative);
    try {
      for (;;) {
        position = await this.tutor.next(position);
        const step = this.tutor.stepAt(position);
        if (!step) return;
        position = await this.goThrough(new StepGuide(this.tutor, step, position));
      }
    } catch (error) {
      if (!(error instanceof LessonError)) throw error;
      throw new LessonError(alternative.line, `after this alternative, at line ${error.line}, ${error.message}`);
    }
  }

  /** Output may rightly differ after another route, which may also have done some or all of this step already. */
  private async goThrough(guide: StepGuide<Files, Memory>): Promise<Position<Files, Memory>> {
    const { step, start } = guide;
    const [shown] = step.solutions;
    if (!shown) return start;
    if (!this.tutor.canJudge(step)) return this.tutor.play(start, shown);
    if (step.checks.length && (await guide.passesPlainly(start))) return start;
    const finished = await guide.deadEnds.finish(start, shown);
    return finished ?? this.verifySolved(guide, await this.tutor.play(start, shown), shown);
  }
}

/**
 * Proves for each step that its checks fail before and pass after each solution, that the shown one keeps the invariants,
 * that later steps still work after an alternative, and that no mistake passes. Gives what does not hold.
 */
export async function verifyLesson<Files, Memory extends ShellPlace>(
  lesson: Lesson,
  runner: Runner<Files, Memory>,
  options: VerifyOptions<Files, Memory> = {},
): Promise<LessonError[]> {
  const badPatterns = await findBadPatterns(lesson);
  if (badPatterns.length) return badPatterns;
  const verifier = new Verifier(new Tutor(lesson, runner));
  await verifier.record(() => verifier.verifySteps(options));
  return verifier.problems;
}
