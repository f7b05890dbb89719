import { zlibSync } from 'fflate';
import { type PromiseFsClient, writeObject } from 'isomorphic-git';
import type { Oid } from './format.ts';

/** Loaded on first use, so that looking around a repository downloads none of it. `wrapped` starts with its header. */
export async function writeLoose(fs: PromiseFsClient, gitdir: string, oid: Oid, wrapped: Uint8Array): Promise<void> {
  // Level 1 is git's own for loose objects.
  await writeObject({ fs, gitdir, format: 'deflated', object: zlibSync(wrapped, { level: 1 }), oid });
}
