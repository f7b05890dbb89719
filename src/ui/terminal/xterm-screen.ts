import type { Terminal } from '@xterm/xterm';
import { concatBytes, toBytes } from '../../text/bytes.ts';
import { CHARACTER_WIDTHS } from './character-widths.ts';
import type { Screen } from './display.ts';

/** Too short to notice. Most commands end sooner, and a frame drawn in the middle of one would only hold up its last. */
const GATHER_MS = 40;
const MAX_GATHERED = 16 * 1024;

/** An xterm.js terminal, in a page or headless, as the line editor's screen. */
export class XtermScreen implements Screen {
  private unparsed = 0;
  private gathered: { chunks: Uint8Array[]; length: number; timer: ReturnType<typeof setTimeout> } | undefined;

  constructor(private readonly terminal: Pick<Terminal, 'cols' | 'rows' | 'buffer' | 'write' | 'unicode'>) {
    terminal.unicode.register(CHARACTER_WIDTHS);
    terminal.unicode.activeVersion = CHARACTER_WIDTHS.version;
  }

  get columns(): number {
    return this.terminal.cols;
  }

  get rows(): number {
    return this.terminal.rows;
  }

  get cursorColumn(): number {
    return this.terminal.buffer.active.cursorX;
  }

  write(data: string | Uint8Array): void {
    if (data.length === 0) return;
    if (this.gathered) {
      this.gathered.chunks.push(toBytes(data));
      this.gathered.length += data.length;
      return;
    }
    this.unparsed++;
    this.terminal.write(data, () => this.unparsed--);
  }

  gather(): void {
    this.gathered ??= { chunks: [], length: 0, timer: setTimeout(() => this.release(), GATHER_MS) };
  }

  async drained(): Promise<void> {
    if (!this.gathered || this.gathered.length > MAX_GATHERED) await this.settle();
  }

  /** xterm.js parses on a timer, which is only worth waiting for when something is queued. */
  async settle(): Promise<void> {
    this.release();
    // NUL does nothing on screen. An empty write would not do: xterm.js takes it for the end of its queue on a resize.
    if (this.unparsed > 0) await new Promise<void>((resolve) => this.terminal.write('\0', resolve));
  }

  private release(): void {
    const { gathered } = this;
    if (!gathered) return;
    this.gathered = undefined;
    clearTimeout(gathered.timer);
    this.write(concatBytes(gathered.chunks));
  }
}
