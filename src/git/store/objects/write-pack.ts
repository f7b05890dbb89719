// Makes and indexes packs, through isomorphic-git. Loaded on first use.

import { zlibSync } from 'fflate';
import { indexPack, packObjects } from 'isomorphic-git';
import { FsError } from '../../../fs/errors.ts';
import { concatBytes } from '../../../text/bytes.ts';
import { failure } from '../failure.ts';
import type { Oid } from './format.ts';
import { Pack } from './pack.ts';
import { entriesOf, entryCountOf, isWhole, joinPacks, type PackEntry } from './pack-entries.ts';
import { SCRATCH, SCRATCH_INDEX, SCRATCH_PACK, scratchRepository } from './scratch.ts';
import { type ObjectStore, objectHeader } from './store.ts';

/** Hears how far the work is, and may pause or stop it. */
export type OnProgress = (done: number, total: number) => Promise<void>;

/** isomorphic-git waits on a compression stream for each object, so this many are under way together. */
const OBJECTS_AT_ONCE = 64;

export interface MadePack {
  readonly data: Uint8Array;
  /** The entries that came from other packs as they were. */
  readonly reused: readonly PackEntry[];
}

async function packWhole(objects: ObjectStore, oids: readonly Oid[], onProgress: OnProgress): Promise<Uint8Array[]> {
  const cache = {};
  const packOne = async (oid: Oid): Promise<Uint8Array> => {
    // Ours names the object if it is missing or damaged.
    await objects.read(oid);
    return (await packObjects({ ...objects.location, oids: [oid], cache })).packfile as Uint8Array;
  };
  const packs: Uint8Array[] = [];
  while (packs.length < oids.length) {
    await onProgress(packs.length, oids.length);
    packs.push(...(await Promise.all(oids.slice(packs.length, packs.length + OBJECTS_AT_ONCE).map(packOne))));
  }
  return packs;
}

/** What is packed already keeps its entry, a delta too if its base comes along. isomorphic-git makes no new deltas. */
export async function makePack(
  objects: ObjectStore,
  oids: ReadonlySet<Oid>,
  onProgress: OnProgress,
): Promise<MadePack> {
  const packs = [...objects.packs().values()];
  const whole = [...oids].filter((oid) => !packs.some((pack) => pack.has(oid)));
  const placed = new Set(whole);
  const reused: PackEntry[] = [];
  for (const pack of packs.filter(({ ids }) => ids.some((oid) => oids.has(oid)))) {
    // Its entries are not unpacked, so damage would pass into the new pack unseen.
    if (!isWhole(pack.data)) throw failure(`${pack.name}.pack is corrupt`, 128);
    for (const entry of entriesOf(pack)) {
      if (!oids.has(entry.oid) || placed.has(entry.oid)) continue;
      if (entry.base === undefined || placed.has(entry.base)) reused.push(entry);
      else whole.push(entry.oid);
      placed.add(entry.oid);
    }
  }
  const same = packs.find(({ ids }) => ids.length === oids.size && ids.every((oid) => oids.has(oid)));
  const fresh = await packWhole(objects, whole, (done) => onProgress(reused.length + done, oids.size));
  return { data: same?.data ?? joinPacks(fresh, reused), reused };
}

const LOOSE_PATH = /\/objects\/([\da-f]{2})\/([\da-f]{38})$/;

/**
 * Throws unless every entry is sound. A thin pack, whose deltas rest on objects that it lacks, gains them from `known`.
 * A pack that `known` holds is not indexed again.
 */
export async function indexedPack(data: Uint8Array, known: ObjectStore, onProgress: OnProgress): Promise<Pack> {
  const same = [...known.packs().values()].find((pack) => pack.data === data);
  if (same) return same;
  if (!isWhole(data)) throw failure('index-pack died');
  const { volume, fs } = scratchRepository(data);
  const asked = new Set<Oid>();
  const readFile = async (path?: string): Promise<unknown> => {
    const oid = LOOSE_PATH.exec(path ?? '')
      ?.slice(1)
      .join('');
    if (!oid || !known.has(oid)) return fs.promises.readFile(path);
    asked.add(oid);
    const base = await known.read(oid);
    return zlibSync(concatBytes([objectHeader(base.type, base.data), base.data]), { level: 0 });
  };
  const total = entryCountOf(data);
  let stop: unknown;
  await indexPack({
    fs: { promises: { ...fs.promises, readFile } },
    dir: SCRATCH,
    gitdir: SCRATCH,
    filepath: SCRATCH_PACK,
    // Most deltas are resolved as they are read, so the second phase is short.
    onProgress: ({ phase, loaded }) =>
      onProgress(phase === 'Receiving objects' ? loaded + 1 : total, total).catch((reason) => {
        stop = reason;
        throw new Error('stopped');
      }),
  }).catch((error) => {
    throw stop ?? (error instanceof FsError ? error : failure('index-pack died'));
  });
  const pack = Pack.of(data, volume.readFile(`${SCRATCH}/${SCRATCH_INDEX}`));
  if (pack.count < total) throw failure('index-pack died');
  const bases = [...asked].filter((oid) => !pack.has(oid));
  if (!bases.length) return pack;
  const pause = (): Promise<void> => onProgress(pack.count, pack.count);
  return indexedPack(joinPacks([...(await packWhole(known, bases, pause)), data]), known, pause);
}
