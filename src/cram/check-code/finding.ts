export interface Rule {
  readonly message: string;
  /** Reported only with `--warnings`. */
  readonly warning?: boolean;
}

export interface PatternRule extends Rule {
  /** Global. It sees code whose strings and comments are masked. */
  readonly pattern: RegExp;
}

export const TAB_INDENT: Rule = { message: 'indent with spaces, not tabs' };

export interface Finding {
  /** From 1. */
  readonly line: number;
  readonly source: string;
  readonly rule: Rule;
}

/** Lines of code, which need not be a whole file. */
export interface Fragment {
  /** Where its first line is in the file, from 1. */
  readonly line: number;
  readonly code: readonly string[];
  /** The same lines as a report shows them. */
  readonly shown: readonly string[];
}

/** A rule that is broken at an offset into a fragment's text. */
export type Violation = readonly [offset: number, rule: Rule];

export function patternBreaches(masked: string, rules: readonly PatternRule[]): Violation[] {
  return rules.flatMap((rule) => [...masked.matchAll(rule.pattern)].map(({ index }): Violation => [index, rule]));
}

export function toFindings({ line, code, shown }: Fragment, breaches: readonly Violation[]): Finding[] {
  let row = 0;
  let rowStart = 0;
  return breaches
    .toSorted(([a], [b]) => a - b)
    .map(([offset, rule]) => {
      while (row < code.length - 1 && offset > rowStart + (code[row] ?? '').length) {
        rowStart += (code[row++] ?? '').length + 1;
      }
      return { line: line + row, source: shown[row] ?? '', rule };
    });
}
