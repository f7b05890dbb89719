import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyDelta, makeDelta } from '../../src/storage/delta.ts';
import { openLightningStore } from '../../src/storage/lightning-store.ts';
import { decodeRecord, encodeRecord } from '../../src/storage/record.ts';
import { newWorkspace, openTab } from '../support/session.ts';

async function lastRecord(workspace: string) {
  const store = await openLightningStore(workspace);
  return store.read((await store.refresh()).sort().at(-1));
}

test('a delta gives back a file that was edited in one place, and is small', () => {
  const file = fc.uint8Array({ minLength: 4000, maxLength: 6000 });
  fc.assert(
    fc.property(file, fc.nat(6000), fc.nat(300), fc.uint8Array({ maxLength: 300 }), (earlier, at, cut, added) => {
      const edited = Uint8Array.from([...earlier.subarray(0, at), ...added, ...earlier.subarray(at + cut)]);
      const delta = makeDelta(earlier, edited);
      expect(delta.length).toBeLessThan(1000);
      expect(Buffer.compare(applyDelta(earlier, delta), edited)).toBe(0);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('a delta does not fit once it, or the earlier version, is cut short', () => {
  const earlier = new Uint8Array(2048).fill(1);
  const delta = makeDelta(earlier, Uint8Array.from([...earlier, 2, 3]));
  expect(applyDelta(earlier, delta.subarray(0, -1))).toBeUndefined();
  expect(applyDelta(earlier, delta.subarray(0, 5))).toBeUndefined();
  expect(applyDelta(earlier.subarray(1), delta)).toBeUndefined();
});

test('a commit among 1,000 files is stored in a small record, and opens whole', async () => {
  const workspace = newWorkspace();
  const { run } = await openTab(workspace);
  await run(
    'git init -q; for d in {1..20}; do mkdir $d; touch $d/{1..50}; done; git add 1* [2-9]*; git commit -qm one',
  );
  await run('echo more > 7/new; git add 7; git commit -qm two');
  expect((await lastRecord(workspace)).length).toBeLessThan(8000);
  const { output } = await openTab(workspace);
  expect(await output('git ls-files | wc -l; git diff --name-only HEAD~; git status -s -uno')).toBe('1001\n7/new\n');
});

test('a line that only looks keeps what can be redone after a reload', async () => {
  const workspace = newWorkspace();
  const first = await openTab(workspace);
  for (const line of ['touch a', 'touch b', 'touch c']) await first.run(line);
  await first.session.undo();
  expect((await (await openTab(workspace)).run('ls')).view.canRedo).toBe(true);
});

test('shorthand is refused in a record that claims version 1, as those of an export do', async () => {
  const workspace = newWorkspace();
  const { run } = await openTab(workspace);
  for (const line of ['seq 1000 > f', 'echo more >> f']) await run(line);
  const record = decodeRecord(await lastRecord(workspace));
  expect(() => decodeRecord(encodeRecord(record, 1))).toThrow('not a workspace');
});
