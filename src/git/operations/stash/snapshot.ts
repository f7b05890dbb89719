// Records local changes as the commits of a stash, without touching them.
import { CommandFailure } from '../../../shell/command.ts';
import { diffIndexToWorkTree, diffTreeToIndex } from '../../changes/diff/changes.ts';
import { readWorkFile } from '../../changes/worktree/files.ts';
import { stagePaths } from '../../changes/worktree/stage.ts';
import { writeIndexTree } from '../../changes/worktree/unresolved.ts';
import { signatureOf } from '../../repository/identity.ts';
import type { Git } from '../../repository/invocation.ts';
import { subjectOf } from '../../repository/message/message.ts';
import type { Pathspec } from '../../repository/pathspec.ts';
import { Index } from '../../store/index/index.ts';
import type { Commit, Oid } from '../../store/objects/format.ts';
import { buildTree } from '../../store/objects/trees.ts';

/** What differs from HEAD within a pathspec. */
export interface ChangesToStash {
  readonly head: Commit;
  readonly index: Index;
  /** Tracked paths that are changed in the index, the work tree or both. */
  readonly paths: readonly string[];
}

export async function findChangesToStash(
  git: Git,
  index: Index,
  pathspec?: Pathspec,
): Promise<ChangesToStash | undefined> {
  const { repo } = git;
  const head = await repo.headCommit();
  if (!head) return undefined;
  const changes = [
    ...(await diffTreeToIndex(repo, head.tree, index, pathspec)),
    ...(await diffIndexToWorkTree(repo, index, pathspec)),
  ];
  return { head, index, paths: [...new Set(changes.map((change) => change.path))] };
}

/** The index with every changed path as it is in the work tree. */
export async function writeWorkTree(git: Git, { index, paths }: ChangesToStash): Promise<Oid> {
  const { repo } = git;
  const intended = index.entries().find((entry) => entry.intentToAdd);
  if (intended) {
    git.error(`Entry '${intended.path}' not uptodate. Cannot merge.`);
    throw new CommandFailure('Cannot save the current worktree state');
  }
  const committed = await repo.headFiles();
  const state = index.clone();
  for (const path of paths) {
    // A new file that was staged and then deleted is in neither HEAD nor the work tree, so git does not notice it.
    if (committed.has(path) || (await readWorkFile(repo, path))) await stagePaths(git, state, [path]);
  }
  return buildTree(repo.objects, state.files());
}

export interface StashContent {
  readonly untracked?: readonly string[];
  readonly message?: string;
  /** Gives the tree of the stash's main commit, knowing that of the index. */
  chooseTree(indexTree: Oid): Promise<Oid>;
}

export async function writeStash(git: Git, { head, index }: ChangesToStash, content: StashContent): Promise<Commit> {
  const { repo } = git;
  const people = { author: signatureOf(repo, 'author', true), committer: signatureOf(repo, 'committer', true) };
  const commit = (tree: Oid, parents: Oid[], message: string): Promise<Oid> =>
    repo.objects.writeCommit({ tree, parents, message, ...people });
  const branch = repo.currentBranch() ?? '(no branch)';
  const place = `${branch}: ${repo.abbreviate(head.oid)} ${subjectOf(head)}`;
  const indexTree = await writeIndexTree(git, index);
  if (!indexTree) throw new CommandFailure('Cannot save the current index state');
  const parents = [head.oid, await commit(indexTree, [head.oid], `index on ${place}\n`)];
  if (content.untracked) {
    const files = new Index();
    await stagePaths(git, files, content.untracked);
    parents.push(await commit(await buildTree(repo.objects, files.files()), [], `untracked files on ${place}\n`));
  }
  const message = content.message ? `On ${branch}: ${content.message}` : `WIP on ${place}`;
  return repo.objects.readCommit(await commit(await content.chooseTree(indexTree), parents, message));
}
