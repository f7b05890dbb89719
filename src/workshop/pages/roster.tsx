import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { ScrollRegion } from '../../ui/scroll-region.tsx';
import type { WorkshopClient } from '../client.ts';
import type { Outline, Standing } from '../protocol.ts';
import type { LearnerWithNeed, Status } from './need.ts';
import { Problem, useAttempt } from './requests.tsx';
import { Card } from './widgets.tsx';
import { describePlace, duration } from './wording.ts';

/** The neediest are first, so the rest can wait until they are asked for. */
const FIRST_ROWS = 60;

const STATUS_NAMES: Readonly<Record<Status, string>> = {
  hand: 'Hand up',
  stuck: 'Stuck',
  offline: 'Offline',
  working: 'Working',
  solved: 'Step done',
  finished: 'Finished',
};

export interface ClassProps {
  readonly client: WorkshopClient;
  readonly lessons: readonly Outline[];
  readonly learners: readonly LearnerWithNeed[];
  readonly now: number;
  readonly onWatch: (id: string) => void;
}

function NameButton({ learner, onWatch }: { readonly learner: LearnerWithNeed } & Pick<ClassProps, 'onWatch'>): VNode {
  return (
    <button type="button" class="name" aria-haspopup="dialog" onClick={() => onWatch(learner.id)}>
      <bdi>{learner.name}</bdi>
    </button>
  );
}

export function StatusMark({ learner: { status, offline } }: { readonly learner: LearnerWithNeed }): VNode {
  return (
    <span class={`status status-${status}`}>
      {STATUS_NAMES[status]}
      {offline && status === 'hand' && ', offline'}
    </span>
  );
}

export function RaisedHands({ client, lessons, learners, now, onWatch }: ClassProps): VNode {
  const attempt = useAttempt();
  const queue = learners.filter(({ status }) => status === 'hand');
  const lower = (learner: string): void => attempt.run(() => client.order({ kind: 'lower-hand', learner }));
  return (
    <Card title="Raised hands">
      <p class="spoken" role="status">
        {queue.length > 0 && `${queue.length} waiting`}
      </p>
      {queue.length === 0 && <p class="soft">Nobody is waiting.</p>}
      <ol class="hands">
        {queue.map((learner) => (
          <li key={learner.id}>
            <NameButton learner={learner} onWatch={onWatch} />
            <span class="soft">
              {learner.standing && `${describePlace(lessons, learner.standing)}, `}
              waiting {duration(now - (learner.handSince ?? now))}
            </span>
            <button type="button" class="button" onClick={() => lower(learner.id)}>
              Helped<span class="spoken"> {learner.name}</span>
            </button>
          </li>
        ))}
      </ol>
      <Problem of={attempt} />
    </Card>
  );
}

function StepMarks({
  lessons,
  standing,
}: {
  readonly lessons: readonly Outline[];
  readonly standing: Standing;
}): VNode {
  const { title = standing.lesson, steps = [] } = lessons.find(({ id }) => id === standing.lesson) ?? {};
  const reached = standing.step + Number(standing.solved);
  return (
    <div class="step-marks">
      <span aria-hidden="true">
        {steps.map((step, index) => (
          <i
            key={index}
            title={step}
            class={index < reached ? 'done' : index === reached && !standing.solved ? 'here' : ''}
          />
        ))}
      </span>
      {Math.min(standing.step + 1, steps.length)} of {steps.length}
      {lessons.length > 1 && <small class="soft">{title}</small>}
    </div>
  );
}

export function Roster({ lessons, learners, now, onWatch }: ClassProps): VNode {
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? learners : learners.slice(0, FIRST_ROWS);
  if (learners.length === 0) {
    return (
      <Card title="Learners">
        <p class="soft">Nobody has joined yet. Share the link or the code, and they appear here, the neediest first.</p>
      </Card>
    );
  }
  return (
    <Card title="Learners">
      <ScrollRegion class="roster" label="Learners, the neediest first">
        <table>
          <thead>
            <tr>
              {['Name', 'Status', 'Step', 'On step', 'Failed', 'Hints'].map((heading) => (
                <th key={heading} scope="col" class="eyebrow">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((learner) => (
              <tr key={learner.id}>
                <th scope="row">
                  <NameButton learner={learner} onWatch={onWatch} />
                </th>
                <td>
                  <StatusMark learner={learner} />
                </td>
                <td>{learner.standing ? <StepMarks lessons={lessons} standing={learner.standing} /> : 'Starting'}</td>
                <td>{learner.standing && duration(now - learner.standing.since)}</td>
                <td>{learner.standing?.failures}</td>
                <td>{learner.standing?.hints}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </ScrollRegion>
      {shown.length < learners.length && (
        <button type="button" class="button" onClick={() => setShowsAll(true)}>
          Show all {learners.length}
        </button>
      )}
    </Card>
  );
}
