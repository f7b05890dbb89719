import { Mode, type Oid } from './format.ts';
import type { ObjectStore } from './store.ts';

async function linksOf(objects: ObjectStore, oid: Oid): Promise<readonly Oid[]> {
  switch ((await objects.read(oid)).type) {
    case 'commit': {
      const { tree, parents } = await objects.readCommit(oid);
      return [tree, ...parents];
    }
    case 'tree':
      return (await objects.readTree(oid)).flatMap((entry) => (entry.mode === Mode.gitlink ? [] : entry.oid));
    case 'tag':
      return [(await objects.readTag(oid)).object];
    case 'blob':
      return [];
  }
}

/** Every object that the tips lead to, without entering those that `skips` accepts. */
export async function reachableObjects(
  objects: ObjectStore,
  tips: readonly Oid[],
  pause: () => Promise<void>,
  skips: (oid: Oid) => boolean = () => false,
): Promise<Set<Oid>> {
  const found = new Set<Oid>();
  const pending = [...tips];
  for (let oid = pending.pop(); oid; oid = pending.pop()) {
    if (found.has(oid) || skips(oid)) continue;
    await pause();
    found.add(oid);
    for (const link of await linksOf(objects, oid)) pending.push(link);
  }
  return found;
}
