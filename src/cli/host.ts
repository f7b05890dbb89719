import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { SYSTEM_HOST } from '../playground/playground.ts';
import { LazyPython } from '../python/lazy-python.ts';
import type { Host } from '../shell/command.ts';
import { SITE_FOLDER } from './installation.ts';

/** Few large chunks unpack faster than many small ones. */
const CHUNK_BYTES = 2 ** 20;

export async function openAssetFile(folder: string, name: string): Promise<ReadableStream<Uint8Array>> {
  const file = await open(join(folder, name));
  return Readable.toWeb(file.createReadStream({ highWaterMark: CHUNK_BYTES })) as ReadableStream<Uint8Array>;
}

/** The machine's clock, and the Python that was installed with the command. */
export function installedHost(): Host {
  return { ...SYSTEM_HOST, python: new LazyPython((name) => openAssetFile(join(SITE_FOLDER, 'python'), name)) };
}
