import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { pythonAssets } from '../../scripts/python/assets.ts';
import { publishFolder } from '../../scripts/python/files.ts';
import { download, namedPath, obtainMercurial } from '../../scripts/python/mercurial-source.ts';
import { assetsIn } from '../../src/cli/python-files.ts';
import { Playground, SYSTEM_HOST } from '../../src/playground/playground.ts';
import { LazyPython } from '../../src/python/lazy-python.ts';
import { encode } from '../../src/text/bytes.ts';

const top = mkdtempSync(join(tmpdir(), 'vcs-dojo-test-'));
const KEPT = ['hgdemandimport/__init__.py', 'hgext/mq.py', 'hgext3rd/__init__.py', 'mercurial/__version__.py'];

/** A folder shaped like a release. */
function release(version: string): string {
  const names = [...KEPT, 'mercurial/cext/parsers.c', 'mercurial/locale/de/hg.mo', 'tests/test-x.t'];
  const folder = join(top, `mercurial-${version}`);
  publishFolder(folder, Object.fromEntries(names.map((name) => [name, encode(`version = b"${version}"\n`)])));
  return folder;
}

release('6.3.2');
const tarball = execFileSync('tar', ['-czf', '-', 'mercurial-6.3.2'], { cwd: top });
const sha256 = createHash('sha256').update(tarball).digest('hex');
const server = createServer(({ url }, response) => response.writeHead(url === '/release' ? 200 : 404).end(tarball));
const address = (path: string) => `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`;

beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => {
  server.close();
  rmSync(top, { recursive: true });
});

test('takes the first origin that has the right version, and says what was wrong with the others', async () => {
  const { files, problems } = await obtainMercurial([
    namedPath(undefined),
    namedPath(release('6.4')),
    download({ url: address('/missing'), sha256 }),
    download({ url: address('/release'), sha256: sha256.replace(/./, 'x') }),
    download({ url: address('/release'), sha256 }),
  ]);
  expect(problems.map((problem) => problem.replace(/^.*: /, ''))).toEqual([
    'not set',
    'it is version 6.4',
    'HTTP status 404',
    'its checksum is wrong',
  ]);
  expect(Object.keys(files ?? {}).sort()).toEqual(KEPT);
});

test.each([
  ['before its answer', () => {}],
  ['halfway', (response: ServerResponse) => response.write(tarball.subarray(0, 10))],
])('a download that stalls %s is announced, then given up for the next origin', async (_, stall) => {
  const stalling = createServer((_, response) => stall(response));
  await once(stalling.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(stalling.address() as AddressInfo).port}/`;
  const news: string[] = [];
  const origins = [download({ url, sha256 }, 500), namedPath(release('6.3.2'))];
  const { files, problems } = await obtainMercurial(origins, (text) => news.push(text));
  stalling.close().closeAllConnections();
  expect(news).toEqual([`Fetching Mercurial 6.3.2 from ${url}...`]);
  expect(problems).toEqual([`${url}: nothing arrived for 0.5 seconds`]);
  expect(Object.keys(files ?? {}).sort()).toEqual(KEPT);
});

test('MERCURIAL_SOURCE may name a tarball', async () => {
  writeFileSync(join(top, 'release.tar.gz'), tarball);
  const { files } = await obtainMercurial([namedPath(join(top, 'release.tar.gz'))]);
  expect(Object.keys(files ?? {}).sort()).toEqual(KEPT);
});

test('without Mercurial the build warns, Python works, and hg says how to add it', async () => {
  const warnings: string[] = [];
  const built = await pythonAssets({ cache: join(top, 'cache'), origins: [], warn: (text) => warnings.push(text) });
  expect(warnings).toEqual([expect.stringContaining('Mercurial 6.3.2 was not found')]);
  const python = new LazyPython(assetsIn(built.download));
  const { output, exitCode } = await new Playground({ host: { ...SYSTEM_HOST, python } }).run(
    'python -c "print(1)"; hg',
  );
  expect([output, exitCode]).toEqual([expect.stringMatching(/^1\nhg: .*\n.*MERCURIAL_SOURCE/), 127]);
});
