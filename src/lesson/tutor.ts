import type { Outcome, World } from '../playground/playground.ts';
import { INTERRUPTED_STATUS } from '../shell/shell.ts';
import { singleQuote } from '../text/escapes.ts';
import { LessonError } from './errors.ts';
import type { Block, Check, Exchange, Lesson, Step } from './lesson.ts';
import { isAwaitedCommand, printsAsExpected, runsAsExpected, shownLines } from './matching.ts';
import type { Runner, ShellPlace } from './runner.ts';

/** How a step was got through: by the learner alone, after opening its solution, or by jumping over it. */
export type StepOutcome = 'solved' | 'solution' | 'skipped';

export interface Progress<Memory> {
  /** From 0; the number of steps once the lesson is finished. */
  readonly step: number;
  readonly hintsOpen: number;
  /** The labels of the output checks that the learner has met in this step. */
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

export interface Miss {
  readonly expected: string;
  readonly actual: string;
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
  next(position: Position<Files, Memory>): Promise<Position<Files, Memory>> {
    const { world, progress } = position;
    const { step, hintsOpen } = progress;
    const helped = hintsOpen > (this.stepAt(position)?.hints.length ?? 0) && progress.outcomes[step] !== 'solved';
    const outcomes = this.lesson.steps.map((_, i) =>
      i === step ? (helped ? 'solution' : 'solved') : (progress.outcomes[i] ?? null),
    );
    return this.enter(world, { ...progress, outcomes }, step + 1);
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

  /** For each solution of the step, where the learner would be after each of its commands. */
  async trails(start: Position<Files, Memory>): Promise<Position<Files, Memory>[][]> {
    const trails: Position<Files, Memory>[][] = [];
    for (const solution of this.stepAt(start)?.solutions ?? []) {
      const trail: Position<Files, Memory>[] = [];
      for (const command of commandsOf(solution))
        trail.push((await this.type(trail.at(-1) ?? start, command)).position);
      trails.push(trail);
    }
    return trails;
  }

  /** Takes in a line that the learner ran. `misses` are by label. */
  async observe(
    before: Position<Files, Memory>,
    line: string,
    outcome: Outcome,
    world: World<Files, Memory>,
  ): Promise<{ position: Position<Files, Memory>; misses: Map<string, Miss> }> {
    const seen = [...before.progress.seen];
    const misses = new Map<string, Miss>();
    let withoutTerminal: Outcome | undefined;
    for (const { kind, label, exchanges } of this.stepAt(before)?.checks ?? []) {
      for (const exchange of kind === 'output' ? exchanges : []) {
        if (seen.includes(label) || !(await isAwaitedCommand(exchange, line))) continue;
        let met = await printsAsExpected(exchange, outcome);
        if (!met && outcome.exitCode !== INTERRUPTED_STATUS) {
          // Lessons are written as cram records them, but a terminal adds decorations and columns.
          withoutTerminal ??= (await this.runner.probe(before.world, [line]))[0] ?? outcome;
          met = await printsAsExpected(exchange, withoutTerminal);
        }
        if (met) seen.push(label);
        else if (!misses.has(label))
          misses.set(label, { expected: exchange.expected.join('\n'), actual: shownLines(outcome).join('\n') });
      }
    }
    for (const label of seen) misses.delete(label);
    return { position: { world, progress: { ...before.progress, seen } }, misses };
  }

  /** Types a command as the learner would. */
  async type(
    position: Position<Files, Memory>,
    command: string,
  ): Promise<{ position: Position<Files, Memory>; outcome: Outcome }> {
    const { world, outcomes } = await this.runner.run(position.world, [command]);
    const outcome = outcomes[0] as Outcome;
    return { position: (await this.observe(position, command, outcome, world)).position, outcome };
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
      const matches =
        check.kind === 'output'
          ? [position.progress.seen.includes(check.label)]
          : await Promise.all(check.exchanges.map((exchange, i) => printsAsExpected(exchange, outcomes[i] as Outcome)));
      results.push({ check, passed: matches.every(Boolean), outcomes });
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
