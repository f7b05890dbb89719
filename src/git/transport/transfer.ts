import { dirname } from '../../fs/path.ts';
import type { Git } from '../repository/invocation.ts';
import type { Repository } from '../repository/repository.ts';
import { EMPTY_TREE, type Oid } from '../store/objects/format.ts';
import { reachableObjects } from '../store/objects/reachable.ts';

/** Loose files share their bytes with the original, as git's hard links do. */
export async function copyObjects(from: Repository, to: Repository, oids: Iterable<Oid>): Promise<void> {
  const { volume } = to;
  const edge = from.objects.shallowCommits();
  for (const oid of oids) {
    if (edge.has(oid)) to.objects.setShallowCommits(new Set(to.objects.shallowCommits()).add(oid));
    const file = from.volume.find(from.objects.loosePath(oid));
    if (file?.kind === 'file') {
      volume.makeDirectories(dirname(to.objects.loosePath(oid)));
      volume.writeFile(to.objects.loosePath(oid), file.data, file.mode);
    } else {
      const { type, data } = await from.objects.read(oid);
      await to.objects.write(type, data);
    }
  }
}

/**
 * Gives `to` all that it lacks of the history behind the tips, and tells what that was. Ctrl-C is heard only before
 * the copying starts, since an object that is present is taken to have its history with it.
 */
export async function transferHistory(
  git: Git,
  from: Repository,
  to: Repository,
  tips: readonly Oid[],
): Promise<Set<Oid>> {
  // Every store claims to have the empty tree, stored or not.
  const isPresent = (oid: Oid): boolean => oid !== EMPTY_TREE && to.objects.has(oid);
  const missing = await reachableObjects(from.objects, tips, () => git.process.yieldTurn(), isPresent);
  await copyObjects(from, to, missing);
  return missing;
}
