import { attempt, FsError } from '../../fs/errors.ts';
import { isWithin, joinPath, normalizePath } from '../../fs/path.ts';
import { dollarQuote } from '../../text/escapes.ts';
import { joinLines } from '../../text/lines.ts';
import type { Context } from '../context.ts';
import { ShellError } from '../control.ts';
import { assign } from '../parameters.ts';
import { type Builtins, readFlags } from './builtin.ts';

const LINK_OPTIONS = {
  logical: ['-L', 'keep symbolic links in the path (the default)'],
  physical: ['-P', 'resolve symbolic links'],
} as const;

const DIRS_OPTIONS = {
  clear: ['-c', 'empty the stack'],
  long: ['-l', 'spell out the home folder'],
  lines: ['-p', 'print one folder a line'],
  numbered: ['-v', 'print one folder a line, numbered'],
} as const;

/** `..` undoes the last step of the path as typed, unless `physical`. */
function changeFolder(context: Context, target: string, physical = context.options.has('physical')): void {
  const { volume } = context.machine;
  const path = context.pathTo(target || '.');
  const logical = normalizePath(path);
  // From a folder that has been removed, `..` still leads out.
  const reachable = volume.isDirectory(path) || /^(\.\.\/)*\.\.(\/|$)/.test(target);
  const keepsLinks = !physical && reachable && volume.isDirectory(logical);
  const folder = keepsLinks ? logical : attempt(() => volume.realPath(`${path}/.`));
  if (folder instanceof FsError) {
    throw context.dialect === 'sh'
      ? new ShellError(`can't cd to ${target}`, 2)
      : new ShellError(`${dollarQuote(target) ?? target}: ${folder.message}`);
  }
  const previous = context.variables.declare('OLDPWD', 'visible');
  if (previous.value === undefined) previous.attributes = 'x';
  assign(context, { name: 'OLDPWD', value: context.cwd });
  assign(context, { name: 'PWD', value: folder });
  context.cwd = folder;
}

function required(context: Context, name: string): string {
  const value = context.variables.get(name);
  if (value === undefined) throw new ShellError(`${name} not set`);
  return value;
}

function searchCdPath(context: Context, target: string): string | undefined {
  if (/^(\/|\.\.?(\/|$))/.test(target)) return undefined;
  const paths = context.variables.get('CDPATH')?.split(':') ?? [];
  const found = paths
    .map((base) => joinPath(base, target))
    .find((path) => context.machine.volume.isDirectory(context.pathTo(path)));
  return found === target ? undefined : found;
}

function stackOf(context: Context, abbreviated = false): string[] {
  const home = abbreviated && context.variables.get('HOME');
  return [context.cwd, ...context.folderStack].map((path) =>
    home && isWithin(home, path) ? `~${path.slice(home.length)}` : path,
  );
}

/** The place in the stack that `+N` or `-N` names. */
function stackIndex(context: Context, word: string | undefined): number | undefined {
  if (!word || !/^[-+]\d+$/.test(word)) return undefined;
  const index = word.startsWith('+') ? Number(word) : context.folderStack.length + Number(word);
  if (index < 0 || index > context.folderStack.length)
    throw new ShellError(`${word}: directory stack index out of range`);
  return index;
}

function setStack(context: Context, [top = '', ...rest]: readonly string[]): number {
  if (top !== context.cwd) changeFolder(context, top);
  context.folderStack = rest;
  context.stdout.write(`${stackOf(context, true).join(' ')}\n`);
  return 0;
}

export const FOLDER_BUILTINS: Builtins = {
  cd: {
    summary: 'Change the working folder',
    usage: '[-L|[-P [-e]] [-@]] [dir]',
    options: LINK_OPTIONS,
    run({ context, args }) {
      const options = readFlags(LINK_OPTIONS, args, '-e -@');
      const [typed, extra] = options.operands;
      if (extra !== undefined) throw new ShellError('too many arguments');
      const indirect = typed === '-' ? required(context, 'OLDPWD') : typed && searchCdPath(context, typed);
      const choice = options.last('logical', 'physical');
      changeFolder(context, indirect ?? typed ?? required(context, 'HOME'), choice && choice === 'physical');
      if (indirect) context.stdout.write(`${context.cwd}\n`);
      return 0;
    },
  },
  pwd: {
    summary: 'Print the working folder',
    usage: '[-LP]',
    options: LINK_OPTIONS,
    run({ context, args }) {
      const choice = readFlags(LINK_OPTIONS, args).last('logical', 'physical');
      context.stdout.write(`${choice === 'physical' ? context.physicalCwd : context.cwd}\n`);
      return 0;
    },
  },
  pushd: {
    summary: 'Change the working folder, remembering the one before',
    usage: '[-n] [+N | -N | dir]',
    run({ context, args }) {
      const stack = stackOf(context);
      const index = stackIndex(context, args[0]);
      if (index !== undefined) return setStack(context, [...stack.slice(index), ...stack.slice(0, index)]);
      const [target, extra] = readFlags({}, args, '-n').operands;
      if (extra !== undefined) throw new ShellError('too many arguments');
      if (target !== undefined)
        return setStack(context, [target === '-' ? required(context, 'OLDPWD') : target, ...stack]);
      if (stack.length < 2) throw new ShellError('no other directory');
      return setStack(context, [...stack.slice(0, 2).reverse(), ...stack.slice(2)]);
    },
  },
  popd: {
    summary: 'Go back to the folder that pushd remembered',
    usage: '[-n] [+N | -N]',
    run({ context, args }) {
      if (!context.folderStack.length) throw new ShellError('directory stack empty');
      const index = stackIndex(context, args[0]);
      const [extra] = index === undefined ? readFlags({}, args, '-n').operands : [];
      if (extra !== undefined) throw new ShellError(`${extra}: invalid argument`, 2);
      return setStack(context, stackOf(context).toSpliced(index ?? 0, 1));
    },
  },
  dirs: {
    summary: 'List the folders that pushd remembers',
    usage: '[-clpv] [+N] [-N]',
    options: DIRS_OPTIONS,
    run({ context, args }) {
      const index = stackIndex(context, args.at(-1));
      const options = readFlags(DIRS_OPTIONS, index === undefined ? args : args.slice(0, -1));
      if (options.has('clear')) {
        context.folderStack = [];
        return 0;
      }
      const entries = stackOf(context, !options.has('long'))
        .map((path, i) => (options.has('numbered') ? `${String(i).padStart(2)}  ${path}` : path))
        .filter((_, i) => i === (index ?? i));
      context.stdout.write(joinLines(options.last('lines', 'numbered') ? entries : [entries.join(' ')]));
      return 0;
    },
  },
};
