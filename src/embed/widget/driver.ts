import type { Lesson } from '../../lesson/lesson.ts';
import { plainText } from '../../lesson/matching.ts';
import { concatBytes, decode } from '../../text/bytes.ts';
import {
  isIdle,
  type SessionObserver,
  type SessionState,
  type TerminalSession,
} from '../../ui/connection/terminal-session.ts';
import type { Emit, RunResult, Widget } from '../contract.ts';
import { reportProgress } from './progress.ts';

/** How much of a line's output `run` gives back. */
const MAX_OUTPUT_BYTES = 2 ** 23;
const CONTROL_C = '\x03';
const INTERRUPTED = 130;

/** Works a terminal session for the page's scripts, one request at a time, and tells them how the lesson goes. */
export class Driver implements Widget, SessionObserver {
  private state: SessionState = { phase: 'opening' };
  private session: TerminalSession | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  /** Lets the request whose turn it is look at the state again. */
  private wake: (() => void) | undefined;
  private printed: { chunks: Uint8Array[]; room: number } | undefined;

  constructor(
    private readonly lesson: Lesson | undefined,
    private readonly emit: Emit,
    private readonly signal: AbortSignal,
  ) {
    signal.addEventListener('abort', () => this.wake?.());
  }

  onState(state: SessionState, session: TerminalSession): void {
    const before = this.state;
    this.state = state;
    this.session = session;
    this.wake?.();
    // The page's listeners may do anything, even remove the widget, so they wait until the session's own work is done.
    queueMicrotask(() => this.report(before, state));
  }

  onOutput(chunk: Uint8Array): void {
    if (!this.printed?.room) return;
    const kept = chunk.subarray(0, this.printed.room);
    this.printed.chunks.push(kept);
    this.printed.room -= kept.length;
  }

  run(line: string): Promise<RunResult> {
    return this.inTurn(async () => {
      if (line.trim() === '') return { output: '', exitCode: 0 };
      await this.passSolvedSteps();
      const result = await this.enter(line.replace(/\r\n/g, '\n'));
      await this.passSolvedSteps();
      return result;
    });
  }

  reset(): Promise<void> {
    this.state.editing?.close(null);
    if (this.state.phase === 'running') this.session?.editor.input(CONTROL_C);
    return this.inTurn(async () => (await this.prompt()).act('restart'));
  }

  private report(before: SessionState, { phase, view, failure = '' }: SessionState): void {
    if (phase === 'failed' && before.phase !== 'failed') this.emit('dojo-error', { message: failure });
    if (view && !before.view)
      this.emit('dojo-ready', { steps: this.lesson?.steps.length ?? 0, done: view.lesson?.step ?? 0 });
    if (this.lesson && before.view?.lesson && view?.lesson)
      reportProgress(this.lesson, before.view.lesson, view.lesson, this.emit);
  }

  private async enter(line: string): Promise<RunResult> {
    const session = await this.prompt();
    const chunks: Uint8Array[] = [];
    this.printed = { chunks, room: MAX_OUTPUT_BYTES };
    try {
      session.enter(line, 'program');
      await this.until(({ task }) => task !== 'program');
    } finally {
      this.printed = undefined;
    }
    const { phase, exitCode = INTERRUPTED } = this.state;
    if (phase === 'opening') throw new Error('the playground was restarted before the command ended');
    return { output: plainText(decode(concatBytes(chunks))), exitCode };
  }

  /** Presses "Next step" for as long as it is offered. */
  private async passSolvedSteps(): Promise<void> {
    for (let left = -1; ; ) {
      const session = await this.prompt();
      const progress = this.state.view?.lesson;
      if (!progress?.solved || progress.step === left) return;
      left = progress.step;
      await session.act('advance');
    }
  }

  private async prompt(): Promise<TerminalSession> {
    await this.until(isIdle);
    return this.session as TerminalSession;
  }

  private async until(holds: (state: SessionState) => boolean): Promise<void> {
    for (;;) {
      this.signal.throwIfAborted();
      if (this.state.phase === 'failed') throw new Error(`the playground could not start: ${this.state.failure}`);
      if (holds(this.state)) return;
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
  }

  private inTurn<T>(request: () => Promise<T>): Promise<T> {
    const result = this.queue.then(request);
    this.queue = result.catch(() => {});
    return result;
  }
}
