import { type Learner, type Outline, SILENCE_MS } from '../protocol.ts';

/** Any one of these on a step makes a learner stuck, and so do lesser amounts whose shares add up to one. */
const STUCK_AT = { minutes: 6, failures: 4, hints: 3 };

/** The neediest first. */
const STATUSES = ['hand', 'stuck', 'offline', 'working', 'solved', 'finished'] as const;
export type Status = (typeof STATUSES)[number];

export interface LearnerWithNeed extends Learner {
  readonly status: Status;
  readonly offline: boolean;
  readonly need: number;
}

function assess(learner: Learner, lessons: readonly Outline[], now: number): LearnerWithNeed {
  const { standing, handSince, connected, seenAt } = learner;
  const offline = !connected || now - seenAt > SILENCE_MS;
  const as = (status: Status, need = 0): LearnerWithNeed => ({ ...learner, offline, status, need });
  if (handSince !== null) return as('hand', now - handSince);
  if (offline) return as('offline');
  if (!standing) return as('working');
  const { lesson, step, since, failures, hints, solved } = standing;
  if (step === lessons.find(({ id }) => id === lesson)?.steps.length) return as('finished');
  if (solved) return as('solved');
  // Whole minutes, so that rows do not change places from one second to the next.
  const minutes = Math.max(0, Math.floor((now - since) / 60_000));
  const need = minutes / STUCK_AT.minutes + failures / STUCK_AT.failures + hints / STUCK_AT.hints;
  return as(need >= 1 ? 'stuck' : 'working', need);
}

export function byNeed(learners: Iterable<Learner>, lessons: readonly Outline[], now: number): LearnerWithNeed[] {
  const rank = ({ status }: LearnerWithNeed): number => STATUSES.indexOf(status);
  return Array.from(learners, (learner) => assess(learner, lessons, now)).sort(
    (a, b) => rank(a) - rank(b) || b.need - a.need || a.name.localeCompare(b.name),
  );
}
