import type { Git } from '../repository/invocation.ts';
import type { Repository } from '../repository/repository.ts';
import type { Oid } from '../store/objects/format.ts';
import { copyObjects, transferHistory } from './transfer.ts';

/** Gives `to` the newest `depth` generations behind the tips, and cuts its history off there. */
export async function transferRecent(
  git: Git,
  from: Repository,
  to: Repository,
  tips: readonly Oid[],
  depth: number,
): Promise<void> {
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
  await transferHistory(git, from, to, trees);
  await copyObjects(from, to, seen);
  to.objects.setShallowCommits(edge);
}
