import type { Git } from '../repository/invocation.ts';

/** A line such as `Receiving objects:  45% (9/20)`, which rewrites itself. Only a terminal is shown it. */
export class ProgressLine {
  private readonly isShown: boolean;
  private percent = -1;

  constructor(
    private readonly git: Git,
    private readonly title: string,
    quiet: boolean,
  ) {
    this.isShown = !quiet && git.stderr.isTerminal;
  }

  /** Also lets the page draw, and Ctrl-C land. */
  readonly update = (done: number, total: number): Promise<void> => {
    this.write(done, total, '\r');
    return this.git.process.yieldTurn();
  };

  finish(total: number): void {
    this.percent = -1;
    if (total) this.write(total, total, ', done.\n');
  }

  private write(done: number, total: number, ending: string): void {
    const percent = Math.floor((done * 100) / total);
    if (!this.isShown || percent === this.percent) return;
    this.percent = percent;
    this.git.stderr.write(`${this.title}: ${String(percent).padStart(3)}% (${done}/${total})${ending}`);
  }
}
