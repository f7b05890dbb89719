import { type Command, CommandFailure } from '../shell/command.ts';
import { GIT_COMMANDS, runGitCommand } from './command.ts';
import { Git } from './invocation.ts';

const git: Command = {
  summary: 'Track the history of files',
  usage: '[<options>] <command> [<args>]',
  async run(process) {
    const [name = 'help', ...args] = process.args;
    const load = GIT_COMMANDS.get(name);
    if (!load) throw new CommandFailure(`git: '${name}' is not a git command. See 'git --help'.`);
    return runGitCommand(new Git(process), name, await load(), args);
  },
};

export default git;
