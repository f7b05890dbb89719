import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { Lesson, Step } from '../../src/lesson/lesson.ts';
import { parseLesson } from '../../src/lesson/parse.ts';

/** Each id is an address that people have bookmarked and a key to their progress. Add to this list; never take away. */
const PUBLISHED_IDS = [
  ...['first-commit', 'staging', 'ignore', 'history', 'branches', 'merge-conflict', 'remotes'],
  ...['untangle', 'untangle-recover', 'revert', 'rebase-collapse', 'test-writing'],
  ...['split-hunks', 'amend-fixup', 'rebase-conflict', 'wrong-branch', 'detached-head'],
  ...['reflog-rescue', 'revert-merge', 'force-push', 'bisect'],
  ...['portable-tests', 'clean-copy', 'quickcheck', 'analogous-functions'],
  ...['hg-basics', 'hg-rebase-collapse', 'hg-test-writing', 'hg-extension', 'hg-cruft', 'hg-hidden'],
];
const GIT_TRACKS = ['Git basics', 'Workflows', 'Rewriting and rescue'];

const FOLDER = new URL('../../lessons/', import.meta.url);
const LESSONS = new Map(
  readdirSync(FOLDER)
    .filter((name) => name.endsWith('.md'))
    .map((name) => [name.slice(0, -'.md'.length), parseLesson(readFileSync(new URL(name, FOLDER), 'utf8'))]),
);

/** The ids of its prerequisites, of theirs, and so on. */
function groundworkOf({ prerequisites }: Lesson): Set<string> {
  const ids = new Set(prerequisites);
  for (const id of ids) for (const earlier of LESSONS.get(id)?.prerequisites ?? []) ids.add(earlier);
  return ids;
}

const gitCommandsIn = (text: string): string[] => text.replaceAll('\n', ' ').match(/\bgit [a-z][a-z-]*/g) ?? [];
const namedIn = ({ text }: Step): string[] => (text.match(/`[^`]+`/g) ?? []).flatMap(gitCommandsIn);

test('no published lesson has disappeared', () => {
  expect(PUBLISHED_IDS.filter((id) => !LESSONS.has(id))).toEqual([]);
});

test('no two lessons share a place in a track', () => {
  const places = [...LESSONS.values()].map(({ track, order }) => `${track} ${order}`);
  expect(places).toEqual([...new Set(places)]);
});

describe.each([...LESSONS])('%s', (id, lesson) => {
  const { steps } = lesson;

  test('its prerequisites exist and do not lead back to it', () => {
    expect(lesson.prerequisites.filter((earlier) => !LESSONS.has(earlier))).toEqual([]);
    expect([...groundworkOf(lesson)]).not.toContain(id);
  });

  test('it takes 5 to 20 minutes', () => {
    expect(lesson.minutes).toBeGreaterThanOrEqual(5);
    expect(lesson.minutes).toBeLessThanOrEqual(20);
  });

  test('every step with checks has a hint', () => {
    expect(steps.filter(({ checks, hints }) => checks.length && !hints.length).map(({ title }) => title)).toEqual([]);
  });

  test('it has an alternative solution and a mistake', () => {
    expect(steps.some(({ solutions }) => solutions.length > 1)).toBe(true);
    expect(steps.some(({ mistakes }) => mistakes.length > 0)).toBe(true);
  });

  if (!GIT_TRACKS.includes(lesson.track)) return;

  test('its shown solutions use only git commands that have been taught', () => {
    const taught = new Set(
      [...groundworkOf(lesson)].flatMap((earlier) => LESSONS.get(earlier)?.steps ?? []).flatMap(namedIn),
    );
    for (const step of steps) {
      for (const command of namedIn(step)) taught.add(command);
      const used = step.solutions[0]?.exchanges.flatMap(({ command }) => gitCommandsIn(command)) ?? [];
      const untaught = used.filter((command) => !taught.has(command));
      expect(untaught, step.title).toEqual([]);
    }
  });

  test('it ends with a challenge that gives no git command away', () => {
    const challenge = steps.at(-1) as Step;
    expect(challenge.title).toMatch(/^Challenge: /);
    expect(namedIn(challenge).filter((command) => command !== 'git status')).toEqual([]);
  });
});
