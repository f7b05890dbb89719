import { createInterface } from 'node:readline';
import { Playground } from '../playground/playground.ts';
import { needsMoreInput } from '../shell/shell.ts';
import { Input, Interrupted } from '../shell/streams.ts';
import { encode } from '../text/bytes.ts';
import { installedHost } from './host.ts';
import { realStdio } from './real-stdio.ts';

/** The real terminal's lines. `ask` gives null on Ctrl-D and throws `Interrupted` on Ctrl-C. */
class Keyboard {
  private readonly typedAhead: string[] = [];
  private waiting: { resolve(line: string | null): void; reject(error: Error): void } | undefined;
  private readonly readline = createInterface({ input: process.stdin, output: process.stdout });
  private closed = false;

  constructor(onInterrupt: () => void) {
    this.readline.on('line', (line) => (this.waiting ? this.answer(line) : this.typedAhead.push(line)));
    this.readline.on('close', () => {
      this.closed = true;
      this.answer(null);
    });
    this.readline.on('SIGINT', () => {
      onInterrupt();
      this.readline.write(null, { ctrl: true, name: 'e' });
      this.readline.write(null, { ctrl: true, name: 'u' });
      process.stdout.write('^C\n');
      this.waiting?.reject(new Interrupted());
      this.waiting = undefined;
    });
  }

  /** Without a prompt, whatever a program has just printed stays as the prompt. */
  async ask(prompt?: string): Promise<string | null> {
    if (this.typedAhead.length || this.closed) return this.typedAhead.shift() ?? null;
    this.readline.setPrompt(prompt ?? '');
    if (prompt) this.readline.prompt();
    return new Promise((resolve, reject) => {
      this.waiting = { resolve, reject };
    });
  }

  close(): void {
    this.readline.close();
  }

  private answer(line: string | null): void {
    this.waiting?.resolve(line);
    this.waiting = undefined;
  }
}

async function readCommand(keyboard: Keyboard, prompt: string): Promise<string | null> {
  try {
    let source = await keyboard.ask(prompt);
    while (source !== null && needsMoreInput(source)) {
      const more = await keyboard.ask('> ');
      if (more === null) break;
      source += `\n${more}`;
    }
    return source;
  } catch (error) {
    if (error instanceof Interrupted) return '';
    throw error;
  }
}

/** An interactive shell on the real terminal; gives the last exit code. */
export async function runPrompt(): Promise<number> {
  const history: string[] = [];
  const { shell } = new Playground({ host: installedHost(), history: () => history });
  let stop = new AbortController();
  const keyboard = new Keyboard(() => stop.abort());
  const stdin = new Input(async () => {
    const line = await keyboard.ask();
    return line === null ? null : encode(`${line}\n`);
  }, true);
  let exitCode = 0;
  while (!shell.exited) {
    const source = await readCommand(keyboard, `dojo:${shell.cwd}$ `);
    if (source === null) break;
    if (!source.trim()) continue;
    stop = new AbortController();
    exitCode = await shell.run(source, { ...realStdio(), stdin, signal: stop.signal, interactive: true });
    history.push(shell.enteredLine.trimEnd());
  }
  keyboard.close();
  return exitCode;
}
