import { open, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { unzipSync } from 'fflate';
import type { InstallationStore, OpenAsset } from '../python/assets.ts';

/** Few large chunks unpack faster than many small ones. */
const CHUNK_BYTES = 2 ** 20;

/** Gzipped. The library is a zip file. */
export const installedFile = (part: 'image' | 'library', key: string): string => `${part}-${key}.gz`;

export function assetsIn(folder: string): OpenAsset {
  return async (name) => {
    const file = await open(join(folder, name));
    return Readable.toWeb(file.createReadStream({ highWaterMark: CHUNK_BYTES })) as ReadableStream<Uint8Array>;
  };
}

/** What a browser makes on its first visit, the build has made for Node. */
export function installationIn(folder: string): InstallationStore {
  const unpack = async (name: string): Promise<Uint8Array> => {
    const data = await promisify(gunzip)(await readFile(join(folder, name)), { chunkSize: CHUNK_BYTES });
    return new Uint8Array(data.buffer, data.byteOffset, data.length);
  };
  return {
    async read(key) {
      const [image, library] = await Promise.all([
        unpack(installedFile('image', key)),
        unpack(installedFile('library', key)),
      ]);
      return { image, library: unzipSync(library) };
    },
  };
}
