import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { parseLesson } from '../../lesson/parse.ts';
import { Icon } from '../icon.tsx';
import { startSessionWorker } from '../workspace/connection.ts';
import { Workspace } from '../workspace/workspace.tsx';
import { TRACKS } from './built-in-lessons.ts';
import { firstUnfinished } from './course.ts';
import type { Memory, MemoryStore } from './memory.ts';
import { lessonLink } from './route.ts';

export interface PracticeProps {
  readonly store: MemoryStore;
  /** The sandbox has none. */
  readonly lesson?: { readonly id: string; readonly source: string };
}

function Onward({ memory, from }: { readonly memory: Memory; readonly from: string }): VNode {
  const next = firstUnfinished(TRACKS, { progress: { ...memory.progress, [from]: { step: 0, steps: 0 } } }, from);
  return (
    <a class="button primary" href={next ? lessonLink(next.id) : '#/'}>
      {next ? `Next: ${next.title}` : 'Back to all lessons'}
      <Icon name="onward" />
    </a>
  );
}

/** The workspace as the site uses it: it takes the focus, and its progress and pane sizes are remembered. */
export function Practice({ store, lesson }: PracticeProps): VNode {
  const opened = useMemo(() => lesson && { ...lesson, parsed: parseLesson(lesson.source) }, [lesson]);
  const memory = store.read();

  function onStep(step: number): void {
    if (!opened) return;
    const progress = { ...store.read().progress, [opened.id]: { step, steps: opened.parsed.steps.length } };
    store.write({ progress, lastLesson: opened.id });
  }

  return (
    <Workspace
      name={opened ? `lesson/${opened.id}` : 'sandbox'}
      lesson={opened}
      startWorker={startSessionWorker}
      takesFocus
      initialSizes={memory.sizes}
      onward={opened && <Onward memory={memory} from={opened.id} />}
      onResize={(sizes) => store.write({ sizes })}
      onStep={onStep}
    />
  );
}
