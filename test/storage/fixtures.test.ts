// What each released version of a format looked like. Never edit or regenerate a fixture; add one beside it.
import { readFileSync } from 'node:fs';
import { openDB } from 'idb';
import { expect, test } from 'vitest';
import { SAMPLE_LESSON } from '../support/sample-lesson.ts';
import { openTab } from '../support/session.ts';

const fixture = (name: string) => readFileSync(new URL(`../fixtures/storage/${name}`, import.meta.url));

/** The fixture is the whole IndexedDB database, as JSON with its maps and bytes tagged. */
async function restoreDatabase(workspace: string, name: string) {
  const entries = JSON.parse(fixture(name).toString(), (_, value) =>
    value?.map && !Array.isArray(value)
      ? new Map(value.map)
      : value?.bytes
        ? new Uint8Array(Buffer.from(value.bytes, 'base64'))
        : value,
  );
  const database = await openDB(`vcs-dojo/${workspace}`, 1, {
    upgrade: (created) => void created.createObjectStore('files'),
  });
  for (const [key, value] of entries) await database.put('files', value, key);
  database.close();
}

async function expectWholeWorkspace(workspace: string) {
  const { opened, session, output } = await openTab(workspace, { lessonSource: SAMPLE_LESSON });
  expect(opened.view).toMatchObject({
    prompt: { folder: '~/shop', head: 'main' },
    lesson: { step: 1, hintsOpen: 1, outcomes: ['solved', null] },
    storageWarning: undefined,
  });
  expect(opened.history).toContain('git status -s');
  const seen = await output(
    'git fsck --no-progress; git log --format=%s; git status --porcelain; ./link; greet; echo "${list[1]}"; od -An -tx1 binary',
  );
  expect(seen).toBe('Add price\nA  tax\n?? binary\n?? link\n?? note\n?? tool\ntool ran\nhello\nb c\n ff 00\n');
  await session.redo();
  expect(await output('cat redone')).toBe('again\n');
  await session.restartStep();
  expect(await output('echo *')).toBe('note price tax\n');
}

test('a workspace stored in version 1 opens whole', async () => {
  await restoreDatabase('stored-v1', 'database-v1.json');
  await expectWholeWorkspace('stored-v1');
});

test('an export in version 1 opens whole', async () => {
  const { session } = await openTab('importer');
  expect(await session.importWork(fixture('export-v1.zip'))).toEqual({
    workspaces: ['lesson/sample'],
    pageData: { note: 'kept' },
  });
  await expectWholeWorkspace('lesson/sample');
});

test('a lesson stored in version 2 opens whole', async () => {
  await restoreDatabase('lesson-v2', 'database-v2-lesson.json');
  await expectWholeWorkspace('lesson-v2');
});

test('a sandbox stored in version 2 opens whole', async () => {
  await restoreDatabase('sandbox-v2', 'database-v2-sandbox.json');
  const { opened, session, output } = await openTab('sandbox-v2');
  expect(opened.view.storageWarning).toBeUndefined();
  expect((await session.draftLesson()).source).toMatch(/seq 1000 > f.*echo end >> f.*sed -i 500d f.*colour=blue/s);
  expect(await output('echo $colour; { seq 499; seq 501 1000; echo end; } | cmp - f')).toBe('blue\n');
  for (let n = 0; n < 2; n++) await session.undo();
  expect(await output('echo "[$colour]"; { seq 1000; echo end; } | cmp - f')).toBe('[]\n');
});
