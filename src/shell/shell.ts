import type { Volume } from '../fs/volume.ts';
import { BUILTINS } from './builtins/index.ts';
import type { Environment, Host, Programs } from './command.ts';
import type { LineCompletion } from './completion.ts';
import { Context } from './context.ts';
import { Exit } from './control.ts';
import { type Descriptors, descriptorsOf } from './descriptors.ts';
import { expandHistory } from './history.ts';
import type { InvocationLog } from './invocations.ts';
import { Machine } from './machine.ts';
import { exportedEnvironment } from './run/programs.ts';
import { runText } from './run/script.ts';
import { withShellPrograms } from './run/shell-programs.ts';
import { BROKEN_PIPE_STATUS, INTERRUPTED_STATUS, runToEnd } from './run/subshell.ts';
import { restoreContext, type ShellState, saveContext } from './state.ts';
import { BrokenPipe, Input, Interrupted, type Stdio } from './streams.ts';

export type { LineCompletion } from './completion.ts';
export { NOT_FOUND } from './run/programs.ts';
export { BROKEN_PIPE_STATUS, INTERRUPTED_STATUS } from './run/subshell.ts';
export { initialShellState, type ShellState } from './state.ts';
export { needsMoreInput } from './syntax/reader.ts';

export interface ShellSetup {
  readonly volume: Volume;
  readonly host: Host;
  readonly programs: Programs;
  readonly state: ShellState;
  /** The lines typed before the one being run, oldest first. Without it, `!` is plain text. */
  readonly history?: () => readonly string[];
}

export interface RunOptions extends Stdio {
  readonly signal?: AbortSignal;
  /** As typed at a prompt: aliases and `!!` work, errors have no line numbers, and none of them ends the shell. */
  readonly interactive?: boolean;
  /** Makes `source` a whole script of this name, whose EXIT trap runs at its end. */
  readonly scriptName?: string;
  readonly args?: readonly string[];
  /** Is told of each program and builtin that runs. */
  readonly invocations?: InvocationLog;
}

/** A bash. It runs one piece of source at a time, and keeps its variables, functions and folder between them. */
export class Shell {
  private readonly context: Context;
  /** The last run's own stdin, stdout and stderr, as opposed to what `exec` has opened. */
  private lent: Descriptors = new Map();
  private ended = false;
  private entered = '';
  private readonly history: ShellSetup['history'];

  constructor({ volume, host, programs, state, history }: ShellSetup) {
    this.history = history;
    const typed = (): string[] => (history ? [...history(), this.entered.trimEnd()] : []);
    this.context = new Context(new Machine(volume, host, BUILTINS, withShellPrograms(programs), typed));
    restoreContext(this.context, state);
  }

  /** As `pwd` prints it. */
  get cwd(): string {
    return this.context.cwd;
  }

  /** Whether the last run ended the shell, as `exit` does. Nothing stops the caller from running more. */
  get exited(): boolean {
    return this.ended;
  }

  /** The last interactive line after `!!` and its kin were replaced, which is what belongs in the history. */
  get enteredLine(): string {
    return this.entered;
  }

  environment(): Environment {
    return exportedEnvironment(this.context);
  }

  saveState(): ShellState {
    return saveContext(this.context);
  }

  async complete(line: string, cursor: number): Promise<LineCompletion> {
    const { completeLine } = await import('./completion.ts');
    return completeLine(this.context, line.slice(0, cursor));
  }

  /** Gives the exit status. Whatever it throws is a bug in the playground. */
  async run(source: string, options: RunOptions): Promise<number> {
    const { context } = this;
    this.attach(options);
    try {
      context.status = await this.runSource(source, options);
    } catch (error) {
      if (!(error instanceof Interrupted || error instanceof BrokenPipe)) throw error;
      context.status = error instanceof Interrupted ? INTERRUPTED_STATUS : BROKEN_PIPE_STATUS;
    }
    // A program that ends quietly on Ctrl-C was still interrupted.
    if (options.signal?.aborted) context.status = INTERRUPTED_STATUS;
    return context.status;
  }

  private async runSource(source: string, { interactive, scriptName }: RunOptions): Promise<number> {
    const { context } = this;
    const text = interactive && this.history ? expandHistory(context, this.history(), source) : source;
    this.entered = text ?? source;
    if (text === undefined) return context.status;
    let status: number;
    try {
      status = await runText(context, text, { topLevel: true });
    } catch (error) {
      if (!(error instanceof Exit)) throw error;
      this.ended = true;
      status = error.status;
    }
    return this.ended || scriptName !== undefined ? runToEnd(context, async () => status) : status;
  }

  private attach({ stdin, stdout, stderr, signal, interactive, scriptName, args, invocations }: RunOptions): void {
    const { context } = this;
    const { machine } = context;
    this.ended = false;
    machine.begin(signal ?? new AbortController().signal, stdin.isTerminal);
    machine.invocations = invocations;
    const keyboard = stdin.isTerminal ? new Input(() => machine.unlessInterrupted(stdin.read()), true) : undefined;
    machine.tty = keyboard && { input: keyboard, output: stderr };
    const fresh = descriptorsOf({ stdin: keyboard ?? stdin, stdout, stderr });
    const successors = new Map([...this.lent].map(([number, descriptor]) => [descriptor, fresh.get(number)]));
    const kept = [...context.descriptors].map(([number, old]) => [number, successors.get(old) ?? old] as const);
    context.descriptors = new Map([...fresh, ...kept]);
    this.lent = fresh;
    context.mode = interactive ? 'interactive' : 'script';
    context.name = scriptName ?? 'bash';
    if (args) context.positional = args;
  }
}
