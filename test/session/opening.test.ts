import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseLesson } from '../../src/lesson/parse.ts';
import { makeOpening } from '../../src/session/make-opening.ts';
import { usesPython } from '../../src/session/running/python-access.ts';
import { newWorkspace, openTab } from '../support/session.ts';

const FOLDER = new URL('../../lessons/', import.meta.url);
const LONG_AGO = { now: () => Date.UTC(2020, 0, 1), random: () => 0.5 };

const lessons = readdirSync(FOLDER)
  .map((file) => [file, readFileSync(new URL(file, FOLDER), 'utf8')])
  .filter(([, source]) => !usesPython(parseLesson(source)));

const subjects = (graph) => graph?.commits.map(({ subject }) => subject).sort();

test.each(lessons)(
  '%s starts from an old opening as from its setup, and can be finished',
  async (_, lessonSource) => {
    const file = await makeOpening(lessonSource, LONG_AGO);
    const client = { edit: async (_path, text) => text };
    const live = await openTab(newWorkspace(), { lessonSource });
    const { session, opened, run, output } = await openTab(newWorkspace(), {
      lessonSource,
      client,
      findOpening: async () => file,
    });
    expect(opened.view).toEqual(live.opened.view);
    expect(subjects(await session.goal())).toEqual(subjects(await live.session.goal()));
    expect(await output('date -r ~/.hgrc +%Y')).toBe('2020\n');
    for (const [n, { solutions }] of parseLesson(lessonSource).steps.entries()) {
      for (const { command } of solutions[0]?.exchanges ?? []) await run(command);
      expect((await session.advance()).lesson.step).toBe(n + 1);
    }
  },
  60_000,
);
