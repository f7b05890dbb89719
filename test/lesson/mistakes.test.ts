import { expect, test } from 'vitest';
import { block, lesson } from '../support/sample-lesson.ts';
import { newWorkspace, openTab } from '../support/session.ts';

const lessonSource = lesson(
  block('cram setup', '$ git init -q shop && cd shop && echo 1 > price && git add price && git commit -qm first'),
  '## Commit a new price',
  block('cram check "It is committed"', '$ git show HEAD:price', '2'),
  block('cram solution', '$ echo 2 > price', '$ git add price', '$ git commit -m second'),
  block('cram mistake "Stage it first."', '$ echo 2 > price', '$ git commit -m second'),
);

test('a command that fails half way along a solution gets its advice, and only then', async () => {
  const { run } = await openTab(newWorkspace(), { lessonSource });
  const adviceAfter = async (line: string) => (await run(line)).view.lesson?.mistake;
  expect(await adviceAfter('echo 2 > price')).toBeUndefined();
  expect(await adviceAfter('git commit -m second')).toBe('Stage it first.');
  expect(await adviceAfter('git add price')).toBeUndefined();
});

async function lastAdvice(source: string, ...lines: string[]) {
  const { run } = await openTab(newWorkspace(), { lessonSource: source });
  const results = [];
  for (const line of lines) results.push(await run(line));
  return results.at(-1).view.lesson.mistake;
}

test('the same error gets the advice whatever the learner wrote', async () => {
  expect(await lastAdvice(lessonSource, 'echo 7 > price', 'git -P commit -m "My words"')).toBe('Stage it first.');
  expect(await lastAdvice(lessonSource, 'echo 7 > price', 'git commit --bogus')).toBeUndefined();
});

const rebase = (edit: string) => `GIT_SEQUENCE_EDITOR="sed -i '${edit}'" git rebase -i HEAD~2`;
const folding = lesson(
  block('cram setup', '$ git init -q r && cd r && for n in 1 2 3; do echo $n > $n; git add .; git commit -qm $n; done'),
  '## Fold',
  block('cram check "Two are left"', '$ [ ! -d .git/rebase-merge -a -f 3 ] && git rev-list --count main', '2'),
  block('cram solution', '$ git push', '[128]', `$ ${rebase('2s/pick/fixup/')}`),
  block('cram mistake "Nothing above."', `$ ${rebase('1s/pick/squash/')}`),
  block('cram mistake "A line was deleted."', `$ ${rebase('2d')}`),
  block('cram mistake "Asked for."', '$ git push'),
  block('cram mistake "No notes."', '$ echo plan > notes'),
  block('cram when', '$ test -f notes'),
);

test.each([
  [rebase('1s/pick/f/'), 'Nothing above.'],
  [rebase('2s/pick/sqaush/'), undefined],
  [rebase('2s/pick/drop/'), 'A line was deleted.'],
  ['git reset --hard HEAD~', undefined],
  ['git push', undefined],
  ['echo anything > notes', 'No notes.'],
  ['echo plan > other', undefined],
])('after %s the advice is %s', async (line, advice) => {
  expect(await lastAdvice(folding, line)).toBe(advice);
});
