import { decode } from '../../../text/bytes.ts';
import { splitKeepingEnds } from '../../../text/lines.ts';
import type { Repository } from '../../repository/repository.ts';
import { Mode, type Oid } from '../../store/objects/format.ts';
import { findInTree } from '../../store/objects/trees.ts';
import { type DiffFile, diffTrees, readContent } from '../diff/changes.ts';
import { detectRenames } from '../diff/renames.ts';

export async function findFile(repo: Repository, tree: Oid, path: string): Promise<DiffFile | undefined> {
  const found = await findInTree(repo.objects, tree, path);
  return found && found.mode !== Mode.tree ? { path, mode: found.mode, oid: found.oid } : undefined;
}

/** The file of the older tree that was renamed to `path`, which is new in the newer one. */
export async function findRenameSource(
  repo: Repository,
  older: Oid,
  newer: Oid,
  path: string,
): Promise<DiffFile | undefined> {
  const candidates = (await diffTrees(repo, older, newer)).filter(
    (change) => change.status === 'D' || change.path === path,
  );
  return (await detectRenames(repo, candidates)).find((change) => change.path === path)?.before;
}

export async function readLines(repo: Repository, file: DiffFile | undefined): Promise<string[]> {
  return splitKeepingEnds(decode(await readContent(repo, file)));
}
