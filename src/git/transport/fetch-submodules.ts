import { diffTrees } from '../changes/diff/changes.ts';
import { insideModule, readModules } from '../changes/submodules.ts';
import { openNestedRepository } from '../changes/worktree/files.ts';
import { listCommits } from '../history/walk.ts';
import type { Git } from '../repository/invocation.ts';
import { Mode, type Oid } from '../store/objects/format.ts';

/** After a fetch, git also fetches in each submodule that lacks a commit which the new history asks for. */
export async function fetchSubmodules(git: Git, oldTips: readonly Oid[], quiet: boolean): Promise<void> {
  const { repo } = git;
  const commitsOf = async (oids: readonly Oid[]): Promise<Oid[]> =>
    (await Promise.all(oids.map((oid) => repo.objects.peel(oid, 'commit')))).flatMap((oid) => oid ?? []);
  const include = await commitsOf(repo.refs.list().map(({ oid }) => oid));
  const behind = new Set<string>();
  for (const { tree, parents } of await listCommits(repo, { include, exclude: await commitsOf(oldTips) })) {
    const oldTree = parents[0] && (await repo.objects.peel(parents[0], 'tree'));
    for (const { path, after } of await diffTrees(repo, oldTree, tree)) {
      if (after?.mode === Mode.gitlink && openNestedRepository(repo, path)?.objects.has(after.oid) === false)
        behind.add(path);
    }
  }
  for (const { path } of readModules(repo).filter((module) => behind.has(module.path))) {
    if (!quiet) git.tell(`Fetching submodule ${path}`);
    await git.runGit(['fetch', ...(quiet ? ['-q'] : [])], insideModule(git, path));
  }
}
