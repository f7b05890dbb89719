import { GitIndexManager } from 'isomorphic-git/managers';
import { FileSystem } from 'isomorphic-git/models';
import { Volume } from '../../fs/volume.ts';
import { fatal } from '../failure.ts';
import { isomorphicFs } from '../isomorphic-fs.ts';
import { Index, type Stage } from './index.ts';
import { readResolveUndo } from './resolve-undo.ts';

/** The part of isomorphic-git's index model that is used here; it exports no type for it. */
interface StoredEntry {
  path: string;
  oid: string;
  mode: number;
  flags: { stage: Stage; assumeValid?: boolean; skipWorktree?: boolean; intentToAdd?: boolean };
}

/**
 * isomorphic-git reads only `GITDIR/index`, under a cache that trusts timestamps. A volume of its own makes it a plain
 * parser, for any index file.
 */
export async function parseIndex(bytes: Uint8Array): Promise<Index> {
  const scratch = new Volume(() => 0);
  scratch.makeDirectory('/git');
  scratch.writeFile('/git/index', bytes);
  const fs = new FileSystem(isomorphicFs(scratch)) as never;
  const stored: StoredEntry[] = await GitIndexManager.acquire(
    { fs, gitdir: '/git', cache: {} },
    (index) => index.entriesFlat,
  ).catch(() => {
    throw fatal('index file corrupt');
  });
  const entries = stored.map(({ path, oid, mode, flags: { stage, intentToAdd, assumeValid, skipWorktree } }) => ({
    path,
    oid,
    mode,
    stage,
    intentToAdd,
    assumeUnchanged: assumeValid,
    skipWorktree,
  }));
  return new Index(entries, readResolveUndo(bytes));
}
