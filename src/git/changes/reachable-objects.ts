import type { Repository } from '../repository/repository.ts';
import { type Commit, Mode, type Oid } from '../store/objects/format.ts';
import type { Selection } from './commit-selection.ts';

/** The tags, trees and blobs that the listed commits and the named objects need, each with its name or path. */
export async function listReachableObjects(
  { objects }: Repository,
  { revisions, pathspec, walk }: Selection,
  commits: readonly Commit[],
): Promise<Map<Oid, string>> {
  const found = new Map<Oid, string>();
  const visitTree = async (tree: Oid, path: string): Promise<void> => {
    if (found.has(tree)) return;
    found.set(tree, path);
    await walk.pause?.();
    for (const { name, mode, oid } of await objects.readTree(tree)) {
      const inner = path ? `${path}/${name}` : name;
      if (mode === Mode.tree && pathspec.mayMatchUnder(inner)) await visitTree(oid, inner);
      else if (mode !== Mode.gitlink && !found.has(oid) && pathspec.matches(inner)) found.set(oid, inner);
    }
  };
  // What the commits at the edge of a range hold is taken to be known already.
  const listed = new Set(commits.map(({ oid }) => oid));
  const edge = walk.exclude?.length ? [...walk.exclude, ...commits.flatMap(({ parents }) => parents)] : [];
  for (const oid of edge) if (!listed.has(oid)) await visitTree((await objects.readCommit(oid)).tree, '');
  const known = found.size;
  for (let { oid, path = '' } of revisions.filter(({ excluded }) => !excluded)) {
    while ((await objects.read(oid)).type === 'tag') {
      const tag = await objects.readTag(oid);
      found.set(oid, tag.name);
      oid = tag.object;
    }
    const { type } = await objects.read(oid);
    if (type === 'tree') await visitTree(oid, path);
    else if (type === 'blob') found.set(oid, path);
  }
  for (const { tree } of commits) await visitTree(tree, '');
  return new Map([...found].slice(known));
}
