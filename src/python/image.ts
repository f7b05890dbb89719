// Makes the image: the interpreter's memory with Mercurial imported, which every process starts from.

import { Volume } from '../fs/volume.ts';
import { Capture } from '../shell/streams.ts';
import { NO_BYTES } from '../text/bytes.ts';
import { Interpreter } from './interpreter.ts';
import { type Library, libraryOf } from './runtime.ts';
import { Kernel, LIBRARY_FOLDER } from './system/kernel.ts';
import type { Outside } from './system/outside.ts';

/** Time and chance stand still, so the same sources give the same image. */
const STILL_WORLD: Omit<Outside, 'write'> = {
  launch: {},
  zone: () => 0,
  terminalSize: () => undefined,
  now: () => 0,
  elapsed: () => 0,
  random: () => 0.5,
  read: () => NO_BYTES,
  isProgram: () => false,
  run: () => ({ exitCode: 127, stdout: NO_BYTES, stderr: NO_BYTES }),
  takeInterrupt: () => false,
};

/** For an interpreter that runs no learner's process. */
export function stillKernel(library: Library = {}, volume = new Volume(() => 0), output = new Capture()): Kernel {
  const outside: Outside = { ...STILL_WORLD, write: (_, data) => output.write(data) };
  return new Kernel({ volume, library: libraryOf(library), cwd: '/', umask: 0o022, outside });
}

export interface GlueOptions {
  /** Entries such as `NAME=value`, which the interpreter reads as it starts. */
  readonly environment?: readonly string[];
  /** What the function reads and writes. */
  readonly volume?: Volume;
}

/** Calls a function of `playground/image.py` in an interpreter that starts from nothing. */
export async function runGlue(
  wasm: WebAssembly.Module,
  library: Library,
  call: string,
  { environment, volume = new Volume(() => 0) }: GlueOptions = {},
): Promise<{ interpreter: Interpreter; volume: Volume }> {
  const interpreter = await Interpreter.create(wasm, environment);
  const output = new Capture();
  const kernel = stillKernel(library, volume, output);
  interpreter.boot(kernel);
  if (interpreter.execute(kernel, `__import__('playground.image').image.${call}`) !== 0)
    throw new Error(`Python failed to start: ${output.text()}`);
  return { interpreter, volume };
}

/** `imported` holds the library's sources that the image has loaded. */
export async function makeImage(
  wasm: WebAssembly.Module,
  library: Library,
): Promise<{ image: Uint8Array; imported: Set<string> }> {
  const { interpreter, volume } = await runGlue(wasm, library, 'prepare()');
  const paths = volume.readText('/imported').split('\n');
  return {
    image: interpreter.takeImage(),
    imported: new Set(paths.map((path) => path.slice(LIBRARY_FOLDER.length + 1))),
  };
}

/** The source of a bytecode file. Any other path is its own source. */
export function sourceOf(path: string): string {
  return path.replace(/__pycache__\/(.*)\.cpython-\d+\.pyc$/, '$1.py');
}

/** Once there is an image, the bytecode of what it imported is never read again. */
export function withoutSpentBytecode(library: Library, imported: ReadonlySet<string>): Library {
  return Object.fromEntries(
    Object.entries(library).filter(([path]) => !(path.endsWith('.pyc') && imported.has(sourceOf(path)))),
  );
}
