// Where this machine's paths are in the playground, whose own are always POSIX.

import nodePath, { type PlatformPath } from 'node:path';

/** For an absolute path. `C:\a` is at `/C/a`, and `\\server\share\a` at `/server/share/a`. */
export function playgroundPath(realPath: string, system: PlatformPath = nodePath): string {
  if (system.sep === '/') return realPath;
  const rooted = system
    .normalize(realPath)
    .replace(/^\\\\\?\\(?:UNC\\)?|^\\\\/, '')
    // Windows takes a drive's letter in either case, and shells do not agree on one.
    .replace(/^([a-z]):/i, (_, drive: string) => drive.toUpperCase());
  return `/${rooted.replaceAll('\\', '/').replace(/\/$/, '')}`;
}

/** For a path as it was written in the real folder `from`. A relative one stays so, since programs print it. */
export function playgroundSpelling(written: string, from: string, system: PlatformPath = nodePath): string {
  if (system.sep === '/') return written;
  return system.parse(written).root
    ? playgroundPath(system.resolve(from, written), system)
    : written.replaceAll('\\', '/');
}
