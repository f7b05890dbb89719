import { childOf, isExecutable, type VolumeNode } from '../../../fs/nodes.ts';
import { dirname, isWithin } from '../../../fs/path.ts';
import { decode, encode } from '../../../text/bytes.ts';
import { locateRepositoryAt } from '../../repository/discovery.ts';
import { Repository } from '../../repository/repository.ts';
import { foldersAbove, type IndexEntry } from '../../store/index/index.ts';
import { type FileVersion, isRegularFile, Mode, type Oid, sameVersion } from '../../store/objects/format.ts';
import { hashObject } from '../../store/objects/store.ts';
import { toStoredEndings, toWorkEndings } from './line-endings.ts';

/** A work-tree file as `git add` would store it. */
export interface WorkFile extends FileVersion {
  /** The blob's content; for a nested repository, the line that a diff shows. */
  readonly data: Uint8Array;
}

/** The folder that each repository last looked in. The index lists a folder's files together, so it is often the next. */
const lastFolders = new WeakMap<Repository, { revision: number; prefix: string; node: VolumeNode | undefined }>();

/** What is at a path of the work tree. As for git, nothing lies beyond a symlink. */
export function findWorkNode(repo: Repository, path: string): VolumeNode | undefined {
  const { revision } = repo.volume;
  const nameStart = path.lastIndexOf('/') + 1;
  let folder = lastFolders.get(repo);
  if (folder?.revision !== revision || folder.prefix.length !== nameStart || !path.startsWith(folder.prefix)) {
    const prefix = path.slice(0, nameStart);
    folder = { revision, prefix, node: prefix.split('/').reduce(childOf, repo.volume.find(repo.root)) };
    lastFolders.set(repo, folder);
  }
  return childOf(folder.node, path.slice(nameStart));
}

/** Whether a file has taken the place of one of the path's folders, which git tells apart from a missing path. */
export function isBehindFile(repo: Repository, path: string): boolean {
  return foldersAbove(path).some((folder) => findWorkNode(repo, folder)?.kind === 'file');
}

/** The repository, if any, whose work tree is this folder of ours. */
export function openNestedRepository(repo: Repository, folder: string): Repository | undefined {
  const cwd = repo.workPath(folder);
  const location = repo.volume.find(`${cwd}/.git`) && locateRepositoryAt(repo.volume, cwd);
  return location?.workTree
    ? new Repository({ volume: repo.volume, host: repo.host, env: repo.env, cwd }, location)
    : undefined;
}

function gitlink(oid: Oid): WorkFile {
  return { mode: Mode.gitlink, oid, data: encode(`Subproject commit ${oid}\n`) };
}

function modeOf(repo: Repository, node: VolumeNode, staged: FileVersion | undefined): number {
  const actual = isExecutable(node) ? Mode.executable : Mode.file;
  const recorded = staged && isRegularFile(staged.mode) ? staged.mode : Mode.file;
  return actual === recorded || repo.config.getBoolean('core.fileMode') !== false ? actual : recorded;
}

/**
 * Undefined when the path is missing or is a plain folder. Pass the path's index entry when it has one:
 * `core.fileMode`, line-ending conversion and nested repositories depend on it.
 */
export async function readWorkFile(
  repo: Repository,
  path: string,
  staged?: FileVersion,
): Promise<WorkFile | undefined> {
  const node = findWorkNode(repo, path);
  if (!node) return undefined;
  if (node.kind === 'directory') {
    const oid = openNestedRepository(repo, path)?.head() ?? (staged?.mode === Mode.gitlink ? staged.oid : undefined);
    return oid === undefined ? undefined : gitlink(oid);
  }
  const raw = node.kind === 'file' ? node.data : encode(node.target);
  const mode = node.kind === 'file' ? modeOf(repo, node, staged) : Mode.symlink;
  const oid = hashObject('blob', raw);
  if (oid === staged?.oid || mode === Mode.symlink) return { mode, oid, data: raw };
  const data = await toStoredEndings(repo, path, raw, staged?.oid);
  return { mode, oid: hashObject('blob', data), data };
}

/** A quick test for the usual case, a merged entry whose file has exactly its bytes and mode. False decides nothing. */
export function isPlainlyUnchanged(repo: Repository, { path, oid, mode, stage, intentToAdd }: IndexEntry): boolean {
  const node = findWorkNode(repo, path);
  if (stage || intentToAdd || node?.kind !== 'file') return false;
  return mode === (isExecutable(node) ? Mode.executable : Mode.file) && hashObject('blob', node.data) === oid;
}

/** Whether the work tree differs from an index entry, as `git status` sees it. */
export async function differsInWorkTree(repo: Repository, entry: IndexEntry): Promise<boolean> {
  if (entry.assumeUnchanged || entry.skipWorktree || isPlainlyUnchanged(repo, entry)) return false;
  return entry.intentToAdd || !sameVersion(entry, await readWorkFile(repo, entry.path, entry));
}

/** Replaces whatever is at the path or in the way of it. `data` is the blob's content. */
export function writeWorkFile(repo: Repository, path: string, mode: number, data: Uint8Array): void {
  const { volume } = repo;
  const target = repo.workPath(path);
  const blocker = foldersAbove(path).find((folder) => findWorkNode(repo, folder)?.kind !== 'directory');
  if (blocker !== undefined) {
    volume.removeTree(repo.workPath(blocker));
    volume.makeDirectories(dirname(target));
  }
  if (mode === Mode.gitlink && volume.findLink(target)?.kind === 'directory') return;
  volume.removeTree(target);
  if (mode === Mode.gitlink) volume.makeDirectory(target);
  else if (mode === Mode.symlink) volume.symlink(decode(data), target);
  else volume.writeFile(target, toWorkEndings(repo, path, data), mode === Mode.executable ? 0o755 : 0o644);
}

/** Writes a stored version to the work tree, over whatever is there. */
export async function checkOutFile(repo: Repository, path: string, { mode, oid }: FileVersion): Promise<void> {
  writeWorkFile(repo, path, mode, mode === Mode.gitlink ? gitlink(oid).data : await repo.objects.readBlob(oid));
}

/** Removes a file and the folders that this empties, except the working folder. A folder with content stays. */
export function removeWorkFile(repo: Repository, path: string): void {
  for (const doomed of [path, ...foldersAbove(path).reverse()]) {
    const node = findWorkNode(repo, doomed);
    if (!node) continue;
    if (node.kind === 'directory' ? node.entries.size || isWithin(doomed, repo.prefix) : doomed !== path) return;
    repo.volume.removeTree(repo.workPath(doomed));
  }
}
