import type { AndOr, CommandNode, PipelineNode, Statement } from 'unbash';
import type { Context } from '../context.ts';
import { AbandonLine, Exit, FatalError, notInPlayground, ShellError } from '../control.ts';
import { LimitExceeded } from '../streams.ts';
import { runCompound } from './compound.ts';
import { runPipeline } from './pipeline.ts';
import { runSimpleCommand } from './simple.ts';
import { runCleanups, runTrap } from './subshell.ts';

/** The commands whose own failure `set -e` heeds; a group or a loop only passes on what happened inside it. */
const JUDGED = new Set(['Command', 'Subshell', 'TestCommand', 'ArithmeticCommand']);

/** Runs something whose failure is an answer rather than an error. */
export async function asTest(context: Context, action: () => Promise<number>): Promise<number> {
  const { testing } = context;
  context.testing = true;
  try {
    return await action();
  } finally {
    context.testing = testing;
  }
}

/** Applies the ERR trap and `set -e` to the status just set. */
export async function heedFailure(context: Context): Promise<void> {
  if (context.status === 0 || context.testing) return;
  if (!context.variables.inFunction || context.options.has('errtrace')) await runTrap(context, 'ERR');
  if (context.options.has('errexit')) throw new Exit(context.status);
}

export async function runCommand(context: Context, node: CommandNode): Promise<number> {
  await context.stdout.drained?.();
  await context.machine.yieldTurn();
  context.position = node.pos;
  const cleanups = context.cleanups.length;
  try {
    return await (node.type === 'Command' ? runSimpleCommand(context, node) : runCompound(context, node));
  } catch (error) {
    if (!(error instanceof ShellError || error instanceof LimitExceeded)) throw error;
    context.report(error.message);
    throw new AbandonLine(context.dialect === 'sh' ? 2 : 1, error instanceof FatalError);
  } finally {
    // What `exec` redirects to stays open until the shell ends.
    const keeps = node.type === 'Command' && node.name?.text === 'exec';
    if (context.cleanups.length > cleanups && !keeps) await runCleanups(context, cleanups);
  }
}

async function runAndOr(context: Context, { commands, operators }: AndOr): Promise<number> {
  for (const [i, command] of commands.entries()) {
    if (i && (operators[i - 1] === '&&') !== (context.status === 0)) continue;
    const run = (): Promise<number> => runNode(context, command);
    await (i < operators.length ? asTest(context, run) : run());
  }
  return context.status;
}

/** Runs a node and sets `$?`. */
export async function runNode(context: Context, node: PipelineNode | AndOr): Promise<number> {
  if (node.type === 'AndOr') return runAndOr(context, node);
  if (node.type === 'Pipeline') return runPipeline(context, node);
  context.status = await runCommand(context, node);
  if (JUDGED.has((node.type === 'Redirected' ? node.command : node).type)) {
    context.pipeStatus = [context.status];
    await heedFailure(context);
  }
  return context.status;
}

export async function runStatements(context: Context, statements: readonly Statement[]): Promise<number> {
  let status = 0;
  for (const { command, background, pos } of statements) {
    if (background) {
      context.position = pos;
      context.report(`${notInPlayground('running a command in the background with &')}; run it without the &`);
      throw new AbandonLine(1);
    }
    status = await runNode(context, command);
  }
  return status;
}
