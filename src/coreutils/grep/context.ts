export interface NumberedLine {
  readonly text: string;
  /** From 1. */
  readonly number: number;
  readonly selected: boolean;
}

/** Decides, as lines go by, which of them are shown around the selected ones. */
export class ContextWindow<Line extends NumberedLine = NumberedLine> {
  private held: Line[] = [];
  private owed = 0;

  constructor(
    private readonly before: number,
    private readonly after: number,
  ) {}

  /** Whether lines after the last selected one are still to be shown. */
  get isOpen(): boolean {
    return this.owed > 0;
  }

  /** The lines to show now that this one has been seen. */
  push(line: Line): Line[] {
    if (line.selected) {
      const shown = [...this.held.slice(Math.max(0, this.held.length - this.before)), line];
      this.held = [];
      this.owed = this.after;
      return shown;
    }
    if (this.owed-- > 0) return [line];
    if (this.before && this.held.push(line) > 2 * this.before) this.held.splice(0, this.before);
    return [];
  }
}
