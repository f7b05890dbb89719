// `git stash push`: records local changes, then takes them out of the index and the work tree.
import { CommandFailure } from '../../../shell/command.ts';
import { removeWorkFile } from '../../changes/worktree/files.ts';
import { reportNeedsMerge } from '../../changes/worktree/unresolved.ts';
import { listUntracked } from '../../changes/worktree/untracked.ts';
import { type Outcome, updateWorkTree } from '../../changes/worktree/update.ts';
import { IgnoreRules } from '../../repository/ignore.ts';
import type { Git } from '../../repository/invocation.ts';
import type { Pathspec, PathspecItem } from '../../repository/pathspec.ts';
import type { Commit, Oid } from '../../store/objects/format.ts';
import { buildTree, flattenTree } from '../../store/objects/trees.ts';
import { chooseHunksToStash } from '../hunks/interactive.ts';
import { applyDifference } from './apply.ts';
import { storeStash } from './entries.ts';
import { type ChangesToStash, findChangesToStash, writeStash, writeWorkTree } from './snapshot.ts';

export interface PushRequest {
  readonly pathspec: Pathspec;
  readonly message: string | undefined;
  /** All tracked changes, only the staged ones, or the hunks that the user chooses. */
  readonly takes: 'everything' | 'staged' | 'chosen';
  readonly alsoTakes: 'untracked' | 'ignored' | undefined;
  readonly keepsIndex: boolean;
  readonly quiet: boolean;
}

function stop({ quiet }: PushRequest, message: string): CommandFailure {
  return new CommandFailure(quiet ? '' : message);
}

/** Git hands the pathspec on to other commands in this form, which shows in their errors. */
function spell({ repo: { prefix } }: Git, { original }: PathspecItem): string {
  return original.startsWith(':') ? original : `:(,prefix:${prefix.length})${prefix}${original}`;
}

function requireKnown(git: Git, pathspec: Pathspec, known: Iterable<string>): void {
  const errors = pathspec
    .unmatched(known)
    .map((item) => `error: pathspec '${spell(git, item)}' did not match any file(s) known to git\n`);
  if (errors.length) throw new CommandFailure(`${errors.join('')}Did you forget to 'git add'?`);
}

async function chooseTree(git: Git, request: PushRequest, changes: ChangesToStash, indexTree: Oid): Promise<Oid> {
  if (request.takes === 'everything') return writeWorkTree(git, changes);
  const isStaged = request.takes === 'staged';
  const tree = isStaged
    ? indexTree
    : await buildTree(git.repo.objects, (await chooseHunksToStash(git, request.pathspec)).files());
  if (tree === changes.head.tree) throw stop(request, isStaged ? 'No staged changes' : 'No changes selected');
  return tree;
}

/** Makes the index and the files within a pathspec those of a tree. */
async function resetPaths({ repo }: Git, pathspec: Pathspec, tree: Oid): Promise<void> {
  const index = await repo.readIndex();
  const files = await flattenTree(repo.objects, tree);
  const paths = [...new Set([...index.paths(), ...files.keys()])].filter((path) => pathspec.matches(path));
  const plan = new Map(paths.map((path): [string, Outcome] => [path, files.get(path) ?? 'remove']));
  await updateWorkTree(repo, index, plan, { discard: 'everything' });
}

async function removeEverything(
  git: Git,
  request: PushRequest,
  stash: Commit,
  untracked: readonly string[],
): Promise<void> {
  const { repo } = git;
  const { pathspec, alsoTakes, keepsIndex } = request;
  const [head, staged] = await Promise.all(stash.parents.map((parent) => repo.objects.readCommit(parent)));
  if (pathspec.isEmpty) {
    if (alsoTakes)
      await git.runGit(['clean', '--force', '--quiet', '-d', ...(alsoTakes === 'ignored' ? ['-x'] : []), ':/']);
    await git.runGit(['reset', '--hard', '--quiet']);
  } else if (head) {
    const [unknown] = pathspec.unmatched([...(await repo.readIndex()).paths(), ...untracked]);
    if (unknown) throw new CommandFailure(`fatal: pathspec '${spell(git, unknown)}' did not match any files`);
    for (const path of untracked) removeWorkFile(repo, path);
    await resetPaths(git, pathspec, head.tree);
  }
  if (keepsIndex && staged) await resetPaths(git, pathspec, staged.tree);
}

async function removeSome(git: Git, request: PushRequest, head: Commit, stash: Commit): Promise<void> {
  if (!(await applyDifference(git, head.tree, stash.tree, '-R'))) throw stop(request, 'Cannot remove worktree changes');
  if (!request.keepsIndex)
    await git.runGit(['reset', '--quiet', '--', ...request.pathspec.items.map(({ original }) => original)]);
}

export async function pushStash(git: Git, request: PushRequest): Promise<void> {
  const { repo } = git;
  const { pathspec, alsoTakes, message, quiet } = request;
  const index = await repo.readIndex();
  if (!alsoTakes) requireKnown(git, pathspec, index.paths());
  if (reportNeedsMerge(git, index)) throw new CommandFailure('');
  const changes = await findChangesToStash(git, index, pathspec);
  if (!changes) throw stop(request, 'You do not have the initial commit yet');
  const rules = new IgnoreRules(repo, { standard: alsoTakes !== 'ignored' });
  const untracked =
    alsoTakes && listUntracked(repo, index, { pathspec, rules }).untracked.filter((path) => !path.endsWith('/'));
  if (changes.paths.length === 0 && !untracked?.length) {
    if (!quiet) git.print('No local changes to save');
    return;
  }
  repo.checkIndexUnlocked();
  const stash = await writeStash(git, changes, {
    untracked,
    message,
    chooseTree: (tree) => chooseTree(git, request, changes, tree),
  });
  storeStash(repo, stash.oid, stash.message);
  if (!quiet) git.print(`Saved working directory and index state ${stash.message}`);
  if (request.takes === 'everything') await removeEverything(git, request, stash, untracked ?? []);
  else await removeSome(git, request, changes.head, stash);
}
