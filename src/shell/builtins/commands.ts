// The builtins that name, find and describe commands.

import { compareBytewise } from '../../text/bytes.ts';
import { singleQuote } from '../../text/escapes.ts';
import { inHashOrder } from '../arrays.ts';
import type { Context } from '../context.ts';
import { ShellError } from '../control.ts';
import { candidatePaths, findRunnable, isRunnable, PROGRAM_FOLDERS, remember } from '../run/lookup.ts';
import { runWithoutFunctions } from '../run/simple.ts';
import { printFunction } from '../syntax/print.ts';
import { type Builtins, type Call, forEachOperand, readFlags, UsageError } from './builtin.ts';

const KEYWORDS =
  'if then else elif fi case esac for select while until do done in function time { } ! [[ ]] coproc'.split(' ');

const TYPE_OPTIONS = {
  all: ['-a', 'show every meaning of the name'],
  noFunctions: ['-f', 'pass over functions'],
  path: ['-p', 'print the file that would run, if it is a file'],
  search: ['-P', 'search PATH, whatever else the name means'],
  kind: ['-t', 'print one word: alias, keyword, function, builtin or file'],
} as const;
const COMMAND_OPTIONS = {
  standard: ['-p', 'search the standard folders instead of PATH'],
  brief: ['-v', 'print what would run'],
  verbose: ['-V', 'describe what would run'],
} as const;
const ALIAS_OPTIONS = { print: ['-p', 'print all aliases'] } as const;
const UNALIAS_OPTIONS = { all: ['-a', 'remove all aliases'] } as const;
const HASH_OPTIONS = { forget: ['-r', 'forget where commands were found'] } as const;

const HASH_BUCKETS = 256;

interface Meaning {
  readonly kind: 'alias' | 'keyword' | 'function' | 'builtin' | 'file';
  /** What `command -v` prints. */
  readonly brief: string;
  /** What follows "NAME is". */
  readonly description: string;
}

function aliasCommand(name: string, value: string): string {
  return `alias ${name}=${singleQuote(value)}`;
}

/** In the order that the shell tries them. */
function meaningsOf(context: Context, name: string, showsHashed = true): Meaning[] {
  const meanings: Meaning[] = [];
  const add = (kind: Meaning['kind'], description: string, brief = name): number =>
    meanings.push({ kind, description, brief });
  const alias = context.expandsAliases ? context.aliases.get(name) : undefined;
  const found = context.functions.get(name);
  if (alias !== undefined) add('alias', `aliased to \`${alias}'`, aliasCommand(name, alias));
  if (KEYWORDS.includes(name)) add('keyword', 'a shell keyword');
  if (found) add('function', `a function\n${printFunction(found.definition, found.source.text)}`);
  if (context.machine.builtins.has(name)) add('builtin', 'a shell builtin');
  for (const path of candidatePaths(name, context.variables.get('PATH'))) {
    const hashed = showsHashed && context.hashed.get(name)?.path === path;
    if (isRunnable(context, path)) add('file', hashed ? `hashed (${path})` : path, path);
  }
  return meanings;
}

function type(call: Call): number {
  const { context } = call;
  const options = readFlags(TYPE_OPTIONS, call.args);
  const style = options.last('path', 'search', 'kind');
  return forEachOperand(call, options.operands, (name) => {
    const meanings = meaningsOf(context, name, !options.has('all')).filter(({ kind }) =>
      options.has('search') ? kind === 'file' : kind !== 'function' || !options.has('noFunctions'),
    );
    if (!meanings.length) throw new ShellError(style ? '' : `${name}: not found`);
    for (const { kind, description, brief } of options.has('all') ? meanings : meanings.slice(0, 1)) {
      if (!style) context.stdout.write(`${name} is ${description}\n`);
      else if (style === 'kind' || kind === 'file') context.stdout.write(`${style === 'kind' ? kind : brief}\n`);
    }
  });
}

