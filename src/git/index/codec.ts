import { GitIndexManager } from 'isomorphic-git/managers';
import { FileSystem } from 'isomorphic-git/models';
import { Volume } from '../../fs/volume.ts';
import { CommandFailure } from '../../shell/command.ts';
import { NO_BYTES } from '../../text/bytes.ts';
import { isomorphicFs } from '../isomorphic-fs.ts';
import type { IndexEntry, Stage } from './index.ts';

interface StoredEntry {
  path: string;
  oid: string;
  mode: number;
  flags: { stage: Stage; assumeValid?: boolean; skipWorktree?: boolean; intentToAdd?: boolean };
  stages: StoredEntry[];
}

/** The part of isomorphic-git's index model that is used here; it exports no type for it. */
interface StoredIndex {
  entriesFlat: StoredEntry[];
  entriesMap: Map<string, StoredEntry>;
  clear(): void;
  insert(entry: { filepath: string; oid: string; stage: Stage }): void;
}

// Keyed by bytes that never change, so an entry cannot go stale.
const decoded = new WeakMap<Uint8Array, readonly IndexEntry[]>();

/**
 * isomorphic-git reads and writes only `GITDIR/index`, under a cache that trusts timestamps. A volume of its own
 * makes it a plain codec, for any index file.
 */
async function withStoredIndex(bytes: Uint8Array | undefined, use: (index: StoredIndex) => void): Promise<Uint8Array> {
  const scratch = new Volume(() => 0);
  scratch.makeDirectory('/git');
  if (bytes) scratch.writeFile('/git/index', bytes);
  const fs = new FileSystem(isomorphicFs(scratch));
  await GitIndexManager.acquire({ fs: fs as never, gitdir: '/git', cache: {} }, (index) => use(index as never));
  return bytes ? NO_BYTES : scratch.readFile('/git/index');
}

export async function decodeIndex(bytes: Uint8Array): Promise<readonly IndexEntry[]> {
  let entries = decoded.get(bytes);
  if (entries) return entries;
  entries = [];
  await withStoredIndex(bytes, (index) => {
    entries = index.entriesFlat.map(({ path, oid, mode, flags }) => ({
      path,
      oid,
      mode,
      stage: flags.stage,
      intentToAdd: flags.intentToAdd,
      assumeUnchanged: flags.assumeValid,
      skipWorktree: flags.skipWorktree,
    }));
  }).catch(() => {
    throw new CommandFailure('fatal: index file corrupt', 128);
  });
  decoded.set(bytes, entries);
  return entries;
}

/** Stat data is left zero, which tells real git to compare contents. */
export async function encodeIndex(entries: readonly IndexEntry[]): Promise<Uint8Array> {
  const bytes = await withStoredIndex(undefined, (index) => {
    index.clear();
    for (const { path, oid, mode, stage, intentToAdd, assumeUnchanged, skipWorktree } of entries) {
      index.insert({ filepath: path, oid, stage });
      const stored = index.entriesMap.get(path)?.stages[stage] as StoredEntry;
      stored.mode = mode;
      Object.assign(stored.flags, { intentToAdd, skipWorktree, assumeValid: assumeUnchanged });
    }
  });
  decoded.set(bytes, entries);
  return bytes;
}
