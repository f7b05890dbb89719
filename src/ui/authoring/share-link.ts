// A share link carries its lesson in the fragment, which a browser sends to no server.

import { deflateSync, Inflate } from 'fflate';
import { MAX_LESSON_BYTES } from '../../lesson/parse.ts';
import { concatBytes, encode } from '../../text/bytes.ts';
import { LessonUnavailable, TOO_LARGE } from '../foreign-lesson.ts';

/** The address bars of all current browsers take this much. Chat and mail programs may take less. */
export const MAX_PACKED_LENGTH = 60_000;
/** Deflate grows data about a thousandfold at most, so unpacking stops within a megabyte of the limit. */
const SLICE_BYTES = 1024;

/** Undefined for a lesson that is too long for a link. */
export function packLesson(source: string): string | undefined {
  const bytes = deflateSync(encode(source), { level: 9 });
  if (Math.ceil((bytes.length * 4) / 3) > MAX_PACKED_LENGTH) return undefined;
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function inflate(packed: Uint8Array): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const inflater = new Inflate((chunk) => {
    size += chunk.length;
    if (size > MAX_LESSON_BYTES) throw new LessonUnavailable(TOO_LARGE);
    chunks.push(chunk);
  });
  for (let at = 0; at < packed.length; at += SLICE_BYTES)
    inflater.push(packed.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= packed.length);
  return concatBytes(chunks);
}

/** Throws a `LessonUnavailable`. */
export function unpackLesson(packed: string): Uint8Array {
  if (packed.length > MAX_PACKED_LENGTH)
    throw new LessonUnavailable(
      `it is longer than the limit of ${MAX_PACKED_LENGTH} characters; share the file instead`,
    );
  try {
    const binary = atob(packed.replaceAll('-', '+').replaceAll('_', '/'));
    return inflate(Uint8Array.from(binary, (character) => character.charCodeAt(0)));
  } catch (error) {
    if (error instanceof LessonUnavailable) throw error;
    throw new LessonUnavailable('it is damaged or was cut short; ask for the whole link, or for the file');
  }
}
