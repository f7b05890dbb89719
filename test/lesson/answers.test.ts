// The answers are model-written and model-labelled, from the lessons' prose alone. ANSWERS=all judges every one.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseLesson } from '../../src/lesson/parse.ts';
import { Learner } from '../support/answers.ts';
import { PYTHON_HOST } from '../support/python.ts';

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');
const stride = process.env.ANSWERS === 'all' ? 1 : 13;
const answers = read('../fixtures/answers.jsonl')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line))
  .filter((_, n) => n % stride === 0);
const learners = new Map<string, Learner>();

test.each(answers)('$lesson, $step: $kind: $why', async (answer) => {
  if (!learners.has(answer.lesson))
    learners.set(answer.lesson, new Learner(parseLesson(read(`../../lessons/${answer.lesson}.md`)), PYTHON_HOST));
  expect((await learners.get(answer.lesson).judge(answer)).fault).toBeUndefined();
});
