import { compareBytewise, encode, NO_BYTES } from '../../../text/bytes.ts';
import type { Pathspec } from '../../repository/pathspec.ts';
import type { Repository } from '../../repository/repository.ts';
import type { Index, IndexEntry } from '../../store/index/index.ts';
import {
  type FileVersion,
  Mode,
  type Oid,
  sameVersion,
  type TreeEntry,
  treeSortKey,
} from '../../store/objects/format.ts';
import { type FileMap, flattenTree } from '../../store/objects/trees.ts';
import { isPlainlyUnchanged, readWorkFile } from '../worktree/files.ts';

export interface DiffFile extends FileVersion {
  readonly path: string;
  /** The content of a file that is not in the object store, such as an edited one in the work tree. */
  readonly data?: Uint8Array;
}

/** Added, copied, deleted, modified, renamed, changed in type, unmerged. */
type ChangeStatus = 'A' | 'C' | 'D' | 'M' | 'R' | 'T' | 'U';

export interface FileChange {
  readonly status: ChangeStatus;
  /** The new path, or the old one for a deletion. */
  readonly path: string;
  readonly before?: DiffFile | undefined;
  readonly after?: DiffFile | undefined;
  /** In percent, for a rename or a copy. */
  readonly similarity?: number;
  /** A submodule in which tracked files were edited. */
  readonly isDirty?: boolean;
}

type Version = Omit<DiffFile, 'path'>;

const FILE_TYPE_BITS = 0o170000;

export function isSameType(a: FileVersion, b: FileVersion): boolean {
  return (a.mode & FILE_TYPE_BITS) === (b.mode & FILE_TYPE_BITS);
}

export function changeBetween(before: DiffFile | undefined, after: DiffFile | undefined): FileChange {
  const status = !before ? 'A' : !after ? 'D' : isSameType(before, after) ? 'M' : 'T';
  return { status, path: (after ?? before)?.path ?? '', before, after };
}

/** No change, or one. */
function compareVersions(path: string, before: Version | undefined, after: Version | undefined): FileChange[] {
  return sameVersion(before, after) ? [] : [changeBetween(before && { ...before, path }, after && { ...after, path })];
}

/** A missing file is empty, and a nested repository is a line that names its commit. */
export async function readContent(repo: Repository | undefined, file: Version | undefined): Promise<Uint8Array> {
  if (!file || file.data || !repo) return file?.data ?? NO_BYTES;
  return file.mode === Mode.gitlink ? encode(`Subproject commit ${file.oid}\n`) : repo.objects.readBlob(file.oid);
}

export function sortChanges(changes: FileChange[]): FileChange[] {
  return changes.sort((a, b) => compareBytewise(a.path, b.path));
}

/** Whether a changed folder gives the files under it, an entry of its own, or both. */
export type FolderTreatment = 'enter' | 'list' | 'both';

/** In path order, without renames. An undefined tree is empty. Folders that are the same are never read. */
export async function diffTrees(
  repo: Repository,
  oldTree: Oid | undefined,
  newTree: Oid | undefined,
  pathspec?: Pathspec,
  folders: FolderTreatment = 'enter',
): Promise<FileChange[]> {
  const changes: FileChange[] = [];
  const entriesOf = async (tree: Oid | undefined): Promise<readonly TreeEntry[]> =>
    tree ? repo.objects.readTree(tree) : [];
  const visit = async (oldOid: Oid | undefined, newOid: Oid | undefined, prefix: string): Promise<void> => {
    for (const [before, after] of differingEntries(await entriesOf(oldOid), await entriesOf(newOid))) {
      const { name, mode } = (after ?? before) as TreeEntry;
      const path = prefix + name;
      const isFolder = mode === Mode.tree;
      if (pathspec && !(isFolder ? pathspec.mayMatchUnder(path) : pathspec.matches(path))) continue;
      if (!isFolder || folders !== 'enter') changes.push(...compareVersions(path, before, after));
      if (isFolder && folders !== 'list') await visit(before?.oid, after?.oid, `${path}/`);
    }
  };
  if (oldTree !== newTree) await visit(oldTree, newTree, '');
  return changes;
}

