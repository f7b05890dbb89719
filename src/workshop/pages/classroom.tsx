import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useLayoutEffect, useReducer, useState } from 'preact/hooks';
import type { MemoryStore } from '../../ui/site/memory.ts';
import { Attendance } from './attendance.ts';
import { DeskView, deskName } from './desk.tsx';
import { type Desk, furthestStep, type Membership, type Memberships } from './membership.ts';
import { describePlace, spacedCode } from './wording.ts';

interface AttendanceProps {
  readonly attendance: Attendance;
}

function DeskChoice({ attendance }: AttendanceProps): VNode {
  const { workshop, copies, desk } = attendance.membership;
  const desks: Desk[] = workshop.lessons.flatMap(({ id }) => [
    { lesson: id },
    ...copies.filter(({ lesson }) => lesson === id),
  ]);
  function titleOf({ lesson, prepared }: Desk): string {
    const title = workshop.lessons.find(({ id }) => id === lesson)?.title ?? lesson;
    return prepared ? `${title} (prepared at step ${prepared.step + 1})` : title;
  }
  if (desks.length === 1) return <h1>{titleOf(desk)}</h1>;
  return (
    <>
      <h1 class="spoken">{titleOf(desk)}</h1>
      <select
        aria-label="Lesson to work on"
        value={deskName(desk)}
        onChange={({ currentTarget }) =>
          attendance.change({ desk: desks[currentTarget.selectedIndex] ?? desk, leftDesk: undefined })
        }
      >
        {desks.map((choice) => (
          <option key={deskName(choice)} value={deskName(choice)}>
            {titleOf(choice)}
          </option>
        ))}
      </select>
    </>
  );
}

function Banner(props: {
  readonly tone?: string;
  readonly text: ComponentChildren;
  readonly children?: ComponentChildren;
}): VNode {
  return (
    <div class={`banner ${props.tone ?? ''}`}>
      <p>{props.text}</p>
      {props.children}
    </div>
  );
}

function Banners({ attendance, onForget }: AttendanceProps & { readonly onForget: () => void }): VNode {
  const { workshop, desk, leftDesk, readMessage, gone } = attendance.membership;
  const { message, hold } = workshop.controls;
  const button = (label: string, onClick: () => void): VNode => (
    <button type="button" class="button" onClick={onClick}>
      {label}
    </button>
  );
  if (gone) {
    return (
      <Banner
        tone="warning"
        text="This workshop has ended, or you were removed from it. Nothing more is shared, and you can keep practising."
      >
        {button('Leave workshop', onForget)}
      </Banner>
    );
  }
  return (
    <>
      {!attendance.online && (
        <Banner
          tone="warning"
          text="You are offline. Keep working, without reloading: your progress is sent when the connection is back."
        />
      )}
      {message && message.id !== readMessage && (
        <Banner
          text={
            <>
              <strong>Your instructor says:</strong> <bdi>{message.text}</bdi>
            </>
          }
        >
          {button('Dismiss', () => attendance.change({ readMessage: message.id }))}
        </Banner>
      )}
      {leftDesk && desk.prepared && (
        <Banner text={`Your instructor brought everyone to step ${desk.prepared.step + 1}. Your own work is kept.`}>
          {button('Return to my own work', () => attendance.change({ desk: leftDesk, leftDesk: undefined }))}
          {button('Stay here', () => attendance.change({ leftDesk: undefined }))}
        </Banner>
      )}
      {hold && furthestStep(attendance.membership) !== undefined && (
        <Banner
          tone="warning"
          text={`The class is held at ${describePlace(workshop.lessons, hold)}. Your instructor will open what follows.`}
        />
      )}
    </>
  );
}

interface ClassroomProps {
  readonly joined: Membership;
  readonly memberships: Memberships;
  readonly store: MemoryStore;
  readonly onForget: () => void;
}

/** A lesson under the workshop's bar. */
export function Classroom({ joined, memberships, store, onForget }: ClassroomProps): VNode {
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  const [attendance] = useState(() => new Attendance(joined, memberships, redraw));
  const [isPrefetched, setPrefetched] = useState(false);
  const { name, workshop, desk, handRaised, gone } = attendance.membership;
  useLayoutEffect(() => {
    attendance.start();
    return () => attendance.leave();
  }, []);
  useEffect(() => {
    // If it fails for want of a network, it is tried again when that is back.
    if (attendance.online && !isPrefetched)
      attendance.stockUp().then(
        () => setPrefetched(true),
        () => {},
      );
  }, [attendance.online]);
  return (
    <main class="workshop classroom" data-prefetched={isPrefetched}>
      <div class="classroom-bar">
        <DeskChoice attendance={attendance} />
        {!gone && (
          <>
            <p>
              <bdi>{name}</bdi> in workshop {spacedCode(workshop.code)}. Your instructor sees your commands.
            </p>
            <button
              type="button"
              class={handRaised ? 'button primary' : 'button'}
              onClick={() => attendance.setHand(!handRaised)}
            >
              {handRaised ? 'Lower hand' : 'Raise hand'}
            </button>
          </>
        )}
      </div>
      <div role="status" class="banners">
        <Banners attendance={attendance} onForget={onForget} />
      </div>
      <DeskView key={deskName(desk)} attendance={attendance} store={store} />
    </main>
  );
}
