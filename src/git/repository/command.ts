import { CommandFailure } from '../../shell/command.ts';
import {
  describeOptions,
  OptionError,
  type OptionRules,
  type OptionTable,
  type ParsedOptions,
  parseOptions,
} from '../../shell/options.ts';
import { failure, notInPlayground } from '../store/failure.ts';
import type { Git } from './invocation.ts';

/** What Tab offers for an operand. */
export type OperandKind = 'path' | 'revision' | 'branch' | 'tag' | 'remote' | 'stash' | 'config-key' | 'command';

export interface GitCommand<Key extends string = string> extends Omit<OptionRules, 'negation'> {
  /** One line, in our own words. */
  readonly summary: string;
  /** Each form, such as `git add [<options>] [--] <pathspec>...`. */
  readonly usage: readonly string[];
  readonly needs: 'nothing' | 'repository' | 'work-tree';
  readonly options: OptionTable<Key>;
  readonly operands?: readonly OperandKind[];
  /** Chosen by the first argument, as in `git stash pop`; without one, this command itself runs. */
  readonly subcommands?: Readonly<Record<string, GitCommand>>;
  /** Real subcommands that the playground lacks, separated by spaces. */
  readonly lackingSubcommands?: string;
  /** For commands such as `rev-parse` that act on each word in turn: `run` gets the raw words, and no options. */
  readonly parsesOwnArguments?: boolean;
  /** For commands that word a bad option in a way of their own, as `git log` does. */
  describeOptionError?(error: OptionError, args: readonly string[]): Error | undefined;
  /** Gives the exit code; nothing means 0. Throws a `CommandFailure` for a user's error. */
  run(git: Git, options: ParsedOptions<Key>, args: readonly string[]): Promise<number | undefined> | Promise<void>;
}

/** Ties the keys of the option table to what `run` may ask for. */
export function defineGitCommand<Key extends string>(command: GitCommand<Key>): GitCommand {
  return command as GitCommand;
}

/** Git knows two of its commands by a second name. */
export function usualName(name: string): string {
  return name === 'stage' ? 'add' : name === 'init-db' ? 'init' : name;
}

/** Thrown by `run` to show the usage and exit 129, after the message if there is one. */
export class UsageError extends Error {}

export function usageOf({ usage, options, subcommands = {} }: GitCommand): string {
  const forms = new Set([...usage, ...Object.values(subcommands).flatMap((subcommand) => subcommand.usage)]);
  const lines = [...forms].map((form, i) => `${i ? '   or' : 'usage'}: ${form}\n`).join('');
  return `${lines}\n${describeOptions(options)}`;
}

function describeOptionError(name: string, { problem, flag, word, candidates }: OptionError): Error {
  const long = flag.startsWith('--');
  const option = long ? `option \`${flag.slice(2)}'` : `switch \`${flag.slice(1)}'`;
  switch (problem) {
    case 'lacking':
      return notInPlayground(`git ${name} ${flag}`);
    case 'missing-value':
      return failure(`${option} requires a value`, 129);
    case 'unexpected-value':
      return failure(`${option} takes no value`, 129);
    case 'single-dash':
      return failure(`did you mean \`${flag}\` (with two dashes)?`, 129);
    case 'ambiguous':
      return new UsageError(
        `error: ambiguous option: ${word.slice(2)} (could be ${candidates.slice(-2).join(' or ')})`,
      );
    case 'unknown':
      return new UsageError(`error: unknown ${long ? `option \`${word.slice(2)}'` : option}`);
  }
}

export function parseArguments(name: string, command: GitCommand, args: readonly string[]): ParsedOptions {
  const { options, lacking, exactNames, stopAtOperand } = command;
  try {
    return parseOptions(options, command.parsesOwnArguments ? [] : args, {
      lacking,
      exactNames,
      stopAtOperand,
      negation: true,
    });
  } catch (error) {
    if (!(error instanceof OptionError)) throw error;
    const own = error.problem === 'lacking' ? undefined : command.describeOptionError?.(error, args);
    throw own ?? describeOptionError(name, error);
  }
}

export async function runGitCommand(
  git: Git,
  name: string,
  command: GitCommand,
  args: readonly string[],
): Promise<number> {
  const [first = '', ...rest] = args;
  const subcommand = Object.hasOwn(command.subcommands ?? {}, first) ? command.subcommands?.[first] : undefined;
  if (subcommand) return runGitCommand(git, `${name} ${first}`, subcommand, rest);
  if (command.lackingSubcommands?.split(' ').includes(first)) throw notInPlayground(`git ${name} ${first}`);
  if (first === '-h' && rest.length === 0) {
    git.print(usageOf(command));
    return 129;
  }
  if (command.needs === 'work-tree') void git.repo.root;
  else if (command.needs === 'repository') void git.repo;
  try {
    return (await command.run(git, parseArguments(name, command, args), args)) ?? 0;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    throw new CommandFailure(`${error.message && `${error.message}\n`}${usageOf(command)}`, 129);
  }
}
