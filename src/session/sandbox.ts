import { plainText } from '../lesson/matching.ts';
import { playgroundRunner } from '../lesson/runner.ts';
import type { World } from '../playground/playground.ts';
import type { Host } from '../shell/command.ts';

/** A fresh machine, after the set-up script if there is one. As with any script, its last command decides its success. */
export async function prepareSandbox(host: Host, setup: string | undefined): Promise<World> {
  const runner = playgroundRunner(host);
  if (!setup) return runner.fresh();
  const { world, outcomes } = await runner.run(await runner.fresh(), [setup]);
  const failed = outcomes.find(({ exitCode }) => exitCode !== 0);
  if (!failed) return world;
  const lastLine = plainText(failed.output).trimEnd().split('\n').at(-1);
  throw new Error(`its set-up ended with exit code ${failed.exitCode}. ${lastLine}`);
}