function command(call: Call): number | Promise<number> {
  const { context, bindings } = call;
  const options = readFlags(COMMAND_OPTIONS, call.args);
  const style = options.last('brief', 'verbose');
  const [name, ...args] = options.operands;
  if (name === undefined) return 0;
  if (!style) {
    const standard =
      options.has('standard') &&
      !context.machine.builtins.has(name) &&
      findRunnable(context, name, PROGRAM_FOLDERS.join(':'));
    return runWithoutFunctions(context, [standard || name, ...args], bindings);
  }
  let status = 1;
  forEachOperand(call, options.operands, (each) => {
    const [meaning] = meaningsOf(context, each);
    if (!meaning) throw new ShellError(style === 'brief' ? '' : `${each}: not found`);
    context.stdout.write(`${style === 'brief' ? meaning.brief : `${each} is ${meaning.description}`}\n`);
    status = 0;
  });
  return status;
}

function alias(call: Call): number {
  const { aliases, stdout } = call.context;
  const options = readFlags(ALIAS_OPTIONS, call.args);
  const listed = options.has('print') || !options.operands.length ? [...aliases.keys()].sort(compareBytewise) : [];
  return forEachOperand(call, [...listed, ...options.operands], (operand) => {
    const [, name = operand, value] = /^(.+?)=(.*)$/s.exec(operand) ?? [];
    const known = aliases.get(name);
    if (value !== undefined) {
      if (/[\s/$`'"\\;&|()<>]/.test(name)) throw new ShellError(`\`${name}': invalid alias name`);
      aliases.set(name, value);
    } else if (known === undefined) throw new ShellError(`${name}: not found`);
    else stdout.write(`${aliasCommand(name, known)}\n`);
  });
}

function hash(call: Call): number {
  const { context } = call;
  const options = readFlags(HASH_OPTIONS, call.args, '-l -p -d -t');
  if (options.has('forget')) context.hashed.clear();
  if (!call.args.length) {
    const rows = inHashOrder([...context.hashed], HASH_BUCKETS).map(
      ([, { path, hits }]) => `${String(hits).padStart(4)}\t${path}\n`,
    );
    context.stdout.write(rows.length ? `hits\tcommand\n${rows.join('')}` : 'hash: hash table empty\n');
  }
  return forEachOperand(call, options.operands, (name) => {
    const [meaning] = meaningsOf(context, name);
    if (!meaning) throw new ShellError(`${name}: not found`);
    if (meaning.kind === 'file') remember(context, name, 0);
  });
}

export const COMMAND_BUILTINS: Builtins = {
  type: {
    summary: 'Tell what kind of command a name is',
    usage: '[-afptP] name [name ...]',
    options: TYPE_OPTIONS,
    run: type,
  },
  command: {
    summary: 'Run a command, passing over functions, or find it',
    usage: '[-pVv] command [arg ...]',
    options: COMMAND_OPTIONS,
    run: command,
  },
  alias: {
    summary: 'Give a command line a short name',
    usage: '[-p] [name[=value] ... ]',
    options: ALIAS_OPTIONS,
    run: alias,
  },
  unalias: {
    summary: 'Remove aliases',
    usage: '[-a] name [name ...]',
    options: UNALIAS_OPTIONS,
    run(call) {
      const { aliases } = call.context;
      const options = readFlags(UNALIAS_OPTIONS, call.args);
      if (!options.has('all') && !options.operands.length) throw new UsageError();
      return forEachOperand(call, options.has('all') ? [...aliases.keys()] : options.operands, (name) => {
        if (!aliases.delete(name)) throw new ShellError(`${name}: not found`);
      });
    },
  },
  builtin: {
    summary: 'Run a builtin, passing over functions',
    usage: '[shell-builtin [arg ...]]',
    run({ context, args, bindings }) {
      const [name] = args;
      if (name === undefined) return 0;
      if (!context.machine.builtins.has(name)) throw new ShellError(`${name}: not a shell builtin`);
      return runWithoutFunctions(context, args, bindings);
    },
  },
  hash: {
    summary: 'Show or forget where programs were found',
    usage: '[-lr] [-p pathname] [-dt] [name ...]',
    options: HASH_OPTIONS,
    run: hash,
  },
};
