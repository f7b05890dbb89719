import type { Terminal } from '@xterm/xterm';
import { CHARACTER_WIDTHS } from './character-widths.ts';
import type { Screen } from './display.ts';

/** An xterm.js terminal, in a page or headless, as the line editor's screen. */
export class XtermScreen implements Screen {
  private unparsed = 0;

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
    this.unparsed++;
    this.terminal.write(data, () => this.unparsed--);
  }

  /** xterm.js parses on a timer, which is only worth waiting for when something is queued. */
  async settle(): Promise<void> {
    // NUL does nothing on screen. An empty write would not do: xterm.js takes it for the end of its queue on a resize.
    if (this.unparsed > 0) await new Promise<void>((resolve) => this.terminal.write('\0', resolve));
  }
}
