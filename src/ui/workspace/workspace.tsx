import type { ComponentChildren, VNode } from 'preact';
import { useCallback, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Lesson } from '../../lesson/lesson.ts';
import type { LessonView } from '../../session/protocol.ts';
import type { Actions } from '../connection/action-button.tsx';
import {
  isAllowed,
  isIdle,
  type SessionAction,
  type SessionState,
  type TerminalSession,
  type TerminalSessionOptions,
} from '../connection/terminal-session.ts';
import { useAnswer } from '../connection/use-answer.ts';
import { type LiveTerminal, useTerminalSession } from '../connection/use-terminal-session.ts';
import { downloadExport } from '../download.ts';
import { type InspectorTab, inspectorTabs, PaneTabs } from '../inspector/pane-tabs.tsx';
import { announceProgress } from '../lesson/announcement.ts';
import { countPassed } from '../lesson/checklist.tsx';
import { type Prompt, PromptContext } from '../lesson/commands.tsx';
import { LessonPane } from '../lesson/lesson-pane.tsx';
import type { OpenViewer, Viewed } from '../viewer/viewer.tsx';
import { EditorPane, Inspector, preloadEditor, Viewer } from './lazy-panes.tsx';
import { Notices, OrientationNote } from './notices.tsx';
import { PythonProgress } from './python-notices.tsx';
import { DEFAULT_PANE_SIZES, type PaneSizes, Splitter } from './splitter.tsx';
import { useSpokenLog } from './spoken-log.tsx';
import { Toolbar, TouchKeys } from './terminal-bars.tsx';

export interface WorkspaceProps {
  /** Names the saved work. To change it or the lesson, mount a new workspace. */
  readonly name: string;
  /** A sandbox has none. */
  readonly lesson?: { readonly source: string; readonly parsed: Lesson };
  /** Set when anyone may have written the lesson: it then runs Python only after the learner agrees. */
  readonly untrusted?: boolean;
  readonly startWorker: () => Worker;
  readonly session?: Pick<TerminalSessionOptions, 'lessonFile' | 'setup' | 'observer'>;
  /** The learner cannot go on, or jump, beyond this step. */
  readonly furthestStep?: number;
  readonly takesFocus?: boolean;
  readonly initialSizes?: Partial<PaneSizes>;
  /** Shown once the lesson is finished. */
  readonly onward?: ComponentChildren;
  /** Further buttons for the terminal's bar. */
  readonly tools?: (session: TerminalSession, idle: boolean) => ComponentChildren;
  /** What an export holds besides this workspace. */
  readonly otherWork?: () => { readonly workspaces: readonly string[]; readonly pageData: unknown };
  readonly onResize?: (sizes: PaneSizes) => void;
  /** Hears the step being worked on, from 0; the number of steps means finished. */
  readonly onStep?: (step: number, outcomes: LessonView['outcomes']) => void;
  /** Hears that the first command has ended and the prompt is back. */
  readonly onFirstCommand?: () => void;
}

/** A graph alone needs less room than a lesson. */
const SANDBOX_SIZES: Partial<PaneSizes> = { side: 32, above: 28 };

/** The worker reviews a lesson's state only once the learner has paused. */
const REVIEW_PAUSE_MS = 200;

/** On a touch screen, focus brings up a keyboard that covers half of the lesson, so only a tap on the terminal gives it. */
function offerFocus(live: LiveTerminal | undefined): void {
  if (!matchMedia('(pointer: coarse)').matches) live?.terminal.focus();
}

function promptOf(live: LiveTerminal, uncover: () => void): Prompt {
  return {
    splitCommands: (script) => live.session.splitCommands(script),
    offer(command) {
      uncover();
      live.session.editor.offer(command);
      live.terminal.scrollToPrompt();
      offerFocus(live);
    },
  };
}

function goesBeyond(furthestStep: number, action: SessionAction, { view }: SessionState): boolean {
  if (action === 'advance') return (view?.lesson?.step ?? 0) >= furthestStep;
  return typeof action === 'object' && 'step' in action && action.step > furthestStep;
}

function actionsOf(live: LiveTerminal | undefined, state: SessionState, furthestStep = Infinity): Actions {
  return {
    allows: (action) => isAllowed(action, state) && !goesBeyond(furthestStep, action, state),
    perform(action, event) {
      // The buttons under a lesson take each other's place, so a double click would press two of them.
      if (event.detail > 1 && action !== 'undo' && action !== 'redo') return;
      // After a click, the next keys are meant for the prompt. Someone who came by keyboard may want the button again.
      const buttonGoes = action === 'advance' || action === 'openSolution' || typeof action === 'object';
      if (event.detail > 0 || buttonGoes) offerFocus(live);
      live?.terminal.scrollToPrompt();
      void live?.session.act(action);
    },
  };
}

