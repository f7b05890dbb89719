import { attempt, FsError } from '../../fs/errors.ts';
import { AbandonLine, Exit, LoopJump, Return, ShellError } from '../control.ts';
import { evaluateArithmetic } from '../expand/arithmetic.ts';
import { withDevices } from '../run/devices.ts';
import { candidatePaths, findRunnable } from '../run/lookup.ts';
import { NOT_FOUND, runExternal } from '../run/programs.ts';
import { runText } from '../run/script.ts';
import { runFrame } from '../run/simple.ts';
import {
  type Builtin,
  type Builtins,
  type Call,
  parseInteger,
  readFlags,
  USAGE_STATUS,
  UsageError,
} from './builtin.ts';

/** The one number that `exit`, `shift` and the like take; undefined after reporting that it is none. */
function numberArgument({ context, name, args }: Call, standard: number): bigint | undefined {
  const [text, extra] = args[0] === '--' ? args.slice(1) : args;
  const number = text === undefined ? BigInt(standard) : parseInteger(text);
  if (number === undefined) context.report(`${name}: ${text}: numeric argument required`);
  else if (extra !== undefined) {
    context.report(`${name}: too many arguments`);
    throw new AbandonLine(1);
  }
  return number;
}

function statusArgument(call: Call): number {
  return Number(BigInt.asUintN(8, numberArgument(call, call.context.status) ?? BigInt(USAGE_STATUS)));
}

function loopJump(kind: LoopJump['kind'], summary: string): Builtin {
  return {
    summary,
    usage: '[n]',
    run(call) {
      const { loopDepth } = call.context;
      if (!loopDepth) throw new ShellError("only meaningful in a `for', `while', or `until' loop", 0);
      const levels = numberArgument(call, 1);
      if (levels === undefined) throw new AbandonLine(128, true);
      if (levels > 0) throw new LoopJump(kind, Math.min(Number(levels), loopDepth));
      call.context.report(`${kind}: ${levels}: loop count out of range`);
      throw new LoopJump('break', loopDepth);
    },
  };
}

const source: Builtin = {
  summary: 'Run the commands of a file in this shell',
  usage: 'filename [arguments]',
  async run({ context, args }) {
    const [name, ...positional] = readFlags({}, args).operands;
    if (name === undefined) throw new UsageError('filename argument required');
    const volume = await withDevices(context.machine.volume, [name], context.descriptors);
    const onPath = candidatePaths(name, context.variables.get('PATH'));
    const file = onPath.find((path) => volume.isFile(context.pathTo(path))) ?? name;
    const text = attempt(() => volume.readText(context.pathTo(file)));
    if (text instanceof FsError) {
      if (text.code === 'EISDIR') throw new ShellError(`${file}: is a directory`);
      context.report(`${file}: ${text.message}`);
      return 1;
    }
    return context.with(positional.length ? { positional } : {}, () =>
      runFrame(context, { name: 'source', file }, () => runText(context, text, { file })),
    );
  },
};

export const FLOW_BUILTINS: Builtins = {
  ':': { summary: 'Do nothing, successfully', usage: '', literal: true, run: () => 0 },
  true: { summary: 'Succeed', usage: '', literal: true, run: () => 0 },
  false: { summary: 'Fail', usage: '', literal: true, run: () => 1 },
  break: loopJump('break', 'Leave a loop'),
  continue: loopJump('continue', 'Go on to the next round of a loop'),
  source,
  '.': source,
  exit: {
    summary: 'End the shell or the script',
    usage: '[n]',
    run(call) {
      throw new Exit(statusArgument(call));
    },
  },
  return: {
    summary: 'End a function or a sourced file',
    usage: '[n]',
    run(call) {
      const status = statusArgument(call);
      if (call.context.frames.length) throw new Return(status);
      throw new ShellError("can only `return' from a function or sourced script", USAGE_STATUS);
    },
  },
  shift: {
    summary: 'Drop the first arguments of a script or function',
    usage: '[n]',
    run(call) {
      const { context } = call;
      const count = numberArgument(call, 1);
      if (count === undefined || count > context.positional.length) return 1;
      if (count < 0) throw new ShellError(`${count}: shift count out of range`);
      context.positional = context.positional.slice(Number(count));
      return 0;
    },
  },
  eval: {
    summary: 'Run the arguments as a command line',
    usage: '[arg ...]',
    run({ context, args }) {
      const text = readFlags({}, args).operands.join(' ');
      const changes = { depth: context.deeper(), substitutionLevel: context.substitutionLevel + 1 };
      return context.with(changes, () => runText(context, text, { origin: 'eval' }));
    },
  },
  exec: {
    summary: 'Replace the shell with a command, or keep redirections in force',
    usage: '[-cl] [-a name] [command [argument ...]] [redirection ...]',
    async run({ context, args }) {
      const argv = readFlags({}, args, '-a -c -l').operands;
      const [name] = argv;
      if (name === undefined) return 0;
      if (!name.includes('/') && !findRunnable(context, name, context.variables.get('PATH'))) {
        context.report(`exec: ${name}: not found`);
        throw context.mode === 'interactive' ? new AbandonLine(NOT_FOUND) : new Exit(NOT_FOUND);
      }
      context.traps.delete('EXIT');
      throw new Exit(await runExternal(context, argv));
    },
  },
  let: {
    summary: 'Evaluate arithmetic',
    usage: 'arg [arg ...]',
    run({ context, args }) {
      if (!args.length) throw new ShellError('expression expected');
      return Number(args.map((expression) => evaluateArithmetic(context, expression)).at(-1) === 0n);
    },
  },
};
