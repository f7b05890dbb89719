import type { Outcome, World } from '../playground/playground.ts';
import { singleQuote } from '../text/escapes.ts';
import { LessonError } from './errors.ts';
import type { Block, Check, Exchange, Lesson, Step } from './lesson.ts';
import { printsAsExpected, runsAsExpected, shownLines } from './matching.ts';
import { outputChecksMet, type TypedLine } from './output-checks.ts';
import type { LineOutcome, Runner, ShellPlace } from './runner.ts';

/** How a step was got through: by the learner alone, after opening its solution, or by jumping over it. */
export type StepOutcome = 'solved' | 'solution' | 'skipped';

export interface Progress<Memory> {
  /** From 0; the number of steps once the lesson is finished. */
  readonly step: number;
  readonly hintsOpen: number;
  /** The labels of the output checks that the learner has met in this step, and the marks below. */
  readonly seen: readonly string[];
  /** The shell that setup and checks run in, which the learner's folder, aliases and variables never reach. */
  readonly author: Memory;
  /** By step; null or absent for one that was never passed. */
  readonly outcomes: readonly (StepOutcome | null)[];
}

export interface Position<Files, Memory> {
  readonly world: World<Files, Memory>;
  readonly progress: Progress<Memory>;
}

// No label holds a line break, so these cannot be taken for one.
/** The state has passed the step's checks at some point. */
export const PASSED_ONCE = '\npassed';
/** Before the label of an output check of the next step, which the learner has met by working ahead. */
export const MET_AHEAD = '\nahead ';

export function withSeen<Files, Memory>(
  { world, progress }: Position<Files, Memory>,
  more: readonly string[],
): Position<Files, Memory> {
  return { world, progress: { ...progress, seen: [...new Set([...progress.seen, ...more])] } };
}

export interface CheckResult {
  readonly check: Check;
  readonly passed: boolean;
  /** What a state check's commands printed. */
  readonly outcomes: readonly Outcome[];
}

/** For each check of a step, what its commands printed. */
export type Probed = readonly (readonly Outcome[])[];

const commandsOf = (block: Block): string[] => block.exchanges.map(({ command }) => command);

async function printsAll({ exchanges }: Block, outcomes: readonly Outcome[]): Promise<boolean> {
  const matches = await Promise.all(exchanges.map((exchange, i) => printsAsExpected(exchange, outcomes[i] as Outcome)));
  return matches.every(Boolean);
}

export function describeDifference({ command, expected }: Exchange, outcome: Outcome): string {
  const lines = [
    `$ ${command}`,
    ...expected.map((line) => `- ${line}`),
    ...shownLines(outcome).map((line) => `+ ${line}`),
  ];
  return lines.map((line) => `    ${line.replaceAll('\n', '\n    > ')}`).join('\n');
}

/** The rules of a lesson. It keeps no state: each method takes a position, and those that move on give a new one. */
export class Tutor<Files, Memory extends ShellPlace> {
  constructor(
    readonly lesson: Lesson,
    readonly runner: Runner<Files, Memory>,
    private readonly acceptsSetup: (exchange: Exchange, outcome: Outcome) => Promise<boolean> = runsAsExpected,
  ) {}

  /** False for a step that needs what the runner's tools lack. */
  canJudge({ solutions }: Step): boolean {
    return !this.runner.usesRealTools || !solutions.some(({ playgroundOnly }) => playgroundOnly);
  }

  /** Undefined once the lesson is finished. */
  stepAt({ progress }: Position<Files, Memory>): Step | undefined {
    return this.lesson.steps[progress.step];
  }

  async start(): Promise<Position<Files, Memory>> {
    const world = await this.setUp(await this.runner.fresh(), this.lesson.setup);
    return this.enter(world, { author: world.shell, outcomes: [] }, 0);
  }

  /** The start of the next step, taking this one as solved. */
  async next(position: Position<Files, Memory>): Promise<Position<Files, Memory>> {
    const { world, progress } = position;
    const entered = await this.enter(world, { ...progress, outcomes: this.earnedBy(position) }, progress.step + 1);
    const met = progress.seen.filter((mark) => mark.startsWith(MET_AHEAD)).map((mark) => mark.slice(MET_AHEAD.length));
    return withSeen(entered, met);
  }

  /** Like `next`, but undefined when the next step's setup does not run on the learner's files. */
  async tryNext(position: Position<Files, Memory>): Promise<Position<Files, Memory> | undefined> {
    try {
      return await this.next(position);
    } catch (error) {
      if (error instanceof LessonError) return undefined;
      throw error;
    }
  }

  /** The outcomes once this step counts as solved. */
  earnedBy(position: Position<Files, Memory>): Progress<Memory>['outcomes'] {
    const { step, hintsOpen, outcomes } = position.progress;
    const helped = hintsOpen > (this.stepAt(position)?.hints.length ?? 0) && outcomes[step] !== 'solved';
    return this.lesson.steps.map((_, i) => (i === step ? (helped ? 'solution' : 'solved') : (outcomes[i] ?? null)));
  }

