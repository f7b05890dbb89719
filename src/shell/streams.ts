import { concatBytes, decode, toBytes } from '../text/bytes.ts';

const NEWLINE = 10;
/** The most that is gathered in memory from one stream, as by `$(...)` or `sort`. */
export const MAX_GATHERED_BYTES = 32 * 2 ** 20;

/** Ends a process that writes to a pipe nobody reads, as SIGPIPE does. */
export class BrokenPipe extends Error {}

/** Ends everything that is running, as Ctrl-C does. Never catch it without throwing it again. */
export class Interrupted extends Error {}

/** Waits for something outside the playground, but not past Ctrl-C. */
export function untilInterrupted<T>(signal: AbortSignal, question: () => Promise<T>): Promise<T> {
  if (signal.aborted) return Promise.reject(new Interrupted());
  return new Promise((resolve, reject) => {
    const interrupt = (): void => reject(new Interrupted());
    signal.addEventListener('abort', interrupt, { once: true });
    question()
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', interrupt));
  });
}

/** Input went past one of the playground's stated limits. The shell prints the message. */
export class LimitExceeded extends Error {}

export function checkGathered(size: number): void {
  if (size <= MAX_GATHERED_BYTES) return;
  throw new LimitExceeded(`more than ${MAX_GATHERED_BYTES / 2 ** 20} MB of data, which is the playground's limit`);
}

export interface Output {
  readonly isTerminal: boolean;
  /** Takes all of it at once. Throws `BrokenPipe` or `FsError` when it has nowhere to go. */
  write(data: string | Uint8Array): void;
  /** Resolves when the reader has caught up. */
  drained?(): Promise<void>;
}

/** A byte stream shared by all who inherit it: what one reader leaves, the next one gets. */
export class Input {
  private pending: Uint8Array | undefined;

  /** `pull` gives the next chunk, or null at the end. */
  constructor(
    private readonly pull: () => Promise<Uint8Array | null>,
    readonly isTerminal = false,
    /** Known only for a regular file; `wc` sets the width of its columns by it. */
    readonly size?: number,
  ) {}

  static of(data: string | Uint8Array, size?: number): Input {
    const input = new Input(async () => null, false, size);
    input.unread(toBytes(data));
    return input;
  }

  static ofFile(data: Uint8Array): Input {
    return Input.of(data, data.length);
  }

  async read(): Promise<Uint8Array | null> {
    const chunk = this.pending;
    this.pending = undefined;
    return chunk ?? this.pull();
  }

  unread(chunk: Uint8Array): void {
    if (chunk.length) this.pending = this.pending ? concatBytes([chunk, this.pending]) : chunk;
  }

  /** The next line with its delimiter (the last may lack it), or null at the end. */
  async readLine(delimiter: number = NEWLINE): Promise<string | null> {
    const line = await this.gather(delimiter);
    return line.length ? decode(line) : null;
  }

  readAll(): Promise<Uint8Array> {
    return this.gather();
  }

  async readText(): Promise<string> {
    return decode(await this.gather());
  }

  private async gather(delimiter?: number): Promise<Uint8Array> {
    const chunks: Uint8Array[] = [];
    let size = 0;
    for (let chunk = await this.read(); chunk; chunk = await this.read()) {
      const end = delimiter === undefined ? 0 : chunk.indexOf(delimiter) + 1;
      chunks.push(end ? chunk.subarray(0, end) : chunk);
      if (end) {
        this.unread(chunk.subarray(end));
        break;
      }
      size += chunk.length;
      checkGathered(size);
    }
    return concatBytes(chunks);
  }
}

/** An output that keeps what it is given. */
export class Capture implements Output {
  private readonly chunks: Uint8Array[] = [];
  private size = 0;

  constructor(readonly isTerminal = false) {}

  write(data: string | Uint8Array): void {
    const chunk = toBytes(data);
    this.size += chunk.length;
    checkGathered(this.size);
    this.chunks.push(chunk);
  }

  bytes(): Uint8Array {
    return concatBytes(this.chunks);
  }

  text(): string {
    return decode(this.bytes());
  }
}

export const DISCARD: Output = { isTerminal: false, write: () => {} };

export interface Stdio {
  readonly stdin: Input;
  readonly stdout: Output;
  readonly stderr: Output;
}
