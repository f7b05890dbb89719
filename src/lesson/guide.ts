import { NextStep } from './ahead.ts';
import { ComparedState, type Waypoint } from './compared-state.ts';
import { DeadEndFinder, type Pause } from './dead-end.ts';
import type { Block, Invariant, Mistake, Step } from './lesson.ts';
import { MistakeFinder } from './mistakes.ts';
import { outputChecksMet, type TypedLine } from './output-checks.ts';
import type { ShellPlace } from './runner.ts';
import { type CheckResult, MET_AHEAD, PASSED_ONCE, type Position, type Probed, type Tutor, withSeen } from './tutor.ts';

export interface Verdict {
  readonly solved: boolean;
  /** All count as passed for a learner who has gone on into the next step. */
  readonly results: readonly CheckResult[];
  readonly broken?: Invariant;
  readonly mistake?: Mistake;
}

/** What has been learned about one state. */
interface Findings<Files, Memory extends ShellPlace> {
  readonly inputs: readonly unknown[];
  readonly state: ComparedState<Files, Memory>;
  broken?: Promise<Invariant | undefined>;
  ahead?: Promise<boolean>;
}

function inputsOfChecks<Files>({ world, progress }: Position<Files, ShellPlace>): unknown[] {
  return [world.files, world.shell.cwd, progress.author];
}

/** Judges one attempt at one step. What it learns by playing the step is learned only when needed, and once. */
export class StepGuide<Files, Memory extends ShellPlace> {
  readonly deadEnds: DeadEndFinder<Files, Memory>;
  private readonly beginning: ComparedState<Files, Memory>;
  private readonly mistakes: MistakeFinder<Files, Memory>;
  private readonly nextStep: NextStep<Files, Memory>;
  private latest: Findings<Files, Memory>;
  private played: Promise<Waypoint<Files, Memory>[][]> | undefined;
  /** Set while the last verdict rested on more than the checks, which the next must then look at too. */
  private isWary = false;

  /** `known` is what the checks print at the start. */
  constructor(
    private readonly tutor: Tutor<Files, Memory>,
    readonly step: Step,
    readonly start: Position<Files, Memory>,
    known?: Probed,
  ) {
    this.beginning = new ComparedState(tutor, start, known);
    this.latest = { inputs: inputsOfChecks(start), state: this.beginning };
    const trails = (): Promise<Waypoint<Files, Memory>[][]> => this.trails();
    this.mistakes = new MistakeFinder(tutor, this.beginning, trails);
    this.nextStep = new NextStep(tutor, this.beginning, async () => (await trails())[0]?.at(-1)?.state);
    this.deadEnds = new DeadEndFinder(tutor, start, trails, (position) => this.passesPlainly(position));
  }

  /** For each solution, where the learner would be after each of its commands. */
  trails(): Promise<Waypoint<Files, Memory>[][]> {
    const walkAll = async (): Promise<Waypoint<Files, Memory>[][]> => {
      const trails = [];
      for (const solution of this.step.solutions) trails.push(await this.beginning.walk(solution));
      return trails;
    };
    this.played ??= walkAll();
    return this.played;
  }

  probeChecks(position: Position<Files, Memory>): Promise<Probed> {
    return this.findingsOf(position).state.probeChecks();
  }

  /** Adds to `after` what is worth remembering of a line that was typed at `before`. */
  async remember(
    before: Position<Files, Memory>,
    line: TypedLine,
    after: Position<Files, Memory>,
  ): Promise<Position<Files, Memory>> {
    const next = this.tutor.lesson.steps[before.progress.step + 1];
    if (!next) return after;
    const passed = before.progress.seen.includes(PASSED_ONCE) || (await this.findingsOf(before).state.passes());
    const marks = passed ? [PASSED_ONCE] : [];
    const met = await outputChecksMet(next.checks, line);
    if (met.length && (await this.judge(before)).solved && (await this.nextStep.isOpen()))
      marks.push(...met.map((label) => MET_AHEAD + label));
    return withSeen(after, marks);
  }

  /** Types a block's commands as a learner would. `onLine` hears each with its index. */
  async play(
    from: Position<Files, Memory>,
    { exchanges }: Block,
    onLine?: (line: TypedLine, position: Position<Files, Memory>, index: number) => Promise<void>,
  ): Promise<Position<Files, Memory>> {
    let reached = from;
    for (const [index, { command }] of exchanges.entries()) {
      const { position, line } = await this.tutor.type(reached, command);
      reached = await this.remember(reached, line, position);
      await onLine?.(line, reached, index);
    }
    return reached;
  }

  /**
   * `line` is what the learner last typed. A `quick` verdict keeps the prompt waiting as little as it can: it may miss
   * that an invariant is broken while other checks fail, or that one line both solved the step and went beyond it.
   */
  async judge(position: Position<Files, Memory>, line?: TypedLine, { quick = false } = {}): Promise<Verdict> {
    const findings = this.findingsOf(position);
    const results = await this.tutor.evaluate(position, await findings.state.probeChecks());
    const passedOnce = position.progress.seen.includes(PASSED_ONCE);
    const isThorough = !quick || this.isWary;
    const failed = results.filter(({ passed }) => !passed);
    const mayBeAhead = failed.length > 0 && failed.every(({ check }) => check.kind === 'state');
    // Unless the step was seen solved, a known mistake is not excused by looking like the next step.
    const isAhead = async (): Promise<boolean> =>
      (passedOnce || !(await this.mistakes.find(findings.state, undefined))) &&
      this.nextStep.isUnderWay(findings.state, passedOnce);
    if (mayBeAhead && (passedOnce || isThorough) && !this.isUntouched(position)) findings.ahead ??= isAhead();
    const ahead = mayBeAhead && (await findings.ahead) === true;
    const passes = ahead || !failed.length;
    if (passes || isThorough) findings.broken ??= this.findBroken(position);
    const broken = await findings.broken;
    this.isWary = ahead || broken !== undefined;
    if (passes && !broken) return { solved: true, results: results.map((result) => ({ ...result, passed: true })) };
    return { solved: false, results, broken, mistake: await this.mistakes.find(findings.state, line) };
  }

  /** Takes no account of working ahead. */
  async passesPlainly(position: Position<Files, Memory>): Promise<boolean> {
    return (await this.tutor.evaluate(position)).every(({ passed }) => passed) && !(await this.findBroken(position));
  }

  async isDeadEnd(position: Position<Files, Memory>, { solved, broken }: Verdict, pause: Pause): Promise<boolean> {
    return !solved && this.deadEnds.isDeadEnd(position, broken !== undefined, pause);
  }

  /** One that was broken before the step began is let go, since neither Undo nor a restart of the step would mend it. */
  async findBroken(position: Position<Files, Memory>): Promise<Invariant | undefined> {
    for (const invariant of this.isUntouched(position) ? [] : this.step.invariants) {
      if (!(await this.tutor.holds(position, invariant)) && (await this.tutor.holds(this.start, invariant)))
        return invariant;
    }
    return undefined;
  }

  private isUntouched({ world }: Position<Files, Memory>): boolean {
    return world.files === this.start.world.files && world.shell.cwd === this.start.world.shell.cwd;
  }

  /** Most lines only look around, and then nothing need be probed again. */
  private findingsOf(position: Position<Files, Memory>): Findings<Files, Memory> {
    const inputs = inputsOfChecks(position);
    if (this.latest.inputs.some((input, i) => input !== inputs[i]))
      this.latest = { inputs, state: new ComparedState(this.tutor, position) };
    return this.latest;
  }
}
