import type { Command } from 'unbash';
import { quoteIfNeeded } from '../../text/escapes.ts';
import { runBuiltin } from '../builtins/builtin.ts';
import type { Context, Frame, ShellFunction } from '../context.ts';
import { Return } from '../control.ts';
import { expandAssignment, formatBinding } from '../expand/assignments.ts';
import { expandWords } from '../expand/words.ts';
import type { AddForm } from '../invocations.ts';
import { checkWordCount } from '../limits.ts';
import { assign, type Binding, store } from '../parameters.ts';
import { ReadonlyError } from '../variables.ts';
import { runExternal } from './programs.ts';
import { withRedirects } from './redirect.ts';
import { runCommand, runStatements } from './statements.ts';
import { runTrap } from './subshell.ts';
import { trace, traceQuote } from './trace.ts';

/** The assignments among the arguments of `declare` and its kin, by the word that stands for each. */
export type Bindings = ReadonlyMap<string, Binding>;

/** These cannot be lent descriptors that are listened to. What they run is recorded in its own right. */
const MAY_CHANGE_DESCRIPTORS = new Set(['exec', 'eval', 'source', '.', 'command', 'builtin']);

/** Runs a function's body or a sourced file: something that `return` ends. */
export function runFrame(context: Context, frame: Frame, action: () => Promise<number>): Promise<number> {
  return context.with({ frames: [...context.frames, frame], depth: context.deeper() }, async () => {
    const outerTrap = context.traps.get('RETURN');
    try {
      context.status = await action();
    } catch (error) {
      if (!(error instanceof Return)) throw error;
      context.status = error.status;
    }
    // A function does not inherit this trap, so only one that it set itself fires.
    if (frame.name === 'source' || context.traps.get('RETURN') !== outerTrap) await runTrap(context, 'RETURN');
    return context.status;
  });
}

function callFunction(
  context: Context,
  { definition, source }: ShellFunction,
  args: readonly string[],
): Promise<number> {
  const { name, body } = definition;
  const runBody = (): Promise<number> =>
    body.type === 'CompoundList' ? runStatements(context, body.commands) : runCommand(context, body);
  return context.with({ positional: args, source, position: context.position, loopDepth: 0 }, () =>
    context.variables.within('function', () => runFrame(context, { name: name.value, file: source.file }, runBody)),
  );
}

/** Runs a builtin or a program, passing over any function of that name. */
export function runWithoutFunctions(context: Context, argv: readonly string[], bindings?: Bindings): Promise<number> {
  const [name = '', ...args] = argv;
  const builtin = context.machine.builtins.get(name);
  const run = (addForm?: AddForm): Promise<number> =>
    builtin ? runBuiltin(builtin, { context, name, args, bindings }) : runExternal(context, argv, addForm);
  const log = context.machine.invocations;
  if (!log || MAY_CHANGE_DESCRIPTORS.has(name)) return run();
  const typed = context.inTrap ? undefined : context.command;
  return log.record({ words: argv, typed }, context.descriptors, (descriptors, addForm) =>
    context.with({ descriptors }, () => run(addForm)),
  );
}

async function expandArguments(context: Context, { name, args }: Command): Promise<[string[], Bindings?]> {
  const words = name ? [name, ...args] : [];
  if (words.every((word) => word.type === 'Word')) return [await expandWords(context, words)];
  const argv: string[] = [];
  const bindings = new Map<string, Binding>();
  for (const word of words) {
    if (word.type === 'Word') {
      for (const text of await expandWords(context, [word])) checkWordCount(argv.push(text));
      continue;
    }
    const binding = await expandAssignment(context, word);
    const text = formatBinding(binding, typeof binding.value === 'string' ? String : quoteIfNeeded);
    bindings.set(text, binding);
    argv.push(text);
  }
  return [argv, bindings];
}

async function applyAssignments(context: Context, { prefix }: Command, temporary: boolean): Promise<void> {
  const { variables } = context;
  for (const item of prefix) {
    if (item.type !== 'Assignment') continue;
    const binding = await expandAssignment(context, item);
    await trace(context, () => (item.value.type === 'Word' ? formatBinding(binding, traceQuote(context)) : item.text));
    if (temporary && variables.findOwn(binding.name)?.attributes.includes('r')) {
      context.report(new ReadonlyError(binding.name).message);
    } else if (temporary) {
      const value = variables.get(binding.name);
      store(context, Object.assign(variables.declare(binding.name, 'command'), { value }), binding);
    } else assign(context, binding);
  }
}

export async function runSimpleCommand(context: Context, command: Command): Promise<number> {
  context.substitutionStatus = undefined;
  if (!context.inTrap) context.command = context.source.text.slice(command.pos, command.end);
  const [argv, bindings] = await expandArguments(context, command);
  const [name] = argv;
  if (name === undefined) {
    await applyAssignments(context, command, false);
    context.lastArgument = '';
    return withRedirects(context, command.redirects, async () => context.substitutionStatus ?? 0);
  }
  const dispatch = (): Promise<number> => {
    const called = context.functions.get(name);
    return called ? callFunction(context, called, argv.slice(1)) : runWithoutFunctions(context, argv, bindings);
  };
  const run = async (): Promise<number> => {
    await applyAssignments(context, command, true);
    await trace(context, () => argv.map(traceQuote(context)).join(' '));
    return withRedirects(context, command.redirects, dispatch, name === 'exec' && argv.length === 1);
  };
  const status = await (command.prefix.length ? context.variables.within('command', run) : run());
  context.lastArgument = argv.at(-1) ?? '';
  return status;
}
