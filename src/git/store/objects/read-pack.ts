// Loaded on first use: most playgrounds have no pack.
import { type PromiseFsClient, readObject } from 'isomorphic-git';
import { fatal } from '../failure.ts';
import type { ObjectType, Oid, ParsedObject } from './format.ts';
import type { Pack } from './pack.ts';
import { SCRATCH, scratchRepository } from './scratch.ts';

/** How much of a pack is kept unpacked between commands. isomorphic-git's own cache has no bound. */
const MAX_KEPT_BYTES = 64 * 2 ** 20;

interface PackReader {
  readonly fs: PromiseFsClient;
  /** isomorphic-git's: the parsed index, and the bases of deltas. */
  readonly cache: object;
  readonly objects: Map<Oid, ParsedObject>;
  keptBytes: number;
}

const readers = new WeakMap<Pack, PackReader>();

function readerOf(pack: Pack): PackReader {
  const known = readers.get(pack);
  if (known && known.keptBytes < MAX_KEPT_BYTES) return known;
  const reader = { fs: scratchRepository(pack.data, pack.index).fs, cache: {}, objects: new Map(), keptBytes: 0 };
  readers.set(pack, reader);
  return reader;
}

export async function readPacked(pack: Pack, oid: Oid): Promise<ParsedObject> {
  const reader = readerOf(pack);
  const { fs, cache, objects } = reader;
  const known = objects.get(oid);
  if (known) return known;
  const { type, object } = await readObject({ fs, gitdir: SCRATCH, oid, format: 'content', cache }).catch(() => {
    throw fatal(`packed object ${oid} is corrupt`);
  });
  const { buffer, byteOffset, length } = object as Uint8Array;
  const read = { type: type as ObjectType, data: new Uint8Array(buffer, byteOffset, length) };
  objects.set(oid, read);
  reader.keptBytes += length;
  return read;
}
