import { proxy, type Remote, wrap } from 'comlink';
import type { OpenRequest, OpenResult, SessionApi, SessionClient } from '../../session/protocol.ts';

/** One worker's life. Once it is closed, every call fails rather than waiting for ever, as Comlink's own would. */
export class Connection {
  private readonly api: Remote<SessionApi>;
  private readonly waiting = new Set<(reason: Error) => void>();
  private closedFor: Error | undefined;

  constructor(
    private readonly worker: Worker,
    onCrash: (reason: Error) => void,
  ) {
    this.api = wrap<SessionApi>(worker);
    worker.addEventListener('error', (event) => onCrash(new Error(event.message || 'its code could not be loaded')));
  }

  get isClosed(): boolean {
    return this.closedFor !== undefined;
  }

  open(request: OpenRequest, client: SessionClient): Promise<OpenResult> {
    return this.call((api) => api.open(request, proxy(client)));
  }

  call<T>(request: (api: Remote<SessionApi>) => Promise<T>): Promise<T> {
    if (this.closedFor) return Promise.reject(this.closedFor);
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      request(this.api)
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  close(reason: Error): void {
    this.closedFor ??= reason;
    this.worker.terminate();
    for (const reject of this.waiting) reject(this.closedFor);
  }
}
