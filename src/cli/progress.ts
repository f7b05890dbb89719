/** In a log, how long a run may stay silent. */
export const QUIET_MILLISECONDS = 15_000;

type Stream = Pick<NodeJS.WriteStream, 'isTTY' | 'columns'> & { write(text: string): unknown };

/** Tells how far a long run has got: on a terminal in one line that is written over, and in a log now and then. */
export class Progress {
  private lastHeard: number;

  constructor(
    private readonly stream: Stream,
    private readonly now: () => number,
  ) {
    this.lastHeard = now();
  }

  show(text: string): void {
    // A line that wrapped could not be written over.
    if (this.stream.isTTY) this.stream.write(`\r\x1b[K${text.slice(0, (this.stream.columns || 80) - 1)}`);
    else if (this.now() - this.lastHeard >= QUIET_MILLISECONDS) {
      this.stream.write(`${text}\n`);
      this.lastHeard = this.now();
    }
  }

  /** Makes way for a result. */
  clear(): void {
    if (this.stream.isTTY) this.stream.write('\r\x1b[K');
    this.lastHeard = this.now();
  }
}
