import { Mode, type Oid } from './format.ts';
import type { ObjectStore } from './store.ts';

type Link = readonly [oid: Oid, isBlob?: boolean];

async function linksOf(objects: ObjectStore, [oid, isBlob]: Link): Promise<readonly Link[]> {
  // Blobs are most of a history's bytes, and lead nowhere.
  switch (isBlob && objects.has(oid) ? 'blob' : (await objects.read(oid)).type) {
    case 'commit': {
      const { tree, parents } = await objects.readCommit(oid);
      return [tree, ...parents].map((link) => [link]);
    }
    case 'tree': {
      const entries = (await objects.readTree(oid)).filter(({ mode }) => mode !== Mode.gitlink);
      return entries.map((entry) => [entry.oid, entry.mode !== Mode.tree]);
    }
    case 'tag':
      return [[(await objects.readTag(oid)).object]];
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
  const pending = tips.map((tip): Link => [tip]);
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (found.has(next[0]) || skips(next[0])) continue;
    await pause();
    found.add(next[0]);
    for (const link of await linksOf(objects, next)) pending.push(link);
  }
  return found;
}
