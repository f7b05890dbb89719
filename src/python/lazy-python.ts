import { CommandFailure, type Process, type Python } from '../shell/command.ts';
import { untilInterrupted } from '../shell/streams.ts';
import type { InstallationStore, OpenAsset } from './assets.ts';
import type { Runtime } from './runtime.ts';

export type PythonStatus =
  | { readonly state: 'loading'; readonly fraction: number }
  | { readonly state: 'ready' }
  | { readonly state: 'failed'; readonly reason: string };

export const UNAVAILABLE_EXIT_CODE = 126;

const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Adds up the time during which anything was being waited for. */
export class WaitMeter {
  private total = 0;
  private waits = 0;
  private since = 0;

  get milliseconds(): number {
    return this.total + (this.waits ? performance.now() - this.since : 0);
  }

  async during<T>(wait: Promise<T>): Promise<T> {
    if (this.waits++ === 0) this.since = performance.now();
    try {
      return await wait;
    } finally {
      if (--this.waits === 0) this.total += performance.now() - this.since;
    }
  }
}

/** Loads the interpreter when it is first needed. One of these serves any number of playgrounds. */
export class LazyPython implements Python {
  onStatus: (status: PythonStatus) => void = () => {};
  private runtime: Promise<Runtime> | undefined;
  private readonly meter = new WaitMeter();

  constructor(
    private readonly open: OpenAsset,
    private readonly store?: InstallationStore,
  ) {}

  get loadingMilliseconds(): number {
    return this.meter.milliseconds;
  }

  /** After a failure, the next call tries again. */
  load(): Promise<Runtime> {
    this.runtime ??= this.meter.during(this.download());
    return this.runtime;
  }

  async run(process: Process): Promise<number> {
    const runtime = await untilInterrupted(process.signal, () =>
      this.load().catch((error: unknown) => {
        const message = `${process.name}: Python could not be loaded (${reasonOf(error)}).\nRun the command again to retry.`;
        throw new CommandFailure(message, UNAVAILABLE_EXIT_CODE);
      }),
    );
    return runtime.run(process);
  }

  private async download(): Promise<Runtime> {
    let percent = -1;
    const report = (fraction: number): void => {
      if (Math.floor(fraction * 100) <= percent) return;
      percent = Math.floor(fraction * 100);
      this.onStatus({ state: 'loading', fraction });
    };
    report(0);
    try {
      const runtime = await (await import('./assets.ts')).loadRuntime(this.open, this.store, report);
      this.onStatus({ state: 'ready' });
      return runtime;
    } catch (error) {
      this.runtime = undefined;
      this.onStatus({ state: 'failed', reason: reasonOf(error) });
      throw error;
    }
  }
}
