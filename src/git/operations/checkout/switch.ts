import { CommandFailure } from '../../../shell/command.ts';
import { diffTreeToIndex, diffTreeToWorkTree, sortChanges } from '../../changes/diff/changes.ts';
import { WorkTreeRefusal } from '../../changes/worktree/refusal.ts';
import { resetWorkTree, switchWorkTree } from '../../changes/worktree/update.ts';
import { describeComparison } from '../../history/upstream-comparison.ts';
import { runHook } from '../../repository/hooks.ts';
import type { Git } from '../../repository/invocation.ts';
import { clearBranchState, clearPickState, readOperations } from '../../repository/operation.ts';
import { quotePath } from '../../repository/quote.ts';
import { upstreamOf } from '../../repository/remotes/upstream.ts';
import { workTreeUsing } from '../../repository/work-trees.ts';
import { failure, fatal } from '../../store/failure.ts';
import { type Commit, EMPTY_TREE, ZERO_OID } from '../../store/objects/format.ts';
import { flattenTree } from '../../store/objects/trees.ts';
import { branchRef } from '../../store/refs/names.ts';
import { createBranch } from '../branch/create.ts';
import { MERGE_AUTOSTASH, saveAutostash } from '../stash/autostash.ts';
import { describeCommit, explainDetachedHead, reportLeaving } from './detaching.ts';
import { checkBranchToMake, type SwitchRequest } from './request.ts';
import { refuseNonBranch } from './target.ts';

/** Where HEAD is, or is to be. */
interface Position {
  /** Undefined when detached. */
  readonly branch: string | undefined;
  readonly commit: Commit | undefined;
}

function checkOptions({ command, target, newBranch, track, detach, discard, merge }: SwitchRequest): void {
  const clash = (one: string, other: string): CommandFailure => fatal(`'${one}' cannot be used with '${other}'`);
  const isOrphan = newBranch?.how === 'orphan';
  if (discard && merge) throw discard === 'everything' ? clash('-f', '-m') : clash('--discard-changes', '--merge');
  if (detach && newBranch) throw clash('--detach', '-b/-B/--orphan');
  if (isOrphan && track) throw clash('--orphan', '-t');
  if (isOrphan && target && command === 'switch') throw fatal("'--orphan' cannot take <start-point>");
  if (target && !target.commit) throw fatal(`Cannot switch branch to a non-commit '${target.name}'`);
}

/** `git switch` refuses what `git checkout` lets through. */
function checkSafeSwitch(git: Git, { target, newBranch, detach }: SwitchRequest): void {
  if (!newBranch && !detach) {
    if (!target) throw fatal('missing branch or commit argument');
    if (!target.isBranch) refuseNonBranch(git, target);
  }
  const { merge, am, rebase, cherryPick, revert, bisect } = readOperations(git.repo);
  const refusal = (when: string, command: string): CommandFailure =>
    fatal(`cannot switch branch ${when}\nConsider "git ${command} --quit" or "git worktree add".`);
  if (merge) throw refusal('while merging', 'merge');
  if (am) throw refusal('in the middle of an am session', 'am');
  if (rebase) throw refusal('while rebasing', 'rebase');
  if (cherryPick) throw refusal('while cherry-picking', 'cherry-pick');
  if (revert) throw refusal('while reverting', 'revert');
  if (bisect) git.warn('you are switching branch while bisecting');
}

function checkBranchIsFree({ repo }: Git, branch: string): void {
  const user = workTreeUsing(repo, branch);
  if (user && !user.isCurrent) throw fatal(`'${branch}' is already checked out at '${user.path}'`);
}

async function moveFiles(git: Git, request: SwitchRequest, from: Position, to: Position): Promise<void> {
  const { repo } = git;
  const { discard, merge, keepIgnored } = request;
  const files = await flattenTree(repo.objects, to.commit?.tree);
  const unmerged = discard ? [] : (await repo.readIndex()).unmergedPaths();
  for (const path of unmerged) git.print(`${path}: needs merge`);
  if (unmerged.length) throw failure('you need to resolve your current index first');
  const warn = (message: string): void => git.warn(message);
  try {
    if (discard) await resetWorkTree(repo, files, { discard, warn });
    else await switchWorkTree(repo, await repo.headFiles(), files, { action: 'checkout', keepIgnored, warn });
  } catch (error) {
    if (!(error instanceof WorkTreeRefusal)) throw error;
    if (discard) throw new CommandFailure(error.message, 128);
    if (!merge || !from.commit) throw error;
    const { mergeLocalChanges } = await import('./merge-local.ts');
    const labels = { base: from.branch ?? repo.abbreviate(from.commit.oid), ours: request.target?.name ?? '' };
    await mergeLocalChanges(git, from.commit.tree, to.commit?.tree ?? EMPTY_TREE, labels, merge);
  }
  if (discard || request.quiet || !to.commit) return;
  const index = await repo.readIndex();
  const local = await diffTreeToWorkTree(repo, to.commit.tree, index);
  const listed = new Set(local.map(({ path }) => path));
  // Git does not look inside a file that differs from the index, so it lists even one that is back as committed.
  const undone = (await diffTreeToIndex(repo, to.commit.tree, index)).filter(
    ({ status, path }) => status === 'M' && !listed.has(path),
  );
  for (const { status, path } of sortChanges([...local, ...undone])) {
    git.print(`${status}\t${quotePath(repo.config, path)}`);
  }
}

