// Decides what kind of merge is called for, and carries it out.

import { CommandFailure } from '../../../shell/command.ts';
import { DISCARD } from '../../../shell/streams.ts';
import { diffTreeToWorkTree } from '../../changes/diff/changes.ts';
import { checkOutFile, findWorkNode, removeWorkFile } from '../../changes/worktree/files.ts';
import { independentCommits, octopusMergeBases } from '../../history/ancestry.ts';
import { runHook } from '../../repository/hooks.ts';
import { signatureOf } from '../../repository/identity.ts';
import type { Git } from '../../repository/invocation.ts';
import { clearBranchState, clearMergeState } from '../../repository/operation.ts';
import { fatal } from '../../store/failure.ts';
import { foldersAbove } from '../../store/index/index.ts';
import type { Commit } from '../../store/objects/format.ts';
import { runRerere } from '../rerere/trigger.ts';
import { applyAutostash, createAutostash, MERGE_AUTOSTASH } from '../stash/autostash.ts';
import { describeConflicts, stagedPaths, switchTrees } from '../tree-merge/checkout.ts';
import type { TreeMerge } from '../tree-merge/trees.ts';
import { arriveAt, type MergeInProgress, prepareSquash, writeMergeCommit, writeMergeState } from './conclude.ts';
import type { MergeHead } from './heads.ts';
import { mergeMessage } from './message.ts';
import type { MergeChoices } from './request.ts';
import { STRATEGIES } from './strategies.ts';

async function mergeIntoUnborn(
  git: Git,
  choices: MergeChoices,
  [only, ...more]: readonly MergeHead[],
): Promise<number> {
  if (choices.squash) throw fatal('Squash commit into empty head not supported yet');
  if (choices.fastForward === 'never') throw fatal('Non-fast-forward commit does not make sense into an empty head');
  if (!only || more.length) throw fatal('Can merge only exactly one commit into empty head');
  const { tree } = await git.repo.objects.readCommit(only.oid);
  if (!(await switchTrees(git, undefined, tree, {}))) throw fatal('read-tree failed');
  git.repo.refs.update('HEAD', only.oid, 'initial pull');
  return 0;
}

async function fastForwardTo(merging: MergeInProgress, target: MergeHead): Promise<number> {
  const { git, head, quiet, autostash, options, given } = merging;
  const { repo } = git;
  if (!quiet) git.print(`Updating ${repo.abbreviate(head.oid)}..${repo.abbreviate(target.oid)}`);
  if (autostash) await createAutostash(git, MERGE_AUTOSTASH);
  const { tree } = await repo.objects.readCommit(target.oid);
  if (
    !(await switchTrees(git, head.tree, tree, {
      action: 'merge',
      keepIgnored: options.flag('overwriteIgnore') === false,
    }))
  ) {
    await applyAutostash(git, MERGE_AUTOSTASH);
    return 1;
  }
  await arriveAt(
    merging,
    target.oid,
    `Fast-forward${given === undefined ? '' : ' (no commit created; -m option ignored)'}`,
  );
  clearMergeState(repo);
  return 0;
}

async function stopBeforeCommit(merging: MergeInProgress, merge: TreeMerge): Promise<number> {
  const { git, squash, autostash, options } = merging;
  const { repo } = git;
  if (squash) {
    await prepareSquash(merging);
    await runHook(git, 'post-merge', ['1']);
  } else writeMergeState(merging);
  if (merge.clean) git.tell('Automatic merge went well; stopped before committing as requested');
  else {
    repo.writeState(
      'MERGE_MSG',
      (repo.readState('MERGE_MSG') ?? '') + describeConflicts(git, merge, options.value('cleanup')),
    );
    await runRerere(git, options.flag('rerere'));
    git.print('Automatic merge failed; fix conflicts and then commit the result.');
  }
  if (autostash) git.print('When finished, apply stashed changes with `git stash pop`');
  return merge.clean ? 0 : 1;
}

/**
 * After a strategy fails, git resets the work tree and applies the local changes again. A deleted file is so written
 * and deleted anew, which takes along its empty folder, or an untracked file in that folder's place. One that was
 * only ever staged comes back, since git's record of the changes does not hold its deletion.
 */
async function redoDeletions({ repo }: Git): Promise<void> {
  const index = await repo.readIndex();
  const head = await repo.headFiles();
  for (const [path, version] of index.files()) {
    const isBlocked = foldersAbove(path).some(
      (folder) => (findWorkNode(repo, folder)?.kind ?? 'directory') !== 'directory',
    );
    if (!head.has(path) && !isBlocked && !findWorkNode(repo, path)) await checkOutFile(repo, path, version);
  }
  for (const [path, version] of head) {
    if (findWorkNode(repo, path) || foldersAbove(path).some((folder) => index.has(folder))) continue;
    await checkOutFile(repo, path, version);
    removeWorkFile(repo, path);
  }
}

