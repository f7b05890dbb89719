import { describe, expect, test } from 'vitest';
import { block, lesson } from '../support/sample-lesson.ts';
import { newWorkspace, openTab } from '../support/session.ts';

const MAIN_MOVED = 'main has moved.';

const lessonSource = lesson(
  block(
    'cram setup',
    '$ git init -q shop && cd shop && echo 1 > price && git add . && git commit -qm first',
    '$ base=$(git rev-parse main); echo 2 > tax; echo 3 > tip',
  ),
  block(`cram invariant "${MAIN_MOVED}" until "Merge"`, '$ [ "$(git rev-parse main)" = $base ]'),
  '## Commit the tax',
  block('cram check "The branch tax has it"', '$ git diff --name-only $base tax --', 'tax'),
  block('cram check "The tip is still here"', '$ cat tip', '3'),
  block('cram solution', '$ git switch -c tax', '$ git add tax', '$ git commit -m Tax'),
  '## Stash the tip',
  block('cram check "It is stashed"', '$ [ ! -e tip ] && git stash apply >/dev/null && cat tip', '3'),
  block('cram output "You listed the folder"', '$ ls', 'price', 'tax'),
  block('cram solution', '$ git stash -u', '$ ls'),
  '## Bring it back',
  block('cram check "It is back"', '$ cat tip', '3'),
  block('hint', 'Apply.'),
  block('cram solution', '$ git stash apply'),
  '## Merge',
  block('cram setup', '$ git switch -q main'),
  block('cram check "main has the tax"', '$ git show main:tax', '2'),
  block('cram solution', '$ git merge tax'),
);

const COMMIT = 'git switch -c tax && git add tax && git commit -m Tax';

async function learner(...lines: string[]) {
  const workspace = newWorkspace();
  const tab = await openTab(workspace, { lessonSource });
  const type = async (...more: string[]) => {
    for (const line of more) await (line === 'NEXT' ? tab.session.advance() : tab.run(line));
    return tab.session.review();
  };
  return { ...tab, workspace, type, view: await type(...lines) };
}

describe('an invariant', () => {
  test('shows only while it is broken', async () => {
    const { view, session, type } = await learner('git add tax');
    expect(view.mistake).toBeUndefined();
    expect(view.checks).toHaveLength(2);
    expect((await type('git commit -m Tax')).mistake).toBe(MAIN_MOVED);
    expect((await session.undo()).lesson.mistake).toBeUndefined();
  });

  test('holds the step back although every check passes', async () => {
    const { run, session } = await learner('git add tax && git commit -m Tax');
    const { lesson } = (await run('git switch -c tax')).view;
    expect(lesson).toMatchObject({ checks: [{ passed: true }, { passed: true }], solved: false, mistake: MAIN_MOVED });
    expect((await session.advance()).lesson.step).toBe(0);
    expect((await run('git branch -f main HEAD~')).view.lesson.solved).toBe(true);
  });

  test('holds in later steps, up to the one that it names', async () => {
    expect((await learner(COMMIT, 'NEXT', 'git branch -m main trunk')).view.mistake).toBe(MAIN_MOVED);
    const lines = [COMMIT, 'NEXT', 'git stash -u; ls', 'NEXT', 'git stash apply', 'NEXT', 'git merge tax'];
    expect((await learner(...lines)).view).toMatchObject({ step: 3, solved: true });
  });

  test('that work from an earlier text broke before the step is let go', async () => {
    const workspace = newWorkspace();
    const earlier = await openTab(workspace, { lessonSource: lessonSource.replace(/cram invariant.*/, 'text') });
    await earlier.run('git add tax && git commit -m Tax && git switch -c tax');
    await earlier.session.advance();
    const { run } = await openTab(workspace, { lessonSource });
    expect((await run('git stash -u; ls')).view.lesson).toMatchObject({ step: 1, solved: true });
  });
});

