import { dollarQuote, quoteIfNeeded } from '../../text/escapes.ts';
import type { Context } from '../context.ts';
import { notInPlayground, ShellError } from '../control.ts';
import { formatValue } from '../declarations.ts';
import {
  LACKING_SET_LETTERS,
  LACKING_SET_OPTIONS,
  LACKING_SHOPT_OPTIONS,
  OPTION_LETTERS,
  SET_OPTIONS,
  SHOPT_OPTIONS,
} from '../settings.ts';
import { type Builtins, type Call, forEachOperand, readFlags, USAGE_STATUS, UsageError } from './builtin.ts';
import { listFunctions } from './declare.ts';

const SHOPT_FLAGS = {
  on: ['-s', 'turn the options on'],
  off: ['-u', 'turn the options off'],
  quiet: ['-q', 'only tell by the exit status whether they are on'],
  commands: ['-p', 'print them as commands'],
  set: ['-o', 'work on the options of set -o'],
} as const;
const UMASK_OPTIONS = {
  symbolic: ['-S', 'print the permissions as letters'],
  command: ['-p', 'print it as a command'],
} as const;

function checkOption(name: string, family: 'set' | 'shopt'): void {
  const [known, lacking] =
    family === 'set' ? [SET_OPTIONS, LACKING_SET_OPTIONS] : [SHOPT_OPTIONS, LACKING_SHOPT_OPTIONS];
  if (known.includes(name)) return;
  if (lacking.includes(name)) throw new ShellError(notInPlayground(`the option ${name}`));
  throw family === 'set'
    ? new ShellError(`${name}: invalid option name`, USAGE_STATUS)
    : new ShellError(`${name}: invalid shell option name`);
}

function printOption(context: Context, name: string, family: 'set' | 'shopt', asCommand: boolean): void {
  const on = context.options.has(name);
  const flag = family === 'set' ? (on ? '-o' : '+o') : on ? '-s' : '-u';
  context.stdout.write(asCommand ? `${family} ${flag} ${name}\n` : `${name.padEnd(15)}\t${on ? 'on' : 'off'}\n`);
}

/**
 * Applies the flags that `set` and `bash` share. Letters among `others` are left to the caller as `extra`. There are
 * no `operands`, not even an empty list, when the positional parameters are to stay.
 */
export function applySetFlags(
  context: Context,
  args: readonly string[],
  others = '',
): { extra: string; operands?: readonly string[] } {
  let extra = '';
  let next = 0;
  while (/^[-+]/.test(args[next] ?? '')) {
    const word = args[next++] ?? '';
    if (word === '--') return { extra, operands: args.slice(next) };
    if (word.length === 1) break;
    const on = word.startsWith('-');
    for (const letter of word.slice(1)) {
      const name = letter === 'o' ? args[next++] : OPTION_LETTERS.get(letter);
      if (name !== undefined) {
        checkOption(name, 'set');
        context.setOption(name, on);
      } else if (letter === 'o') for (const each of SET_OPTIONS) printOption(context, each, 'set', !on);
      else if (others.includes(letter)) extra += letter;
      else if (LACKING_SET_LETTERS.includes(letter))
        throw new ShellError(notInPlayground(word[0] + letter), USAGE_STATUS);
      else throw new UsageError(`${word[0]}${letter}: invalid option`);
    }
  }
  return next < args.length ? { extra, operands: args.slice(next) } : { extra };
}

function set({ context, args }: Call): number {
  if (args.length) {
    context.positional = applySetFlags(context, args).operands ?? context.positional;
    return 0;
  }
  const quote = (text: string): string => text && (dollarQuote(text) ?? quoteIfNeeded(text));
  for (const [name, { value }] of context.variables.list()) {
    if (value !== undefined) context.stdout.write(`${name}=${formatValue(value, quote)}\n`);
  }
  return listFunctions(context, [], false);
}

function shopt(call: Call): number {
  const { context } = call;
  const flags = readFlags(SHOPT_FLAGS, call.args);
  const { operands } = flags;
  const family = flags.has('set') ? 'set' : 'shopt';
  const change = flags.last('on', 'off');
  const all = family === 'set' ? SET_OPTIONS : SHOPT_OPTIONS;
  const names = operands.length
    ? operands
    : all.filter((name) => !change || context.options.has(name) === (change === 'on'));
  const status = forEachOperand(call, names, (name) => {
    checkOption(name, family);
    if (change && operands.length) context.setOption(name, change === 'on');
    else if (!flags.has('quiet')) printOption(context, name, family, flags.has('commands'));
  });
  return status || Number(!change && !operands.every((name) => context.options.has(name)));
}

function parseMask(text: string, mask: number): number {
  if (/^\d/.test(text)) {
    if (!/^0*[0-7]{1,4}$/.test(text)) throw new ShellError(`${text}: octal number out of range`);
    return Number.parseInt(text, 8) & 0o777;
  }
  let allowed = ~mask;
  for (const clause of text.split(',')) {
    const [, who = '', operator = '', what = ''] = /^([ugoa]*)(.?)(.*)$/s.exec(clause) ?? [];
    if (!/[-+=]/.test(operator)) throw new ShellError(`\`${operator}': invalid symbolic mode operator`);
    if (/[^rwx]/.test(what)) throw new ShellError(`\`${/[^rwx]/.exec(what)?.[0]}': invalid symbolic mode character`);
    const people = [...(who || 'a')].reduce(
      (bits, letter) => bits | (letter === 'a' ? 0o777 : 7 << (3 * 'ogu'.indexOf(letter))),
      0,
    );
    const bits = people & [...what].reduce((sum, letter) => sum | (0o111 << 'xwr'.indexOf(letter)), 0);
    allowed = operator === '-' ? allowed & ~bits : (operator === '=' ? allowed & ~people : allowed) | bits;
  }
  return ~allowed & 0o777;
}

function umask({ context, args }: Call): number {
  const options = readFlags(UMASK_OPTIONS, args);
  const [mask] = options.operands;
  if (mask !== undefined) context.umask = parseMask(mask, context.umask);
  const allowed = (who: string, i: number): string =>
    `${who}=${[...'rwx'].filter((_, j) => !(context.umask & (0o400 >> (3 * i + j)))).join('')}`;
  const symbolic = options.has('symbolic');
  const text = symbolic ? [...'ugo'].map(allowed).join(',') : context.umask.toString(8).padStart(4, '0');
  const command = options.has('command') ? `umask ${symbolic ? '-S ' : ''}` : '';
  if (mask === undefined || symbolic) context.stdout.write(`${command}${text}\n`);
  return 0;
}

export const SETTING_BUILTINS: Builtins = {
  set: {
    summary: 'Set shell options and arguments, or list the variables',
    usage: '[-abefhkmnptuvxBCEHPT] [-o option-name] [--] [-] [arg ...]',
    options: Object.fromEntries(
      [...OPTION_LETTERS].map(([letter, name]) => [name, [`-${letter}`, `the same as -o ${name}`]]),
    ),
    run: set,
  },
  shopt: {
    summary: 'Set or show further shell options',
    usage: '[-pqsu] [-o] [optname ...]',
    options: SHOPT_FLAGS,
    run: shopt,
  },
  umask: {
    summary: 'Set or show the permissions that new files lack',
    usage: '[-p] [-S] [mode]',
    options: UMASK_OPTIONS,
    run: umask,
  },
};
