import { sha1 } from '@noble/hashes/legacy';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { BadArchive, unpackArchive } from '../../src/storage/archive.ts';
import { newWorkspace, openTab } from '../support/session.ts';

async function exported() {
  const [workspace, other] = [newWorkspace(), newWorkspace()];
  await (await openTab(other)).run('echo other > f');
  const tab = await openTab(workspace);
  await tab.run('echo exported > f');
  return {
    ...tab,
    workspace,
    other,
    file: await tab.session.exportWork([workspace, other, newWorkspace()], { done: 3 }),
  };
}

function withManifest(file: Uint8Array, change: object) {
  const files = unzipSync(file);
  const manifest = { ...JSON.parse(Buffer.from(files['manifest.json']).toString()), ...change };
  const json = Buffer.from(JSON.stringify(manifest));
  return zipSync({ ...files, 'manifest.json': json, 'manifest.sha1': sha1(json) });
}

test('an import brings every workspace back, and what it replaces is one undo away', async () => {
  const { session, run, output, workspace, other, file } = await exported();
  await run('echo later > f');
  expect(await session.importWork(file)).toEqual({ workspaces: [workspace, other], pageData: { done: 3 } });
  expect(await output('cat f')).toContain('exported\n');
  await session.undo();
  expect(await output('cat f')).toBe('later\n');
});

test('work that could not be saved is in the export', async () => {
  const { session, run } = await openTab('unsaved', { openStore: () => Promise.reject(new Error('denied')) });
  await run('touch precious');
  expect(unpackArchive(await session.exportWork([], null)).workspaces.get('unsaved').history).toEqual([
    'touch precious',
  ]);
});

test('a bad file is refused with its cause', async () => {
  const { file } = await exported();
  expect(() => unpackArchive(Buffer.from('hello'))).toThrow('not an export');
  expect(() => unpackArchive(zipSync({ a: Buffer.from('b') }))).toThrow('not an export');
  expect(() => unpackArchive(withManifest(file, { version: 99 }))).toThrow('newer release');
  expect(() => unpackArchive(withManifest(file, { workspaces: ['a', 'b', 'c'] }))).toThrow('a workspace is missing');
});

test('a file damaged anywhere is refused, or still holds the same work', async () => {
  const { file } = await exported();
  const histories = (bytes: Uint8Array) => [...unpackArchive(bytes).workspaces.values()].map(({ history }) => history);
  fc.assert(
    fc.property(fc.nat(file.length - 1), fc.integer({ min: 1, max: 255 }), (at, flip) => {
      let found: unknown;
      try {
        found = histories(file.with(at, file[at] ^ flip));
      } catch (error) {
        expect(error).toBeInstanceOf(BadArchive);
        return;
      }
      expect(found).toEqual(histories(file));
    }),
    { seed: 1, numRuns: 300 },
  );
});
