import { isExecutable } from '../../../fs/nodes.ts';
import { basename, joinPath } from '../../../fs/path.ts';
import { NULL_DEVICE } from '../../../fs/volume.ts';
import { compareBytewise, encode } from '../../../text/bytes.ts';
import type { Git } from '../../repository/invocation.ts';
import { failure, fatal } from '../../store/failure.ts';
import { Mode, sameVersion } from '../../store/objects/format.ts';
import { hashObject } from '../../store/objects/store.ts';
import { changeBetween, type DiffFile, type FileChange } from './changes.ts';

async function load(git: Git, path: string | undefined): Promise<DiffFile | 'folder' | undefined> {
  if (path === undefined || path === NULL_DEVICE) return undefined;
  const file = (mode: number, data: Uint8Array): DiffFile => ({ path, mode, data, oid: hashObject('blob', data) });
  if (path === '-') return file(Mode.file, await git.stdin.readAll());
  const node = git.volume.findLink(git.resolvePath(path));
  if (!node) throw failure(`Could not access '${path}'`);
  if (node.kind === 'directory') return 'folder';
  if (node.kind === 'symlink') return file(Mode.symlink, encode(node.target));
  return file(isExecutable(node) ? Mode.executable : Mode.file, node.data);
}

async function compare(git: Git, oldPath: string | undefined, newPath: string | undefined): Promise<FileChange[]> {
  const [before, after] = [await load(git, oldPath), await load(git, newPath)];
  if (before !== 'folder' && after !== 'folder')
    return sameVersion(before, after) ? [] : [changeBetween(before, after)];
  const changes: FileChange[] = [];
  if (before && before !== 'folder') changes.push(changeBetween(before, undefined));
  if (after && after !== 'folder') changes.push(changeBetween(undefined, after));
  const childrenOf = (folder: string | undefined): Map<string, string> =>
    new Map(folder ? git.volume.list(git.resolvePath(folder)).map((name) => [name, joinPath(folder, name)]) : []);
  const olds = childrenOf(before === 'folder' ? oldPath : undefined);
  const news = childrenOf(after === 'folder' ? newPath : undefined);
  for (const name of [...new Set([...olds.keys(), ...news.keys()])].sort(compareBytewise)) {
    for (const change of await compare(git, olds.get(name), news.get(name))) changes.push(change);
  }
  return changes;
}

/** Two files or folders anywhere. A file against a folder means the file of the same name in it. */
export function diffPaths(git: Git, oldPath: string, newPath: string): Promise<FileChange[]> {
  const [oldIsFolder, newIsFolder] = [oldPath, newPath].map((path) => git.volume.isDirectory(git.resolvePath(path)));
  if (oldIsFolder === newIsFolder) return compare(git, oldPath, newPath);
  if (oldPath === '-' || newPath === '-') throw fatal('cannot compare stdin to a directory');
  return oldIsFolder
    ? compare(git, joinPath(oldPath, basename(newPath)), newPath)
    : compare(git, oldPath, joinPath(newPath, basename(oldPath)));
}
