import { readBranchName } from '../operations/branch/create.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';
import { fatal } from '../store/failure.ts';
import { isValidBranchName, isValidRefName } from '../store/refs/names.ts';

export default defineGitCommand({
  summary: 'Test whether a name is allowed for a ref',
  usage: ['git check-ref-format [--normalize] [<options>] <refname>', 'git check-ref-format --branch <name>'],
  needs: 'nothing',
  options: {
    branch: ['--branch <name>', 'test a branch name and print it'],
    normalize: ['--normalize, --print', 'drop spare slashes and print the name'],
    oneLevel: ['--allow-onelevel', 'accept a name without a slash'],
    pattern: ['--refspec-pattern', 'accept one *'],
  },
  exactNames: true,
  async run(git, options) {
    const typed = options.value('branch');
    if (options.operands.length !== (typed === undefined ? 1 : 0)) throw new UsageError();
    if (typed !== undefined) {
      const branch = git.findRepo() ? readBranchName(git, typed) : typed;
      if (!isValidBranchName(branch)) throw fatal(`'${typed}' is not a valid branch name`);
      git.print(branch);
      return 0;
    }
    const [text = ''] = options.operands;
    const name = options.has('normalize') ? text.replace(/^\/+|(?<=\/)\/+/g, '') : text;
    if (!isValidRefName(options.has('pattern') ? name.replace('*', 'x') : name)) return 1;
    if (!name.includes('/') && !options.has('oneLevel')) return 1;
    if (options.has('normalize')) git.print(name);
    return 0;
  },
});
