import { defineGitCommand, UsageError } from '../repository/command.ts';
import { defaultBranchName } from '../repository/create-repository.ts';
import { editorCommand } from '../repository/editor.ts';
import { signatureOf } from '../repository/identity.ts';
import type { Git } from '../repository/invocation.ts';
import { formatSignature } from '../store/objects/format.ts';

const VARIABLES = new Map<string, (git: Git, lenient: boolean) => string>([
  ['GIT_COMMITTER_IDENT', (git, lenient) => formatSignature(signatureOf(git, 'committer', lenient))],
  ['GIT_AUTHOR_IDENT', (git, lenient) => formatSignature(signatureOf(git, 'author', lenient))],
  ['GIT_EDITOR', (git) => editorCommand(git)],
  ['GIT_PAGER', ({ env, config }) => env.get('GIT_PAGER') ?? config.get('core.pager') ?? env.get('PAGER') ?? 'pager'],
  ['GIT_DEFAULT_BRANCH', (git) => defaultBranchName(git, true)],
]);

export default defineGitCommand({
  summary: 'Show the identity, editor or default branch that git would use',
  usage: ['git var (-l | <variable>)'],
  needs: 'nothing',
  options: { list: ['-l', 'show every setting and variable'] },
  async run(git, options, args) {
    const read = VARIABLES.get(args[0] ?? '');
    if (args.length !== 1 || !(read || options.has('list'))) throw new UsageError();
    if (read) return git.print(read(git, false));
    for (const { key, value } of git.config.entries()) git.print(value === null ? key : `${key}=${value}`);
    for (const [name, show] of VARIABLES) git.print(`${name}=${show(git, true)}`);
  },
});
