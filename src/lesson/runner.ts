import type { Snapshot } from '../fs/nodes.ts';
import { freshWorld, type Outcome, Playground, type World } from '../playground/playground.ts';
import type { Host } from '../shell/command.ts';
import type { ShellState } from '../shell/shell.ts';

export interface ShellPlace {
  readonly cwd: string;
}

/** Where a lesson's commands run. Worlds are values: running in one gives a new one and leaves it as it was. */
export interface Runner<Files, Memory extends ShellPlace> {
  fresh(): Promise<World<Files, Memory>>;
  run(
    world: World<Files, Memory>,
    commands: readonly string[],
  ): Promise<{ world: World<Files, Memory>; outcomes: Outcome[] }>;
}

/** A check may run a learner's script, which may never end. */
export const MAX_COMMAND_SECONDS = 10;

export function playgroundRunner({ now, random }: Host): Runner<Snapshot, ShellState> {
  // No terminal, so that nothing a lesson runs can open the editor.
  const host = { now, random };
  return {
    fresh: async () => freshWorld(host),
    async run(world, commands) {
      const playground = new Playground({ host, world });
      const outcomes: Outcome[] = [];
      for (const command of commands) {
        const deadline = new AbortController();
        const timer = setTimeout(() => deadline.abort(), MAX_COMMAND_SECONDS * 1000);
        try {
          outcomes.push(await playground.run(command, deadline.signal));
        } finally {
          clearTimeout(timer);
        }
      }
      return { world: playground.capture(), outcomes };
    },
  };
}