type EntryPair = readonly [TreeEntry | undefined, TreeEntry | undefined];

function differingEntries(olds: readonly TreeEntry[], news: readonly TreeEntry[]): EntryPair[] {
  const pairs: EntryPair[] = [];
  for (let i = 0, j = 0; i < olds.length || j < news.length; ) {
    const [old, next] = [olds[i], news[j]];
    if (old?.name === next?.name && sameVersion(old, next)) {
      i++;
      j++;
      continue;
    }
    const order = !old ? 1 : !next ? -1 : compareBytewise(treeSortKey(old), treeSortKey(next));
    pairs.push([order <= 0 ? olds[i++] : undefined, order >= 0 ? news[j++] : undefined]);
  }
  return pairs;
}

export function diffFileMaps(before: FileMap, after: FileMap, pathspec?: Pathspec): FileChange[] {
  const changes: FileChange[] = [];
  for (const [path, version] of before) {
    if (!sameVersion(version, after.get(path))) changes.push(...compareVersions(path, version, after.get(path)));
  }
  for (const [path, version] of after)
    if (!before.has(path)) changes.push(...compareVersions(path, undefined, version));
  return sortChanges(pathspec ? changes.filter(({ path }) => pathspec.matches(path)) : changes);
}

/** What is staged. A path in conflict gives one `U` change. */
export async function diffTreeToIndex(
  repo: Repository,
  tree: Oid | undefined,
  index: Index,
  pathspec?: Pathspec,
): Promise<FileChange[]> {
  const files = await flattenTree(repo.objects, tree);
  const unmerged = index.unmergedPaths().flatMap((path): FileChange[] => {
    const version = files.get(path);
    files.delete(path);
    return pathspec?.matches(path) === false ? [] : [{ status: 'U', path, before: version && { ...version, path } }];
  });
  return sortChanges([...diffFileMaps(files, index.files(), pathspec), ...unmerged]);
}

/** The entry itself when the work tree agrees with it or is not to be looked at. */
async function workVersion(repo: Repository, entry: IndexEntry): Promise<Version | undefined> {
  if (entry.assumeUnchanged || entry.skipWorktree) return entry;
  const file = await readWorkFile(repo, entry.path, entry);
  return sameVersion(entry, file) && !entry.stage && !entry.intentToAdd ? entry : file;
}

/** What is not staged. A path in conflict gives a `U` change, then its difference from `conflictStage` if given. */
export async function diffIndexToWorkTree(
  repo: Repository,
  index: Index,
  pathspec?: Pathspec,
  conflictStage?: 1 | 2 | 3,
): Promise<FileChange[]> {
  const changes: FileChange[] = [];
  for (const path of index.paths()) {
    if (pathspec?.matches(path) === false) continue;
    const first = index.stages(path)[0] as IndexEntry;
    if (isPlainlyUnchanged(repo, first)) continue;
    const file = await workVersion(repo, first);
    if (first.stage) changes.push({ status: 'U', path, after: file && { ...file, path } });
    const entry = first.stage ? conflictStage && index.get(path, conflictStage) : first;
    if (entry) changes.push(...compareVersions(path, entry.intentToAdd && file ? undefined : entry, file));
  }
  return changes;
}

/** As `git diff COMMIT`: only files that the index knows count as being in the work tree. */
export async function diffTreeToWorkTree(
  repo: Repository,
  tree: Oid | undefined,
  index: Index,
  pathspec?: Pathspec,
): Promise<FileChange[]> {
  const files = new Map<string, Version>();
  for (const path of index.paths()) {
    const file = pathspec?.matches(path) !== false && (await workVersion(repo, index.stages(path)[0] as IndexEntry));
    if (file) files.set(path, file);
  }
  return diffFileMaps(await flattenTree(repo.objects, tree), files, pathspec);
}
