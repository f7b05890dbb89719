// The programs that the shell supplies itself: `sh`, `bash`, and the builtins that also exist in /usr/bin.

import { attempt, FsError } from '../../fs/errors.ts';
import { absolutePath } from '../../fs/path.ts';
import { runBuiltin } from '../builtins/builtin.ts';
import { BUILTINS } from '../builtins/index.ts';
import { applySetFlags } from '../builtins/settings.ts';
import { type Command, CommandFailure, type Process, type Programs } from '../command.ts';
import { Context } from '../context.ts';
import { notInPlayground, ShellError } from '../control.ts';
import { importFunction, initialShellState, restoreContext } from '../state.ts';
import { linesOf } from '../syntax/reader.ts';
import { NOT_EXECUTABLE, NOT_FOUND, type ShellProcess } from './programs.ts';
import { runLines } from './script.ts';
import { runToEnd } from './subshell.ts';

const BUILTIN_PROGRAMS = ['[', 'echo', 'false', 'printf', 'pwd', 'test', 'true'];
const VERSION = 'GNU bash, version 5.2.15(1)-release (as imitated by the VCS Dojo playground)\n';
/** Long options that have nothing to switch off here, since no start-up file is ever read. */
const STARTUP_OPTIONS = ['--norc', '--noprofile'];

function contextFor(process: Process): Context {
  const { machine, env, cwd, umask, descriptors, depth } = (process as ShellProcess).inheritance;
  const context = new Context(machine);
  const inherited = env.get('PWD') ?? cwd;
  const logical = attempt(() => machine.volume.realPath(inherited)) === cwd ? inherited : cwd;
  const variables: Record<string, string> = {};
  for (const [name, value] of env) {
    const functionName = /^BASH_FUNC_(.+)%%$/.exec(name)?.[1];
    if (functionName) importFunction(context, `${functionName} ${value}`, true);
    else variables[name] = value;
  }
  restoreContext(context, initialShellState(logical, variables));
  return Object.assign(context, { umask, depth, descriptors: new Map(descriptors), name: process.name });
}

function readScript({ name, volume, cwd }: Process, dialect: Context['dialect'], file: string): string {
  const text = attempt(() => volume.readText(absolutePath(cwd, file)));
  if (text instanceof FsError) {
    const missing = text.code === 'ENOENT';
    if (dialect === 'sh')
      throw new CommandFailure(`${name}: 0: cannot open ${file}: ${missing ? 'No such file' : text.message}`, 2);
    throw new CommandFailure(
      `${missing ? name : file}: ${file}: ${text.message}`,
      missing ? NOT_FOUND : NOT_EXECUTABLE,
    );
  }
  if (/^[^\n]*\0/.test(text)) throw new CommandFailure(`${file}: ${file}: cannot execute binary file`, NOT_EXECUTABLE);
  return text;
}

function readInvocation(context: Context, { name, args }: Process): { modes: string; operands: readonly string[] } {
  const rest = args.filter(
    (arg, i) => !(STARTUP_OPTIONS.includes(arg) && args.slice(0, i).every((a) => /^--./.test(a))),
  );
  try {
    if (/^--./.test(rest[0] ?? '')) throw new ShellError(notInPlayground(rest[0] ?? ''), 2);
    const { extra, operands = [] } = applySetFlags(context, rest, 'csil');
    if (/[il]/.test(extra)) throw new ShellError(notInPlayground('a second interactive or login shell'), 2);
    if (extra.includes('c') && !operands.length) throw new ShellError('-c: option requires an argument', 2);
    return { modes: extra, operands };
  } catch (error) {
    throw error instanceof ShellError ? new CommandFailure(`${name}: ${error.message}`, error.status) : error;
  }
}

async function runShell(process: Process, dialect: Context['dialect']): Promise<number> {
  if (dialect === 'bash' && process.args[0] === '--version') {
    process.stdout.write(VERSION);
    return 0;
  }
  const context = contextFor(process);
  context.dialect = dialect;
  if (dialect === 'sh') context.options.add('xpg_echo');
  const { modes, operands } = readInvocation(context, process);
  const [first, ...rest] = operands;
  let readLine = (): Promise<string | null> => context.stdin.readLine();
  if (first === undefined || (modes.includes('s') && !modes.includes('c'))) {
    if (process.stdin.isTerminal) {
      throw new CommandFailure(
        `${process.name}: ${notInPlayground('a second interactive shell')}; you are in one already`,
      );
    }
    Object.assign(context, { mode: 'stdin', positional: operands });
  } else if (modes.includes('c')) {
    readLine = linesOf(first);
    Object.assign(context, { mode: 'string', name: rest[0] ?? process.name, positional: rest.slice(1) });
  } else {
    readLine = linesOf(readScript(process, dialect, first));
    Object.assign(context, { mode: 'script', name: first, positional: rest });
  }
  const origin = context.mode === 'string' ? '-c' : undefined;
  return runToEnd(context, () => runLines(context, readLine, { topLevel: true, origin }));
}

function shellProgram(dialect: Context['dialect']): Command {
  return {
    summary: 'Run a shell script',
    usage: '[-eux] [-o OPTION] [-c COMMAND | FILE] [ARGUMENT]...',
    run: (process) => runShell(process, dialect),
  };
}

/** Adds the shell's own programs to the playground's. */
export function withShellPrograms(programs: Programs): Programs {
  const own = new Map<string, () => Promise<Command>>();
  for (const dialect of ['bash', 'sh'] as const) own.set(dialect, async () => shellProgram(dialect));
  for (const [name, builtin] of BUILTINS) {
    if (!BUILTIN_PROGRAMS.includes(name)) continue;
    const run = (process: Process): Promise<number> =>
      runBuiltin(builtin, {
        context: Object.assign(contextFor(process), { mode: 'program' }),
        name,
        args: process.args,
      });
    own.set(name, async () => ({ summary: builtin.summary, usage: builtin.usage, run }));
  }
  return new Map([...own, ...programs]);
}
