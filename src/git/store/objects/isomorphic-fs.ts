import type { PromiseFsClient } from 'isomorphic-git';
import type { VolumeNode } from '../../../fs/nodes.ts';
import type { Volume } from '../../../fs/volume.ts';

function statsOf(node: VolumeNode): object {
  return {
    mode: node.mode,
    size: node.kind === 'file' ? node.data.length : 0,
    mtimeMs: node.mtime,
    ctimeMs: node.mtime,
    isFile: () => node.kind === 'file',
    isDirectory: () => node.kind === 'directory',
    isSymbolicLink: () => node.kind === 'symlink',
  };
}

/** The volume as the filesystem that isomorphic-git asks for. */
export function isomorphicFs(volume: Volume): PromiseFsClient {
  return {
    promises: {
      async readFile(path?: string, options?: string | { encoding?: string }) {
        // It calls this without a path to learn whether the filesystem returns promises.
        // It also tries every object as a loose one first, and takes this for a missing file.
        if (path === undefined || !volume.find(path)) return undefined;
        return (typeof options === 'string' ? options : options?.encoding)
          ? volume.readText(path)
          : volume.readFile(path);
      },
      writeFile: async (path: string, data: string | Uint8Array) =>
        volume.writeFile(path, typeof data === 'string' ? data : new Uint8Array(data)),
      unlink: async (path: string) => volume.unlink(path),
      readdir: async (path: string) => volume.list(path),
      mkdir: async (path: string) => volume.makeDirectory(path),
      rmdir: async (path: string) => volume.removeDirectory(path),
      // It asks before every write, and an `Error` would record a stack each time.
      stat: async (path: string) =>
        volume.find(path) ? statsOf(volume.stat(path)) : Promise.reject({ code: 'ENOENT' }),
      lstat: async (path: string) => statsOf(volume.lstat(path)),
      readlink: async (path: string) => volume.readLink(path),
      symlink: async (target: string, path: string) => volume.symlink(target, path),
    },
  };
}
