import { loadPalette, paint, wantsColor } from '../../repository/color.ts';
import type { Git } from '../../repository/invocation.ts';

const COLORS = { prompt: 'bold blue', header: 'bold', help: 'bold red', error: 'bold red' } as const;

/** Git 2.39 does not let `color.ui=always` colour these questions when they go to a pipe. */
export function wantsDialogueColor(git: Git, area: 'interactive' | 'diff'): boolean {
  const isForced = area === 'interactive' && git.config.get('color.interactive') !== undefined;
  return (git.stdout.isTerminal || isForced) && wantsColor(git, area);
}

/** The questions and remarks of `-p`, in their colours. */
export class Dialogue {
  private readonly palette: Record<keyof typeof COLORS, string>;

  constructor(private readonly git: Git) {
    this.palette = loadPalette(git, 'interactive', COLORS, wantsDialogueColor(git, 'interactive'));
  }

  say(slot: 'header' | 'help', text: string): void {
    this.git.stdout.write(paint(this.palette[slot], text) + (text.endsWith('\n') ? '' : '\n'));
  }

  /** The letters that pick an item of a menu. */
  highlight(text: string): string {
    return paint(this.palette.prompt, text);
  }

  complain(message: string): void {
    this.git.tell(paint(this.palette.error, message));
  }

  /** Undefined at the end of input. */
  async ask(question: string, colored = true): Promise<string | undefined> {
    await this.git.process.yieldTurn();
    this.git.stdout.write(colored ? paint(this.palette.prompt, question) : question);
    return (await this.git.stdin.readLine())?.replace(/\r?\n$/, '');
  }

  /** Undefined at the end of input. */
  async confirm(question: string): Promise<boolean | undefined> {
    for (;;) {
      const answer = await this.ask(question);
      if (answer === undefined || /^[yn]/i.test(answer)) return answer === undefined ? undefined : /^y/i.test(answer);
    }
  }
}
