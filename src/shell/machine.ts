import type { Volume } from '../fs/volume.ts';
import type { Builtin } from './builtins/builtin.ts';
import type { Command, Host, Programs } from './command.ts';
import { Runaway } from './control.ts';
import type { Descriptor } from './descriptors.ts';
import type { InvocationLog } from './invocations.ts';
import { Interrupted } from './streams.ts';

/** Short enough that keys feel answered, long enough that the pauses cost little. */
const TURN_MILLISECONDS = 25;
const GRACE_MILLISECONDS = 1000;

/** What a shell shares with all its subshells and scripts. */
export class Machine {
  signal: AbortSignal = new AbortController().signal;
  /** What /dev/tty opens, when there is a terminal. */
  tty: Descriptor | undefined;
  /** Set when someone wants to know what this run invokes. */
  invocations: InvocationLog | undefined;
  /** Pipeline stages now running. */
  processes = 0;
  /** While set, everything that runs is unwinding. */
  runaway: Runaway | undefined;
  private grace: AbortSignal | undefined;
  private turnStart = performance.now();
  private pause: Promise<void> | undefined;
  private readonly loaded = new Map<string, Command>();

  constructor(
    readonly volume: Volume,
    readonly host: Host,
    readonly builtins: ReadonlyMap<string, Builtin>,
    readonly programs: Programs,
    readonly history: () => readonly string[],
  ) {}

  async load(name: string): Promise<Command | undefined> {
    const command = this.loaded.get(name) ?? (await this.programs.get(name)?.());
    if (command) this.loaded.set(name, command);
    return command;
  }

  halt(message: string): never {
    this.runaway = new Runaway(message);
    throw this.runaway;
  }

  /** Turns are timed on the real clock, because the host's may be pinned. */
  async yieldTurn(): Promise<void> {
    if (performance.now() - this.turnStart > TURN_MILLISECONDS) {
      // All stages of a pipeline wait on one timer; a stage that kept running would starve it.
      this.pause ??= new Promise<void>((resolve) => setTimeout(resolve)).then(() => {
        this.pause = undefined;
        this.turnStart = performance.now();
      });
      await this.pause;
    }
    if (this.signal.aborted) throw new Interrupted();
    if (this.runaway) throw this.runaway;
  }

  /** Gives traps a moment to tidy up after Ctrl-C. They cannot hold it off for longer. */
  async afterInterrupt(action: () => Promise<void>): Promise<void> {
    const { signal } = this;
    this.grace ??= AbortSignal.timeout(GRACE_MILLISECONDS);
    this.signal = this.grace;
    try {
      await action();
    } finally {
      if (signal.aborted) this.signal = signal;
    }
  }

  /** Makes ready for the next run. The wait for a typed line is no part of a turn. */
  begin(signal: AbortSignal, typed: boolean): void {
    if (typed) this.turnStart = performance.now();
    this.signal = signal;
    this.runaway = undefined;
    this.grace = undefined;
  }

  /** Waits for something outside the playground, such as the keyboard, but not past Ctrl-C. */
  unlessInterrupted<T>(pending: Promise<T>): Promise<T> {
    const { signal } = this;
    return new Promise((resolve, reject) => {
      const interrupt = (): void => reject(new Interrupted());
      if (signal.aborted) interrupt();
      signal.addEventListener('abort', interrupt);
      pending.then(resolve, reject).finally(() => signal.removeEventListener('abort', interrupt));
    });
  }
}
