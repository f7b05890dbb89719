import { compilePosixRegex, type RegexSettings } from '../../text/posix-regex.ts';

/** Where a match starts and ends in its line. */
export type Span = readonly [start: number, end: number];

export const BARE_CLASS_COMPLAINT = 'character class syntax is [[:space:]], not [:space:]';

/** Whether the pattern has `[:digit:]` where `[[:digit:]]` was meant, which grep and sed refuse. */
export function hasBareClass(pattern: string): boolean {
  const tokens = pattern.match(/\\.|\[\^?\]?(?:\[:\w+:\]|[^\]])*\]/g) ?? [];
  return tokens.some((token) => /^\[:[a-z]+:\]$/.test(token));
}

/** Finds any of several patterns in lines. Shared by `grep` and `git grep`. */
export class LineMatcher {
  private readonly regexes: readonly RegExp[];

  /** Throws `RegexSyntaxError`. */
  constructor(patterns: readonly string[], settings: RegexSettings) {
    this.regexes = patterns.map((pattern) => compilePosixRegex(pattern, { ...settings, flags: 'g' }));
  }

  matches(line: string): boolean {
    return this.regexes.some((regex) => line.search(regex) >= 0);
  }

  /** The matches that are not empty, leftmost first and without overlaps. */
  spans(line: string): Span[] {
    const all = this.regexes.flatMap((regex) =>
      Array.from(line.matchAll(regex), ({ index, 0: text }): Span => [index, index + text.length]),
    );
    let covered = 0;
    return all
      .sort((a, b) => a[0] - b[0] || b[1] - a[1])
      .filter(([start, end]) => {
        const kept = start >= covered && end > start;
        if (kept) covered = end;
        return kept;
      });
  }

  highlight(line: string, paint: (match: string) => string, paintRest: (rest: string) => string = String): string {
    let done = 0;
    let text = '';
    for (const [start, end] of this.spans(line)) {
      text += paintRest(line.slice(done, start)) + paint(line.slice(start, end));
      done = end;
    }
    return text + paintRest(line.slice(done));
  }
}
