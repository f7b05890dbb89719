import { Input, type Output, type Stdio, untilInterrupted } from '../../shell/streams.ts';
import { concatBytes, decode, encode, toBytes } from '../../text/bytes.ts';
import type { SessionClient } from '../protocol.ts';
import type { Answers } from './typed-lines.ts';

/** How much may wait for the page before a writer is held back; little, so that Ctrl-C shows at once. */
const MAX_UNSHOWN_BYTES = 32 * 1024;
/** How much of a line's output is kept for the lesson's checks. */
const MAX_KEPT_BYTES = 2 ** 20;

/** The page's terminal, for the length of one line. Small writes travel together, in order. */
export class Screen implements Output {
  readonly isTerminal = true;
  readonly answers: Answers = { input: [], edits: [] };
  private waiting: Uint8Array[] = [];
  private unshown = 0;
  private sending: Promise<void> | undefined;
  private readonly kept: Uint8Array[] = [];
  private keptBytes = 0;

  constructor(
    private readonly client: SessionClient,
    private readonly signal: AbortSignal,
  ) {}

  get stdio(): Stdio {
    const stdin = new Input(async () => {
      const line = await this.ask(() => this.client.readLine());
      if (line !== null) this.answers.input.push(line);
      return line === null ? null : encode(`${line}\n`);
    }, true);
    return { stdin, stdout: this, stderr: this };
  }

  write(data: string | Uint8Array): void {
    const chunk = toBytes(data);
    if (this.keptBytes < MAX_KEPT_BYTES) {
      this.kept.push(chunk.subarray(0, MAX_KEPT_BYTES));
      this.keptBytes += chunk.length;
    }
    for (let at = 0; at < chunk.length; at += MAX_UNSHOWN_BYTES)
      this.waiting.push(chunk.subarray(at, at + MAX_UNSHOWN_BYTES));
    this.unshown += chunk.length;
    this.sending ??= this.send();
  }

  async drained(): Promise<void> {
    if (this.unshown > MAX_UNSHOWN_BYTES) await this.sending;
  }

  /** Resolves once all that was written is on screen. */
  async flush(): Promise<void> {
    await this.sending;
  }

  /** Puts a question to the learner, after all earlier output. Ctrl-C ends the wait. */
  async ask<T>(question: () => Promise<T>): Promise<T> {
    await this.flush();
    return untilInterrupted(this.signal, question);
  }

  async edit(path: string, text: string): Promise<string | null> {
    const saved = await this.ask(() => this.client.edit(path, text));
    if (saved !== null) this.answers.edits.push({ path, text: saved });
    return saved;
  }

  text(): string {
    return decode(concatBytes(this.kept));
  }

  private async send(): Promise<void> {
    // Whatever else is written in this turn goes along.
    await Promise.resolve();
    while (this.waiting.length) {
      let size = 0;
      const count = this.waiting.findIndex((chunk) => {
        size += chunk.length;
        return size >= MAX_UNSHOWN_BYTES;
      });
      // A copy, because posting a view would clone the whole file behind it.
      const batch = concatBytes(this.waiting.splice(0, count + 1 || this.waiting.length)).slice();
      await this.client.write(batch);
      this.unshown -= batch.length;
      if (this.signal.aborted && this.unshown > MAX_UNSHOWN_BYTES) {
        this.waiting = [];
        this.unshown = 0;
      }
    }
    this.sending = undefined;
  }
}
