import { CommandFailure } from '../../shell/command.ts';
import type { ParsedOptions } from '../../shell/options.ts';
import { reportNeedsMerge } from '../changes/worktree/unresolved.ts';
import { resolveRevision } from '../history/resolve.ts';
import { applyStash } from '../operations/stash/apply.ts';
import { dropStash, findStash, isListed, requireListed, STASH_REF, storeStash } from '../operations/stash/entries.ts';
import { pushStash } from '../operations/stash/push.ts';
import { LIST, SHOW } from '../operations/stash/show.ts';
import { findChangesToStash, writeStash, writeWorkTree } from '../operations/stash/snapshot.ts';
import { defineGitCommand, type GitCommand } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { Pathspec } from '../repository/pathspec.ts';
import { PATHSPEC_FILE_OPTIONS, readPathspec } from '../repository/pathspec-options.ts';
import { failure, fatal } from '../store/failure.ts';

const QUIET = { quiet: ['-q, --quiet', 'say less'] } as const;

const SAVE_OPTIONS = {
  message: ['-m, --message <message>', 'describe the stash'],
  untracked: ['-u, --include-untracked', 'also take untracked files'],
  all: ['-a, --all', 'also take untracked and ignored files'],
  keepIndex: ['-k, --keep-index', 'leave staged changes in place as well'],
  staged: ['-S, --staged', 'take only what is staged'],
  patch: ['-p, --patch', 'choose hunks one by one'],
  ...QUIET,
} as const;

const APPLY_OPTIONS = { index: ['--index', 'also stage again what was staged'], ...QUIET } as const;

function save<Key extends string>(
  git: Git,
  options: ParsedOptions<Key | keyof typeof SAVE_OPTIONS>,
  pathspec: Pathspec,
  message: string | undefined,
): Promise<void> {
  const part = options.has('patch') ? 'patch' : options.has('staged') ? 'staged' : undefined;
  const extent = options.last('untracked', 'all');
  if (part && extent) throw new CommandFailure(`Can't use --${part} and --include-untracked or --all at the same time`);
  return pushStash(git, {
    pathspec,
    message,
    takes: part === 'patch' ? 'chosen' : (part ?? 'everything'),
    alsoTakes: extent === 'all' ? 'ignored' : extent,
    keepsIndex: options.flag('keepIndex') ?? part === 'patch',
    quiet: options.has('quiet'),
  });
}

const push = defineGitCommand({
  summary: 'Set local changes aside',
  usage: ['git stash [push] [<options>] [--] [<pathspec>...]'],
  needs: 'work-tree',
  operands: ['path'],
  options: { ...SAVE_OPTIONS, ...PATHSPEC_FILE_OPTIONS },
  run: async (git, options) => save(git, options, await readPathspec(git, options), options.value('message')),
});

const subcommands: Record<string, GitCommand> = {
  push,
  save: defineGitCommand({
    summary: 'Set local changes aside; the older form of push',
    usage: ['git stash save [<options>] [<message>]'],
    needs: 'work-tree',
    options: SAVE_OPTIONS,
    run: (git, options) => save(git, options, new Pathspec(), options.operands.join(' ') || options.value('message')),
  }),
  list: LIST,
  show: SHOW,
  apply: defineGitCommand({
    summary: 'Bring a stash back and keep it on the list',
    usage: ['git stash apply [--index] [-q] [<stash>]'],
    needs: 'work-tree',
    operands: ['stash'],
    options: APPLY_OPTIONS,
    async run(git, options) {
      const stash = await findStash(git, options.operands);
      return (await applyStash(git, stash, { withIndex: options.has('index'), quiet: options.has('quiet') })) ? 0 : 1;
    },
  }),
  pop: defineGitCommand({
    summary: 'Bring a stash back and, if that goes well, drop it',
    usage: ['git stash pop [--index] [-q] [<stash>]'],
    needs: 'work-tree',
    operands: ['stash'],
    options: APPLY_OPTIONS,
    async run(git, options) {
      const stash = requireListed(git, await findStash(git, options.operands));
      const quiet = options.has('quiet');
      const applied = await applyStash(git, stash, { withIndex: options.has('index'), quiet });
      if (applied) dropStash(git, stash, quiet);
      else git.print('The stash entry is kept in case you need it again.');
      return applied ? 0 : 1;
    },
  }),
  drop: defineGitCommand({
    summary: 'Take a stash off the list',
    usage: ['git stash drop [-q] [<stash>]'],
    needs: 'work-tree',
    operands: ['stash'],
    options: QUIET,
    async run(git, options) {
      dropStash(git, requireListed(git, await findStash(git, options.operands)), options.has('quiet'));
    },
  }),
  branch: defineGitCommand({
    summary: 'Bring a stash back on a new branch, at the commit where it was made',
    usage: ['git stash branch <branchname> [<stash>]'],
    needs: 'work-tree',
    operands: ['stash'],
    options: {},
    async run(git, { operands: [branch, ...rest] }) {
      if (branch === undefined) throw new CommandFailure('No branch name specified');
      const stash = await findStash(git, rest);
      if ((await git.runGit(['checkout', '-b', branch, stash.base.oid])) !== 0) return 1;
      if (!(await applyStash(git, stash, { withIndex: true }))) return 1;
      if (isListed(git, stash)) dropStash(git, stash, false);
      return 0;
    },
  }),
  clear: defineGitCommand({
    summary: 'Take every stash off the list',
    usage: ['git stash clear'],
    needs: 'work-tree',
    options: {},
    async run(git, { operands }) {
      if (operands.length) throw failure('git stash clear with arguments is unimplemented');
      git.repo.refs.delete(STASH_REF);
    },
  }),
  create: defineGitCommand({
    summary: 'Make the commits of a stash and print its id, changing nothing else',
    usage: ['git stash create [<message>]'],
    needs: 'work-tree',
    options: {},
    stopAtOperand: true,
    async run(git, { operands }) {
      const index = await git.repo.readIndex();
      const changes = await findChangesToStash(git, index);
      if (!changes) throw new CommandFailure('You do not have the initial commit yet');
      if (changes.paths.length === 0) return;
      reportNeedsMerge(git, index);
      const message = operands.join(' ');
      git.print((await writeStash(git, changes, { message, chooseTree: () => writeWorkTree(git, changes) })).oid);
    },
  }),
  store: defineGitCommand({
    summary: 'Put a commit made by create on the list',
    usage: ['git stash store [-m <message>] [-q] <commit>'],
    needs: 'work-tree',
    operands: ['revision'],
    options: { message: SAVE_OPTIONS.message, ...QUIET },
    async run(git, options) {
      const [name, ...extra] = options.operands;
      const fail = (message: string): CommandFailure => new CommandFailure(options.has('quiet') ? '' : message);
      if (name === undefined || extra.length) throw fail('"git stash store" requires one <commit> argument');
      const oid = await resolveRevision(git, name);
      if (!oid || !git.repo.objects.has(oid)) throw fail(`Cannot update ${STASH_REF} with ${name}`);
      storeStash(git.repo, oid, options.value('message') ?? 'Created via "git stash store".');
    },
  }),
};

export default defineGitCommand({
  ...push,
  summary: 'Set local changes aside, and bring them back later',
  subcommands,
  run(git, options, args) {
    const [word] = options.has('patch') ? [] : options.beforeSeparator;
    if (word !== undefined) {
      throw fatal(`subcommand wasn't specified; 'push' can't be assumed due to unexpected token '${word}'`);
    }
    return push.run(git, options, args);
  },
});
