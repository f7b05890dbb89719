import { attempt, FsError } from '../../fs/errors.ts';
import { joinPath } from '../../fs/path.ts';
import { CommandFailure } from '../../shell/command.ts';
import { withConfigParameter } from '../store/config/config.ts';
import { describeBadKey } from '../store/config/parse.ts';
import { fatal, notInPlayground } from '../store/failure.ts';
import type { RepositoryContext } from './repository.ts';

export const GIT_USAGE = `usage: git [-v | --version] [-h | --help] [-C <path>] [-c <name>=<value>]
           [--exec-path[=<path>]] [--html-path] [--man-path] [--info-path]
           [-p | --paginate | -P | --no-pager] [--no-replace-objects] [--bare]
           [--git-dir=<path>] [--work-tree=<path>] [--namespace=<name>]
           [--super-prefix=<path>] [--config-env=<name>=<envvar>]
           <command> [<args>]`;

const COMMAND_FLAGS = new Map([
  ['-v', 'version'],
  ['--version', 'version'],
  ['-h', 'help'],
  ['--help', 'help'],
]);

/** Each option that takes a value, with git's complaint when there is none. */
const VALUE_FLAGS = new Map([
  ['-C', "no directory given for '-C' option"],
  ['-c', '-c expects a configuration string'],
  ['--git-dir', "no directory given for '--git-dir' option"],
  ['--work-tree', "no directory given for '--work-tree' option"],
  ['--config-env', 'no config key given for --config-env'],
]);

// These ask for what is always so here: the terminal scrolls instead of paging, and there are no replacement refs.
const SATISFIED_FLAGS = ['-p', '--paginate', '-P', '--no-pager', '--no-replace-objects', '--no-optional-locks'];

const LACKING =
  /^--(exec-path|(html|man|info)-path|namespace|super-prefix|list-cmds|(literal|glob|noglob|icase)-pathspecs)$/;

export const GLOBAL_FLAGS: readonly string[] = [
  ...COMMAND_FLAGS.keys(),
  ...VALUE_FLAGS.keys(),
  ...SATISFIED_FLAGS,
  '--bare',
];

function changeFolder(place: RepositoryContext, folder: string): RepositoryContext {
  const cwd = attempt(() => place.volume.realPath(joinPath(place.cwd, `${folder || '.'}/`)));
  if (cwd instanceof FsError) throw fatal(`cannot change to '${folder}': ${cwd.message}`);
  return { ...place, cwd };
}

function withSetting(place: RepositoryContext, key: string, value: string | null): RepositoryContext {
  const problem = key === '' ? 'empty config key' : describeBadKey(key);
  if (problem) throw new CommandFailure(`error: ${problem}\nfatal: unable to parse command-line config`, 128);
  return { ...place, env: withConfigParameter(place.env, key, value) };
}

function withVariable(place: RepositoryContext, name: string, value: string): RepositoryContext {
  return { ...place, env: new Map(place.env).set(name, value) };
}

function applyValueFlag(place: RepositoryContext, flag: string, value: string): RepositoryContext {
  if (flag === '-C') return changeFolder(place, value);
  if (flag === '--git-dir') return withVariable(place, 'GIT_DIR', value);
  if (flag === '--work-tree') return withVariable(place, 'GIT_WORK_TREE', value);
  const [, key = '', setting] = /^([^=]*)(?:=(.*))?$/s.exec(value) ?? [];
  if (flag === '-c') return withSetting(place, key, setting ?? null);
  if (!setting) throw fatal(`invalid config format: ${value}`);
  const fromEnvironment = place.env.get(setting);
  if (fromEnvironment === undefined)
    throw fatal(`missing environment variable '${setting}' for configuration '${key}'`);
  return withSetting(place, key, fromEnvironment);
}

/** Applies the options before the command's name. `words` starts with that name, if there is one. */
export function readGlobalOptions(
  { volume, host, env, cwd }: RepositoryContext,
  args: readonly string[],
): { place: RepositoryContext; words: string[] } {
  let place: RepositoryContext = { volume, host, env, cwd };
  const words = [...args];
  while (words[0]?.startsWith('-')) {
    const word = words.shift() ?? '';
    const command = COMMAND_FLAGS.get(word);
    if (command) return { place, words: [command, ...words] };
    const [, flag = word, attached] = /^(--[^=]*)=(.*)$/s.exec(word) ?? [];
    const complaint = VALUE_FLAGS.get(flag);
    if (complaint) {
      const value = attached ?? words.shift();
      if (value === undefined) throw new CommandFailure(`${complaint}\n${GIT_USAGE}`, 129);
      place = applyValueFlag(place, flag, value);
    } else if (word === '--bare') place = withVariable(place, 'GIT_DIR', place.env.get('GIT_DIR') ?? place.cwd);
    else if (LACKING.test(flag)) throw notInPlayground(`git ${flag}`);
    else if (!SATISFIED_FLAGS.includes(word)) throw new CommandFailure(`unknown option: ${word}\n${GIT_USAGE}`, 129);
  }
  return { place, words };
}
