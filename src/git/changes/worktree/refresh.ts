import type { Repository } from '../../repository/repository.ts';
import type { Index } from '../../store/index/index.ts';
import { isRegularFile } from '../../store/objects/format.ts';
import { isBehindFile, readWorkFile } from './files.ts';
import { listUnstaged } from './stage.ts';

/** Added with `-N`, deleted, modified, of another type, or unmerged. */
export type UnstagedLetter = 'A' | 'D' | 'M' | 'T' | 'U';

async function letterOf(repo: Repository, index: Index, path: string): Promise<UnstagedLetter> {
  const entry = index.get(path);
  if (!entry) return 'U';
  const isBlocked = isBehindFile(repo, path);
  if (!isBlocked && !repo.volume.findLink(repo.workPath(path))) return 'D';
  if (entry.intentToAdd) return 'A';
  if (isBlocked) return 'M';
  const mode = (await readWorkFile(repo, path, entry))?.mode ?? 0;
  return mode === entry.mode || (isRegularFile(mode) && isRegularFile(entry.mode)) ? 'M' : 'T';
}

/** What git finds when it refreshes the index: each path that is not up to date, and why. */
export async function listStale(repo: Repository, index: Index): Promise<{ path: string; letter: UnstagedLetter }[]> {
  const paths = await listUnstaged(repo, index);
  return Promise.all(paths.map(async (path) => ({ path, letter: await letterOf(repo, index, path) })));
}
