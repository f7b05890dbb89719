// The files that the build makes for Python, and how they are read back.

import { Unzip } from 'fflate';
import { concatBytes, decode } from '../text/bytes.ts';
import { makeImage, stillKernel, withoutSpentBytecode } from './image.ts';
import { Interpreter } from './interpreter.ts';
import { type Installation, Runtime } from './runtime.ts';

export const MANIFEST = 'manifest.json';

/** A file with a hash of its contents in its name. */
export interface Asset {
  readonly name: string;
  readonly bytes: number;
}

export interface Manifest {
  /** Gzipped. */
  readonly wasm: Asset;
  /** A zip file in an xz file. */
  readonly library: Asset;
  /** The image is made from this many of the library's first files, while the others are still on their way. */
  readonly filesForImage: number;
  /** Names the installation that these files give. */
  readonly key: string;
}

export type OpenAsset = (name: string) => Promise<ReadableStream<Uint8Array>>;

/** Keeps an installation, which takes seconds to make. Python works without it, so it may fail. */
export interface InstallationStore {
  read(key: string): Promise<Installation | undefined>;
  write?(key: string, installation: Installation): Promise<void>;
}

/** Safari's streams cannot be iterated. */
async function* chunksOf(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  for (let { value } = await reader.read(); value; { value } = await reader.read()) yield value;
}

async function gather(stream: ReadableStream<Uint8Array>): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of chunksOf(stream)) chunks.push(chunk);
  return concatBytes(chunks) as Uint8Array<ArrayBuffer>;
}

async function install(
  wasm: WebAssembly.Module,
  packed: ReadableStream<Uint8Array>,
  filesForImage: number,
): Promise<Installation> {
  const files: [string, Uint8Array][] = [];
  const zip = new Unzip((file) => {
    const pieces: Uint8Array[] = [];
    file.ondata = (_, piece, isLast) => {
      pieces.push(piece);
      // A copy, or storing the file would store all that was unpacked with it.
      if (isLast) files.push([file.name, concatBytes(pieces).slice()]);
    };
    file.start();
  });
  let made: Awaited<ReturnType<typeof makeImage>> | undefined;
  for await (const chunk of (await Interpreter.create(wasm)).unpackXz(stillKernel(), chunksOf(packed))) {
    zip.push(chunk);
    if (files.length >= filesForImage)
      made ??= await makeImage(wasm, Object.fromEntries(files.slice(0, filesForImage)));
  }
  if (!made) throw new Error('its library is incomplete');
  return { image: made.image, library: withoutSpentBytecode(Object.fromEntries(files), made.imported) };
}

/** `onProgress` is given the fraction that has arrived. */
export async function loadRuntime(
  open: OpenAsset,
  store: InstallationStore | undefined,
  onProgress: (fraction: number) => void,
): Promise<Runtime> {
  const manifest: Manifest = JSON.parse(decode(await gather(await open(MANIFEST))));
  let received = 0;
  const download = async ({ name }: Asset): Promise<ReadableStream<Uint8Array>> => {
    const meter = new TransformStream({
      transform(chunk: Uint8Array, controller): void {
        received += chunk.length;
        onProgress(Math.min(1, received / (manifest.wasm.bytes + manifest.library.bytes)));
        controller.enqueue(chunk);
      },
    });
    return (await open(name)).pipeThrough(meter);
  };
  const unpacked = (await download(manifest.wasm)).pipeThrough(new DecompressionStream('gzip') as TransformStream);
  const [code, stored] = await Promise.all([gather(unpacked), store?.read(manifest.key).catch(() => undefined)]);
  if (stored) return Runtime.create(await WebAssembly.compile(code), stored);
  // Only now, because it is the interpreter that unpacks the library.
  const [wasm, packed] = await Promise.all([WebAssembly.compile(code), download(manifest.library)]);
  const installation = await install(wasm, packed, manifest.filesForImage);
  store?.write?.(manifest.key, installation).catch(() => {});
  return Runtime.create(wasm, installation);
}
