import { expect, test } from 'vitest';
import { consoleLesson } from '../../src/embed/widget/console-lesson.ts';
import { parseLesson } from '../../src/lesson/parse.ts';
import { playgroundRunner } from '../../src/lesson/runner.ts';
import { Tutor } from '../../src/lesson/tutor.ts';
import { SYSTEM_HOST } from '../../src/playground/playground.ts';

const REPOSITORY = 'git init -q shop && cd shop && echo 1 > price';

/** By step, whether each command of the last block is ticked once it has been typed. */
async function ticks(blocks: string[], setup?: string): Promise<boolean[][]> {
  const lesson = parseLesson(consoleLesson(blocks, setup));
  const tutor = new Tutor(lesson, playgroundRunner(SYSTEM_HOST));
  let position = await tutor.start();
  const steps: boolean[][] = [];
  for (const { solutions } of lesson.steps) {
    position = await tutor.play(position, solutions[0]);
    steps.push((await tutor.evaluate(position)).map(({ passed }) => passed));
    position = await tutor.next(position);
  }
  return steps;
}

test('a command is ticked only if it prints what is shown', async () => {
  expect(await ticks(['$ echo a\na\n$ echo b\nc\n$ echo d; echo e\nd\n'])).toEqual([[true, false, false]]);
});

test('a command with nothing shown need only succeed, and one with its error shown may fail', async () => {
  const block = '$ echo unshown\n$ false\n$ cat gone\ncat: gone: No such file or directory\n\n$ # the end\n$ ';
  expect(await ticks([block])).toEqual([[true, false, true]]);
});

test('ids, dates and tabs that became spaces may differ', async () => {
  const block = `$ git status
On branch main
...
        price
...
$ git add price && git commit -qm One
$ git log
commit ${'5f3a9c1d'.repeat(5)}
Author: * (glob)
Date:   Tue Mar 5 10:00:00 2024 +0100

    One`;
  expect(await ticks([block], REPOSITORY)).toEqual([[true, true, true]]);
});

test('a command that comes again begins a step', async () => {
  const block = '$ git status -s\n?? price\n$ git add *\n$ git status -s\nA  price';
  expect(await ticks([block], REPOSITORY)).toEqual([[true, true], [true]]);
});

test('earlier blocks are run first, failures and all', async () => {
  const blocks = [
    '$ cat > a <<"END"\n> ```\n> END\n$ git oops',
    '$ echo "`echo b`" \\\n    c >> a',
    '$ cat a\n```\nb c',
  ];
  expect(await ticks(blocks)).toEqual([[true]]);
});

test('commands may hold quotes, backticks and continued lines', async () => {
  expect(await ticks(['$ echo "`echo b`" \\\n    \'c\'\nb c'])).toEqual([[true]]);
});