function describeArrival({ newBranch }: SwitchRequest, from: Position, branch: string, existed: boolean): string {
  if (branch === from.branch) return newBranch?.how === 'forceCreate' ? 'Reset branch' : 'Already on';
  if (!newBranch) return 'Switched to branch';
  return existed ? 'Switched to and reset branch' : 'Switched to a new branch';
}

async function moveHead(
  git: Git,
  request: SwitchRequest,
  from: Position,
  to: Position,
  existed: boolean,
): Promise<void> {
  const { repo } = git;
  const { newBranch, detach, quiet, track } = request;
  const start = request.target?.name ?? 'HEAD';
  const message =
    git.env.get('GIT_REFLOG_ACTION') ??
    `checkout: moving from ${from.branch ?? from.commit?.oid} to ${newBranch ? to.branch : start}`;
  if (to.branch === undefined) {
    if (!to.commit) return;
    repo.refs.update('HEAD', to.commit.oid, message, { noDeref: true });
    if (!quiet && from.branch !== undefined && !detach) explainDetachedHead(git, start);
    if (!quiet) git.tell(`HEAD is now at ${describeCommit(repo, to.commit)}`);
    return;
  }
  if (newBranch && newBranch.how !== 'orphan') {
    await createBranch(git, to.branch, start, { force: existed, allowCurrent: true, track, quiet });
  }
  repo.refs.setSymbolic('HEAD', branchRef(to.branch), message);
  if (!quiet) git.tell(`${describeArrival(request, from, to.branch, existed)} '${to.branch}'`);
}

function cancelOperations(git: Git, quiet: boolean): void {
  for (const ended of clearPickState(git.repo)) {
    if (!quiet) git.warn(`cancelling a ${ended === 'revert' ? ended : 'cherry picking'} in progress`);
  }
  clearBranchState(git.repo);
}

/** Switches branches or detaches HEAD. With `leavesFiles`, a new branch at HEAD is made without a look at the files. */
export async function switchBranch(git: Git, request: SwitchRequest, leavesFiles: boolean): Promise<number> {
  const { repo } = git;
  const { command, target, newBranch, detach, quiet } = request;
  const made = newBranch && checkBranchToMake(git, newBranch);
  checkOptions(request);
  if (command === 'switch') checkSafeSwitch(git, request);
  const from: Position = { branch: repo.currentBranch(), commit: await repo.headCommit() };
  const stays = !made && !detach && (!target || target.name === 'HEAD');
  const named = target?.isBranch && !detach ? target.name : undefined;
  if (named !== undefined && !made && named !== from.branch && !request.ignoreWorkTrees) checkBranchIsFree(git, named);
  if (!target && !from.commit) {
    if (!made) throw fatal('You are on a branch yet to be born');
    repo.refs.setSymbolic('HEAD', branchRef(made.name));
    if (!quiet) git.tell(`Switched to a new branch '${made.name}'`);
    return 0;
  }

  const startsEmpty = command === 'switch' && newBranch?.how === 'orphan';
  const to: Position = {
    branch: stays ? from.branch : (made?.name ?? named),
    commit: startsEmpty ? undefined : (target?.commit ?? from.commit),
  };
  if (target || startsEmpty || !leavesFiles) await moveFiles(git, request, from, to);
  if (!quiet && from.branch === undefined && from.commit && from.commit.oid !== to.commit?.oid) {
    await reportLeaving(git, from.commit, to.commit);
  }
  // Git compares with the upstream as it was, even when this very command sets up another.
  const upstream = upstreamOf(repo, to.branch);
  if (!stays) await moveHead(git, request, from, to, made?.exists ?? false);
  cancelOperations(git, quiet);
  await saveAutostash(git, MERGE_AUTOSTASH);
  if (!quiet && to.branch !== undefined) git.stdout.write(await describeComparison(repo, to.branch, true, upstream));
  const failed = await runHook(git, 'post-checkout', [from.commit?.oid ?? ZERO_OID, to.commit?.oid ?? ZERO_OID, '1']);
  return failed ? 1 : 0;
}
