import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { Icon } from '../../ui/icon.tsx';
import { NOT_LOADED } from '../../ui/lazy.tsx';
import type { MemoryStore } from '../../ui/site/memory.ts';
import { Practice, type PracticeProps } from '../../ui/site/practice.tsx';
import type { Attendance } from './attendance.ts';
import { type Desk, furthestStep } from './membership.ts';
import { Reporter } from './reporter.ts';

export function deskName({ lesson, prepared }: Desk): string {
  return prepared ? `prepared/${prepared.id}/${lesson}` : lesson;
}

function Onward({ attendance }: { readonly attendance: Attendance }): VNode {
  const { workshop, desk } = attendance.membership;
  const next = workshop.lessons[workshop.lessons.findIndex(({ id }) => id === desk.lesson) + 1];
  if (!next) return <p>That was the workshop's last lesson. Well done.</p>;
  return (
    <button
      type="button"
      class="button primary"
      onClick={() => attendance.change({ desk: { lesson: next.id }, leftDesk: undefined })}
    >
      Next: {next.title}
      <Icon name="onward" />
    </button>
  );
}

/** A learner's own desk is the lesson as the site always has it, so their work carries on at home. */
export function DeskView({
  attendance,
  store,
}: {
  readonly attendance: Attendance;
  readonly store: MemoryStore;
}): VNode {
  const { desk } = attendance.membership;
  const [lesson, setLesson] = useState<PracticeProps['lesson'] | { problem: string }>();
  const [observer] = useState(() => new Reporter(desk, attendance));
  useLayoutEffect(() => {
    attendance.lessonSource(desk.lesson).then(
      (source) => setLesson(source ? { id: desk.lesson, source } : { problem: 'This site does not have that lesson.' }),
      () => setLesson({ problem: NOT_LOADED }),
    );
  }, []);
  if (!lesson || 'problem' in lesson)
    return <div class="dojo">{lesson && <p class="problem">{lesson.problem}</p>}</div>;
  const overrides = {
    session: { observer },
    furthestStep: furthestStep(attendance.membership),
    onward: <Onward attendance={attendance} />,
    // A copy says nothing of how far the learner has got by themselves.
    ...(desk.prepared && { name: deskName(desk), onStep: undefined }),
  };
  return (
    <div class="dojo">
      <Practice store={store} lesson={lesson} overrides={overrides} />
    </div>
  );
}
