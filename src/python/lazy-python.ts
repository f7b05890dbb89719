import { CommandFailure, type Process, type Python } from '../shell/command.ts';
import { untilInterrupted } from '../shell/streams.ts';
import type { OpenAsset } from './assets.ts';
import type { Runtime } from './runtime.ts';

export type PythonStatus =
  | { readonly state: 'loading'; readonly fraction: number }
  | { readonly state: 'ready' }
  | { readonly state: 'failed'; readonly reason: string };

export const UNAVAILABLE_EXIT_CODE = 126;

const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Loads the interpreter when it is first needed. One of these serves any number of playgrounds. */
export class LazyPython implements Python {
  onStatus: (status: PythonStatus) => void = () => {};
  private runtime: Promise<Runtime> | undefined;
  private waited = 0;
  private waitingSince: number | undefined;

  constructor(private readonly open: OpenAsset) {}

  get loadingMilliseconds(): number {
    return this.waited + (this.waitingSince === undefined ? 0 : performance.now() - this.waitingSince);
  }

  /** After a failure, the next call tries again. */
  load(): Promise<Runtime> {
    this.runtime ??= this.download();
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
    this.waitingSince = performance.now();
    let percent = -1;
    const report = (fraction: number): void => {
      if (Math.floor(fraction * 100) <= percent) return;
      percent = Math.floor(fraction * 100);
      this.onStatus({ state: 'loading', fraction });
    };
    report(0);
    try {
      const runtime = await (await import('./assets.ts')).loadRuntime(this.open, report);
      this.onStatus({ state: 'ready' });
      return runtime;
    } catch (error) {
      // The other files may still be arriving, and must not bring the progress bar back.
      percent = Number.POSITIVE_INFINITY;
      this.runtime = undefined;
      this.onStatus({ state: 'failed', reason: reasonOf(error) });
      throw error;
    } finally {
      this.waited = this.loadingMilliseconds;
      this.waitingSince = undefined;
    }
  }
}
