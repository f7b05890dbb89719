import { toBytes } from '../text/bytes.ts';
import { BrokenPipe, Input, type Output } from './streams.ts';

/** Linux's pipe buffer. */
const CAPACITY = 65_536;

/**
 * The writing end of a pipe, with its reading end as `input`. Real commands that print little are done before their
 * reader leaves, so a writer is only stopped once it has written more than the pipe holds.
 */
export class Pipe implements Output {
  readonly isTerminal = false;
  readonly input = new Input(() => this.pull());
  /** Whether something was written after the reader left. */
  spilled = false;
  private chunks: Uint8Array[] = [];
  private next = 0;
  private buffered = 0;
  private written = 0;
  private writing = true;
  private reading = true;
  private waiting: (() => void)[] = [];

  write(data: string | Uint8Array): void {
    const chunk = toBytes(data);
    if (!chunk.length) return;
    this.written += chunk.length;
    if (!this.reading) {
      this.spilled = true;
      if (this.written > CAPACITY) throw new BrokenPipe();
      return;
    }
    this.chunks.push(chunk);
    this.buffered += chunk.length;
    this.wake();
  }

  async drained(): Promise<void> {
    while (this.reading && this.buffered > CAPACITY) await this.change();
  }

  closeWriting(): void {
    this.writing = false;
    this.wake();
  }

  closeReading(): void {
    this.reading = false;
    this.wake();
  }

  private async pull(): Promise<Uint8Array | null> {
    while (this.writing && !this.buffered) await this.change();
    const chunk = this.chunks[this.next++] ?? null;
    this.buffered -= chunk?.length ?? 0;
    if (!this.buffered || this.next > CAPACITY) {
      this.chunks = this.chunks.slice(this.next);
      this.next = 0;
    }
    this.wake();
    return chunk;
  }

  private change(): Promise<void> {
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  private wake(): void {
    for (const resolve of this.waiting.splice(0)) resolve();
  }
}
