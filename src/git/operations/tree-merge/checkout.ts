// Takes the result of a merge to the index and the work tree.

import { compareBytewise } from '../../../text/bytes.ts';
import { diffTrees, diffTreeToIndex } from '../../changes/diff/changes.ts';
import { detectRenames } from '../../changes/diff/renames.ts';
import { type DiffFormat, defaultDiffSettings } from '../../changes/diff/settings.ts';
import { WorkTreeRefusal } from '../../changes/worktree/refusal.ts';
import { resetWorkTree, switchWorkTree, type UpdateOptions } from '../../changes/worktree/update.ts';
import { printDiff } from '../../print/diff/format.ts';
import type { Git } from '../../repository/invocation.ts';
import { scissors } from '../../repository/message/cleanup.ts';
import { commentOut } from '../../repository/message/message.ts';
import type { Repository } from '../../repository/repository.ts';
import { type Conflict, Index } from '../../store/index/index.ts';
import type { FileVersion, Oid } from '../../store/objects/format.ts';
import { flattenTree } from '../../store/objects/trees.ts';
import type { TreeMerge } from './trees.ts';

/** Waits for an update of the work tree; false, after git's message, when it is refused. */
async function tryUpdate(git: Git, update: Promise<unknown>): Promise<boolean> {
  try {
    await update;
    return true;
  } catch (error) {
    if (!(error instanceof WorkTreeRefusal)) throw error;
    git.tell(error.message);
    return false;
  }
}

/** Moves the index and the files from one tree to another, carrying local changes along. False when refused. */
export async function switchTrees(
  git: Git,
  from: Oid | undefined,
  to: Oid,
  options: UpdateOptions = { action: 'merge' },
  conflicts?: ReadonlyMap<string, Conflict>,
): Promise<boolean> {
  const before = new Map<string, FileVersion>();
  const after = new Map<string, FileVersion>();
  // Only what differs matters, unless there is no index yet and every file has to be written.
  const start = git.volume.isFile(git.repo.indexPath) ? from : undefined;
  for (const change of await diffTrees(git.repo, start, to)) {
    if (change.before) before.set(change.path, change.before);
    if (change.after) after.set(change.path, change.after);
  }
  return tryUpdate(git, switchWorkTree(git.repo, before, after, options, conflicts));
}

/** Makes the index and the files those of a commit. Unlike `git reset --hard`, it never overwrites untracked files. */
export async function resetToCommit(git: Git, commit: Oid | undefined, discard?: 'tracked'): Promise<boolean> {
  const { repo } = git;
  const files = await flattenTree(repo.objects, commit && (await repo.objects.peel(commit, 'tree')));
  return tryUpdate(git, resetWorkTree(repo, files, { discard, action: 'reset' }));
}

/** The paths where the index differs from a tree, those in conflict or added with `-N` included. */
export async function stagedPaths(repo: Repository, tree: Oid | undefined, findsRenames = false): Promise<string[]> {
  const entries = (await repo.readIndex()).entries();
  const index = new Index(entries.map((entry) => ({ ...entry, intentToAdd: false })));
  const changes = await diffTreeToIndex(repo, tree, index);
  return (findsRenames ? await detectRenames(repo, changes) : changes).map((change) => change.path);
}

/** A merge starts from an index that matches its tree. False, after git's message, when it does not. */
export async function checkNothingStaged(git: Git, tree: Oid, findsRenames = false): Promise<boolean> {
  const staged = await stagedPaths(git.repo, tree, findsRenames);
  if (staged.length)
    git.error(`Your local changes to the following files would be overwritten by merge:\n  ${staged.join(' ')}`);
  return staged.length === 0;
}

/** Checks out a merge into `ours` and prints its messages. False when that would lose local changes. */
export async function checkOutMerge(git: Git, ours: Oid, merge: TreeMerge): Promise<boolean> {
  if (!(await switchTrees(git, ours, merge.tree, { action: 'merge' }, merge.conflicts))) return false;
  git.repo.writeState('AUTO_MERGE', `${merge.tree}\n`);
  for (const message of merge.messages) git.print(message);
  return true;
}

/** The comment that lists the conflicts under a prepared message. */
export function describeConflicts(git: Git, { conflicts }: TreeMerge, cleanup: string | undefined): string {
  const { commentChar } = git;
  const cuts = (cleanup ?? git.config.get('commit.cleanup')) === 'scissors';
  const list = [...conflicts.keys()].sort(compareBytewise).map((path) => `\t${path}\n`);
  return `${cuts ? `\n${scissors(commentChar)}${commentChar}` : ''}\n${commentOut(`Conflicts:\n${list.join('')}`, commentChar)}`;
}

/** The diffstat between two commits. */
export async function printChanges(
  git: Git,
  from: Oid | undefined,
  to: Oid,
  formats: readonly DiffFormat[] = ['stat', 'summary'],
): Promise<void> {
  const { repo } = git;
  const changes = await diffTrees(
    repo,
    from && (await repo.objects.peel(from, 'tree')),
    await repo.objects.peel(to, 'tree'),
  );
  await printDiff(git, changes, defaultDiffSettings(git, { formats, detects: 'renames' }));
}
