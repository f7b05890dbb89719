import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { expect, test } from 'vitest';
import { PYTHON_HOST } from '../support/python.ts';
import { runOnRealShell } from '../support/real-shell.ts';
import { SAMPLE_LESSON } from '../support/sample-lesson.ts';
import { newWorkspace, openTab } from '../support/session.ts';

const REPOSITORY = 'git init -q r; cd r; mkdir d; echo 1 > f; echo s > d/same; git add .; git commit -qm one';
const openLesson = () => openTab(newWorkspace(), { lessonSource: SAMPLE_LESSON });

async function sandboxAfter(line: string) {
  const tab = await openTab(newWorkspace());
  return { ...tab, ...(await tab.run(`${REPOSITORY}; ${line}`)) };
}

test('a file is shown across work tree, index, HEAD and stash', async () => {
  const { session } = await sandboxAfter('echo 4 > f; echo u > u; git stash -qu; echo 2 > f; git add f; echo 3 > f');
  const { files, tree } = await session.inspect();
  expect(
    files.rows.map(({ path, work, index, head, stash }) => [path, new Set([work, index, head, stash]).size]),
  ).toEqual([
    ['f', 4],
    ['u', 2],
    ['d/same', 1],
  ]);
  const versions = await Promise.all(
    (['head', 'index', 'work', 'stash'] as const).map((place) => session.readVersion('f', place)),
  );
  expect(versions).toEqual(['1\n', '2\n', '3\n', '4\n']);
  expect(tree.items.map(({ path }) => path)).toEqual(['d', 'd/same', 'f']);
});

test('a rewritten commit stays in the graph as unreachable, and shows its diff', async () => {
  const { session } = await sandboxAfter('echo 2 > f; git commit -qam old; git commit -q --amend -m new');
  const unreachable = (await session.graph()).commits.filter((commit) => commit.unreachable);
  expect(unreachable).toMatchObject([{ subject: 'old' }]);
  expect(await session.describeCommit(unreachable[0].id)).toContain('-1\n+2\n');
});

test.each([
  ['git checkout -q --detach', 'HEAD is detached'],
  ['git init -q inner', 'inside another'],
  ['cd d; git init -q', 'inside another'],
  [
    'git branch b; echo 2 > f; git commit -qam 2; git switch -q b; echo 3 > f; git commit -qam 3; git rebase main',
    'A rebase is under way',
  ],
])('a note explains %s', async (line, note) => {
  expect((await (await sandboxAfter(line)).session.inspect()).note).toContain(note);
});

test("a note leads back to the step's folder, and there is none on the way to the goal", async () => {
  const { session, run } = await openLesson();
  await run('git add price; mkdir sub; cd sub');
  expect((await session.inspect()).note).toBeUndefined();
  await run('cd');
  expect((await session.inspect()).note).toContain('`cd ~/shop`');
});

test('the goal is what the solution makes, and absent when it leaves the graph alone', async () => {
  const { session } = await openLesson();
  expect((await session.goal()).commits).toMatchObject([{ subject: 'Add price', labels: [{ name: 'main' }] }]);
  await session.jumpTo(1);
  expect(await session.goal()).toBeUndefined();
});

test('steps are recorded as skipped, shown or solved', async () => {
  const { session, run, output } = await openLesson();
  expect((await session.jumpTo(1)).lesson).toMatchObject({ step: 1, outcomes: ['skipped', null] });
  expect(await output('git log --format=%s | cat')).toBe('Add price\n');
  await session.openSolution();
  await run('git log --oneline');
  expect((await session.advance()).lesson.outcomes).toEqual(['skipped', 'solution']);
  await session.jumpTo(0);
  await run('git add price; git commit -m p');
  await run('git status -s');
  expect((await session.advance()).lesson.outcomes).toEqual(['solved', 'solution']);
});

test('real git opens the zip of a project, and finds it clean', async () => {
  const { session } = await sandboxAfter('chmod +x f; ln -s f link; echo é > é; git add .; git commit -qm two');
  const { name, bytes } = await session.zipProject();
  const folder = mkdtempSync(`${tmpdir()}/dojo-zip-`);
  writeFileSync(`${folder}/${name}`, bytes);
  const seen = runOnRealShell(
    `cd ${folder}; LC_ALL=C.UTF-8 unzip -q r.zip; cd r; git fsck --strict; git status -s; git log --format=%s`,
  );
  rmSync(folder, { recursive: true });
  expect(seen).toBe('two\none\n');
});

test(
  "Mercurial's graph has numbers, bookmarks and hidden changesets, whatever its configuration does",
  { tags: ['python'] },
  async () => {
    const { session, run } = await openTab(newWorkspace(), { host: PYTHON_HOST });
    await run(`hg init r; cd r; printf '[ui]\\nusername=a\\n[experimental]\\nevolution=all\\n' > .hg/hgrc`);
    await run('echo 1 > f; hg commit -qAm one; echo 2 > f; hg commit -m old; hg commit --amend -m new; hg bookmark b');
    const { view } = await run(`echo 'print("noise")' > ~/x.py; printf '[extensions]\\nx=~/x.py\\n' >> .hg/hgrc`);
    expect(view.repository).toBe('hg');
    const { commits } = await session.graph();
    expect(commits).toMatchObject([
      { revision: 2, subject: 'new', parents: [commits[2].id], labels: [{ name: '@' }, { name: 'b' }] },
      { revision: 1, subject: 'old', unreachable: true },
      { revision: 0, subject: 'one', parents: [], labels: [] },
    ]);
    expect(await session.describeCommit(commits[1].id)).toContain('-1\n+2\n');
  },
  120_000,
);
