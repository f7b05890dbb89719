import type { Lesson } from '../../lesson/lesson.ts';
import { type LazyPython, WaitMeter } from '../../python/lazy-python.ts';
import type { Python } from '../../shell/command.ts';
import { untilInterrupted } from '../../shell/streams.ts';
import type { PythonView } from '../protocol.ts';

/** One of the programs that need Python, where a command's name can stand. */
const PYTHON_COMMAND =
  /(?:^|[;&|(`$!]|\b(?:if|then|do|else|env|run|\w+=\S*)\s)\s*(?:hg|python3?|run-tests)(?=[\s;)]|$)/m;

export function usesPython({ setup, steps }: Lesson): boolean {
  const blocks = [
    ...setup,
    ...steps.flatMap((step) => [...step.setup, ...step.checks, ...step.invariants, ...step.solutions]),
  ];
  return blocks.some(({ exchanges }) => exchanges.some(({ command }) => PYTHON_COMMAND.test(command)));
}

/** A session's way to Python: it tells the page how loading goes, and holds everything back until that is allowed. */
export class PythonAccess {
  /** A failed download fails the learner's command, which can be typed again. */
  readonly forLearner: Python = this.after(() => this.whenAllowed());
  /** A lesson's own commands wait for a retry instead: a set-up that failed would be saved, broken. */
  readonly forLesson: Python = this.after(() => this.whenLoaded());
  private isLoaded = false;
  private readonly waiting: (() => void)[] = [];

  constructor(
    private readonly python: LazyPython,
    private allowed: boolean,
    private readonly show: (view: PythonView) => void,
  ) {
    python.onStatus = (status) => {
      show(status);
      // The learner's own command may be what tried again.
      if (status.state === 'ready') this.wake();
    };
  }

  /** Loads it in the background, once that is allowed. */
  prepare(): void {
    void this.whenLoaded();
  }

  /** The learner agrees, or asks for another try. */
  start(): void {
    this.allowed = true;
    this.python.load().catch(() => {});
    this.wake();
  }

  private wake(): void {
    for (const resolve of this.waiting.splice(0)) resolve();
  }

  private untilWoken(): Promise<void> {
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  private async whenAllowed(): Promise<void> {
    if (!this.allowed) this.show({ state: 'asking' });
    while (!this.allowed) await this.untilWoken();
  }

  private async whenLoaded(): Promise<void> {
    await this.whenAllowed();
    while (!this.isLoaded) {
      try {
        await this.python.load();
        this.isLoaded = true;
      } catch {
        await this.untilWoken();
      }
    }
  }

  private after(wait: () => Promise<void>): Python {
    const meter = new WaitMeter();
    return {
      get loadingMilliseconds() {
        return meter.milliseconds;
      },
      run: async (process) => {
        if (!this.isLoaded) await meter.during(untilInterrupted(process.signal, wait));
        return this.python.run(process);
      },
    };
  }
}
