import { API_PATH, type Order, type Outline, SILENCE_MS, type StreamMessage } from './protocol.ts';

const REQUEST_TIMEOUT_MS = 60_000;
/** The first start creates the database, which has taken over a minute on an overloaded machine. */
const START_TIMEOUT_MS = 300_000;
const RETRY_MS = { first: 500, most: 5000 };

/** `lost` is heard whenever a stream breaks or cannot be opened. */
export type StreamEvent = StreamMessage | { readonly type: 'lost' };

/** The server answered, and said no. Any other failure of a request means that it was not reached. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

const isGone = (error: unknown): boolean => error instanceof Refusal && error.status === 401;

/** Spread at random, so that a whole class does not return in the same instant. */
export function retryDelay(failures: number): number {
  return Math.min(RETRY_MS.most, RETRY_MS.first * 2 ** failures) * (0.5 + Math.random() / 2);
}

/** Speaks to the workshop server as the holder of an instructor's key or a learner's token, or as nobody. */
export class WorkshopClient {
  constructor(
    private readonly site: string,
    private readonly secret?: string,
  ) {}

  async get<T>(path: string): Promise<T> {
    return (await this.request('GET', path)).json();
  }

  async post<T>(path: string, body: unknown): Promise<T> {
    return (await this.request('POST', path, body)).json();
  }

  async start(lessons: readonly Outline[], hostKey?: string): Promise<{ code: string; key: string }> {
    return (await this.request('POST', 'start', { lessons, hostKey }, AbortSignal.timeout(START_TIMEOUT_MS))).json();
  }

  order(order: Order): Promise<unknown> {
    return this.post('host/orders', order);
  }

  async request(method: string, path: string, body?: unknown, signal?: AbortSignal): Promise<Response> {
    const response = await fetch(new URL(`${API_PATH}/${path}`, this.site), {
      method,
      headers: {
        ...(this.secret && { Authorization: `Bearer ${this.secret}` }),
        ...(body !== undefined && { 'Content-Type': 'application/json' }),
      },
      body: JSON.stringify(body),
      signal: signal ?? AbortSignal.timeout(REQUEST_TIMEOUT_MS),
    });
    if (response.ok) return response;
    const answer: { error?: string } | null = await response.json().catch(() => null);
    throw new Refusal(response.status, answer?.error ?? `The server answered with status ${response.status}.`);
  }

  /** Hears a stream until it is `gone` or aborted, and reopens it whenever it is lost. */
  async follow(path: string, hear: (message: StreamEvent) => void, stop: AbortSignal): Promise<void> {
    for (let failures = 0; !stop.aborted; failures++) {
      try {
        for await (const message of this.messages(path, stop)) {
          failures = 0;
          hear(message);
          if (message.type === 'gone') return;
        }
      } catch (error) {
        if (isGone(error)) return hear({ type: 'gone' });
      }
      if (stop.aborted) return;
      hear({ type: 'lost' });
      await new Promise((resolve) => setTimeout(resolve, retryDelay(failures)));
    }
  }

  /** EventSource cannot send a header, and a key in the address would end up in a proxy's log. */
  private async *messages(path: string, stop: AbortSignal): AsyncGenerator<StreamMessage> {
    const connection = new AbortController();
    const close = (): void => connection.abort();
    // A network that has gone says nothing; only the missing pings show it.
    let watchdog = setTimeout(close, SILENCE_MS);
    stop.addEventListener('abort', close);
    try {
      const { body } = await this.request('GET', path, undefined, connection.signal);
      const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
      let unfinished = '';
      for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
        clearTimeout(watchdog);
        watchdog = setTimeout(close, SILENCE_MS);
        const frames = (unfinished + chunk.value).split('\n\n');
        unfinished = frames.pop() ?? '';
        for (const frame of frames) yield JSON.parse(frame.slice('data: '.length));
      }
    } finally {
      clearTimeout(watchdog);
      stop.removeEventListener('abort', close);
      close();
    }
  }
}
