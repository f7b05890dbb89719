// Starting programs and executable files.

import { attempt, FsError } from '../../fs/errors.ts';
import { absolutePath } from '../../fs/path.ts';
import { decode } from '../../text/bytes.ts';
import { dollarQuote } from '../../text/escapes.ts';
import { type Command, CommandFailure, type Environment, type Process, type SpawnOptions } from '../command.ts';
import type { Context } from '../context.ts';
import { ShellError } from '../control.ts';
import { CLOSED_OUTPUT, type Descriptors } from '../descriptors.ts';
import type { AddForm } from '../invocations.ts';
import { MAX_CALL_DEPTH, pastLimit } from '../limits.ts';
import type { Machine } from '../machine.ts';
import { BrokenPipe, DISCARD, Input, LimitExceeded } from '../streams.ts';
import { printFunction } from '../syntax/print.ts';
import { withDevices } from './devices.ts';
import { candidatePaths, findRunnable, isRunnable, type Place, programAt, remember } from './lookup.ts';
import { BROKEN_PIPE_STATUS } from './subshell.ts';

export const NOT_FOUND = 127;
export const NOT_EXECUTABLE = 126;
/** As much of a file as Linux reads to find its `#!` line. */
const HEADER_BYTES = 256;

/** What a new process gets from its parent. */
interface Inheritance {
  readonly machine: Machine;
  readonly env: Environment;
  readonly cwd: string;
  readonly umask: number;
  readonly descriptors: Descriptors;
  readonly depth: number;
  readonly addForm?: AddForm;
}

/** The shell's own programs also need the descriptors above 2 and the call depth. */
export interface ShellProcess extends Process {
  readonly inheritance: Inheritance;
}

/** A file could not be started. `message` is bash's wording. */
class CannotStart extends ShellError {}

export function exportedEnvironment(context: Context): Environment {
  const environment = context.variables.environment();
  for (const [name, { definition, source, exported }] of context.functions) {
    if (exported) environment.set(`BASH_FUNC_${name}%%`, printFunction(definition, source.text).slice(name.length + 1));
  }
  return environment;
}

function placeOf({ machine, cwd }: Inheritance): Place {
  return { machine, pathTo: (path) => absolutePath(cwd, path) };
}

async function spawn(parent: Inheritance, argv: readonly string[], options: SpawnOptions = {}): Promise<number> {
  const { stdin, stdout, stderr, env = parent.env } = options;
  const descriptors = new Map(parent.descriptors);
  if (stdin) descriptors.set(0, { input: stdin });
  if (stdout) descriptors.set(1, { output: stdout });
  if (stderr) descriptors.set(2, { output: stderr });
  const folder = absolutePath(parent.cwd, options.cwd ?? parent.cwd);
  const real = attempt(() => parent.machine.volume.realPath(folder));
  const cwd = real instanceof FsError ? folder : real;
  const run = async (descriptors: Descriptors, addForm?: AddForm): Promise<number> => {
    try {
      return await start({ ...parent, env, descriptors, cwd, addForm }, argv, env.get('PATH'));
    } catch (error) {
      if (!(error instanceof CannotStart)) throw error;
      descriptors.get(2)?.output?.write(`${error.message}\n`);
      return error.status;
    }
  };
  const log = options.internal ? undefined : parent.machine.invocations;
  return log ? log.record({ words: argv }, descriptors, run) : run(descriptors);
}

