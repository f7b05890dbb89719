import type { Remote } from 'comlink';
import type { PythonView, SessionApi, SessionClient, SessionView } from '../../session/protocol.ts';
import { isPlainLine } from '../../shell/syntax/plain-line.ts';
import type { Screen } from '../terminal/display.ts';
import { LineEditor } from '../terminal/line-editor.ts';
import { CONTINUATION_PROMPT, formatPrompt } from '../terminal/prompt.ts';
import { Connection } from './connection.ts';
import { SpokenOutput } from './spoken-output.ts';

/** How long a command has to stop after Ctrl-C. One stuck in a regex never will, so its worker is replaced. */
const INTERRUPT_GRACE_MS = 2000;

/** A jump replays every earlier step, which with Python takes seconds. */
const NOTICEABLE_WAIT_MS = 700;

const ACTION_NOTES = {
  advance: undefined,
  undo: 'Undone. Everything is as it was before.',
  redo: 'Redone.',
  restartStep: 'Back at the start of this step. Undo brings your work back.',
  restart: 'Started over. Undo brings your work back.',
} as const;

const PREPARED_NOTE =
  'This step could not be built on your files, so it begins from a prepared start. Your steps stay done, and Undo takes you back.';

const GREETINGS = {
  lesson: 'Type here, or click a command in the lesson.',
  prepared: 'Try anything. Undo takes back any command.',
  sandbox: 'Try anything. To begin: git init demo && cd demo',
} as const;

type HelpAction = 'openHint' | 'openSolution';

/** `step` jumps there, and `solution` runs those commands from the start of the step. */
export type SessionAction =
  keyof typeof ACTION_NOTES | HelpAction | { readonly step: number } | { readonly solution: readonly string[] };

export interface EditRequest {
  readonly path: string;
  readonly text: string;
  /** Takes the saved text, or null for Cancel. */
  readonly close: (text: string | null) => void;
}

export interface SessionState {
  /** `ready` is at the prompt; `failed` could not open, and waits for `start` to be called again. */
  readonly phase: 'opening' | 'ready' | 'running' | 'failed';
  /** Set while a step is being prepared, or its solution or a program's command is running. */
  readonly task?: 'jump' | 'solution' | 'program';
  /** The last command that began. */
  readonly command?: string;
  /** Of the last command that ended. */
  readonly exitCode?: number;
  readonly view?: SessionView;
  readonly editing?: EditRequest;
  readonly failure?: string;
  readonly python?: PythonView;
}

/** A program that follows the session, and may drive it. */
export interface SessionObserver {
  onState(state: SessionState, session: TerminalSession): void;
  onOutput(chunk: Uint8Array): void;
}

export interface TerminalSessionOptions {
  readonly workspace: string;
  readonly lessonSource?: string;
  readonly lessonFile?: string;
  readonly setup?: string;
  readonly observer?: SessionObserver;
  readonly untrusted?: boolean;
  readonly screen: Screen;
  readonly startWorker: () => Worker;
  readonly onChange: (state: SessionState) => void;
  /** Hears output and notes as plain text. */
  readonly onSpeak: (text: string) => void;
}

export function isIdle({ phase, task }: SessionState): boolean {
  return phase === 'ready' && !task;
}

/** Help is wanted most in the middle of a command, with the editor open or a question waiting. */
export function isAllowed(action: SessionAction, state: SessionState): boolean {
  return isIdle(state) || (state.phase === 'running' && (action === 'openHint' || action === 'openSolution'));
}

/** Such commands run as they do when a lesson is proved: with no input, and each editor saved unchanged. */
function isUnattended({ task }: SessionState): boolean {
  return task === 'solution' || task === 'program';
}

class Unresponsive extends Error {}