/** A terminal with its graph, editor and lesson. It keeps no global state and fills the element that holds it. */
export function Workspace(props: WorkspaceProps): VNode {
  const { name, startWorker, takesFocus, onward, onResize, onStep } = props;
  const lesson = props.lesson?.parsed;
  const [log, speak] = useSpokenLog();
  const { mount, live, state } = useTerminalSession({
    ...props.session,
    workspace: name,
    lessonSource: props.lesson?.source,
    untrusted: props.untrusted,
    startWorker,
    onSpeak: speak,
  });
  const [sizes, setSizes] = useState({
    ...DEFAULT_PANE_SIZES,
    ...(lesson ? {} : SANDBOX_SIZES),
    ...props.initialSizes,
  });
  const [tab, setTab] = useState<InspectorTab>('graph');
  // On a narrow screen, the lesson and the inspector take turns above the terminal.
  const [lessonOnTop, setLessonOnTop] = useState(lesson !== undefined);
  const [viewing, setViewing] = useState<Viewed>();
  /** What opened the viewer by keyboard, and gets the focus back. */
  const opener = useRef<HTMLElement>(undefined);
  const { view, editing } = state;
  const progress = view?.lesson;
  const prompt = useMemo(() => live && promptOf(live, uncover), [live]);
  const actions = actionsOf(live, state, props.furthestStep);
  const inspection = useAnswer(live && isIdle(state) ? () => live.session.ask((api) => api.inspect()) : undefined, [
    view,
  ]);
  const mayReview = live && progress && isIdle(state);
  useAnswer(mayReview ? () => live.session.review() : undefined, [view], REVIEW_PAUSE_MS);
  const covered = editing !== undefined || viewing !== undefined;

  const openViewer = useCallback<OpenViewer>((viewed, { detail, currentTarget }) => {
    opener.current = detail === 0 ? (currentTarget as HTMLElement) : undefined;
    setViewing(viewed);
  }, []);

  useLayoutEffect(() => {
    if (takesFocus) offerFocus(live);
  }, [live]);

  useLayoutEffect(() => {
    if (!covered) return undefined;
    // By the time that the cover has gone, the terminal can take the focus again.
    return () => queueMicrotask(() => (opener.current?.isConnected ? opener.current.focus() : offerFocus(live)));
  }, [covered]);

  // What the viewer shows may be out of date, and the terminal has news.
  useLayoutEffect(uncover, [view?.prompt, editing]);

  useLayoutEffect(() => {
    if (state.exitCode !== undefined) props.onFirstCommand?.();
  }, [state.exitCode === undefined]);

  // By the first inspection, the prompt and the panes have all that they need.
  useLayoutEffect(() => {
    if (inspection) preloadEditor();
  }, [inspection === undefined]);

  const announced = useRef(progress);
  useLayoutEffect(() => {
    if (!lesson || !progress) return;
    if (announced.current) speak(announceProgress(lesson, announced.current, progress));
    announced.current = progress;
  }, [progress]);

  useLayoutEffect(() => {
    if (progress) onStep?.(progress.step, progress.outcomes);
  }, [progress?.step, progress?.outcomes.join()]);

  function uncover(): void {
    opener.current = undefined;
    setViewing(undefined);
  }

  function exportWork(): void {
    const { workspaces = [], pageData } = props.otherWork?.() ?? {};
    void live?.session.attempt(async () =>
      downloadExport(await live.session.ask((api) => api.exportWork(workspaces, pageData))),
    );
  }

  function startPython(): void {
    live?.session.startPython();
    offerFocus(live);
  }

  function showOnTop(chosen: InspectorTab | 'lesson'): void {
    setLessonOnTop(chosen === 'lesson');
    if (chosen !== 'lesson') setTab(chosen);
  }

  function resize(resized: PaneSizes): void {
    setSizes(resized);
    onResize?.(resized);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !event.ctrlKey || event.repeat || !actions.allows('advance')) return;
    if (progress?.solved) actions.perform('advance', event);
  }

  return (
    <div
      class={`workspace ${lesson ? 'with-lesson' : 'sandbox'} top-${lessonOnTop ? 'lesson' : 'inspector'}`}
      data-phase={state.phase}
      style={{ '--side': `${sizes.side}%`, '--below': `${sizes.below}%`, '--above': `${sizes.above}%` }}
      onKeyDownCapture={onKeyDown}
    >
      {lesson && (
        <PaneTabs<InspectorTab | 'lesson'>
          tabs={[
            { id: 'lesson', name: 'Lesson', count: progress?.checks[0] && countPassed(progress.checks) },
            ...inspectorTabs(inspection),
          ]}
          selected={lessonOnTop ? 'lesson' : tab}
          onSelect={showOnTop}
        />
      )}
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
      <section class="terminal-pane" aria-label="Terminal" inert={covered}>
        <Toolbar view={view} inStep={Boolean(progress && lesson?.steps[progress.step])} actions={actions}>
          {live && props.tools?.(live.session, isIdle(state))}
        </Toolbar>
        <Notices
          state={state}
          onRetry={() => void live?.session.start()}
          onExport={exportWork}
          onStartPython={startPython}
        />
        <div class="terminal-frame">
          <div class="terminal-mount" ref={mount} />
          {!view && state.phase === 'opening' && <p class="starting">Starting…</p>}
          <PythonProgress python={state.python} />
        </div>
        <PromptContext.Provider value={prompt}>
          <OrientationNote note={inspection?.note} onDismiss={() => offerFocus(live)} />
        </PromptContext.Provider>
        <TouchKeys onPress={(data) => live?.terminal.press(data)} />
      </section>
      {editing && <EditorPane key={editing} {...editing} />}
      {live && viewing && !editing && (
        <Viewer key={viewing} session={live.session} viewed={viewing} onClose={() => setViewing(undefined)} />
      )}
      {lesson && <Splitter pane="below" label="Height of the graph" sizes={sizes} onResize={resize} />}
      {live && view ? (
        <Inspector
          session={live.session}
          view={view}
          inspection={inspection}
          tab={tab}
          idle={isIdle(state)}
          onSelect={setTab}
          onView={openViewer}
        />
      ) : (
        <div class="inspector" />
      )}
      {log}
    </div>
  );
}