async function runProgram(
  inheritance: Inheritance,
  command: Command,
  name: string,
  args: readonly string[],
): Promise<number> {
  const { machine, env, cwd, umask, descriptors } = inheritance;
  const stdout = descriptors.get(1)?.output ?? CLOSED_OUTPUT;
  const stderr = descriptors.get(2)?.output ?? DISCARD;
  try {
    const process: ShellProcess = {
      name,
      args,
      env,
      cwd,
      umask,
      inheritance,
      stdin: descriptors.get(0)?.input ?? Input.of(''),
      stdout,
      stderr,
      volume: await withDevices(machine.volume, args, descriptors),
      host: machine.host,
      signal: machine.signal,
      spawn: (argv, options) => spawn(inheritance, argv, options),
      resolvedTo: inheritance.addForm,
      which: (wanted) => findRunnable(placeOf(inheritance), wanted, env.get('PATH')),
      async yieldTurn() {
        if (stdout.drained) await stdout.drained();
        await machine.yieldTurn();
      },
    };
    return await command.run(process);
  } catch (error) {
    if (error instanceof BrokenPipe) return BROKEN_PIPE_STATUS;
    let message: string;
    if (error instanceof CommandFailure) message = error.message;
    else if (error instanceof FsError) message = `${name}: ${error.path}: ${error.message}`;
    else if (error instanceof LimitExceeded || error instanceof ShellError) message = `${name}: ${error.message}`;
    else throw error;
    if (message) attempt(() => stderr.write(`${message}\n`));
    return error instanceof CommandFailure ? error.exitCode : 1;
  }
}

/** The command line that runs an executable file: its `#!` line, or else the shell. */
function interpreterOf(place: Place, file: string): string[] {
  const node = attempt(() => place.machine.volume.stat(place.pathTo(file)));
  if (node instanceof FsError) {
    throw new CannotStart(`${file}: ${node.message}`, node.code === 'ENOENT' ? NOT_FOUND : NOT_EXECUTABLE);
  }
  if (node.kind !== 'file') throw new CannotStart(`${file}: Is a directory`, NOT_EXECUTABLE);
  if (!isRunnable(place, file)) throw new CannotStart(`${file}: Permission denied`, NOT_EXECUTABLE);
  const [line = ''] = decode(node.data.subarray(0, HEADER_BYTES)).split('\n');
  if (line.includes('\0'))
    throw new CannotStart(`${file}: cannot execute binary file: Exec format error`, NOT_EXECUTABLE);
  const [, interpreter = '/bin/bash', argument] = /^#![ \t]*([^ \t]+)[ \t]*(.*?)[ \t]*$/s.exec(line) ?? [];
  if (!isRunnable(place, interpreter))
    throw new CannotStart(`${file}: cannot execute: required file not found`, NOT_FOUND);
  return argument ? [interpreter, argument] : [interpreter];
}

async function start(parent: Inheritance, argv: readonly string[], searchPath: string | undefined): Promise<number> {
  const { machine } = parent;
  await machine.yieldTurn();
  if (parent.depth >= MAX_CALL_DEPTH) machine.halt(pastLimit(MAX_CALL_DEPTH, 'nested calls'));
  const inheritance = { ...parent, depth: parent.depth + 1 };
  const place = placeOf(parent);
  const [name = '', ...args] = argv;
  const file =
    findRunnable(place, name, searchPath) ??
    candidatePaths(name, searchPath).find((path) => path === name || machine.volume.isFile(place.pathTo(path)));
  if (file === undefined) throw new CannotStart(`${dollarQuote(name) ?? name}: command not found`, NOT_FOUND);
  const program = programAt(place, place.pathTo(file));
  const command = program && (await machine.load(program));
  if (!command) return start(inheritance, [...interpreterOf(place, file), file, ...args], searchPath);
  if (program !== name) parent.addForm?.([program, ...args]);
  // Programs go by their plain name in messages, but a shell's `$0` is just as it was called.
  return runProgram(inheritance, command, program === 'sh' || program === 'bash' ? name : program, args);
}

/** Runs a command that is neither a function nor a builtin. */
export async function runExternal(context: Context, argv: readonly string[], addForm?: AddForm): Promise<number> {
  const { machine, umask, descriptors, depth } = context;
  remember(context, argv[0] ?? '', 1);
  const inheritance = {
    machine,
    umask,
    descriptors,
    depth,
    addForm,
    env: exportedEnvironment(context),
    cwd: context.physicalCwd,
  };
  try {
    return await start(inheritance, argv, context.variables.get('PATH'));
  } catch (error) {
    if (!(error instanceof CannotStart)) throw error;
    context.report(context.dialect === 'sh' && error.status === NOT_FOUND ? `${argv[0]}: not found` : error.message);
    return error.status;
  }
}