async function mergeByStrategy(merging: MergeInProgress, includesHead: boolean): Promise<number> {
  const { git, head, heads, options, reflogAction } = merging;
  const { repo } = git;
  signatureOf(repo, 'committer');
  if (merging.autostash) await createAutostash(git, MERGE_AUTOSTASH);
  // Git first stashes the local changes, in case the strategy fails; a file added with -N cannot be stashed.
  const hasIntents = (await repo.readIndex()).entries().some((entry) => entry.intentToAdd);
  if (hasIntents && (await git.runGit(['stash', 'create'], { stdout: DISCARD })) !== 0) throw fatal('stash failed');
  const strategy = merging.strategy ?? (heads.length > 1 ? 'octopus' : 'ort');
  const merge = await STRATEGIES[strategy](git, { head, heads, strategyOptions: options.values('strategyOption') });
  if (!merge) {
    await redoDeletions(git);
    // Git puts staged changes back through a stash, with a reset that shows in the reflog and ends a stopped pick.
    if ((await stagedPaths(repo, head.tree)).length) {
      const worked = await diffTreeToWorkTree(repo, head.tree, await repo.readIndex());
      if (worked.length === 0) git.print('Already up to date.');
      repo.refs.update('HEAD', head.oid, `${reflogAction}: updating HEAD`);
      clearBranchState(repo);
    }
    git.tell(`Merge with strategy ${strategy} failed.`);
    await applyAutostash(git, MERGE_AUTOSTASH);
    throw new CommandFailure('', 2);
  }
  if (!merge.clean || !merging.commits) return stopBeforeCommit(merging, merge);
  const parents = [...(includesHead ? [head] : []), ...heads].map(({ oid }) => oid);
  await arriveAt(
    merging,
    await writeMergeCommit(merging, merge.tree, parents),
    `Merge made by the '${strategy}' strategy.`,
  );
  clearMergeState(repo);
  return 0;
}

/** An annotated tag that is not kept under its own name, as one just pulled, is recorded in a merge commit. */
async function isPassingTag({ repo }: Git, { oid, named }: MergeHead): Promise<boolean> {
  return oid !== named && repo.refs.resolve(`refs/tags/${(await repo.objects.readTag(named)).name}`) !== named;
}

async function planMerge(
  git: Git,
  choices: MergeChoices,
  head: Commit,
  heads: readonly MergeHead[],
): Promise<MergeInProgress> {
  let { fastForward } = choices;
  for (const each of heads) if (fastForward === 'allow' && (await isPassingTag(git, each))) fastForward = 'never';
  const message = await mergeMessage(git, head.oid, heads, choices);
  const reflogAction = git.env.get('GIT_REFLOG_ACTION') ?? ['merge', ...heads.map(({ name }) => name)].join(' ');
  return { ...choices, git, head, heads, fastForward, message, reflogAction };
}

/** Gives the exit code. */
export async function runMerge(git: Git, choices: MergeChoices, named: readonly MergeHead[]): Promise<number> {
  const { repo } = git;
  const head = await repo.headCommit();
  if (!head) return mergeIntoUnborn(git, choices, named);
  const tips = await independentCommits(repo, [head.oid, ...named.map(({ oid }) => oid)]);
  const heads = tips.flatMap((tip) => (tip !== head.oid && named.find(({ oid }) => oid === tip)) || []);
  repo.refs.update('ORIG_HEAD', head.oid, 'updating ORIG_HEAD');
  const [first] = heads;
  if (!first) {
    if (!choices.quiet) git.print(`Already up to date.${choices.squash ? ' (nothing to squash)' : ''}`);
    clearMergeState(repo);
    return 0;
  }
  const isRelated = (await octopusMergeBases(repo, [head.oid, ...heads.map(({ oid }) => oid)])).length > 0;
  if (!isRelated && !choices.options.has('unrelated')) throw fatal('refusing to merge unrelated histories');
  const merging = await planMerge(git, choices, head, heads);
  const includesHead = tips.includes(head.oid) || merging.fastForward === 'never';
  if (!includesHead && heads.length === 1) return fastForwardTo(merging, first);
  if (merging.fastForward === 'only') throw fatal('Not possible to fast-forward, aborting.');
  return mergeByStrategy(merging, includesHead);
}
