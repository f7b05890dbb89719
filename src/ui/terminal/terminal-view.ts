import { FitAddon } from '@xterm/addon-fit';
import { type ITheme, Terminal } from '@xterm/xterm';
import { XtermScreen } from './xterm-screen.ts';

/** Every colour but black has a contrast of at least 4.5 on the background, which is dark in both themes. */
const PALETTE: ITheme = {
  foreground: '#e6e1d6',
  cursor: '#ff8f70',
  selectionBackground: '#3b4a6b',
  black: '#2b303a',
  red: '#ff8478',
  green: '#93d18b',
  yellow: '#ebc46c',
  blue: '#8fb4ff',
  magenta: '#dba0e8',
  cyan: '#76d0cf',
  white: '#d5d0c6',
  brightBlack: '#969cab',
  brightRed: '#ffa198',
  brightGreen: '#b0e4a8',
  brightYellow: '#f6d98f',
  brightBlue: '#b0caff',
  brightMagenta: '#eabdf3',
  brightCyan: '#9ce4e3',
  brightWhite: '#fffdf7',
};

const MODIFIERS: ReadonlySet<string> = new Set(['Shift', 'Control', 'Alt', 'Meta']);

/** xterm.js in an element of the page: its looks, its size, and which keys it leaves to the browser. */
export class TerminalView {
  readonly screen: XtermScreen;
  private readonly terminal: Terminal;
  private readonly fitter = new FitAddon();
  private afterEscape = false;

  constructor(element: HTMLElement, onInput: (data: string) => void) {
    const style = getComputedStyle(element);
    this.terminal = new Terminal({
      allowProposedApi: true,
      convertEol: true,
      drawBoldTextInBrightColors: false,
      fontFamily: style.fontFamily,
      fontSize: Number.parseFloat(style.fontSize),
      lineHeight: 1.2,
      scrollback: 5000,
      theme: { ...PALETTE, background: style.backgroundColor, cursorAccent: style.backgroundColor },
    });
    this.screen = new XtermScreen(this.terminal);
    this.terminal.loadAddon(this.fitter);
    this.terminal.attachCustomKeyEventHandler((event) => !this.leavesToPage(event));
    this.terminal.onData(onInput);
    this.terminal.open(element);
    // xterm.js lets spaces and capitals into its text area, and emptying that on Enter costs a frame in mid-command.
    this.terminal.textarea?.addEventListener('keypress', (event) => {
      if (!event.ctrlKey && !event.metaKey) event.preventDefault();
    });
    this.fit();
  }

  fit(): void {
    this.fitter.fit();
  }

  focus(): void {
    this.terminal.focus();
  }

  /** Sends keys as if they were pressed. */
  press(data: string): void {
    this.terminal.input(data);
  }

  scrollToPrompt(): void {
    this.terminal.scrollToBottom();
  }

  dispose(): void {
    this.terminal.dispose();
  }

  /** Tab completes, so the ways out are Shift-Tab and Escape then Tab. Copy and paste work as elsewhere on a page. */
  private leavesToPage(event: KeyboardEvent): boolean {
    if (event.type !== 'keydown' || MODIFIERS.has(event.key)) return false;
    const { afterEscape } = this;
    this.afterEscape = event.key === 'Escape';
    if (event.key === 'Tab') return event.shiftKey || afterEscape;
    if (event.key === 'F5') return true;
    if (!event.ctrlKey || event.altKey) return false;
    const key = event.key.toLowerCase();
    if (key !== 'c' || !this.terminal.hasSelection()) return key === 'v' || key === 'enter';
    // Once the browser has copied it, the selection goes, so that a second Ctrl-C interrupts.
    setTimeout(() => this.terminal.clearSelection());
    return true;
  }
}
