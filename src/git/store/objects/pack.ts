import { bytesToHex } from '@noble/hashes/utils';
import type { Volume } from '../../../fs/volume.ts';
import { OID_BYTES, type Oid } from './format.ts';

/** A version 2 index has a signature, then 256 running counts, of which the last is the total. */
const IDS_START = 8 + 256 * 4;
/** An id, a checksum and an offset. */
const BYTES_PER_OBJECT = OID_BYTES + 4 + 4;

// Keyed by bytes that never change, so a pack is known in every repository and snapshot that holds it.
const packsByIndex = new WeakMap<Uint8Array, Pack>();

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Many objects in one file, and its index. isomorphic-git reads and indexes packs, but cannot list them. */
export class Pack {
  readonly count: number;
  private listed: readonly Oid[] | undefined;

  private constructor(
    readonly data: Uint8Array,
    readonly index: Uint8Array,
  ) {
    const claimed = index.length < IDS_START ? 0 : viewOf(index).getUint32(IDS_START - 4);
    this.count = IDS_START + claimed * BYTES_PER_OBJECT <= index.length ? claimed : 0;
  }

  static of(data: Uint8Array, index: Uint8Array): Pack {
    const known = packsByIndex.get(index);
    const pack = known?.data === data ? known : new Pack(data, index);
    packsByIndex.set(index, pack);
    return pack;
  }

  /** Git names a pack after the checksum that ends it. */
  get name(): string {
    return `pack-${bytesToHex(this.data.subarray(-OID_BYTES))}`;
  }

  /** Sorted. */
  get ids(): readonly Oid[] {
    this.listed ??= Array.from({ length: this.count }, (_, n) =>
      bytesToHex(this.index.subarray(IDS_START + n * OID_BYTES, IDS_START + (n + 1) * OID_BYTES)),
    );
    return this.listed;
  }

  has(oid: Oid): boolean {
    return this.ids[this.countBefore(oid)] === oid;
  }

  idsStartingWith(prefix: string): Oid[] {
    return this.ids.slice(this.countBefore(prefix), this.countBefore(`${prefix}g`));
  }

  /** Where each object's entry starts, in the order of the file. */
  offsets(): [offset: number, oid: Oid][] {
    const table = viewOf(this.index.subarray(IDS_START + this.count * (OID_BYTES + 4)));
    return this.ids.map((oid, n): [number, Oid] => [table.getUint32(n * 4), oid]).sort(([a], [b]) => a - b);
  }

  private countBefore(text: string): number {
    const { ids } = this;
    let [low, high] = [0, ids.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ids[middle] as Oid) < text) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** The packs in a folder, by their paths without the ending. */
export function packsIn(volume: Volume, folder: string): Map<string, Pack> {
  const node = volume.find(folder);
  const packs = new Map<string, Pack>();
  if (node?.kind !== 'directory') return packs;
  for (const [name, index] of node.entries) {
    const stem = name.slice(0, -'.idx'.length);
    const data = name.endsWith('.idx') ? node.entries.get(`${stem}.pack`) : undefined;
    if (index.kind === 'file' && data?.kind === 'file') packs.set(`${folder}/${stem}`, Pack.of(data.data, index.data));
  }
  return packs;
}
