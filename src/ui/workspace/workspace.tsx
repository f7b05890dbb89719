import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Lesson } from '../../lesson/lesson.ts';
import type { LessonView } from '../../session/protocol.ts';
import { EditorPane } from '../editor/editor-pane.tsx';
import { GraphPane } from '../graph/graph-pane.tsx';
import { announceProgress } from '../lesson/announcement.ts';
import { countPassed } from '../lesson/checklist.tsx';
import { type Prompt, PromptContext } from '../lesson/commands.tsx';
import { canAdvance, LessonPane } from '../lesson/lesson-pane.tsx';
import type { Actions } from './action-button.tsx';
import { DEFAULT_PANE_SIZES, type PaneSizes, Splitter } from './splitter.tsx';
import { useSpokenLog } from './spoken-log.tsx';
import { Toolbar, TouchKeys } from './terminal-bars.tsx';
import type { SessionState } from './terminal-session.ts';
import { type LiveTerminal, useTerminalSession } from './use-terminal-session.ts';

export interface WorkspaceProps {
  /** Names the saved work. To change it or the lesson, mount a new workspace. */
  readonly name: string;
  /** A sandbox has none. */
  readonly lesson?: { readonly source: string; readonly parsed: Lesson };
  readonly startWorker: () => Worker;
  readonly takesFocus?: boolean;
  readonly initialSizes?: Partial<PaneSizes>;
  /** Shown once the lesson is finished. */
  readonly onward?: ComponentChildren;
  readonly onResize?: (sizes: PaneSizes) => void;
  /** Hears the step being worked on, from 0; the number of steps means finished. */
  readonly onStep?: (step: number) => void;
}

/** A graph alone needs less room than a lesson. */
const SANDBOX_SIZES: Partial<PaneSizes> = { side: 32, above: 28 };

type TopPane = 'lesson' | 'graph';

/** On a touch screen, focus brings up a keyboard that covers half of the lesson, so only a tap on the terminal gives it. */
function offerFocus(live: LiveTerminal | undefined): void {
  if (!matchMedia('(pointer: coarse)').matches) live?.terminal.focus();
}

function promptOf(live: LiveTerminal): Prompt {
  return {
    splitCommands: (script) => live.session.splitCommands(script),
    offer(command) {
      live.session.editor.offer(command);
      live.terminal.scrollToPrompt();
      offerFocus(live);
    },
  };
}

function actionsOf(live: LiveTerminal | undefined, { phase }: SessionState): Actions {
  return {
    ready: phase === 'ready',
    perform(action, event) {
      // Next step and the hint button take each other's place, so a double click would press both.
      if (event.detail > 1 && (action === 'advance' || action === 'openHint')) return;
      // After a click, the next keys are meant for the prompt. Someone who came by keyboard may want the button again.
      if (event.detail > 0 || action === 'advance') offerFocus(live);
      live?.terminal.scrollToPrompt();
      void live?.session.act(action);
    },
  };
}

/** Only narrow screens show these: there the lesson and the graph take turns above the terminal. */
function PaneTabs(props: { top: TopPane; progress: LessonView | undefined; onSelect: (top: TopPane) => void }): VNode {
  const { top, progress, onSelect } = props;
  return (
    <div class="pane-tabs">
      <button type="button" aria-pressed={top === 'lesson'} onClick={() => onSelect('lesson')}>
        Lesson {progress && progress.checks.length > 0 && <span>{countPassed(progress.checks)} done</span>}
      </button>
      <button type="button" aria-pressed={top === 'graph'} onClick={() => onSelect('graph')}>
        Graph
      </button>
    </div>
  );
}

function Notices({ state, onRetry }: { readonly state: SessionState; readonly onRetry: () => void }): VNode {
  return (
    <div role="alert">
      {state.view?.storageWarning && <p class="notice">{state.view.storageWarning}</p>}
      {state.phase === 'failed' && (
        <p class="notice">
          The playground could not start: {state.failure}
          <button type="button" class="button" onClick={onRetry}>
            Try again
          </button>
        </p>
      )}
    </div>
  );
}

/** A terminal with its graph, editor and lesson. It keeps no global state and fills the element that holds it. */
export function Workspace(props: WorkspaceProps): VNode {
  const { name, startWorker, takesFocus, onward, onResize, onStep } = props;
  const lesson = props.lesson?.parsed;
  const [log, speak] = useSpokenLog();
  const { mount, live, state } = useTerminalSession({
    workspace: name,
    lessonSource: props.lesson?.source,
    startWorker,
    onSpeak: speak,
  });
  const [sizes, setSizes] = useState({
    ...DEFAULT_PANE_SIZES,
    ...(lesson ? {} : SANDBOX_SIZES),
    ...props.initialSizes,
  });
  const [top, setTop] = useState<TopPane>(lesson ? 'lesson' : 'graph');
  const { view, editing } = state;
  const progress = view?.lesson;
  const prompt = useMemo(() => live && promptOf(live), [live]);
  const actions = actionsOf(live, state);

  useLayoutEffect(() => {
    if (takesFocus) offerFocus(live);
  }, [live]);

  useLayoutEffect(() => {
    // By the time that the editor's pane has gone, the terminal can take the focus again.
    if (editing) return () => queueMicrotask(() => offerFocus(live));
    return undefined;
  }, [editing]);

  const announced = useRef(progress);
  useLayoutEffect(() => {
    if (!lesson || !progress) return;
    if (announced.current) speak(announceProgress(lesson, announced.current, progress));
    if (announced.current?.step !== progress.step) onStep?.(progress.step);
    announced.current = progress;
  }, [progress]);

  function resize(resized: PaneSizes): void {
    setSizes(resized);
    onResize?.(resized);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !event.ctrlKey || event.repeat || !actions.ready) return;
    if (lesson && progress && canAdvance(lesson, progress)) actions.perform('advance', event);
  }

  return (
    <div
      class={`workspace ${lesson ? 'with-lesson' : 'sandbox'} top-${top}`}
      data-phase={state.phase}
      style={{ '--side': `${sizes.side}%`, '--below': `${sizes.below}%`, '--above': `${sizes.above}%` }}
      onKeyDownCapture={onKeyDown}
    >
      {lesson && <PaneTabs top={top} progress={progress} onSelect={setTop} />}
      {lesson && (
        <PromptContext.Provider value={editing ? undefined : prompt}>
          {progress ? (
            <LessonPane lesson={lesson} progress={progress} actions={actions} onward={onward} />
          ) : (
            <div class="lesson-pane" />
          )}
        </PromptContext.Provider>
      )}
      <Splitter pane="side" label="Width of the side pane" sizes={sizes} onResize={resize} />
      <Splitter pane="above" label="Height of the upper pane" sizes={sizes} onResize={resize} />
      <section class="terminal-pane" aria-label="Terminal" inert={editing !== undefined}>
        <Toolbar view={view} inStep={Boolean(progress && lesson?.steps[progress.step])} actions={actions} />
        <Notices state={state} onRetry={() => void live?.session.start()} />
        <div class="terminal-frame">
          <div class="terminal-mount" ref={mount} />
          {!view && state.phase === 'opening' && <p class="starting">Starting…</p>}
        </div>
        <TouchKeys onPress={(data) => live?.terminal.press(data)} />
      </section>
      {editing && <EditorPane key={editing} {...editing} />}
      {lesson && <Splitter pane="below" label="Height of the graph" sizes={sizes} onResize={resize} />}
      {view ? <GraphPane graph={view.graph} /> : <div class="graph-pane" />}
      {log}
    </div>
  );
}
