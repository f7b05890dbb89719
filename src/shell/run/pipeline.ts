import type { Pipeline, Time } from 'unbash';
import type { Context } from '../context.ts';
import { MAX_PROCESSES, pastLimit } from '../limits.ts';
import { Pipe } from '../pipe.ts';
import { asTest, heedFailure, runCommand, runNode } from './statements.ts';
import { runToEnd } from './subshell.ts';

/** Runs the stages side by side, and waits for all of them even when one throws. */
async function runStages(context: Context, { commands, operators }: Pipeline): Promise<number[]> {
  const { machine } = context;
  if (machine.processes + commands.length > MAX_PROCESSES) machine.halt(pastLimit(MAX_PROCESSES, 'commands at once'));
  const pipes = operators.map(() => new Pipe());
  const stages = commands.map((command, i) => {
    const inPlace = i === pipes.length && context.options.has('lastpipe');
    return { command, shell: inPlace ? context : context.fork(), from: pipes[i - 1], to: pipes[i] };
  });
  machine.processes += stages.length;
  const results = await Promise.allSettled(
    stages.map(async ({ command, shell, from, to }, i) => {
      const descriptors = new Map(shell.descriptors);
      if (from) descriptors.set(0, { input: from.input });
      if (to) descriptors.set(1, { output: to });
      if (operators[i] === '|&') descriptors.set(2, { output: to });
      const run = (): Promise<number> => runCommand(shell, command);
      try {
        return await shell.with({ descriptors }, shell === context ? run : () => runToEnd(shell, run));
      } finally {
        machine.processes--;
        from?.closeReading();
        to?.closeWriting();
      }
    }),
  );
  return results.map((result) => {
    if (result.status === 'rejected') throw result.reason;
    return result.value;
  });
}

async function runCommands(context: Context, pipeline: Pipeline): Promise<number> {
  const [first, second] = pipeline.commands;
  if (!second) return first ? runNode(context, first) : 0;
  const statuses = await runStages(context, pipeline);
  context.pipeStatus = statuses;
  context.status = statuses.findLast((status) => status !== 0 || !context.options.has('pipefail')) ?? 0;
  await heedFailure(context);
  return context.status;
}

/** Nothing here can tell processor time from waiting, so `user` and `sys` are zero. */
function reportTime(context: Context, { posix }: Time, milliseconds: number): void {
  const standard = posix ? 'real %2R\nuser %2U\nsys %2S' : '\nreal\t%3lR\nuser\t%3lU\nsys\t%3lS';
  const format = (posix ? undefined : context.variables.get('TIMEFORMAT')) ?? standard;
  const text = format.replace(/%%|%(\d?)(l?)([RUSP])/g, (_, digits: string, long: string, field?: string) => {
    if (!field) return '%';
    const seconds = field === 'R' ? milliseconds / 1000 : 0;
    const places = Math.min(Number(digits || 3), 3);
    return long ? `${Math.floor(seconds / 60)}m${(seconds % 60).toFixed(places)}s` : seconds.toFixed(places);
  });
  if (format) context.warn(`${text}\n`);
}

export async function runPipeline(context: Context, pipeline: Pipeline): Promise<number> {
  const { host } = context.machine;
  const time = pipeline.prefixes.find((prefix) => prefix.type === 'Time');
  const negated = pipeline.prefixes.filter((prefix) => prefix.type === 'Negation').length % 2 === 1;
  const start = host.now();
  const run = (): Promise<number> => runCommands(context, pipeline);
  context.status = negated ? Number((await asTest(context, run)) === 0) : await run();
  if (time) reportTime(context, time, host.now() - start);
  return context.status;
}
