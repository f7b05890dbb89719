import { expect, test } from 'vitest';
import { PROGRAMS } from '../../src/playground/programs.ts';
import { SAMPLE_LESSON } from '../support/sample-lesson.ts';
import { newWorkspace, openTab } from '../support/session.ts';

const passed = ({ lesson }) => lesson.checks.map((check) => check.passed);
const openLesson = (workspace = newWorkspace()) => openTab(workspace, { lessonSource: SAMPLE_LESSON });

test('files, folder, variables, functions and history are there after a reload', async () => {
  const workspace = newWorkspace();
  const lines = ['mkdir d && cd d', "printf '\\xff\\0' > f; chmod +x f; ln -s f l", 'x=1; greet() { echo "hi $x"; }'];
  const first = await openTab(workspace);
  for (const line of lines) await first.run(line);
  const { opened, output } = await openTab(workspace);
  expect(opened).toMatchObject({ resumed: true, history: lines, view: { prompt: { folder: '~/d' } } });
  expect(await output('greet; test -x l && od -An -tx1 l')).toBe('hi 1\n ff 00\n');
});

test('undo passes over lines that only look, and works after a reload', async () => {
  const workspace = newWorkspace();
  const first = await openTab(workspace);
  for (const line of ['git init -q r; cd r; echo 1 > f; git add f; git commit -qm one', 'rm -rf .git', 'ls', 'false'])
    await first.run(line);
  const { session, output } = await openTab(workspace);
  await session.undo();
  expect((await session.graph()).commits).toMatchObject([{ subject: 'one' }]);
  expect(await output('git status -s; git log --format=%s')).toBe('one\n');
  await session.redo();
  expect(await session.graph()).toBeUndefined();
});

test('a bug is reported and rolled back', async () => {
  const broken = { summary: '', usage: '', run: async () => null.boom };
  const { run, output } = await openTab(newWorkspace(), {
    programs: new Map([...PROGRAMS, ['broken', async () => broken]]),
  });
  await run('echo old > f');
  expect(await output('echo new > f; cd /; x=1; broken')).toContain('hit a bug');
  expect(await output('cat f; echo "[$x]"')).toBe('old\n[]\n');
});

test.each(['while true; do :; done', 'yes', 'cat', 'edit f'])(
  'Ctrl-C stops %s and keeps what came before',
  async (line) => {
    const never = () => new Promise(() => {});
    const { session, run, output } = await openTab(newWorkspace(), { client: { readLine: never, edit: never } });
    const running = run(`echo kept > f; ${line}`);
    setTimeout(() => session.interrupt(), 300);
    expect((await running).exitCode).toBe(130);
    expect(await output('cat f')).toBe('kept\n');
  },
);

test('the prompt and the graph follow the repository', async () => {
  const { session, run } = await openTab(newWorkspace());
  await run('git init -q r; cd r; echo 1 > f; git add f; git commit -qm base; git tag v1; git branch side');
  await run(
    'echo 2 > f; git commit -qam ours; git switch -q side; echo 3 > f; git commit -qam theirs; echo 4 > f; git stash -q',
  );
  const { view } = await run('git merge main');
  expect(view.prompt).toEqual({ folder: '~/r', head: 'side', operation: 'MERGING' });
  const labels = Object.fromEntries(
    (await session.graph()).commits.map((commit) => [
      commit.kind === 'stash' ? 'stash' : commit.subject,
      commit.labels,
    ]),
  );
  expect(labels).toEqual({
    stash: [{ kind: 'stash', name: 'stash@{0}' }],
    theirs: [{ kind: 'branch', name: 'side', current: true }],
    ours: [{ kind: 'branch', name: 'main' }],
    base: [{ kind: 'tag', name: 'v1' }],
  });
});

test('a lesson refuses a wrong answer, names the mistake, and keeps its progress', async () => {
  const workspace = newWorkspace();
  const { session, run } = await openLesson(workspace);
  expect((await run('git add .')).view.lesson.mistake).toBeUndefined();
  expect((await run('git commit -m "in other words"')).view.lesson.mistake).toBe('tax went in too.');
  expect((await session.advance()).lesson.step).toBe(0);
  await session.restartStep();
  expect((await run('git status -s')).view.lesson.checks[1].miss).toEqual({
    reason: 'Its output should not have the line `?? price`.',
    actual: '?? price\n?? tax',
  });
  expect(passed((await run('git add price; git commit -m p; echo "?? tax"')).view)).toEqual([true, false]);
  expect(passed((await run('git  status -s')).view)).toEqual([true, true]);
  await session.openHint();

  const reloaded = await openLesson(workspace);
  expect(reloaded.opened.view.lesson).toMatchObject({
    step: 0,
    hintsOpen: 1,
    checks: [{ passed: true }, { passed: true }],
  });
  expect((await reloaded.session.advance()).lesson).toMatchObject({ step: 1, hintsOpen: 0 });
  expect(await reloaded.output('cat note')).toBe('3\n');
  // On a terminal the log is decorated, which the lesson's pattern does not allow for.
  expect(passed((await reloaded.run('git log --oneline')).view)).toEqual([true]);
  expect((await reloaded.session.advance()).lesson.step).toBe(2);
});

test("checks see neither the learner's folder nor their aliases and functions", async () => {
  const { run } = await openLesson();
  expect(passed((await run('git() { echo price; }')).view)).toEqual([false, false]);
  expect(passed((await run('unset -f git; git add price; git commit -m p; cd /tmp')).view)).toEqual([true, false]);
});

test('restarting a lesson can be undone', async () => {
  const { session, run, output } = await openLesson();
  await run('echo mine > price');
  await session.restart();
  expect(await output('cat price')).toBe('1\n');
  await session.undo();
  expect(await output('cat price')).toBe('mine\n');
});

test('the index keeps any name and flag through a reload', async () => {
  const workspace = newWorkspace();
  const first = await openTab(workspace);
  await first.run(`git init -q r; cd r; mkdir etc..; touch etc../f $'caf\\xe9' later quiet; git add -N later`);
  await first.run('git add etc.. caf* quiet; git update-index --assume-unchanged quiet');
  const { output } = await openTab(workspace);
  expect(await output('git status --porcelain; git ls-files -v quiet')).toBe(
    'A  "caf\\351"\nA  etc../f\n A later\nA  quiet\nh quiet\n',
  );
});
