import { sha1 } from '@noble/hashes/legacy';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { openLightningStore } from '../../src/storage/lightning-store.ts';
import { DamagedRecord, decodeRecord } from '../../src/storage/record.ts';
import { MAX_UNDO_STEPS } from '../../src/storage/timeline.ts';
import { newWorkspace, openTab } from '../support/session.ts';

afterEach(() => void vi.restoreAllMocks());

async function recordsOf(workspace: string) {
  const store = await openLightningStore(workspace);
  return { store, names: (await store.refresh()).sort() };
}

async function rewriteLastRecord(workspace: string, rewrite: (bytes: Uint8Array) => void) {
  const { store, names } = await recordsOf(workspace);
  const bytes = await store.read(names.at(-1));
  rewrite(bytes);
  await store.commit(names.at(-1), bytes, []);
  return names;
}

async function workspaceAfter(...lines: string[]) {
  const workspace = newWorkspace();
  const { run } = await openTab(workspace);
  for (const line of lines) await run(line);
  return workspace;
}

test('records stay few however many commands are run, and undo survives their compaction', async () => {
  const workspace = await workspaceAfter(...Array.from({ length: 250 }, (_, n) => `echo ${n} > f`));
  expect((await recordsOf(workspace)).names.length).toBeLessThanOrEqual(100);
  const { session, opened, output } = await openTab(workspace);
  expect(opened.history).toHaveLength(250);
  let steps = 1;
  while ((await session.undo()).canUndo) steps++;
  expect([steps, await output('cat f')]).toEqual([MAX_UNDO_STEPS, '149\n']);
});

test('two tabs act as two terminals on one disk', async () => {
  const workspace = newWorkspace();
  const [one, two] = [await openTab(workspace), await openTab(workspace)];
  await one.run('touch a');
  expect(await two.output('touch b')).toContain('another tab');
  await one.run('touch c');
  expect(await (await openTab(workspace)).output('echo *')).toBe('a b c\n');
});

test('a tab that has not heard of another still never overwrites it, and catches up from then on', async () => {
  const workspace = newWorkspace();
  const alone = await openTab(workspace, { openStore: (name) => openLightningStore(name, () => false) });
  await (await openTab(workspace)).run('touch theirs');
  await alone.run('touch ours');
  await alone.session.undo();
  expect(await alone.output('echo *')).toBe('theirs\n');
  await (await openTab(workspace)).run('touch later');
  expect(await alone.output('echo *')).toContain('later theirs\n');
});

test('when two tabs save at once, the work of the first is one undo away', async () => {
  const workspace = newWorkspace();
  const two = await openTab(workspace);
  const edit = async () => {
    await two.run('touch theirs');
    return 'text';
  };
  await (await openTab(workspace, { client: { edit } })).run('edit ours');
  const { session, output } = await openTab(workspace);
  expect(await output('echo *')).toBe('ours\n');
  await session.undo();
  expect(await output('echo *')).toBe('theirs\n');
});

test('when storage is full, work goes on, what was saved stays whole, and saving resumes', async () => {
  const workspace = newWorkspace();
  const { run, output } = await openTab(workspace);
  await run('touch saved');
  const put = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('full', 'QuotaExceededError');
  });
  expect((await run('touch unsaved')).view.storageWarning).toContain('storage is full');
  expect(await output('echo *')).toBe('saved unsaved\n');
  put.mockRestore();
  expect((await openTab(workspace)).opened).toMatchObject({
    history: ['touch saved'],
    view: { storageWarning: undefined },
  });
  expect((await run('touch later')).view.storageWarning).toBeUndefined();
  expect(await (await openTab(workspace)).output('echo *')).toBe('later saved unsaved\n');
});

test('without storage, work goes on in memory', async () => {
  const { opened, output } = await openTab('any', { openStore: () => Promise.reject(new Error('denied')) });
  expect(opened.view.storageWarning).toContain('does not let the playground save');
  expect(await output('touch a; echo *')).toBe('a\n');
});

test('a damaged record opens the last good state, and is never deleted', async () => {
  const workspace = await workspaceAfter('touch a', 'touch b', 'touch c');
  const names = await rewriteLastRecord(workspace, (bytes) => void bytes.fill(0, 20, 24));
  const { opened, run, output } = await openTab(workspace);
  expect(opened.view.storageWarning).toContain('damaged');
  expect(await output('echo *')).toBe('a b\n');
  for (let n = 0; n < 110; n++) await run(`echo ${n} > d`);
  expect((await recordsOf(workspace)).names).toEqual(expect.arrayContaining(names));
  expect((await openTab(workspace)).opened.view.storageWarning).toBeUndefined();
});

test('work saved by a newer release is left untouched', async () => {
  const workspace = await workspaceAfter('touch a', 'touch b');
  const names = await rewriteLastRecord(workspace, (bytes) => {
    bytes[7] = 200;
    bytes.set(sha1(bytes.subarray(0, -20)), bytes.length - 20);
  });
  const { opened, output } = await openTab(workspace);
  expect(opened.view.storageWarning).toContain('newer release');
  expect(await output('touch c; echo *')).toBe('a c\n');
  expect((await recordsOf(workspace)).names).toEqual(names);
});

test('no change to the bytes of a record goes unnoticed', async () => {
  const { store, names } = await recordsOf(await workspaceAfter('echo text > a'));
  const record = await store.read(names[0]);
  expect(decodeRecord(record).lines).toEqual(['echo text > a']);
  fc.assert(
    fc.property(fc.nat(record.length - 1), fc.integer({ min: 1, max: 255 }), fc.boolean(), (at, flip, cut) => {
      const damaged = cut ? record.slice(0, at) : record.with(at, record[at] ^ flip);
      expect(() => decodeRecord(damaged)).toThrow(DamagedRecord);
    }),
    { seed: 1, numRuns: 300 },
  );
});
