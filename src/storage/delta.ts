// A delta gives a file in terms of its earlier version. It is a row of pieces, each with two big-endian 32-bit numbers:
// a length, and where the earlier version holds those bytes, or NEW if they follow in the delta itself.

import { concatBytes } from '../text/bytes.ts';

const NEW = 0xffffffff;
const PIECE_BYTES = 8;
const BLOCK_BYTES = 256;
/** Below this there is little to save. Above it, opening a workspace would copy too much. */
const SIZES = { least: 1024, most: 2 * 2 ** 20 };

function matches(earlier: Uint8Array, from: number, file: Uint8Array, at: number, length: number): boolean {
  if (from < 0 || from + length > earlier.length) return false;
  for (let i = 0; i < length; i++) if (earlier[from + i] !== file[at + i]) return false;
  return true;
}

/**
 * Undefined unless it halves the size. It finds what stayed in place and what moved along with the end, which is all
 * that a reflog or the index needs.
 */
export function makeDelta(earlier: Uint8Array, file: Uint8Array): Uint8Array | undefined {
  if (file.length < SIZES.least || file.length > SIZES.most) return undefined;
  const runs: { start: number; end: number; shift: number | undefined }[] = [];
  const shifts = [0, earlier.length - file.length];
  for (let start = 0; start < file.length; start += BLOCK_BYTES) {
    const end = Math.min(start + BLOCK_BYTES, file.length);
    const shift = shifts.find((by) => matches(earlier, start + by, file, start, end - start));
    const last = runs.at(-1);
    if (last && last.shift === shift) last.end = end;
    else runs.push({ start, end, shift });
  }
  const delta = concatBytes(
    runs.flatMap(({ start, end, shift }) => {
      const piece = new DataView(new ArrayBuffer(PIECE_BYTES));
      piece.setUint32(0, end - start);
      piece.setUint32(4, shift === undefined ? NEW : start + shift);
      return [new Uint8Array(piece.buffer), ...(shift === undefined ? [file.subarray(start, end)] : [])];
    }),
  );
  return delta.length < file.length / 2 ? delta : undefined;
}

/** Undefined when the delta does not fit the earlier version. */
export function applyDelta(earlier: Uint8Array, delta: Uint8Array): Uint8Array | undefined {
  const numbers = new DataView(delta.buffer, delta.byteOffset, delta.length);
  const pieces: Uint8Array[] = [];
  let size = 0;
  for (let at = 0; at < delta.length; ) {
    if (at + PIECE_BYTES > delta.length) return undefined;
    const [length, from] = [numbers.getUint32(at), numbers.getUint32(at + 4)];
    at += PIECE_BYTES;
    const piece = from === NEW ? delta.subarray(at, at + length) : earlier.subarray(from, from + length);
    if (from === NEW) at += length;
    size += length;
    if (piece.length < length || size > SIZES.most) return undefined;
    pieces.push(piece);
  }
  return concatBytes(pieces);
}
