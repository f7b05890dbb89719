// The files that the build makes for Python, and how they are read back.

import { concatBytes, decode } from '../text/bytes.ts';
import { Runtime } from './runtime.ts';

export const MANIFEST = 'manifest.json';

/** A gzipped file, with a hash of its contents in its name. */
export interface Asset {
  readonly name: string;
  readonly bytes: number;
}

export interface Manifest {
  readonly wasm: Asset;
  readonly image: Asset;
  readonly archives: readonly Asset[];
}

export type OpenAsset = (name: string) => Promise<ReadableStream<Uint8Array>>;

async function gather(stream: ReadableStream<Uint8Array>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  const reader = stream.getReader();
  for (let { value } = await reader.read(); value; { value } = await reader.read()) chunks.push(value);
  return concatBytes(chunks);
}

/** `onProgress` is given the fraction that has arrived. */
export async function loadRuntime(open: OpenAsset, onProgress: (fraction: number) => void): Promise<Runtime> {
  const manifest: Manifest = JSON.parse(decode(await gather(await open(MANIFEST))));
  const total = [manifest.wasm, manifest.image, ...manifest.archives].reduce((sum, { bytes }) => sum + bytes, 0);
  let received = 0;
  const read = async ({ name }: Asset): Promise<Uint8Array> => {
    const meter = new TransformStream({
      transform(chunk: Uint8Array, controller): void {
        received += chunk.length;
        onProgress(Math.min(1, received / total));
        controller.enqueue(chunk);
      },
    });
    return gather((await open(name)).pipeThrough(meter).pipeThrough(new DecompressionStream('gzip')));
  };
  const [wasm, image, ...archives] = await Promise.all([
    read(manifest.wasm),
    read(manifest.image),
    ...manifest.archives.map(read),
  ]);
  return Runtime.create({ wasm, image, archives });
}
