import { expect, test } from 'vitest';
import { parseLesson } from '../../src/lesson/parse.ts';
import { playgroundRunner } from '../../src/lesson/runner.ts';
import { verifyLesson } from '../../src/lesson/verify.ts';
import { SYSTEM_HOST } from '../../src/playground/playground.ts';
import { block, lesson, SAMPLE_LESSON } from '../support/sample-lesson.ts';

const problemsOf = async (source: string) =>
  (await verifyLesson(parseLesson(source), playgroundRunner(SYSTEM_HOST))).map(({ message }) => message);

const check = block('cram check "a exists"', '$ test -e a');
const solution = block('cram solution', '$ touch a');

test('a sound lesson has no problems', async () => {
  expect(await problemsOf(SAMPLE_LESSON)).toEqual([]);
});

test.each([
  ['setup did not run as written', [block('cram setup', '$ cd nowhere'), '## A', check, solution]],
  ['passes before the learner does anything', [block('cram setup', '$ touch a'), '## A', check, solution]],
  ['fails the check "a exists"', ['## A', check, block('cram solution', '$ touch b')]],
  ['fails the check "a exists"', ['## A', check, solution, block('cram solution', '$ touch b')]],
  ['prints something else', ['## A', check, block('cram solution', '$ touch a; echo yes', 'no')]],
  ['prints something else', ['## A', check, block('cram solution', '$ touch a; false')]],
  ['mistake passes every check', ['## A', check, solution, block('cram mistake "no"', '$ mkdir a')]],
  ['bad regular expression', ['## A', block('cram check "x"', '$ ls', '(a (re)'), solution]],
  ['no command of it printed', ['## A', block('cram output "x"', '$ ls*', 'a'), solution]],
  [
    'after this alternative',
    [
      '## A',
      check,
      solution,
      block('cram solution', '$ mkdir a'),
      '## B',
      block('cram check "a is full"', '$ cat a', 'x'),
      block('cram solution', '$ echo x > a'),
    ],
  ],
])('it finds: %s', async (problem, parts) => {
  expect(await problemsOf(lesson(...parts))).toEqual([expect.stringContaining(problem)]);
});
