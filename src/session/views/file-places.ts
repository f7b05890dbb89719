import { readWorkFile } from '../../git/changes/worktree/files.ts';
import { listUntracked } from '../../git/changes/worktree/untracked.ts';
import type { Repository } from '../../git/repository/repository.ts';
import type { FileVersion } from '../../git/store/objects/format.ts';
import { flattenTree } from '../../git/store/objects/trees.ts';
import { compareBytewise, decode } from '../../text/bytes.ts';
import type { FilePlace, FileRow, Inspection } from '../protocol.ts';
import type { WorldView } from './world-view.ts';

const MAX_ROWS = 200;
export const MAX_SHOWN_BYTES = 200_000;

/** The files of the newest stash, with the untracked ones that it took. */
async function stashedFiles(repo: Repository): Promise<Map<string, FileVersion> | undefined> {
  const oid = repo.refs.resolve('refs/stash');
  if (!oid) return undefined;
  const { tree, parents } = await repo.objects.readCommit(oid);
  const untracked = parents[2] && (await repo.objects.readCommit(parents[2])).tree;
  return new Map([...(await flattenTree(repo.objects, tree)), ...(await flattenTree(repo.objects, untracked))]);
}

export async function describeFiles(repo: Repository): Promise<Inspection['files']> {
  const [index, head, stash] = [await repo.readIndex(), await repo.headFiles(), await stashedFiles(repo)];
  const untracked = listUntracked(repo, index).untracked.filter((path) => !path.endsWith('/'));
  const paths = [...new Set([...index.paths(), ...head.keys(), ...(stash?.keys() ?? []), ...untracked])].sort(
    compareBytewise,
  );
  const token = (version: FileVersion | undefined): string | undefined => version && `${version.mode} ${version.oid}`;
  const differing: FileRow[] = [];
  const same: FileRow[] = [];
  for (const path of paths) {
    const row = {
      path,
      work: token(await readWorkFile(repo, path, index.get(path))),
      index: token(index.get(path)),
      head: token(head.get(path)),
      stash: token(stash?.get(path)),
      conflicted: index.conflict(path) !== undefined,
    };
    const versions = new Set([row.work, row.index, row.head, stash ? row.stash : row.head]);
    (versions.size > 1 ? differing : same).push(row);
  }
  return {
    rows: [...differing, ...same].slice(0, MAX_ROWS),
    hasStash: stash !== undefined,
    truncated: paths.length > MAX_ROWS,
  };
}

async function readBytes(repo: Repository, path: string, place: FilePlace): Promise<Uint8Array | undefined> {
  if (place === 'work') return (await readWorkFile(repo, path))?.data;
  const files =
    place === 'index' ? await repo.readIndex() : place === 'head' ? await repo.headFiles() : await stashedFiles(repo);
  const version = files?.get(path);
  return version && repo.objects.readBlob(version.oid);
}

export async function readVersion(worldView: WorldView, path: string, place: FilePlace): Promise<string | undefined> {
  const data = (await worldView.readRepository((repo) => readBytes(repo, path, place)))?.subarray(0, MAX_SHOWN_BYTES);
  return data && !data.includes(0) ? decode(data) : undefined;
}
