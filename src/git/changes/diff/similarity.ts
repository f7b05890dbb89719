import { isBinary } from '../../../diff/lines.ts';

/** Scores run from 0 to this, as in git, whose rounding shows in the percentages. */
export const FULL_SCORE = 60000;
const MAX_CHUNK_BYTES = 64;
const [CR, LF] = [13, 10];

/** How many bytes of a file lie in chunks of each hash. */
type Fingerprint = ReadonlyMap<number, number>;

// Keyed by bytes that never change, so an entry cannot go stale.
const fingerprints = new WeakMap<Uint8Array, Fingerprint>();

/** A chunk is a line, or 64 bytes of a long one. Git 2.39 does not count a last chunk that is cut short. */
function fingerprintOf(data: Uint8Array): Fingerprint {
  const known = fingerprints.get(data);
  if (known) return known;
  const sizes = new Map<number, number>();
  const isText = !isBinary(data);
  for (let at = 0, hash = 0, length = 0; at < data.length; at++) {
    const byte = data[at] as number;
    if (isText && byte === CR && data[at + 1] === LF) continue;
    hash = Math.imul(hash ^ (byte + 1), 0x01000193);
    if (++length < MAX_CHUNK_BYTES && byte !== LF) continue;
    sizes.set(hash, (sizes.get(hash) ?? 0) + length);
    hash = length = 0;
  }
  fingerprints.set(data, sizes);
  return sizes;
}

/** How many bytes of one file are also in the other, in any order. */
export function sharedBytes(a: Uint8Array, b: Uint8Array): number {
  const other = fingerprintOf(b);
  let shared = 0;
  for (const [hash, size] of fingerprintOf(a)) shared += Math.min(size, other.get(hash) ?? 0);
  return shared;
}

/** The share of the larger file that the two have in common; 0 when their sizes alone rule out `minimum`. */
export function similarityScore(a: Uint8Array, b: Uint8Array, minimum: number): number {
  const larger = Math.max(a.length, b.length);
  if (larger === 0 || Math.min(a.length, b.length) * FULL_SCORE < larger * minimum) return 0;
  return Math.floor((sharedBytes(a, b) * FULL_SCORE) / larger);
}

/** Reads the value of `-M`: `50%`, or `5` and `0.5` as fractions. Undefined when it is none of them. */
export function parseScore(text: string): number | undefined {
  const [, whole = '', fraction, percent] = /^(\d*)(?:\.(\d*))?(%?)$/.exec(text) ?? [];
  if (percent === undefined) return undefined;
  const decimals = percent ? (fraction ?? '').length + 2 : (fraction ?? whole).length;
  return Math.min(FULL_SCORE, Math.floor((Number(whole + (fraction ?? '')) * FULL_SCORE) / 10 ** decimals));
}
