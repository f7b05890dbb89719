import type { Context } from '../context.ts';
import { AbandonLine, Exit, LoopJump, Return } from '../control.ts';
import { BrokenPipe, Interrupted, LimitExceeded } from '../streams.ts';
import { runText } from './script.ts';

/** 128 + SIGINT. */
export const INTERRUPTED_STATUS = 130;
/** 128 + SIGPIPE. */
export const BROKEN_PIPE_STATUS = 141;

/** Runs a trap's command, if one is set, without disturbing `$?`. */
export async function runTrap(context: Context, signal: string): Promise<void> {
  const action = context.traps.get(signal);
  if (!action || context.inTrap) return;
  const changes = { inTrap: true, testing: false, status: context.status, pipeStatus: context.pipeStatus };
  await context.with(changes, () => runText(context, action, { origin: 'trap' }));
}

/** Finishes the process substitutions opened since there were `count` of them. */
export async function runCleanups(context: Context, count: number): Promise<void> {
  for (const cleanup of context.cleanups.splice(count)) await cleanup();
}

async function statusOf(context: Context, action: () => Promise<number>): Promise<number> {
  try {
    return await action();
  } catch (error) {
    if (error instanceof Exit || error instanceof Return || error instanceof AbandonLine) return error.status;
    if (error instanceof LoopJump) return 0;
    if (error instanceof BrokenPipe) return BROKEN_PIPE_STATUS;
    if (!(error instanceof LimitExceeded)) throw error;
    context.report(error.message);
    return 1;
  }
}

/** Runs the whole life of a shell process, its EXIT trap included, and gives its exit status. */
export async function runToEnd(context: Context, action: () => Promise<number>): Promise<number> {
  const fire = (signal: string): Promise<number> =>
    statusOf(context, async () => {
      await runTrap(context, signal);
      context.traps.delete(signal);
      return context.status;
    });
  try {
    context.status = await statusOf(context, action);
  } catch (error) {
    if (error instanceof Interrupted && context.traps.size) {
      context.status = INTERRUPTED_STATUS;
      await context.machine.afterInterrupt(async () => {
        await fire('INT');
        await fire('EXIT');
      });
    }
    throw error;
  }
  const status = await fire('EXIT');
  await runCleanups(context, 0);
  return status;
}
