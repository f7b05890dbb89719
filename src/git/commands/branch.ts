import type { ParsedOptions } from '../../shell/options.ts';
import { createBranch, readBranchName, resolveStartPoint } from '../operations/branch/create.ts';
import { deleteBranches } from '../operations/branch/delete.ts';
import { describeMissingBranch, renameBranch } from '../operations/branch/rename.ts';
import { BRANCH_LIST_OPTIONS, listBranches } from '../print/refs/branches.ts';
import { filterFlagOf } from '../print/refs/listing.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';
import { launchEditor } from '../repository/editor.ts';
import type { Git } from '../repository/invocation.ts';
import { commentOut, stripSpace } from '../repository/message/message.ts';
import { readTrackOption, setUpTracking } from '../repository/remotes/tracking.ts';
import { workTreeUsing } from '../repository/work-trees.ts';
import { failure, fatal } from '../store/failure.ts';
import { branchRef } from '../store/refs/names.ts';

const OPTIONS = {
  delete: ['-d, --delete', 'delete a branch whose work is merged'],
  forceDelete: ['-D', 'delete a branch even if its work would be lost'],
  move: ['-m, --move', 'rename a branch'],
  forceMove: ['-M', 'rename a branch even if the new name is taken'],
  copy: ['-c, --copy', 'copy a branch, with its reflog and settings'],
  forceCopy: ['-C', 'copy a branch even if the new name is taken'],
  force: ['-f, --force', 'move, replace or delete a branch regardless'],
  track: ['-t, --track[=<mode>]', 'make the start point the upstream (direct), or share its upstream (inherit)'],
  setUpstreamTo: ['-u, --set-upstream-to <upstream>', 'choose what the branch tracks'],
  retired: ['--set-upstream', 'retired: use --set-upstream-to'],
  unsetUpstream: ['--unset-upstream', 'make the branch track nothing'],
  showCurrent: ['--show-current', 'print the name of the current branch'],
  editDescription: ['--edit-description', 'write a note on what the branch is for'],
  createReflog: ['--create-reflog', 'keep a reflog for the new branch'],
  quiet: ['-q, --quiet', 'print only errors and warnings'],
  ...BRANCH_LIST_OPTIONS,
} as const;

type Options = ParsedOptions<keyof typeof OPTIONS>;

/** The branch named by the only operand, or else the current one. */
function chosenBranch(git: Git, { operands }: Options, tooMany: string, detached: string): string {
  const [name = 'HEAD', another] = operands;
  if (another !== undefined) throw fatal(tooMany);
  const branch = name === 'HEAD' ? git.repo.currentBranch() : readBranchName(git, name);
  if (branch === undefined) throw fatal(detached);
  return branch;
}

async function setUpstreamTo(git: Git, options: Options): Promise<void> {
  const upstream = options.value('setUpstreamTo') ?? '';
  const detached = `could not set upstream of HEAD to ${upstream} when it does not point to any branch.`;
  const branch = chosenBranch(git, options, 'too many arguments to set new upstream', detached);
  if (!git.repo.refs.resolve(branchRef(branch))) {
    throw fatal(
      workTreeUsing(git.repo, branch) ? `No commit on branch '${branch}' yet.` : `branch '${branch}' does not exist`,
    );
  }
  const { ref } = await resolveStartPoint(git, upstream, true);
  if (ref) setUpTracking(git, branch, ref, 'direct', options.has('quiet'));
}

async function unsetUpstream(git: Git, options: Options): Promise<void> {
  const detached = 'could not unset upstream of HEAD when it does not point to any branch.';
  const branch = chosenBranch(git, options, 'too many arguments to unset upstream', detached);
  const keys = [`branch.${branch}.remote`, `branch.${branch}.merge`];
  if (keys.some((key) => git.config.get(key) === undefined))
    throw fatal(`Branch '${branch}' has no upstream information`);
  for (const key of keys) git.repo.localConfig.unset(key);
}

