// The entries of a pack, as `git help format-pack` describes them. They are moved between packs without being unpacked.
import { sha1 } from '@noble/hashes/legacy';
import { bytesToHex, hexToBytes } from '@noble/hashes/utils';
import { concatBytes, encode, equalBytes } from '../../../text/bytes.ts';
import { OID_BYTES, type Oid } from './format.ts';
import type { Pack } from './pack.ts';

const HEADER_BYTES = 12;
const MORE = 0x80;
const TYPE_BITS = 0x70;
/** A delta names its base by the distance to it, or by its id. */
const [DELTA_BY_OFFSET, DELTA_BY_ID] = [0x60, 0x70];

export interface PackEntry {
  readonly oid: Oid;
  /** Set for a delta: the object that it is a change to. */
  readonly base?: Oid;
  /** Its bytes, fit for any pack that holds its base. */
  readonly parts: readonly Uint8Array[];
}

function readEntry(bytes: Uint8Array, oid: Oid, oidBefore: (distance: number) => Oid | undefined): PackEntry {
  const type = (bytes[0] ?? 0) & TYPE_BITS;
  const afterNumber = (start: number): number => start + bytes.subarray(start).findIndex((byte) => byte < MORE) + 1;
  const baseStart = afterNumber(0);
  if (type === DELTA_BY_ID)
    return { oid, base: bytesToHex(bytes.subarray(baseStart, baseStart + OID_BYTES)), parts: [bytes] };
  if (type !== DELTA_BY_OFFSET) return { oid, parts: [bytes] };
  const baseEnd = afterNumber(baseStart);
  const distance = bytes.subarray(baseStart, baseEnd).reduce((sum, byte) => (sum + 1) * MORE + (byte % MORE), -1);
  const base = oidBefore(distance) ?? '';
  const typeAndSize = bytes.slice(0, baseStart).fill((bytes[0] ?? 0) | DELTA_BY_ID, 0, 1);
  return { oid, base, parts: [typeAndSize, hexToBytes(base), bytes.subarray(baseEnd)] };
}

/** In the order of the file. */
export function entriesOf(pack: Pack): PackEntry[] {
  const offsets = pack.offsets();
  const oids = new Map(offsets);
  return offsets.map(([offset, oid], n) =>
    readEntry(pack.data.subarray(offset, offsets[n + 1]?.[0] ?? -OID_BYTES), oid, (distance) =>
      oids.get(offset - distance),
    ),
  );
}

export function entryCountOf(data: Uint8Array): number {
  return data.length < HEADER_BYTES ? 0 : new DataView(data.buffer, data.byteOffset).getUint32(8);
}

export function isWhole(data: Uint8Array): boolean {
  return equalBytes(sha1(data.subarray(0, -OID_BYTES)), data.subarray(-OID_BYTES));
}

/** One pack of the entries of these packs, and then of the further ones. */
export function joinPacks(packs: readonly Uint8Array[], further: readonly PackEntry[] = []): Uint8Array {
  const header = encode('PACK\0\0\0\x02\0\0\0\0').slice();
  const count = packs.reduce((sum, data) => sum + entryCountOf(data), further.length);
  new DataView(header.buffer).setUint32(8, count);
  const bodies = packs.map((data) => data.subarray(HEADER_BYTES, -OID_BYTES));
  const content = concatBytes([header, ...bodies, ...further.flatMap(({ parts }) => parts)]);
  return concatBytes([content, sha1(content)]);
}
