// The index's REUC extension remembers the sides of resolved conflicts, so that `git checkout -m` can bring them
// back.
import { bytesToHex, hexToBytes } from '@noble/hashes/utils';
import { compareBytewise, concatBytes, decode, encode, NO_BYTES } from '../../../text/bytes.ts';
import { OID_BYTES } from '../objects/format.ts';
import type { Conflict } from './index.ts';

const SIGNATURE = 'REUC';

function findExtension(extensions: Uint8Array): Uint8Array | undefined {
  const view = new DataView(extensions.buffer, extensions.byteOffset, extensions.length);
  for (let at = 0; at + 8 <= extensions.length; ) {
    const end = at + 8 + view.getUint32(at + 4);
    if (decode(extensions.subarray(at, at + 4)) === SIGNATURE) return extensions.subarray(at + 8, end);
    at = end;
  }
  return undefined;
}

/** `extensions` is what lies between an index's entries and its checksum. */
export function readResolveUndo(extensions: Uint8Array): Map<string, Conflict> {
  const resolved = new Map<string, Conflict>();
  const data = findExtension(extensions) ?? NO_BYTES;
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
