/** A place in a text, for the parsers of sed and awk. */
export class Scanner {
  at = 0;

  constructor(readonly text: string) {}

  get atEnd(): boolean {
    return this.at >= this.text.length;
  }

  /** Moves past what the sticky expression matches here, and gives that; empty when it does not match. */
  take(sticky: RegExp): string {
    sticky.lastIndex = this.at;
    const text = sticky.exec(this.text)?.[0] ?? '';
    this.at += text.length;
    return text;
  }
}
