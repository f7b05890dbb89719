import { expect, onTestFinished, test, vi } from 'vitest';
import { Refusal } from '../../src/workshop/client.ts';
import { brought, furthestStep, newMembership } from '../../src/workshop/pages/membership.ts';
import { byNeed } from '../../src/workshop/pages/need.ts';
import { Outbox, Unsent } from '../../src/workshop/pages/outbox.ts';
import { StoredValue } from '../../src/workshop/pages/stored-value.ts';
import type { Controls, Learner, LearnerEvent, Standing } from '../../src/workshop/protocol.ts';
import { command, LESSONS } from './classroom.ts';

const NOW = 3_600_000;
const memberUnder = (controls: Partial<Controls>) =>
  newMembership('', 'Ada', { code: 'ABC234', lessons: LESSONS, controls: { joining: true, ...controls } });

test('hands come first in the order raised, then the stuck by need, and those who are done last', () => {
  const learner = (name: string, standing: Partial<Standing>, more: Partial<Learner> = {}): Learner => ({
    ...{ id: name, name, handSince: null, connected: true, seenAt: NOW, events: 0, ...more },
    standing: { lesson: 'basics', step: 0, since: NOW, failures: 0, hints: 0, solved: false, ...standing },
  });
  const expected = [
    [learner('i', {}, { handSince: 1 }), 'hand'],
    [learner('h', { failures: 9 }, { handSince: 2 }), 'hand'],
    [learner('g', { since: 0 }), 'stuck'],
    [learner('f', { failures: 2, hints: 2 }), 'stuck'],
    [learner('e', {}, { seenAt: 0 }), 'offline'],
    [learner('d', { failures: 3 }), 'working'],
    [learner('c', { failures: 9, solved: true }), 'solved'],
    [learner('b', { step: 3, since: 0 }), 'finished'],
  ] as const;
  const ranked = byNeed(expected.map(([one]) => one).reverse(), LESSONS, NOW);
  expect(ranked).toMatchObject(expected.map(([{ name }, status]) => ({ name, status })));
});

test('an order to bring the class is obeyed once, so a learner who returns to their own work stays there', () => {
  const moved = brought(memberUnder({ bring: { id: 'x', lesson: 'merging', step: 0 } }));
  expect(moved).toMatchObject({ desk: { lesson: 'merging' }, leftDesk: { lesson: 'basics' } });
  expect(brought({ ...moved, desk: { lesson: 'basics' } }).desk).toEqual({ lesson: 'basics' });
});

test('a hold covers its lesson and those after it', () => {
  const limit = (held: string, step: number, lesson: string) =>
    furthestStep({ ...memberUnder({ hold: { lesson: held, step } }), desk: { lesson } });
  expect(limit('basics', 1, 'basics')).toBe(1);
  expect(limit('basics', 1, 'merging')).toBe(0);
  expect(limit('merging', 0, 'basics')).toBeUndefined();
});

test('with storage full, events are resent under the same id, and a refused one holds up no others', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const full = {
    getItem: () => null,
    setItem() {
      throw new Error('quota');
    },
  };
  const failures = [new TypeError('offline'), new Refusal(429, ''), new Refusal(400, '')];
  const posts: LearnerEvent[] = [];
  const post = async <T>(_: string, body: unknown): Promise<T> => {
    posts.push(...(body as { events: LearnerEvent[] }).events);
    if (failures.length > 0) throw failures.shift();
    return {} as T;
  };
  const outbox = new Outbox(
    new StoredValue('', Unsent, [], () => full),
    { post },
    new AbortController().signal,
    () => {},
  );
  outbox.add(command('first'));
  await vi.runAllTimersAsync();
  outbox.add(command('second'));
  await vi.runAllTimersAsync();
  const first = { id: posts[0].id, happening: { line: 'first' } };
  expect(posts).toMatchObject([first, first, first, { happening: { line: 'second' } }]);
  expect(posts[2].ageMs).toBeGreaterThan(posts[0].ageMs);
});
