import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { parseLesson } from '../../lesson/parse.ts';
import type { LessonView } from '../../session/protocol.ts';
import { SaveAsLesson } from '../authoring/save-as-lesson.tsx';
import { startSessionWorker } from '../connection/start-worker.ts';
import { Icon } from '../icon.tsx';
import { keepOffline } from '../offline/keep-offline.ts';
import { Workspace, type WorkspaceProps } from '../workspace/workspace.tsx';
import { findLesson, TRACKS } from './built-in-lessons.ts';
import { firstUnfinished } from './course.ts';
import type { Memory, MemoryStore } from './memory.ts';
import { lessonLink } from './route.ts';
import { listWork, workspaceOf } from './saved-work.ts';

export interface PracticeProps {
  readonly store: MemoryStore;
  /** The sandbox has none. */
  readonly lesson?: { readonly id: string; readonly source: string };
  readonly overrides?: Partial<WorkspaceProps>;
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
export function Practice({ store, lesson, overrides }: PracticeProps): VNode {
  const opened = useMemo(() => lesson && { ...lesson, parsed: parseLesson(lesson.source) }, [lesson]);
  const memory = store.read();

  function onStep(step: number, outcomes: LessonView['outcomes']): void {
    if (!opened) return;
    const [skipped, shown] = ['skipped', 'solution'].map(
      (kind) => outcomes.filter((outcome) => outcome === kind).length,
    );
    const progress = {
      ...store.read().progress,
      [opened.id]: { step, steps: opened.parsed.steps.length, skipped, shown },
    };
    store.write({ progress, lastLesson: opened.id });
  }

  return (
    <Workspace
      name={workspaceOf(opened?.id)}
      lesson={opened}
      startWorker={startSessionWorker}
      session={{ lessonFile: opened && findLesson(opened.id)?.file }}
      tools={(session, idle) => !opened && <SaveAsLesson session={session} idle={idle} />}
      takesFocus
      initialSizes={memory.sizes}
      onward={opened && <Onward memory={memory} from={opened.id} />}
      onResize={(sizes) => store.write({ sizes })}
      onStep={onStep}
      otherWork={() => listWork(store)}
      onFirstCommand={keepOffline}
      {...overrides}
    />
  );
}
