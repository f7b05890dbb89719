import { type Line, lineOf } from './line.ts';
import { visible } from './visible.ts';

/** One line's walk through the history. As in bash, edits to a recalled entry last until the line is accepted. */
export class HistoryWalk {
  private readonly edits = new Map<number, string>();
  private position: number;

  constructor(readonly entries: readonly string[]) {
    this.position = entries.length;
  }

  get index(): number {
    return this.position;
  }

  /** Leaves `current` for the entry at `index`; past either end, stays. */
  goTo(index: number, current: Line): Line {
    if (index < 0 || index > this.entries.length) return current;
    this.edits.set(this.position, current.text);
    this.position = index;
    return lineOf(this.edits.get(index) ?? this.entries[index] ?? '');
  }

  /** The last word of the entry `back` entries ago, for Alt-. */
  lastArgument(back: number): string {
    return (
      this.entries
        .at(-back)
        ?.match(/(?:"[^"]*"|'[^']*'|\\.|\S)+/g)
        ?.at(-1) ?? ''
    );
  }
}

/** Ctrl-R. */
export class HistorySearch {
  private query = '';
  private failed = false;

  /** `index` and `line` are the match, or where the search began until there is one. */
  constructor(
    private readonly entries: readonly string[],
    public index: number,
    public line: Line,
  ) {}

  get prompt(): string {
    return `(${this.failed ? 'failed ' : ''}reverse-i-search)\`${visible(this.query)}': `;
  }

  type(text: string): void {
    for (const character of text) {
      this.query += character;
      if (!this.failed) this.findFrom(this.index);
    }
  }

  backspace(): void {
    this.query = this.query.replace(/.$/su, '');
    this.findFrom(this.index);
  }

  findOlder(): void {
    this.findFrom(this.index - 1, this.line.text);
  }

  private findFrom(start: number, skipped?: string): void {
    this.failed = false;
    if (this.query === '') return;
    const index = this.entries.findLastIndex(
      (entry, at) => at <= start && entry !== skipped && entry.includes(this.query),
    );
    const text = this.entries[index];
    this.failed = text === undefined;
    if (text === undefined) return;
    this.index = index;
    this.line = { text, cursor: text.lastIndexOf(this.query) };
  }
}
