import type { Git } from '../../repository/invocation.ts';
import type { Index } from '../../store/index/index.ts';
import type { Oid } from '../../store/objects/format.ts';
import { buildTree } from '../../store/objects/trees.ts';

/** Git's error and hint for a command that conflicts stand in the way of; `doing` reads as `Committing`. */
export function reportUnresolved(git: Git, doing: string): void {
  git.error(`${doing} is not possible because you have unmerged files.`);
  git.hint(
    "Fix them up in the work tree, and then use 'git add/rm <file>'\nas appropriate to mark resolution and make a commit.",
    'resolveConflict',
  );
}

/** What git says when it refreshes an index that has conflicts. True if there are any. */
export function reportNeedsMerge(git: Git, index: Index): boolean {
  const paths = index.unmergedPaths();
  for (const path of paths) git.print(`${path}: needs merge`);
  return paths.length > 0;
}

// Git stops naming unmerged entries after this many.
const MAX_LISTED = 10;

/** Stores the index as a tree; undefined, after naming the unmerged entries, when it has conflicts. */
export async function writeIndexTree(git: Git, index: Index): Promise<Oid | undefined> {
  const unmerged = index.entries().filter((entry) => entry.stage);
  for (const { path, oid } of unmerged.slice(0, MAX_LISTED)) git.tell(`${path}: unmerged (${oid})`);
  if (unmerged.length > MAX_LISTED) git.tell('...');
  return unmerged.length ? undefined : buildTree(git.repo.objects, index.files());
}
