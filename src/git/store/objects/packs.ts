import { Buffer } from 'buffer';
import { type PromiseFsClient, readObject } from 'isomorphic-git';
import { fatal } from '../failure.ts';
import type { GitObject, ObjectType, Oid } from './format.ts';

// isomorphic-git's pack code expects Node's global.
(globalThis as { Buffer?: unknown }).Buffer ??= Buffer;

export { indexPack } from 'isomorphic-git';

/** Loaded on first use: only a repository that real git has packed needs it. `cache` keeps the packs' indexes. */
export async function readPacked(fs: PromiseFsClient, gitdir: string, oid: Oid, cache: object): Promise<GitObject> {
  try {
    const { type, object } = await readObject({ fs, gitdir, oid, format: 'content', cache });
    return { type: type as ObjectType, data: new Uint8Array(object as Uint8Array) };
  } catch {
    throw fatal(`packed object ${oid} is corrupt`);
  }
}
