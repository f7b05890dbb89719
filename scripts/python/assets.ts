// Makes the files that `python` and `hg` are loaded from, and keeps them in a cache.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { unzipSync, zipSync } from 'fflate';
import { installedFile } from '../../src/cli/python-files.ts';
import { type Asset, MANIFEST, type Manifest } from '../../src/python/assets.ts';
import { makeImage, sourceOf, withoutSpentBytecode } from '../../src/python/image.ts';
import { encode } from '../../src/text/bytes.ts';
import { digest, type Files, publishFolder, readFiles } from './files.ts';
import { makeBytecode, packXz } from './library.ts';
import { MERCURIAL_VERSION, type Origin, obtainMercurial, usualOrigins } from './mercurial-source.ts';

const ROOT = join(import.meta.dirname, '../..');
const PYODIDE = join(ROOT, 'node_modules/pyodide');
const GLUE = join(ROOT, 'src/python/glue');
/** What decides which files are compiled, and how. */
const COMPILER = [
  'src/python/glue/playground/old_python.py',
  'src/python/glue/playground/image.py',
  'scripts/python/library.ts',
];
/** What else the assets depend on, besides the glue and these scripts. */
const LOADER = ['src/python/interpreter.ts', 'src/python/image.ts', 'src/cli/python-files.ts'];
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

export interface AssetFolders {
  /** What a browser fetches. */
  readonly download: string;
  /** What it makes of that, ready for Node. */
  readonly installation: string;
}

const readSources = (paths: readonly string[]): Uint8Array[] => paths.map((path) => readFileSync(join(ROOT, path)));
const pyodideVersion = (): string => JSON.parse(readFileSync(join(PYODIDE, 'package.json'), 'utf8')).version;
const keep = (files: Files, wanted: (path: string) => boolean): Files =>
  Object.fromEntries(Object.entries(files).filter(([path]) => wanted(path)));
/** Stored, because compressing the whole does better than zip does file by file. */
const archive = (files: Files): Uint8Array => zipSync(files, { level: 0, mtime: ZIP_DATE });

function notice(): string {
  return `python-*.bin is CPython, gzipped, from Pyodide ${pyodideVersion()}. library-*.bin is a zip file in an xz file. It holds that
Pyodide's standard library, unchanged but for files left out. CPython is under the Python Software Foundation License
(https://docs.python.org/3/license.html), and Pyodide under the Mozilla Public License 2.0, with its source at
https://github.com/pyodide/pyodide.

Under site-packages/, library-*.bin also holds the source of Mercurial ${MERCURIAL_VERSION} (copyright Olivia Mackall and others),
if the build found it, and of the "playground" package that runs it. Both are under the GNU General Public License,
version 2 or later: see COPYING.txt.

The vcs-dojo command also has library-*.gz, which is that library again, and image-*.gz, which is the interpreter's memory
after importing from it. The same terms hold for them.
`;
}

/** Leaves the source in the cache, if any origin has it. */
async function cacheMercurial(folder: string, origins: readonly Origin[], warn: (text: string) => void): Promise<void> {
  const { files, problems } = await obtainMercurial(origins, warn);
  if (files) return publishFolder(folder, files);
  const tried = problems.map((problem) => `  ${problem}\n`).join('');
  warn(
    `Mercurial ${MERCURIAL_VERSION} was not found, so everything but hg will work. See docs/mercurial.md.\n${tried}`,
  );
}

/** Each bytecode file follows its source, with which it has much in common. */
function inPackingOrder(files: Files): Files {
  const place = (path: string): string => sourceOf(path) + (path.endsWith('.pyc') ? 'c' : '');
  return Object.fromEntries(Object.entries(files).sort(([a], [b]) => (place(a) < place(b) ? -1 : 1)));
}

async function buildAssets(mercurial: Files, bytecodeFolder: string): Promise<Files> {
  const code = readFileSync(join(PYODIDE, 'pyodide.asm.wasm'));
  const wasm = await WebAssembly.compile(code);
  const standard = keep(
    unzipSync(readFileSync(join(PYODIDE, 'python_stdlib.zip'))),
    (path) => !path.endsWith('/') && !BRIDGE.test(path),
  );
  const glue = readFiles(GLUE, PACKAGES);
  // Without Mercurial, a quick build matters more than a quick first visit.
  const hasMercurial = Object.keys(mercurial).length > 0;
  if (hasMercurial && !existsSync(bytecodeFolder))
    publishFolder(bytecodeFolder, await makeBytecode(wasm, { standard, mercurial, glue }));
  const bytecode = hasMercurial ? readFiles(bytecodeFolder) : {};
  const library = inPackingOrder({ ...standard, ...mercurial, ...glue, ...bytecode });

  const { imported } = await makeImage(wasm, library);
  const forImage = keep(library, (path) => imported.has(sourceOf(path)) || !/\.pyc?$/.test(path));
  // From these files alone, just as a browser makes it.
  const { image } = await makeImage(wasm, forImage);
  const packed = await packXz(wasm, library, archive({ ...forImage, ...library }), hasMercurial ? 'most' : 'least');

  const files: Files = {};
  // Not `.gz`, which some servers would have the browser unpack.
  const add = (title: string, data: Uint8Array): Asset => {
    const name = `${title}-${digest(data)}.bin`;
    files[`download/${name}`] = data;
    return { name, bytes: data.length };
  };
  const key = digest(code, packed, image);
  const manifest: Manifest = {
    // Less memory means shorter blocks, which suit this file.
    wasm: add('python', gzipSync(code, { level: 9, memLevel: 6 })),
    library: add('library', packed),
    filesForImage: Object.keys(forImage).length,
    key,
  };
  for (const folder of ['download', 'installation']) {
    files[`${folder}/NOTICE.txt`] = encode(notice());
    files[`${folder}/COPYING.txt`] = readFileSync(join(GLUE, 'COPYING'));
  }
  return {
    ...files,
    [`download/${MANIFEST}`]: encode(JSON.stringify(manifest)),
    [`installation/${installedFile('image', key)}`]: gzipSync(image),
    [`installation/${installedFile('library', key)}`]: gzipSync(archive(withoutSpentBytecode(library, imported))),
  };
}

/** The folders that hold the assets, which are built first if their sources have changed. */
export async function pythonAssets({
  cache = join(ROOT, 'node_modules/.cache/vcs-dojo'),
  origins = usualOrigins(),
  warn = console.warn,
}: AssetOptions = {}): Promise<AssetFolders> {
  const source = join(cache, `mercurial-${MERCURIAL_VERSION}`);
  if (!existsSync(source)) await cacheMercurial(source, origins, warn);
  const versions = `${pyodideVersion()}-${existsSync(source) ? MERCURIAL_VERSION : 'none'}`;
  const recipe = [GLUE, join(ROOT, 'scripts/python')].flatMap((folder) => Object.values(readFiles(folder)));
  const folder = join(cache, `assets-${digest(versions, ...readSources(LOADER), ...recipe)}`);
  if (!existsSync(folder)) {
    const mercurial = existsSync(source) ? readFiles(source, PACKAGES) : {};
    if (existsSync(source)) warn('Compiling and packing Mercurial, which takes a minute or two the first time.');
    const bytecodeFolder = join(cache, `bytecode-${digest(versions, ...readSources(COMPILER))}`);
    publishFolder(folder, await buildAssets(mercurial, bytecodeFolder));
  }
  return { download: join(folder, 'download'), installation: join(folder, 'installation') };
}
