// An opening is what a lesson's first screen needs: the state after its setup, its checks' results and its goal. Made
// when the site is built, it spares the page every command that these would have run. It is one deflated file: a line of
// JSON, then a record.

import { sha1 } from '@noble/hashes/legacy';
import { bytesToHex } from '@noble/hashes/utils';
import { unzlibSync } from 'fflate';
import type { Probed } from '../../lesson/tutor.ts';
import { Chain } from '../../storage/chain.ts';
import { type Checkpoint, presentOf, type Timeline } from '../../storage/timeline.ts';
import { decode, encode } from '../../text/bytes.ts';
import type { GraphView } from '../protocol.ts';

export interface Opening {
  readonly start: Checkpoint;
  readonly probed: Probed;
  readonly goal: GraphView | undefined;
}

/** An opening serves only the very text that it was made from. */
export function openingKey(lessonSource: string): string {
  return bytesToHex(sha1(encode(lessonSource)));
}

export function readOpening(file: Uint8Array): Opening {
  const bytes = unzlibSync(file);
  const lineEnd = bytes.indexOf(0x0a);
  const { timeline } = new Chain().read(bytes.subarray(lineEnd + 1));
  return { ...JSON.parse(decode(bytes.subarray(0, lineEnd))), start: presentOf(timeline as Timeline) };
}
