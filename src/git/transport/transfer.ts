import { dirname } from '../../fs/path.ts';
import type { Git } from '../repository/invocation.ts';
import type { Repository } from '../repository/repository.ts';
import type { Oid } from '../store/objects/format.ts';
import { reachableObjects } from '../store/objects/reachable.ts';

export interface Transfer {
  readonly git: Git;
  readonly from: Repository;
  readonly to: Repository;
  /** From this many objects on, they arrive as a pack and stay one. */
  readonly unpackLimit: number;
  readonly quiet: boolean;
}

const DEFAULT_UNPACK_LIMIT = 100;

export function unpackLimitOf({ config }: Repository, area: 'fetch' | 'receive'): number {
  const limit = config.getInteger(`${area}.unpackLimit`) ?? config.getInteger('transfer.unpackLimit');
  return limit === 0 ? Number.POSITIVE_INFINITY : (limit ?? DEFAULT_UNPACK_LIMIT);
}

/** Loose files share their bytes with the original, as git's hard links do. */
async function copyLoose({ from, to }: Transfer, oids: Iterable<Oid>): Promise<string[]> {
  const paths: string[] = [];
  for (const oid of oids) {
    const path = to.objects.loosePath(oid);
    const file = from.volume.find(from.objects.loosePath(oid));
    if (file?.kind === 'file') {
      to.volume.makeDirectories(dirname(path));
      to.volume.writeFile(path, file.data, file.mode);
    } else {
      const { type, data } = await from.objects.read(oid);
      await to.objects.write(type, data);
    }
    paths.push(path);
  }
  return paths;
}

async function copyPacked({ git, from, to, quiet }: Transfer, oids: ReadonlySet<Oid>): Promise<string[]> {
  const { receivePack, writePack } = await import('./packing.ts');
  const data = await writePack(git, from.objects, oids, true);
  return to.objects.addPack(await receivePack(git, data, from.objects, quiet ? undefined : 'Receiving objects'));
}

function copyShallowEdge({ from, to }: Transfer, arrived: (oid: Oid) => boolean): void {
  const edge = [...from.objects.shallowCommits()].filter(arrived);
  if (edge.length) to.objects.setShallowCommits(new Set([...to.objects.shallowCommits(), ...edge]));
}

/** Gives the files that it wrote. */
export async function copyObjects(transfer: Transfer, oids: ReadonlySet<Oid>): Promise<string[]> {
  const paths = await (oids.size && oids.size >= transfer.unpackLimit ? copyPacked : copyLoose)(transfer, oids);
  copyShallowEdge(transfer, (oid) => oids.has(oid));
  return paths;
}

/** Every object, reachable or not, stored just as it is. */
export async function copyEverything(transfer: Transfer): Promise<void> {
  const { from, to } = transfer;
  for (const pack of from.objects.packs().values()) to.objects.addPack(pack);
  await copyLoose(transfer, from.objects.looseIds());
  copyShallowEdge(transfer, () => true);
}

/** All that the receiver lacks of what the tips lead to. An object that is present is taken to have all behind it. */
export function findMissing({ git, from, to }: Transfer, tips: readonly Oid[]): Promise<Set<Oid>> {
  const isPresent = (oid: Oid): boolean => to.objects.isStored(oid);
  return reachableObjects(from.objects, tips, () => git.process.yieldTurn(), isPresent);
}

/** Gives the files that it wrote. Ctrl-C is heard only before the first, so no history arrives in part. */
export async function transferHistory(transfer: Transfer, tips: readonly Oid[]): Promise<string[]> {
  return copyObjects(transfer, await findMissing(transfer, tips));
}
