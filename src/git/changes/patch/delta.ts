import { MAX_FILE_BYTES } from '../../../fs/volume.ts';

const HIGH_BIT = 0x80;
const LONGEST_COPY = 0x10000;

/** Applies a delta in the format of git's packs, which binary patches use too. Undefined when it does not fit `base`. */
export function applyDelta(base: Uint8Array, delta: Uint8Array): Uint8Array | undefined {
  let at = 0;
  const next = (): number => delta[at++] ?? 0;
  const readSize = (): number => {
    let size = 0;
    for (let scale = 1, byte = HIGH_BIT; byte & HIGH_BIT; scale *= HIGH_BIT) {
      byte = next();
      size += (byte & ~HIGH_BIT) * scale;
    }
    return size;
  };
  /** Each bit of `present` says whether one more byte of the number follows. */
  const readSparse = (present: number): number =>
    [0, 1, 2, 3].reduce((sum, i) => sum + (present & (1 << i) ? next() * 256 ** i : 0), 0);
  const [baseSize, size] = [readSize(), readSize()];
  if (baseSize !== base.length || !(size <= MAX_FILE_BYTES)) return undefined;
  const result = new Uint8Array(size);
  let written = 0;
  while (at < delta.length) {
    const instruction = next();
    const copies = instruction >= HIGH_BIT;
    const start = copies ? readSparse(instruction & 0xf) : at;
    const length = copies ? readSparse((instruction >> 4) & 7) || LONGEST_COPY : instruction;
    const piece = (copies ? base : delta).subarray(start, start + length);
    if (piece.length < length || written + length > size) return undefined;
    result.set(piece, written);
    written += length;
    if (!copies) at += length;
  }
  return written === size ? result : undefined;
}
