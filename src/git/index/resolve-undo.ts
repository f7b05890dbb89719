// The index's REUC extension remembers the sides of resolved conflicts, so that `git checkout -m` can bring them
// back. isomorphic-git neither reads nor writes extensions.
import { bytesToHex, hexToBytes } from '@noble/hashes/utils';
import { compareBytewise, concatBytes, decode, encode, NO_BYTES } from '../../text/bytes.ts';
import { OID_BYTES } from '../objects/format.ts';
import type { Conflict } from './index.ts';
import { ENTRY_FIXED_BYTES, EXTENDED_FLAG, HEADER_BYTES } from './layout.ts';

const SIGNATURE = 'REUC';

function findExtension(file: Uint8Array): Uint8Array | undefined {
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  let at = HEADER_BYTES;
  for (let count = file.length > at ? view.getUint32(8) : 0; count > 0 && at < file.length; count--) {
    const pathStart = at + ENTRY_FIXED_BYTES + (((file[at + ENTRY_FIXED_BYTES - 2] ?? 0) << 8) & EXTENDED_FLAG ? 2 : 0);
    at += Math.max(8, (file.indexOf(0, pathStart) - at + 8) & ~7);
  }
  while (at + 8 <= file.length - OID_BYTES) {
    const end = at + 8 + view.getUint32(at + 4);
    if (decode(file.subarray(at, at + 4)) === SIGNATURE) return file.subarray(at + 8, end);
    at = end;
  }
  return undefined;
}

export function readResolveUndo(file: Uint8Array): Map<string, Conflict> {
  const resolved = new Map<string, Conflict>();
  const data = findExtension(file) ?? NO_BYTES;
  let at = 0;
  const take = (length: number): Uint8Array => {
    at += length;
    return data.subarray(at - length, at);
  };
  const takeText = (): string => decode(take(Math.max(1, data.indexOf(0, at) + 1 - at))).slice(0, -1);
  while (at < data.length) {
    const [path, ...modes] = [takeText(), takeText(), takeText(), takeText()];
    const [base, ours, theirs] = modes
      .map((text) => Number.parseInt(text, 8))
      .map((mode) => (mode ? { mode, oid: bytesToHex(take(OID_BYTES)) } : undefined));
    resolved.set(path, { base, ours, theirs });
  }
  return resolved;
}

/** The whole extension, or nothing when there is nothing to remember. */
export function encodeResolveUndo(resolved: ReadonlyMap<string, Conflict>): Uint8Array {
  if (resolved.size === 0) return NO_BYTES;
  const records = [...resolved]
    .sort(([a], [b]) => compareBytewise(a, b))
    .flatMap(([path, { base, ours, theirs }]) => {
      const sides = [base, ours, theirs];
      const modes = sides.map((side) => `${(side?.mode ?? 0).toString(8)}\0`).join('');
      return [encode(`${path}\0${modes}`), ...sides.flatMap((side) => (side ? [hexToBytes(side.oid)] : []))];
    });
  const data = concatBytes(records);
  const size = new Uint8Array(4);
  new DataView(size.buffer).setUint32(0, data.length);
  return concatBytes([encode(SIGNATURE), size, data]);
}
