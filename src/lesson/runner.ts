import type { Snapshot } from '../fs/nodes.ts';
import { BUG_EXIT_CODE, freshWorld, type Outcome, Playground, type World } from '../playground/playground.ts';
import type { Host } from '../shell/command.ts';
import type { ShellState } from '../shell/shell.ts';

export interface ShellPlace {
  readonly cwd: string;
}

/** Where a lesson's commands run. Worlds are values: running in one gives a new one and leaves it as it was. */
export interface Runner<Files, Memory extends ShellPlace> {
  readonly usesRealTools: boolean;
  fresh(): Promise<World<Files, Memory>>;
  run(
    world: World<Files, Memory>,
    commands: readonly string[],
  ): Promise<{ world: World<Files, Memory>; outcomes: Outcome[] }>;
  /** Like `run`, for when the world that results is of no interest. */
  probe(world: World<Files, Memory>, commands: readonly string[]): Promise<Outcome[]>;
}

/** A check may run a learner's script, which may never end. */
export const MAX_COMMAND_SECONDS = 10;

async function runWithDeadline(playground: Playground, command: string, { python }: Host): Promise<Outcome> {
  const deadline = new AbortController();
  let forgiven = python?.loadingMilliseconds ?? 0;
  // Time spent waiting for Python to arrive is given back.
  const expire = (): void => {
    const waited = (python?.loadingMilliseconds ?? 0) - forgiven;
    forgiven += waited;
    if (waited > 0) timer = setTimeout(expire, waited);
    else deadline.abort();
  };
  let timer = setTimeout(expire, MAX_COMMAND_SECONDS * 1000);
  try {
    return await playground.run(command, deadline.signal);
  } catch (error) {
    // Checks run whenever a workspace opens, so a bug in one may fail the check but nothing more.
    return { output: `the playground hit a bug: ${error}\n`, exitCode: BUG_EXIT_CODE };
  } finally {
    clearTimeout(timer);
  }
}

async function runAll(playground: Playground, commands: readonly string[], host: Host): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const command of commands) outcomes.push(await runWithDeadline(playground, command, host));
  return outcomes;
}

export function playgroundRunner(learnersHost: Host): Runner<Snapshot, ShellState> {
  // An editor that a lesson's command opens is saved as it is, out of the learner's sight.
  const host: Host = { ...learnersHost, terminal: { columns: 80, rows: 24, edit: async (_, text) => text } };
  return {
    usesRealTools: false,
    fresh: async () => freshWorld(host),
    probe: (world, commands) => runAll(new Playground({ host, world }), commands, host),
    async run(world, commands) {
      const playground = new Playground({ host, world });
      const outcomes = await runAll(playground, commands, host);
      return { world: playground.capture(), outcomes };
    },
  };
}
