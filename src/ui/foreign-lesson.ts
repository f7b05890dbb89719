// Lessons that are no part of the site: anyone may have written them.

import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import { MAX_LESSON_BYTES } from '../lesson/parse.ts';
import { concatBytes } from '../text/bytes.ts';
import { decodeUserFile, UnreadableText } from '../text/user-file.ts';

export const TOO_LARGE = `it is larger than the limit of ${MAX_LESSON_BYTES / 1e6} MB`;

/** The message names the cause, and reads on from the lesson's address and a colon. */
export class LessonUnavailable extends Error {}

async function download(url: string): Promise<Uint8Array> {
  if (!/^https?:/i.test(url)) throw new LessonUnavailable('the address must start with https:// or http://');
  const response = await fetch(url, { referrerPolicy: 'no-referrer' });
  if (!response.ok) throw new LessonUnavailable(`its server answered with status ${response.status}`);
  const reader = response.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  // Counted as it arrives, because Content-Length may be absent, or be that of the compressed file.
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    chunks.push(chunk.value);
    size += chunk.value.length;
    if (size <= MAX_LESSON_BYTES) continue;
    await reader?.cancel();
    throw new LessonUnavailable(TOO_LARGE);
  }
  return concatBytes(chunks);
}

/** The clean text at an absolute address. Throws a `LessonUnavailable`. */
export async function fetchLesson(url: string): Promise<string> {
  let text: string;
  try {
    text = decodeUserFile(await download(url));
  } catch (error) {
    if (error instanceof LessonUnavailable) throw error;
    if (error instanceof UnreadableText) throw new LessonUnavailable(`line ${error.line}: ${error.message}`);
    throw new LessonUnavailable('it could not be fetched; its server may be down, or may not allow it (CORS)');
  }
  if (/^\s*<(?:!doctype|html)\b/i.test(text))
    throw new LessonUnavailable('it is a web page; use the address of the raw file');
  return text;
}

/** The name of a workspace that only the very same parts, such as a lesson's address and text, can open again. */
export function foreignWorkspace(...parts: readonly string[]): string {
  return `foreign/${bytesToHex(sha256(JSON.stringify(parts))).slice(0, 32)}`;
}