  /** The start of a step as the shown solutions leave it. Steps before it that were never passed count as skipped. */
  async jumpTo(step: number, earned: Progress<Memory>['outcomes']): Promise<Position<Files, Memory>> {
    let position = await this.start();
    for (const { solutions } of this.lesson.steps.slice(0, step)) {
      position = await this.next(solutions[0] ? await this.play(position, solutions[0]) : position);
    }
    const outcomes = this.lesson.steps.map((_, i) => earned[i] ?? (i < step ? 'skipped' : null));
    return { ...position, progress: { ...position.progress, outcomes } };
  }

  /** A line that was run from `before`, ready to be judged. */
  lineFrom(before: World<Files, Memory>, text: string, outcome: LineOutcome, attended = false): TypedLine {
    let again: Promise<LineOutcome> | undefined;
    const withoutTerminal = (): Promise<LineOutcome> => {
      again ??= this.runner.type(before, text).then((typed) => typed.outcome);
      return again;
    };
    return { text, outcome, attended, withoutTerminal };
  }

  /** Takes in a line that the learner ran, and the world that it left. */
  async observe(
    { progress }: Position<Files, Memory>,
    line: TypedLine,
    world: World<Files, Memory>,
  ): Promise<Position<Files, Memory>> {
    const position = { world, progress };
    const unmet = this.stepAt(position)?.checks.filter(({ label }) => !progress.seen.includes(label)) ?? [];
    return withSeen(position, await outputChecksMet(unmet, line));
  }

  /** Types a command as the learner would. */
  async type(
    position: Position<Files, Memory>,
    command: string,
  ): Promise<{ position: Position<Files, Memory>; line: TypedLine }> {
    const { world, outcome } = await this.runner.type(position.world, command);
    const line = { text: command, outcome };
    return { position: await this.observe(position, line, world), line };
  }

  async play(position: Position<Files, Memory>, block: Block): Promise<Position<Files, Memory>> {
    let reached = position;
    for (const command of commandsOf(block)) reached = (await this.type(reached, command)).position;
    return reached;
  }

  /** Runs commands in the author's shell on a throwaway copy of the learner's files. */
  async probe({ world, progress }: Position<Files, Memory>, commands: readonly string[]): Promise<Outcome[]> {
    const copy = { files: world.files, shell: progress.author };
    return (await this.runner.probe(copy, [`LEARNER_PWD=${singleQuote(world.shell.cwd)}`, ...commands])).slice(1);
  }

  /** Whether the block's commands print what stands under them. */
  async holds(position: Position<Files, Memory>, block: Block): Promise<boolean> {
    return printsAll(block, await this.probe(position, commandsOf(block)));
  }

  async probeChecks(position: Position<Files, Memory>): Promise<Probed> {
    const probed: Outcome[][] = [];
    for (const check of this.stepAt(position)?.checks ?? [])
      probed.push(check.kind === 'output' ? [] : await this.probe(position, commandsOf(check)));
    return probed;
  }

  /** `known` spares it running the checks' commands. */
  async evaluate(position: Position<Files, Memory>, known?: Probed): Promise<CheckResult[]> {
    const probed = known ?? (await this.probeChecks(position));
    const results: CheckResult[] = [];
    for (const [n, check] of (this.stepAt(position)?.checks ?? []).entries()) {
      const outcomes = probed[n] ?? [];
      const passed =
        check.kind === 'output' ? position.progress.seen.includes(check.label) : await printsAll(check, outcomes);
      results.push({ check, passed, outcomes });
    }
    return results;
  }

  private async enter(
    world: World<Files, Memory>,
    { author, outcomes }: Pick<Progress<Memory>, 'author' | 'outcomes'>,
    step: number,
  ): Promise<Position<Files, Memory>> {
    const prepared = await this.setUp({ files: world.files, shell: author }, this.lesson.steps[step]?.setup ?? []);
    const learner = { files: prepared.files, shell: world.shell };
    // A step that moves to another project takes the learner along.
    const moved = prepared.shell.cwd !== author.cwd;
    return {
      world: moved ? (await this.runner.run(learner, [`cd ${singleQuote(prepared.shell.cwd)}`])).world : learner,
      progress: { step, hintsOpen: 0, seen: [], author: prepared.shell, outcomes },
    };
  }

  private async setUp(start: World<Files, Memory>, blocks: readonly Block[]): Promise<World<Files, Memory>> {
    let world = start;
    for (const block of blocks) {
      const result = await this.runner.run(world, commandsOf(block));
      world = result.world;
      for (const [i, exchange] of block.exchanges.entries()) {
        const outcome = result.outcomes[i] as Outcome;
        if (await this.acceptsSetup(exchange, outcome)) continue;
        throw new LessonError(
          exchange.line,
          `this setup did not run as written; mend the command, or the lines under it:\n${describeDifference(exchange, outcome)}`,
        );
      }
    }
    return world;
  }
}
