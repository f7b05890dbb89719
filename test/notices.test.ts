// Reads what `npm run build` has left in dist/.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { license } from '../package.json';

const read = (path: string): string => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');

const IN_PAGE = ['preact', '@xterm/xterm', '@codemirror/view'];
const ONLY_IN_WORKER = ['isomorphic-git', 'pako', 'unbash', '@isomorphic-git/lightning-fs'];
const IN_COMMAND = ['isomorphic-git', 'unbash', 'hono', 'pg', '@electric-sql/pglite'];

test.each([
  ['dist/site/NOTICES.txt', [...IN_PAGE, ...ONLY_IN_WORKER]],
  ['dist/NOTICES.txt', IN_COMMAND],
])('%s has the licence of each bundled package, and those of Python and Mercurial', (path, packages) => {
  const notices = read(path);
  for (const name of packages) {
    expect(notices).toContain(`\n${name} ${JSON.parse(read(`node_modules/${name}/package.json`)).version} (`);
  }
  for (const file of ['LICENSE', 'node_modules/unbash/LICENSE']) expect(notices).toContain(read(file).trim());
  expect(notices).toMatch(/^Mercurial [\d.]+ \(GPL-2.0-or-later\)$/m);
  for (const title of [
    'GNU GENERAL PUBLIC LICENSE',
    'Mozilla Public License Version 2.0',
    'PYTHON SOFTWARE FOUNDATION LICENSE',
  ])
    expect(notices).toContain(title);
  expect(notices).not.toMatch(/^(?:vitest|typescript|just-git) /m);
});

test("only the package has PostgreSQL, and the package's licence names the GPL", () => {
  expect(read('dist/NOTICES.txt')).toContain('PostgreSQL, in PGlite');
  expect(read('dist/site/NOTICES.txt')).not.toContain('PGlite');
  expect(license).toBe('MIT AND GPL-2.0-or-later');
});