async function editDescription(git: Git, options: Options): Promise<number> {
  const { repo, commentChar } = git;
  const tooMany = 'cannot edit description of more than one branch';
  const branch = chosenBranch(git, options, tooMany, 'Cannot give description to detached HEAD');
  if (!repo.refs.resolve(branchRef(branch))) throw failure(describeMissingBranch(repo, branch));
  const key = `branch.${branch}.description`;
  const help = `Please edit the description for the branch\n  ${branch}\nLines starting with '${commentChar}' will be stripped.\n`;
  repo.writeState(
    'EDIT_DESCRIPTION',
    (repo.config.get(key) ?? '').replace(/\n?$/, '\n') + commentOut(help, commentChar),
  );
  const edited = await launchEditor(git, repo.statePath('EDIT_DESCRIPTION'));
  if (edited === undefined) return 1;
  const description = stripSpace(edited, commentChar);
  if (description) repo.localConfig.set(key, description);
  else repo.localConfig.unset(key);
  return 0;
}

async function create(git: Git, options: Options): Promise<void> {
  const [name = '', start = git.repo.currentBranch() ?? 'HEAD', extra] = options.operands;
  if (extra !== undefined) throw new UsageError();
  if (options.last('all', 'remotes')) {
    throw fatal(
      "The -a, and -r, options to 'git branch' do not take a branch name.\nDid you mean to use: -a|-r --list <pattern>?",
    );
  }
  if (options.has('retired')) {
    throw fatal(
      "the '--set-upstream' option is no longer supported. Please use '--track' or '--set-upstream-to' instead.",
    );
  }
  await createBranch(git, name, start, {
    force: options.has('force'),
    track: readTrackOption(options, 'track'),
    quiet: options.has('quiet'),
    createLog: options.has('createReflog'),
  });
}

function remove(git: Git, options: Options): Promise<number> {
  const scope = options.last('all', 'remotes');
  if (scope === 'all' && options.operands.length) throw fatal('cannot use -a with -d');
  const force = options.has('force') || options.has('forceDelete');
  return deleteBranches(git, options.operands, { force, remote: scope === 'remotes', quiet: options.has('quiet') });
}

async function showCurrent(git: Git): Promise<void> {
  const branch = git.repo.currentBranch();
  if (branch !== undefined) git.print(branch);
}

async function rename(git: Git, options: Options): Promise<void> {
  const force = options.last('force', 'forceMove', 'forceCopy') !== undefined;
  renameBranch(git, options.operands, options.last('copy', 'forceCopy') !== undefined, force);
}

export default defineGitCommand({
  summary: 'List, make, rename or delete branches',
  usage: [
    'git branch [-r | -a] [-v] [--merged | --no-merged] [--list <pattern>...]',
    'git branch [-f] [--track] <branch-name> [<start-point>]',
    'git branch [-r] (-d | -D) <branch-name>...',
    'git branch (-m | -M | -c | -C) [<old-branch>] <new-branch>',
    'git branch (-u <upstream> | --unset-upstream) [<branch-name>]',
  ],
  needs: 'repository',
  options: OPTIONS,
  lacking: '--recurse-submodules',
  operands: ['branch', 'revision'],
  async run(git, options) {
    readTrackOption(options, 'track');
    const actions = [
      options.last('delete', 'forceDelete') && remove,
      options.last('move', 'forceMove') && rename,
      options.last('copy', 'forceCopy') && rename,
      options.has('setUpstreamTo') && setUpstreamTo,
      options.has('unsetUpstream') && unsetUpstream,
      options.has('editDescription') && editDescription,
      options.has('showCurrent') && showCurrent,
      (options.has('list') || filterFlagOf(options) !== undefined) && listBranches,
    ].flatMap((action) => action || []);
    if (actions.length > 1) throw new UsageError();
    const action = actions[0] ?? (options.operands.length ? create : listBranches);
    return (await action(git, options)) ?? 0;
  },
});
