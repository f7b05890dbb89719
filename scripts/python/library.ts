// Runs the interpreter at build time, to compile the library's bytecode and to pack it.

import { changesBetween } from '../../src/fs/changes.ts';
import { MAX_FILE_BYTES, Volume } from '../../src/fs/volume.ts';
import { makeImage, runGlue } from '../../src/python/image.ts';
import type { Files } from './files.ts';

/** Columns are a tenth of the download, and serve only to underline the library's own lines in a traceback. */
const WITHOUT_COLUMNS = 'PYTHONNODEBUGRANGES=1';
/** What is for servers, for Windows or for Mercurial's own tests. It is compiled only if it is used. */
const SELDOM_USED =
  /^site-packages\/(hgext\/(.+\/|acl|bugzilla|notify|patchbomb|phabricator|sqlitestore|win)|mercurial\/(cffi|testing|thirdparty\/zope|win))/;

async function compile(wasm: WebAssembly.Module, library: Files, sources: readonly string[]): Promise<Files> {
  const call = `compile_sources(${JSON.stringify(sources)})`;
  const { volume } = await runGlue(wasm, library, call, { environment: [WITHOUT_COLUMNS] });
  return Object.fromEntries(
    changesBetween(undefined, volume.snapshot()).flatMap(({ path, node }) =>
      node?.kind === 'file' ? [[path.slice('/bytecode/'.length), node.data]] : [],
    ),
  );
}

/** For Mercurial, and for all else that the image imports, which a browser must not have to compile. */
export async function makeBytecode(
  wasm: WebAssembly.Module,
  { standard, mercurial, glue }: Record<'standard' | 'mercurial' | 'glue', Files>,
): Promise<Files> {
  const library = { ...standard, ...mercurial, ...glue };
  const sources = Object.keys(mercurial).filter((path) => path.endsWith('.py') && !SELDOM_USED.test(path));
  const bytecode = await compile(wasm, library, sources);
  const { imported } = await makeImage(wasm, { ...library, ...bytecode });
  const compiled = new Set(sources);
  const others = [...imported].filter((path) => path in library && !(path in glue) && !compiled.has(path));
  return { ...bytecode, ...(await compile(wasm, library, others)) };
}

/** Node has no xz, but Python does. */
export async function packXz(
  wasm: WebAssembly.Module,
  library: Files,
  data: Uint8Array,
  effort: 'least' | 'most',
): Promise<Uint8Array> {
  const volume = new Volume(() => 0);
  const parts = Math.ceil(data.length / MAX_FILE_BYTES);
  for (let n = 0; n < parts; n++)
    volume.writeFile(`/part${n}`, data.subarray(n * MAX_FILE_BYTES, (n + 1) * MAX_FILE_BYTES));
  await runGlue(wasm, library, `pack(${parts}, preset=${effort === 'most' ? 6 : 0})`, { volume });
  return volume.readFile('/packed');
}
