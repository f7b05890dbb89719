// Brings a stash back by merging it into the index and the work tree.

import { Capture, Input } from '../../../shell/streams.ts';
import { diffTrees } from '../../changes/diff/changes.ts';
import { checkOutFile, findWorkNode } from '../../changes/worktree/files.ts';
import { reportNeedsMerge } from '../../changes/worktree/unresolved.ts';
import type { Git } from '../../repository/invocation.ts';
import type { Index } from '../../store/index/index.ts';
import type { Commit, Oid } from '../../store/objects/format.ts';
import { buildTree, flattenTree } from '../../store/objects/trees.ts';
import { runRerere } from '../rerere/trigger.ts';
import { checkNothingStaged, checkOutMerge } from '../tree-merge/checkout.ts';
import { readMergeSettings } from '../tree-merge/settings.ts';
import { mergeTrees } from '../tree-merge/trees.ts';
import type { Stash } from './entries.ts';

/** Applies the difference between two trees as a patch, so that it fails wherever `git apply` would. */
export async function applyDifference(git: Git, from: Oid, to: Oid, how: '-R' | '--cached'): Promise<boolean> {
  const stdout = new Capture();
  const cwd = git.repo.root;
  await git.runGit(['diff-tree', '--binary', ...(how === '-R' ? ['-U1'] : []), from, to], { stdout, cwd });
  const stdin = Input.of(stdout.bytes());
  return (await git.runGit(['apply', how], { stdin, cwd })) === 0;
}

async function mergeStash(git: Git, { base, commit }: Stash, current: Oid): Promise<boolean> {
  if (base.tree === commit.tree) {
    git.print('Already up to date.');
    return checkNothingStaged(git, current);
  }
  if (!(await checkNothingStaged(git, current))) return false;
  const ours = base.tree === current ? 'Version stash was based on' : 'Updated upstream';
  const merge = await mergeTrees(git.repo, {
    trees: { base: base.tree, ours: current, theirs: commit.tree },
    labels: { base: 'Stash base', ours, theirs: 'Stashed changes' },
    settings: readMergeSettings(git.config),
  });
  if (!(await checkOutMerge(git, current, merge))) return false;
  if (!merge.clean) await runRerere(git);
  return merge.clean;
}

/** Puts the index back as it was, except that new files stay staged so that they are not taken for untracked. */
async function unstageAllButNew({ repo }: Git, original: Oid): Promise<void> {
  const index = await repo.readIndex();
  for (const { path, before } of await diffTrees(repo, original, await buildTree(repo.objects, index.files()))) {
    if (before) index.set(path, before);
  }
  await repo.writeIndex(index);
}

async function restoreUntracked(git: Git, { tree }: Commit): Promise<boolean> {
  const { repo } = git;
  let isComplete = true;
  for (const [path, version] of await flattenTree(repo.objects, tree)) {
    if (findWorkNode(repo, path)) {
      git.tell(`${path} already exists, no checkout`);
      isComplete = false;
    } else await checkOutFile(repo, path, version);
  }
  if (!isComplete) git.error('could not restore untracked files from stash');
  return isComplete;
}

/** The index as it will be with the stash's staged changes in it. Git gets there by way of a reset. */
async function rehearseIndex(git: Git, { base, staged }: Stash): Promise<Index | undefined> {
  if (!(await applyDifference(git, base.tree, staged.tree, '--cached'))) {
    git.error('conflicts in index. Try without --index.');
    return undefined;
  }
  const index = await git.repo.readIndex();
  await git.runGit(['reset', '--quiet']);
  return index;
}

/** Whether all of it came back without a conflict. */
export async function applyStash(git: Git, stash: Stash, { withIndex = false, quiet = false }): Promise<boolean> {
  const { repo } = git;
  const index = await repo.readIndex();
  if (reportNeedsMerge(git, index)) return false;
  const current = await buildTree(repo.objects, index.files());
  const restages = withIndex && stash.staged.tree !== stash.base.tree && stash.staged.tree !== current;
  const restaged = restages ? await rehearseIndex(git, stash) : undefined;
  if (restages && !restaged) return false;
  const merged = await mergeStash(git, stash, current);
  if (merged) await (restaged ? repo.writeIndex(restaged) : unstageAllButNew(git, current));
  else if (withIndex) git.tell('Index was not unstashed.');
  const restored = !stash.untracked || (await restoreUntracked(git, stash.untracked));
  if (!quiet) await git.runGit(['status'], { variables: { GIT_DIR: repo.gitDir, GIT_WORK_TREE: repo.root } });
  return merged && restored;
}
