// The fixture is an export of release 83bb6e9: each of its lessons, half way through the solution of the middle step.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseLesson } from '../../src/lesson/parse.ts';
import { PYTHON_HOST } from '../support/python.ts';
import { newWorkspace, openTab } from '../support/session.ts';

const read = (path: string) => readFileSync(new URL(path, import.meta.url));
const { session: importer } = await openTab(newWorkspace());
const { workspaces } = await importer.importWork(read('../fixtures/storage/export-v1-half-done-lessons.zip'));

test.each(workspaces.filter((name) => name.startsWith('lesson/')))('%s can be finished', async (name) => {
  const lessonSource = read(`../../${name.replace('lesson', 'lessons')}.md`).toString();
  const { steps } = parseLesson(lessonSource);
  const client = { edit: async (_path, text) => text };
  const { session, opened, run } = await openTab(name, { lessonSource, client, host: PYTHON_HOST });
  const middle = Math.floor(steps.length / 2);
  expect(opened.view.lesson).toMatchObject({ step: middle, mistake: undefined });
  expect(await session.review()).toMatchObject({ mistake: undefined, deadEnd: undefined });
  await session.restartStep();
  for (const [n, { solutions }] of [...steps.entries()].slice(middle)) {
    for (const { command } of solutions[0].exchanges) await run(command);
    const { lesson } = await session.advance();
    expect([lesson.step, lesson.prepared]).toEqual([n + 1, undefined]);
  }
  expect((await session.review()).outcomes).toEqual(steps.map(() => 'solved'));
});
