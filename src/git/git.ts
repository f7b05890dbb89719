import { type Command, CommandFailure, type Process } from '../shell/command.ts';
import { GIT_COMMANDS } from './command-table.ts';
import { checkAliasLoop, runShellAlias, splitAlias } from './repository/alias.ts';
import { runGitCommand, usualName } from './repository/command.ts';
import { readGlobalOptions } from './repository/global-options.ts';
import { Git } from './repository/invocation.ts';
import { fatal, notInPlayground } from './store/failure.ts';

/** `aliases` are those expanded on the way to these words. */
async function dispatch(git: Git, words: readonly string[], aliases: readonly string[] = []): Promise<number> {
  const [typed = '', ...args] = words;
  const name = usualName(typed);
  const load = GIT_COMMANDS.get(name);
  if (load && args[0] === '--help' && name !== 'help') return dispatch(git, ['help', name]);
  if (load) {
    git.process.resolvedTo?.(['git', name, ...args]);
    return runGitCommand(git, name, await load(), args);
  }

  const { REAL_COMMANDS } = await import('./operations/help/real-commands.ts');
  if (REAL_COMMANDS.includes(name)) throw notInPlayground(`git ${name}`);
  const program = git.process.which(`git-${name}`);
  if (program) return git.spawn([program, ...args]);
  const alias = git.config.get(`alias.${name.toLowerCase()}`);
  if (alias !== undefined) return runAlias(git, alias, words, [...aliases, name]);
  if (aliases.length) {
    throw new CommandFailure(`expansion of alias '${aliases[0]}' failed; '${name}' is not a git command`);
  }
  const { correctTypo } = await import('./operations/help/typos.ts');
  return dispatch(git, [await correctTypo(git, name), ...args]);
}

function runAlias(git: Git, alias: string, [name = '', ...args]: readonly string[], chain: string[]): Promise<number> {
  if (args[0] === '--help') return dispatch(git, ['help', name]);
  if (args[0] === '-h') git.tell(`'${name}' is aliased to '${alias}'`);
  if (alias.startsWith('!')) return runShellAlias(git, name, alias.slice(1), args);
  const { place, words } = readGlobalOptions(git, splitAlias(name, alias));
  if (place.cwd !== git.cwd || ['GIT_DIR', 'GIT_WORK_TREE'].some((key) => place.env.get(key) !== git.env.get(key))) {
    throw fatal(`alias '${name}' changes environment variables.\nYou can use '!git' in the alias to do this`);
  }
  if (words[0] === undefined) throw fatal(`empty alias for ${name}`);
  checkAliasLoop(chain, words[0]);
  return dispatch(new Git(git.process, place.cwd, place.env), [...words, ...args], chain);
}

const git: Command = {
  summary: 'Track the history of files',
  usage: '[<options>] <command> [<args>]',
  async run(process: Process) {
    const { place, words } = readGlobalOptions(process, process.args);
    const git = new Git(process, place.cwd, place.env);
    if (words.length) return dispatch(git, words);
    await dispatch(git, ['help']);
    return 1;
  },
  complete: async (request) => (await import('./completion.ts')).completeGit(request),
};

export default git;
