import { expect, test, vi } from 'vitest';
import { parseLesson } from '../../src/lesson/parse.ts';
import { LazyPython } from '../../src/python/lazy-python.ts';
import type { PythonView } from '../../src/session/protocol.ts';
import { usesPython } from '../../src/session/running/python-access.ts';
import { Session } from '../../src/session/session.ts';
import { openLightningStore } from '../../src/storage/lightning-store.ts';
import { openBuiltAsset, PYTHON_HOST } from '../support/python.ts';
import { newWorkspace, openTab } from '../support/session.ts';

const lessonSettingUp = (command: string) =>
  `---\ntitle: T\nsummary: S\ntrack: Mercurial\norder: 1\nminutes: 1\n---\n\n\`\`\`cram setup\n$ ${command}\n\`\`\`\n\n## Step\n\nText.\n\n` +
  '```cram check "Done"\n$ cat done\nyes\n```\n\n```hint\nH\n```\n\n```cram solution\n$ echo yes > done\n```\n';

test('the prompt names the branch or bookmark and what is under way, in the nearest repository', async () => {
  const { run } = await openTab(newWorkspace(), { host: PYTHON_HOST });
  const promptAfter = async (line: string) => (await run(line)).view.prompt;
  await run('git init -q && hg init r && cd r && mkdir d && echo 1 > a && hg commit -qAm one');
  expect(await promptAfter('hg branch -q next && hg commit -m two')).toEqual({ folder: '~/r', head: 'next' });
  expect(await promptAfter('hg update -q 0 && hg bookmark work && hg merge -q next && cd d')).toEqual({
    folder: '~/r/d',
    head: 'work',
    operation: 'MERGING',
  });
  expect((await promptAfter('git init -q')).head).toBe('main');
});

test.each([
  ['hg init', true],
  ['cd a && HGUSER=x python3 b.py', true],
  ['x=$(run-tests a.t)', true],
  ['git commit -m "Port to python 3" && cat .hg', false],
])('a lesson that runs %s needs Python: %s', (command, expected) => {
  expect(usesPython(parseLesson(lessonSettingUp(command)))).toBe(expected);
});

test('an untrusted lesson fetches Python only once that is allowed, and its set-up outlasts a failed download', async () => {
  const open = vi.fn(openBuiltAsset).mockRejectedValue(new Error('offline'));
  const session = new Session({ openStore: openLightningStore, python: new LazyPython(open) });
  let shown: PythonView | undefined;
  const showing = (view: PythonView) => vi.waitFor(() => expect(shown).toEqual(view), { timeout: 60_000 });
  const opening = session.open(
    {
      workspace: newWorkspace(),
      lessonSource: lessonSettingUp('hg init r && cd r'),
      untrusted: true,
      columns: 80,
      rows: 24,
    },
    {
      write: async () => {},
      readLine: async () => null,
      edit: async () => null,
      showPython: (view) => {
        shown = view;
      },
    },
  );
  await showing({ state: 'asking' });
  expect(open).not.toHaveBeenCalled();
  await session.startPython();
  await showing({ state: 'failed', reason: 'offline' });
  open.mockImplementation(openBuiltAsset);
  await session.startPython();
  expect((await opening).view.prompt).toEqual({ folder: '~/r', head: 'default' });
  expect(shown).toEqual({ state: 'ready' });
});
