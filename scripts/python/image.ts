// Runs the interpreter at build time, to compile bytecode and to make the image that every process starts from.

import { changesBetween } from '../../src/fs/changes.ts';
import { Volume } from '../../src/fs/volume.ts';
import { Interpreter } from '../../src/python/interpreter.ts';
import { libraryOf } from '../../src/python/runtime.ts';
import { Kernel, LIBRARY_FOLDER } from '../../src/python/system/kernel.ts';
import type { Outside } from '../../src/python/system/outside.ts';
import { NO_BYTES } from '../../src/text/bytes.ts';
import type { Files } from './files.ts';

/** Time and chance stand still, so the same sources give the same image. */
const STILL_WORLD: Outside = {
  launch: {},
  zone: () => 0,
  terminalSize: () => undefined,
  now: () => 0,
  elapsed: () => 0,
  random: () => 0.5,
  read: () => NO_BYTES,
  write: (_, data) => void process.stderr.write(data),
  isProgram: () => false,
  run: () => ({ exitCode: 127, stdout: NO_BYTES, stderr: NO_BYTES }),
  takeInterrupt: () => false,
};

async function runGlue(wasm: WebAssembly.Module, library: Files, call: string): Promise<[Interpreter, Volume]> {
  const interpreter = await Interpreter.create(wasm);
  const volume = new Volume(() => 0);
  const kernel = new Kernel({ volume, library: libraryOf(library), cwd: '/', umask: 0o022, outside: STILL_WORLD });
  interpreter.boot(kernel);
  if (interpreter.execute(kernel, `__import__('playground.image').image.${call}`) !== 0)
    throw new Error('Python failed while its assets were being built');
  return [interpreter, volume];
}

export async function compileBytecode(
  wasm: WebAssembly.Module,
  library: Files,
  sources: readonly string[],
): Promise<Files> {
  const [, volume] = await runGlue(wasm, library, `compile_sources(${JSON.stringify(sources)})`);
  return Object.fromEntries(
    changesBetween(undefined, volume.snapshot()).flatMap(({ path, node }) =>
      node?.kind === 'file' ? [[path.slice('/bytecode/'.length), node.data]] : [],
    ),
  );
}

/** `imported` holds the library's sources that the image has loaded. */
export async function makeImage(
  wasm: WebAssembly.Module,
  library: Files,
): Promise<{ image: Uint8Array; imported: Set<string> }> {
  const [interpreter, volume] = await runGlue(wasm, library, 'prepare()');
  const paths = volume.readText('/imported').split('\n');
  return {
    image: (await Interpreter.create(wasm)).toggleStaticData(interpreter.takeImage()),
    imported: new Set(paths.map((path) => path.slice(LIBRARY_FOLDER.length + 1))),
  };
}
