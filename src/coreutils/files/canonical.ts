import { attempt, FsError } from '../../fs/errors.ts';
import { basename, dirname, joinPath, normalizePath } from '../../fs/path.ts';
import type { Volume } from '../../fs/volume.ts';

/** Which components of a path have to exist. */
export type Existence = 'all' | 'all-but-last' | 'none';

/** The absolute path without symlinks, `.` or `..`. Throws `FsError`. */
export function canonicalPath(volume: Volume, path: string, existence: Existence): string {
  const real = attempt(() => volume.realPath(path));
  if (!(real instanceof FsError)) return real;
  const tolerated = real.code === 'ENOENT' || (real.code === 'ENOTDIR' && existence === 'none');
  if (existence === 'all' || path === '' || !tolerated) throw real;
  const folder = canonicalPath(volume, dirname(path), existence === 'none' ? 'none' : 'all');
  const place = normalizePath(joinPath(folder, basename(path)));
  const node = volume.findLink(place);
  return node?.kind === 'symlink' ? canonicalPath(volume, joinPath(folder, node.target), existence) : place;
}

/** Whether the path is a symlink's name and a slash. That reaches the folder, but cannot remove or rename it. */
export function isSlashedLink(volume: Volume, path: string): boolean {
  return path.endsWith('/') && volume.findLink(joinPath(dirname(path), basename(path)))?.kind === 'symlink';
}
