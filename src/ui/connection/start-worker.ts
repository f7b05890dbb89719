export function startSessionWorker(): Worker {
  return new Worker(new URL('../../session/worker.ts', import.meta.url), { type: 'module' });
}

/** A worker that is started before its terminal exists, so that the code of both is fetched at once. */
export class EarlyWorker {
  private waiting: Worker | undefined = startSessionWorker();

  constructor() {
    // Nobody else would hear of it, so the terminal is left to start another.
    this.waiting?.addEventListener('error', () => this.discard());
  }

  /** Gives the early worker the first time, and a new one after that. */
  readonly take = (): Worker => {
    const worker = this.waiting ?? startSessionWorker();
    this.waiting = undefined;
    return worker;
  };

  /** Does nothing once it is taken. */
  discard(): void {
    this.waiting?.terminate();
    this.waiting = undefined;
  }
}
