import type { GraphView, LessonView, SessionView } from '../../session/protocol.ts';
import { SpokenOutput } from '../../ui/connection/spoken-output.ts';
import {
  isIdle,
  type SessionObserver,
  type SessionState,
  type TerminalSession,
} from '../../ui/connection/terminal-session.ts';
import { type Happening, LIMITS, type Scene } from '../protocol.ts';
import type { Attendance } from './attendance.ts';
import type { Desk } from './membership.ts';

function clipGraph({ commits, truncated }: GraphView): Scene['graph'] {
  return {
    truncated: truncated || commits.length > LIMITS.commits,
    commits: commits.slice(0, LIMITS.commits).map((commit) => ({
      ...commit,
      parents: commit.parents.slice(0, LIMITS.parents),
      subject: commit.subject.slice(0, LIMITS.title),
      labels: commit.labels
        .slice(0, LIMITS.labels)
        .map((label) => ({ ...label, name: label.name.slice(0, LIMITS.name) })),
    })),
  };
}

function progressOf(
  lesson: string,
  { step, checks, solved, hintsOpen, mistake }: LessonView,
  graph?: GraphView,
): Happening {
  const clipped = checks.slice(0, LIMITS.checks).map(({ label, passed, miss }) => ({
    label: label.slice(0, LIMITS.title),
    passed,
    miss: miss && { expected: miss.reason.slice(0, LIMITS.line), actual: miss.actual.slice(0, LIMITS.line) },
  }));
  return {
    kind: 'progress',
    lesson,
    step,
    hints: Math.min(hintsOpen, LIMITS.steps),
    solved: solved || !checks.length,
    mistake: mistake?.slice(0, LIMITS.title),
    scene: { checks: clipped, graph: graph && clipGraph(graph) },
  };
}

const isUntouched = ({ canUndo, canRedo }: SessionView): boolean => !canUndo && !canRedo;

/** Turns what happens at one desk into events, and takes a fresh copy to its step. */
export class Reporter implements SessionObserver {
  private readonly output = new SpokenOutput();
  private running: { readonly line: string; readonly step: number } | undefined;
  private seen: SessionView | undefined;
  /** Keeps reports in order, since some wait for a graph. */
  private reporting = Promise.resolve();
  private reported = '';
  private hasOpened = false;

  constructor(
    private readonly desk: Desk,
    private readonly attendance: Pick<Attendance, 'report' | 'setBusy'>,
  ) {}

  onOutput(chunk: Uint8Array): void {
    this.output.add(chunk);
  }

  onState(state: SessionState, session: TerminalSession): void {
    const { phase, task, view, command = '' } = state;
    if (!view?.lesson || task === 'jump') return;
    if (!this.hasOpened && isIdle(state)) {
      this.hasOpened = true;
      const step = this.desk.prepared?.step;
      if (step && isUntouched(view)) {
        // After the session has finished opening, and said its greeting.
        queueMicrotask(() => void session.act({ step }));
        return;
      }
    }
    if (phase === 'running') this.running ??= { line: command, step: view.lesson.step };
    else this.endCommand(state);
    if (view !== this.seen) this.reportProgress(view.lesson, view.repository === 'git' ? session : undefined);
    this.seen = view;
    this.attendance.setBusy(phase === 'running');
  }

  private reportProgress(lesson: LessonView, session: TerminalSession | undefined): void {
    const graph = session?.ask((api) => api.graph()).catch(() => undefined);
    this.reporting = this.reporting.then(async () => {
      const progress = progressOf(this.desk.lesson, lesson, await graph);
      const text = JSON.stringify(progress);
      if (text !== this.reported) this.attendance.report(progress);
      this.reported = text;
    });
  }

  private endCommand({ phase, exitCode = 0 }: SessionState): void {
    const { running } = this;
    this.running = undefined;
    const output = this.output.take().slice(0, LIMITS.output);
    // In any other phase the worker was lost, and the command with it.
    if (!running || phase !== 'ready') return;
    const line = running.line.slice(0, LIMITS.line);
    this.attendance.report({ kind: 'command', lesson: this.desk.lesson, step: running.step, line, output, exitCode });
  }
}
