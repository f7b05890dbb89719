// Makes the files that `python` and `hg` are loaded from, and keeps them in a cache.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { unzipSync, zipSync } from 'fflate';
import { type Asset, MANIFEST, type Manifest } from '../../src/python/assets.ts';
import { encode } from '../../src/text/bytes.ts';
import { digest, type Files, publishFolder, readFiles } from './files.ts';
import { compileBytecode, makeImage } from './image.ts';
import { MERCURIAL_VERSION, type Origin, obtainMercurial, usualOrigins } from './mercurial-source.ts';

const ROOT = join(import.meta.dirname, '../..');
const PYODIDE = join(ROOT, 'node_modules/pyodide');
const GLUE = join(ROOT, 'src/python/glue');
/** The glue that decides what is compiled, and how. */
const COMPILER = ['old_python.py', 'image.py'].map((name) => join(GLUE, 'playground', name));
const PACKAGES = 'site-packages/';
/** Pyodide's bridge to JavaScript, and what is built on it. */
const BRIDGE = /^(_?pyodide\/|ctypes\/|webbrowser\.py|antigravity\.py)/;
/** Zip files cannot hold an earlier date. */
const ZIP_DATE = new Date(1980, 0, 2);

export interface AssetOptions {
  readonly cache?: string;
  readonly origins?: readonly Origin[];
  readonly warn?: (message: string) => void;
}

const pyodideVersion = (): string => JSON.parse(readFileSync(join(PYODIDE, 'package.json'), 'utf8')).version;
const keep = (files: Files, wanted: (path: string) => boolean): Files =>
  Object.fromEntries(Object.entries(files).filter(([path]) => wanted(path)));
const sourceOf = (bytecode: string): string => bytecode.replace(/__pycache__\/(.*)\.cpython-\d+\.pyc$/, '$1.py');

function notice(): string {
  return `python-*.bin and library-*.bin are CPython and its standard library, from Pyodide ${pyodideVersion()}, unchanged but
for files left out. CPython is under the Python Software Foundation License (https://docs.python.org/3/license.html),
and Pyodide under the Mozilla Public License 2.0, with its source at https://github.com/pyodide/pyodide.

mercurial-*.bin is a gzipped zip file with the source of Mercurial ${MERCURIAL_VERSION} (copyright Olivia Mackall and others),
if the build found it, and of the "playground" package that runs it. image-*.bin is the interpreter's memory after
importing those. Both are under the GNU General Public License, version 2 or later: see COPYING.txt.
`;
}

/** Leaves the source in the cache, if any origin has it. */
async function cacheMercurial(folder: string, origins: readonly Origin[], warn: (text: string) => void): Promise<void> {
  const { files, problems } = await obtainMercurial(origins);
  if (files) return publishFolder(folder, files);
  const tried = problems.map((problem) => `  ${problem}\n`).join('');
  warn(
    `Mercurial ${MERCURIAL_VERSION} was not found, so everything but hg will work. See docs/mercurial.md.\n${tried}`,
  );
}

/** For Mercurial, and for what the image imports: compiling as it imports would leave the image full of litter. */
async function makeBytecode(wasm: WebAssembly.Module, library: Files, mercurial: Files): Promise<Files> {
  const sources = Object.keys(mercurial).filter((path) => path.endsWith('.py'));
  const bytecode = await compileBytecode(wasm, library, sources);
  const { imported } = await makeImage(wasm, { ...library, ...bytecode });
  const standard = [...imported].filter((path) => path in library && !path.startsWith(PACKAGES));
  return { ...bytecode, ...(await compileBytecode(wasm, library, standard)) };
}

async function buildAssets(mercurial: Files, bytecodeFolder: string): Promise<Files> {
  const wasm = readFileSync(join(PYODIDE, 'pyodide.asm.wasm'));
  const standard = keep(
    unzipSync(readFileSync(join(PYODIDE, 'python_stdlib.zip'))),
    (path) => !path.endsWith('/') && !BRIDGE.test(path),
  );
  const copyleft = { ...mercurial, ...readFiles(GLUE, PACKAGES) };
  const module = await WebAssembly.compile(wasm);
  // Without Mercurial, a quick build matters more than a small image.
  if (Object.keys(mercurial).length && !existsSync(bytecodeFolder))
    publishFolder(bytecodeFolder, await makeBytecode(module, { ...standard, ...copyleft }, mercurial));
  const bytecode = existsSync(bytecodeFolder) ? readFiles(bytecodeFolder) : {};
  const { image, imported } = await makeImage(module, { ...standard, ...copyleft, ...bytecode });
  const stillNeeded = keep(bytecode, (path) => sourceOf(path) in mercurial && !imported.has(sourceOf(path)));

  const assets: Files = { 'NOTICE.txt': encode(notice()), 'COPYING.txt': readFileSync(join(GLUE, 'COPYING')) };
  // Not `.gz`, which some servers would have the browser unpack.
  const add = (title: string, data: Uint8Array): Asset => {
    const name = `${title}-${digest(data)}.bin`;
    assets[name] = gzipSync(data);
    return { name, bytes: assets[name].length };
  };
  // Stored, because gzip over the whole compresses better than zip does file by file.
  const archive = (files: Files): Uint8Array => zipSync(files, { level: 0, mtime: ZIP_DATE });
  const manifest: Manifest = {
    wasm: add('python', wasm),
    image: add('image', image),
    archives: [add('library', archive(standard)), add('mercurial', archive({ ...copyleft, ...stillNeeded }))],
  };
  return { ...assets, [MANIFEST]: encode(JSON.stringify(manifest)) };
}

/** The folder that holds the assets, which are built first if their sources have changed. */
export async function pythonAssets({
  cache = join(ROOT, 'node_modules/.cache/vcs-dojo'),
  origins = usualOrigins(),
  warn = console.warn,
}: AssetOptions = {}): Promise<string> {
  const source = join(cache, `mercurial-${MERCURIAL_VERSION}`);
  if (!existsSync(source)) await cacheMercurial(source, origins, warn);
  const versions = `${pyodideVersion()}-${existsSync(source) ? MERCURIAL_VERSION : 'none'}`;
  const recipe = [GLUE, join(ROOT, 'scripts/python')].flatMap((folder) => Object.values(readFiles(folder)));
  const folder = join(
    cache,
    `assets-${digest(versions, readFileSync(join(ROOT, 'src/python/interpreter.ts')), ...recipe)}`,
  );
  if (!existsSync(folder)) {
    const mercurial = existsSync(source) ? readFiles(source, PACKAGES) : {};
    publishFolder(
      folder,
      await buildAssets(
        mercurial,
        join(cache, `bytecode-${digest(versions, ...COMPILER.map((path) => readFileSync(path)))}`),
      ),
    );
  }
  return folder;
}