describe('working ahead', () => {
  test('keeps the step solved, also after a reload, and counts for the next', async () => {
    const { run, workspace } = await learner(COMMIT);
    expect((await run('git stash -u')).view.lesson.solved).toBe(true);
    await run('ls');
    const { session, opened } = await openTab(workspace, { lessonSource });
    expect(opened.view.lesson.checks.map(({ passed }) => passed)).toEqual([true, true]);
    expect((await session.advance()).lesson).toMatchObject({
      step: 1,
      solved: true,
      outcomes: ['solved', null, null, null],
    });
  });

  test('is seen within one line, and what follows counts for the next step', async () => {
    const { view, session } = await learner(`${COMMIT} && git stash -u`, 'ls');
    expect(view.solved).toBe(true);
    expect((await session.advance()).lesson).toMatchObject({ step: 1, solved: true });
  });

  test.each(['rm tip', 'echo 4 > tip; git stash -u', 'git stash -u; git stash drop'])('is not %s', async (line) => {
    expect((await learner(COMMIT, line)).view.solved).toBe(false);
  });

  test('does not stand in for the step itself', async () => {
    expect((await learner('git stash -u', 'ls')).view.solved).toBe(false);
  });
});

describe('a dead end', () => {
  const STASHED = [COMMIT, 'NEXT', 'git stash -u; ls', 'NEXT'];

  test.each(['git stash drop', 'rm -rf .git', 'cd; rm -rf shop'])('follows %s, until that is undone', async (line) => {
    const { view, session } = await learner(...STASHED, line);
    expect(view.deadEnd).toBe(true);
    await session.undo();
    expect((await session.review()).deadEnd).toBeUndefined();
  });

  test('follows the loss of text that was never committed', async () => {
    expect((await learner('git clean -f')).view.deadEnd).toBe(true);
  });

  test.each([['cd /tmp'], ['git switch -c tax', 'git add tax'], ['git switch -c other', 'git add -A', 'git stash']])(
    'is not %s %s %s',
    async (...lines) => expect((await learner(...lines)).view.deadEnd).toBeUndefined(),
  );

  test('is left by a prepared start, which keeps credit and hints and can be undone', async () => {
    const { session, type, output } = await learner(...STASHED, 'git stash drop; echo mine > note');
    await session.openHint();
    const outcomes = ['solved', 'solved', null, null];
    expect((await session.jumpTo(2)).lesson).toMatchObject({ step: 2, hintsOpen: 1, deadEnd: undefined, outcomes });
    await session.undo();
    expect(await output('cat note')).toBe('mine\n');
    await session.redo();
    expect((await type('git stash apply')).solved).toBe(true);
  });

  test('that the last step led into is seen at once, and its solution then runs from a prepared start', async () => {
    const lines = [...STASHED, 'git stash apply; git branch -m tax vat', 'NEXT'];
    const { view, session, type } = await learner(...lines);
    expect(view).toMatchObject({ step: 3, deadEnd: true });
    await session.prepareSolution();
    expect((await type('git merge tax')).solved).toBe(true);
  });

  test('is not left to a setup that fails', async () => {
    const { session, type } = await learner(...STASHED, 'git stash apply; echo 5 > tax');
    const outcomes = ['solved', 'solved', 'solved', null];
    expect((await session.advance()).lesson).toMatchObject({ step: 3, prepared: true, outcomes });
    expect((await type('git merge tax')).solved).toBe(true);
  });
});

test('stored work gains the functions of a later text', async () => {
  const text = (setup: string, check: string) =>
    lesson(block('cram setup', setup), '## A', block('cram check "a"', check), block('cram solution', '$ touch a'));
  const workspace = newWorkspace();
  await (await openTab(workspace, { lessonSource: text('$ name=a', '$ test -e $name') })).run('touch b');
  const { run } = await openTab(workspace, { lessonSource: text('$ name=a; has() { test -e $1; }', '$ has $name') });
  expect((await run('touch a')).view.lesson.solved).toBe(true);
});
