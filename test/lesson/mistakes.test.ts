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
