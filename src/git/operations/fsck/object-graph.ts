import { CommandFailure } from '../../../shell/command.ts';
import type { Git } from '../../repository/invocation.ts';
import { Mode, type ObjectType, type Oid, typeOfMode } from '../../store/objects/format.ts';
import { hashObject, type ObjectStore } from '../../store/objects/store.ts';

export interface Link {
  readonly type: ObjectType;
  readonly oid: Oid;
}

export interface ObjectNode extends Link {
  readonly links: readonly Link[];
}

async function linksOf(objects: ObjectStore, { type, oid }: Link): Promise<Link[]> {
  if (type === 'commit') {
    const { tree, parents } = await objects.readCommit(oid);
    return [{ type: 'tree', oid: tree }, ...parents.map((parent): Link => ({ type: 'commit', oid: parent }))];
  }
  if (type === 'tag') {
    const tag = await objects.readTag(oid);
    return [{ type: tag.type, oid: tag.object }];
  }
  const entries = type === 'tree' ? await objects.readTree(oid) : [];
  return entries
    .filter(({ mode }) => mode !== Mode.gitlink)
    .map((entry) => ({ type: typeOfMode(entry.mode), oid: entry.oid }));
}

/** The object and what it points to; or, if it is damaged, what to say about that. */
async function inspect({ repo }: Git, oid: Oid): Promise<ObjectNode | string> {
  const file = repo.displayPath(repo.objects.loosePath(oid));
  try {
    const { type, data } = await repo.objects.read(oid);
    const actual = hashObject(type, data);
    if (actual !== oid) return `${actual}: hash-path mismatch, found at: ${file}`;
    return { type, oid, links: await linksOf(repo.objects, { type, oid }) };
  } catch (error) {
    if (!(error instanceof CommandFailure)) throw error;
    return `${oid}: object corrupt or missing: ${file}`;
  }
}

/** Reads every stored object, reporting those that are damaged. */
export async function readObjectGraph(git: Git): Promise<{ nodes: Map<Oid, ObjectNode>; damaged: boolean }> {
  const nodes = new Map<Oid, ObjectNode>();
  let damaged = false;
  for (const oid of git.repo.objects.idsStartingWith('')) {
    const node = await inspect(git, oid);
    if (typeof node === 'string') git.error(node);
    else nodes.set(oid, node);
    damaged ||= typeof node === 'string';
    await git.process.yieldTurn();
  }
  return { nodes, damaged };
}

/**
 * Real fsck reports in the order of a hash table that is at most half full and is indexed by the first bytes of the
 * id, lowest first. This gives the same order unless two of the objects collide there.
 */
export function inReportOrder<T extends Link>(objects: readonly T[], total: number): T[] {
  const slots = Math.max(32, 2 ** Math.ceil(Math.log2(2 * total)));
  const slotOf = ({ oid }: Link): number =>
    Number.parseInt(oid.slice(4, 6) + oid.slice(2, 4) + oid.slice(0, 2), 16) % slots;
  return objects.toSorted((a, b) => slotOf(a) - slotOf(b));
}
