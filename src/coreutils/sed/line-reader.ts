import type { Process } from '../../shell/command.ts';
import type { Input } from '../../shell/streams.ts';
import { readBatch, splitRecords } from '../reading.ts';

export interface Line {
  readonly text: string;
  /** False for a last line without a delimiter. */
  readonly ended: boolean;
  /** The name of the input that it came from. */
  readonly name: string;
}

/** The lines of several inputs, one at a time, with a look ahead. */
export class LineReader {
  private current: { name: string; input: Input } | undefined;
  private lines: Line[] = [];
  private next = 0;

  /** `beforeWaiting` lets the caller write out what it has gathered. */
  constructor(
    private readonly process: Process,
    private readonly inputs: Iterator<{ name: string; input: Input }>,
    private readonly delimiter = '\n',
    private readonly beforeWaiting?: () => void,
  ) {}

  async read(): Promise<Line | undefined> {
    return this.next < this.lines.length || (await this.hasMore()) ? this.lines[this.next++] : undefined;
  }

  async hasMore(): Promise<boolean> {
    while (this.next >= this.lines.length) {
      this.beforeWaiting?.();
      this.current ??= this.inputs.next().value;
      if (!this.current) return false;
      const { name, input } = this.current;
      const batch = await readBatch(this.process, input, this.delimiter);
      if (batch === null) this.current = undefined;
      else {
        const ended = batch.endsWith(this.delimiter);
        this.lines = splitRecords(batch, this.delimiter).map((text) => ({ text, ended, name }));
        this.next = 0;
      }
    }
    return true;
  }
}