export function describeError(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The prompt loop: reads commands from the terminal, runs them in the worker, and replaces a worker that is lost. */
export class TerminalSession {
  readonly editor: LineEditor;
  private state: SessionState = { phase: 'opening' };
  private connection: Connection | undefined;
  private history: string[] = [];
  private readonly output = new SpokenOutput();
  /** Commands to run before the next prompt. */
  private queued: string[] = [];
  /** The hints that are shown ahead of the worker, which records them only when its command ends. */
  private earlyHints: { readonly open: number } | undefined;
  private interrupted = false;
  private cancelledGitEdit = false;
  private watchdog: ReturnType<typeof setTimeout> | undefined;
  /** Revoked on Ctrl-C, for a worker that is too busy to hear of it otherwise. */
  private lifeline: string | undefined;
  private pythonAllowed = false;
  private disposed = false;

  constructor(private readonly options: TerminalSessionOptions) {
    this.editor = new LineEditor(options.screen, () => void this.interrupt());
  }

  async start(): Promise<void> {
    let loss: string | undefined;
    while (!this.disposed) {
      let connection: Connection;
      try {
        connection = await this.open(loss);
      } catch (error) {
        this.close(error);
        this.update({ phase: 'failed', failure: describeError(error) });
        return;
      }
      const error = await this.serve(connection);
      this.close(error);
      loss =
        error instanceof Unresponsive
          ? 'That command did not answer Ctrl-C, so it was stopped by force.'
          : `The playground stopped unexpectedly (${describeError(error)}).`;
    }
  }

  /** Does nothing unless `isAllowed`. */
  async act(action: SessionAction): Promise<void> {
    if (!isAllowed(action, this.state)) return;
    if (action === 'openHint' || action === 'openSolution') await this.openHelp(action);
    else if (typeof action === 'string') await this.change((api) => api[action](), ACTION_NOTES[action]);
    else if ('solution' in action) await this.playSolution(action.solution);
    else await this.jumpTo(action.step);
  }

  /** Runs a command as if it were typed. Does nothing unless the session is idle. */
  enter(command: string, task?: 'program'): void {
    if (!isIdle(this.state)) return;
    this.update({ task, exitCode: undefined });
    this.queued = [command];
    this.editor.withdraw();
  }

  ask<T>(question: (api: Remote<SessionApi>) => Promise<T>): Promise<T> {
    return this.connection?.call(question) ?? Promise.reject(new Error('the playground has not started'));
  }

  /** Brings the lesson's view up to date with what the worker did not keep the prompt waiting for. */
  async review(): Promise<void> {
    const { view } = this.state;
    const lesson = await this.ask((api) => api.review());
    if (view && lesson && view === this.state.view && JSON.stringify(lesson) !== JSON.stringify(view.lesson))
      this.update({ view: { ...view, lesson } });
  }

  /** Tells the learner if the task fails, unless that is for a lost worker, which the prompt loop reports. */
  async attempt(task: () => Promise<void>): Promise<void> {
    const { connection } = this;
    try {
      await task();
    } catch (error) {
      if (!connection?.isClosed) this.note(`That did not work: ${describeError(error)}`);
    }
  }

  /** Groups the lines of a script into the commands that a learner would enter one by one. */
  async splitCommands(script: string): Promise<string[]> {
    const commands: string[] = [];
    let pending: string[] = [];
    for (const line of script.split('\n')) {
      pending.push(line);
      const source = pending.join('\n');
      if (await this.connection?.call((api) => api.needsMoreInput(source))) continue;
      if (source.trim() !== '') commands.push(source);
      pending = [];
    }
    return pending.length > 0 ? [...commands, pending.join('\n')] : commands;
  }

  async resize(fit: () => void): Promise<void> {
    await this.editor.aside(fit);
    if (this.state.phase === 'ready' || this.state.phase === 'running') this.sendSize();
  }

  note(text: string): void {
    void this.editor.note(text);
    this.options.onSpeak(text);
  }

  /** Agrees to Python, or tries its download again. */
  startPython(): void {
    this.pythonAllowed = true;
    this.connection?.call((api) => api.startPython()).catch(() => {});
  }

  dispose(): void {
    this.disposed = true;
    this.close(new Error('the workspace was closed'));
  }

  private change(request: (api: Remote<SessionApi>) => Promise<SessionView>, note?: string): Promise<void> {
    return this.attempt(async () => {
      const view = await this.ask(request);
      this.update({ view });
      if (view.lesson?.prepared) this.note(PREPARED_NOTE);
      else if (note) this.note(note);
      // The folder or the branch in the prompt may have changed.
      else await this.editor.aside(() => {});
    });
  }

  private openHelp(action: HelpAction): Promise<void> {
    const early = { open: action === 'openHint' ? (this.state.view?.lesson?.hintsOpen ?? 0) + 1 : Infinity };
    if (this.state.phase === 'running') this.earlyHints = early;
    this.update({});
    return this.change((api) =>
      api[action]().finally(() => {
        if (this.earlyHints === early) this.earlyHints = undefined;
      }),
    );
  }

  private async jumpTo(step: number): Promise<void> {
    this.update({ task: 'jump' });
    const slow = setTimeout(() => this.disposed || this.note(`Setting up step ${step + 1}…`), NOTICEABLE_WAIT_MS);
    await this.change((api) => api.jumpTo(step), `Everything is set up for step ${step + 1}. Undo takes you back.`);
    clearTimeout(slow);
    this.update({ task: undefined });
  }

  private async playSolution(commands: readonly string[]): Promise<void> {
    this.update({ task: 'solution' });
    await this.attempt(async () => {
      this.update({ view: await this.ask((api) => api.prepareSolution()) });
      this.note('Running the solution from the start of this step.');
      this.queued = [...commands];
    });
    this.editor.withdraw();
  }

  private async open(loss: string | undefined): Promise<Connection> {
    const { workspace, lessonSource, lessonFile, setup, screen, startWorker } = this.options;
    this.update({ phase: 'opening', failure: undefined });
    const connection = new Connection(startWorker(), (reason) => {
      if (!connection.isClosed) this.close(reason);
    });
    this.connection = connection;
    const untrusted = this.options.untrusted && !this.pythonAllowed;
    const request = {
      workspace,
      lessonSource,
      lessonFile,
      setup,
      untrusted,
      columns: screen.columns,
      rows: screen.rows,
    };
    const { view, history, resumed } = await connection.open(request, this.client());
    this.history = [...history];
    this.update({ phase: 'ready', view });
    // The pane may have been resized while the worker started.
    this.sendSize();
    if (loss) this.note(`${loss} ${resumed ? 'Your saved work is back.' : 'The workspace has started afresh.'}`);
    else if (resumed && history.length > 0) this.note('Welcome back. Everything is as you left it.');
    else this.note(GREETINGS[view.lesson ? 'lesson' : setup ? 'prepared' : 'sandbox']);
    return connection;
  }

  /** Runs commands for as long as the worker lasts, and gives the reason why it did not. */
  private async serve(connection: Connection): Promise<unknown> {
    try {
      for (;;) {
        const source = await this.nextCommand(connection);
        // A call that does nothing, to learn why a worker was lost while the prompt was waiting.
        if (connection.isClosed) await connection.call(async () => {});
        if (source?.trim()) await this.run(connection, source);
      }
    } catch (error) {
      return error;
    }
  }

  private async nextCommand(connection: Connection): Promise<string | undefined> {
    const command = this.queued.shift();
    if (command === undefined) {
      if (isUnattended(this.state)) this.update({ task: undefined });
      return this.readCommand(connection);
    }
    for (const [at, line] of command.split('\n').entries()) await this.editor.echo(this.prompt(at > 0), line);
    this.options.onSpeak(command);
    return command;
  }

  private prompt(continues: boolean): string {
    return continues || !this.state.view ? CONTINUATION_PROMPT : formatPrompt(this.state.view.prompt);
  }

  /** Gives undefined if the command is abandoned. */
  private async readCommand(connection: Connection): Promise<string | undefined> {
    const lines: string[] = [];
    while (!connection.isClosed) {
      this.interrupted = false;
      const result = await this.editor.read({
        prompt: () => this.prompt(lines.length > 0),
        history: this.history,
        announce: this.options.onSpeak,
        complete: (text, cursor) => connection.call((api) => api.complete(text, cursor)),
      });
      if (result.kind === 'interrupt') break;
      if (result.kind !== 'line') {
        if (lines.length === 0) this.note('There is no need to log out: just close the tab.');
        return lines.join('\n');
      }
      lines.push(result.text);
      const source = lines.join('\n');
      const needsMore = !isPlainLine(source) && (await connection.call((api) => api.needsMoreInput(source)));
      if (this.interrupted || this.queued.length > 0) break;
      if (!needsMore) return source;
    }
    return undefined;
  }

  private async run(connection: Connection, source: string): Promise<void> {
    if (this.history.at(-1) !== source) this.history.push(source);
    this.cancelledGitEdit = false;
    this.update({ phase: 'running', command: source });
    this.lifeline ??= URL.createObjectURL(new Blob());
    const { view, exitCode } = await connection.call((api) => api.run(source, this.lifeline));
    this.stopWaiting();
    this.update({ phase: 'ready', view, exitCode });
    if (this.cancelledGitEdit) this.note('You cancelled the editor. Git calls that an error, but nothing is broken.');
  }

  private client(): SessionClient {
    return {
      write: (chunk) => {
        this.output.add(chunk);
        this.options.observer?.onOutput(chunk);
        return this.editor.print(chunk);
      },
      showPython: (python) => this.update({ python }),
      readLine: async () => {
        this.stopWaiting();
        if (isUnattended(this.state)) return null;
        // A Ctrl-C may have crossed this request on its way, and has then been shown already.
        const result = this.interrupted ? ({ kind: 'interrupt' } as const) : await this.editor.read({});
        // The program must learn of the Ctrl-C before its input ends, or it would carry on as after Ctrl-D.
        if (result.kind === 'interrupt') await this.interrupt();
        return result.kind === 'line' ? result.text : null;
      },
      edit: (path, text) =>
        new Promise((resolve) => {
          this.stopWaiting();
          if (isUnattended(this.state)) return resolve(text);
          const close = (saved: string | null): void => {
            this.cancelledGitEdit = saved === null && path.includes('.git/');
            this.update({ editing: undefined });
            resolve(saved);
          };
          this.update({ editing: { path, text, close } });
        }),
    };
  }

  private async interrupt(): Promise<void> {
    this.interrupted = true;
    this.queued = [];
    if (this.state.phase !== 'running') return;
    this.cutLifeline();
    this.watchdog ??= setTimeout(() => this.close(new Unresponsive()), INTERRUPT_GRACE_MS);
    // If the worker is lost meanwhile, the prompt loop reports it.
    await this.connection?.call((api) => api.interrupt()).catch(() => {});
  }

  private cutLifeline(): void {
    if (this.lifeline) URL.revokeObjectURL(this.lifeline);
    this.lifeline = undefined;
  }

  /** The worker has answered: it finished, or it asks the learner for something. */
  private stopWaiting(): void {
    clearTimeout(this.watchdog);
    this.watchdog = undefined;
    const spoken = this.output.take();
    if (spoken && !this.disposed) this.options.onSpeak(spoken);
  }

  private close(reason: unknown): void {
    this.connection?.close(reason instanceof Error ? reason : new Error(String(reason)));
    this.stopWaiting();
    this.cutLifeline();
    this.queued = [];
    this.earlyHints = undefined;
    this.update({ phase: 'opening', task: undefined, editing: undefined, python: undefined });
    this.editor.cancel();
  }

  private sendSize(): void {
    const { columns, rows } = this.options.screen;
    this.connection?.call((api) => api.resize(columns, rows)).catch(() => {});
  }

  private update(change: Partial<SessionState>): void {
    this.state = { ...this.state, ...change };
    const { view } = this.state;
    if (view?.lesson && this.earlyHints && view.lesson.hintsOpen < this.earlyHints.open)
      this.state = { ...this.state, view: { ...view, lesson: { ...view.lesson, hintsOpen: this.earlyHints.open } } };
    if (this.disposed) return;
    this.options.onChange(this.state);
    this.options.observer?.onState(this.state, this);
  }
}
