import type { Snapshot } from '../fs/nodes.ts';
import { BUG_EXIT_CODE, freshWorld, type Outcome, Playground, type World } from '../playground/playground.ts';
import type { Host } from '../shell/command.ts';
import { type Invocation, InvocationLog } from '../shell/invocations.ts';
import type { ShellState } from '../shell/shell.ts';

export interface ShellPlace {
  readonly cwd: string;
}

/** What a learner's line did, as a whole and command by command. */
export interface LineOutcome extends Outcome {
  readonly invocations: readonly Invocation[];
}

/** Where a lesson's commands run. Worlds are values: running in one gives a new one and leaves it as it was. */
export interface Runner<Files, Memory extends ShellPlace> {
  readonly usesRealTools: boolean;
  fresh(): Promise<World<Files, Memory>>;
  run(
    world: World<Files, Memory>,
    commands: readonly string[],
  ): Promise<{ world: World<Files, Memory>; outcomes: Outcome[] }>;
  /** Runs one line as the learner's. */
  type(world: World<Files, Memory>, line: string): Promise<{ world: World<Files, Memory>; outcome: LineOutcome }>;
  /** Like `run`, for when the world that results is of no interest. */
  probe(world: World<Files, Memory>, commands: readonly string[]): Promise<Outcome[]>;
}

/** A check may run a learner's script, which may never end. */
export const MAX_COMMAND_SECONDS = 10;

/** One command's allowance of time. Waiting for Python to arrive does not use it up. */
class Deadline {
  readonly stop = new AbortController();
  private readonly began: number;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly host: Host) {
    this.began = this.clock();
    this.check();
  }

  check(): void {
    const left = this.began + MAX_COMMAND_SECONDS * 1000 - this.clock();
    this.cancel();
    if (left > 0) this.timer = setTimeout(() => this.check(), left);
    else this.stop.abort();
  }

  cancel(): void {
    clearTimeout(this.timer);
  }

  private clock(): number {
    return performance.now() - (this.host.python?.loadingMilliseconds ?? 0);
  }
}

async function runAll(
  host: Host,
  world: World,
  commands: readonly string[],
  log?: InvocationLog,
): Promise<[Playground, Outcome[]]> {
  let deadline: Deadline | undefined;
  const listenForInterrupt = (): boolean => {
    deadline?.check();
    return true;
  };
  const playground = new Playground({ host: { ...host, listenForInterrupt }, world });
  const outcomes: Outcome[] = [];
  for (const command of commands) {
    deadline = new Deadline(host);
    try {
      outcomes.push(await playground.run(command, deadline.stop.signal, log));
    } catch (error) {
      // Checks run whenever a workspace opens, so a bug in one may fail the check but nothing more.
      outcomes.push({ output: `the playground hit a bug: ${error}\n`, exitCode: BUG_EXIT_CODE });
    } finally {
      deadline.cancel();
    }
  }
  return [playground, outcomes];
}

export function playgroundRunner(learnersHost: Host): Runner<Snapshot, ShellState> {
  // An editor that a lesson's command opens is saved as it is, out of the learner's sight.
  const host: Host = { ...learnersHost, terminal: { columns: 80, rows: 24, edit: async (_, text) => text } };
  return {
    usesRealTools: false,
    fresh: async () => freshWorld(host),
    probe: async (world, commands) => (await runAll(host, world, commands))[1],
    async type(world, line) {
      const log = new InvocationLog();
      const [playground, [outcome]] = await runAll(host, world, [line], log);
      return { world: playground.capture(), outcome: { ...(outcome as Outcome), invocations: log.entries } };
    },
    async run(world, commands) {
      const [playground, outcomes] = await runAll(host, world, commands);
      return { world: playground.capture(), outcomes };
    },
  };
}
