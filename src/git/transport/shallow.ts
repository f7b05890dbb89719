import type { Oid } from '../store/objects/format.ts';
import { copyObjects, findMissing, type Transfer } from './transfer.ts';

/** Gives `to` the newest `depth` generations behind the tips, and cuts its history off there. */
export async function transferRecent(transfer: Transfer, tips: readonly Oid[], depth: number): Promise<void> {
  const { git, from, to } = transfer;
  const peeled = await Promise.all(tips.map((tip) => from.objects.peel(tip, 'commit')));
  const seen = new Set<Oid>();
  const edge = new Set(to.objects.shallowCommits());
  const trees: Oid[] = [];
  let generation = peeled.flatMap((oid) => oid ?? []);
  for (let level = 1; generation.length && level <= depth; level++) {
    const next: Oid[] = [];
    for (const oid of generation) {
      if (seen.has(oid)) continue;
      seen.add(oid);
      await git.process.yieldTurn();
      const { tree, parents } = await from.objects.readCommit(oid);
      trees.push(tree);
      next.push(...parents);
      if (level === depth || from.objects.shallowCommits().has(oid)) edge.add(oid);
      else edge.delete(oid);
    }
    generation = next;
  }
  const commits = [...seen].filter((oid) => !to.objects.has(oid));
  await copyObjects(transfer, new Set([...commits, ...(await findMissing(transfer, trees))]));
  to.objects.setShallowCommits(edge);
}
