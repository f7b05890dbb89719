import type { Features } from './features.ts';

/** A test once its `#if` and `#require` lines have been obeyed. */
export interface SelectedLines {
  /**
   * Line for line the test, but that directives and the branches not taken have a `#` put before them, which makes them
   * prose to the parser. `restoreLine` takes it off again.
   */
  readonly lines: readonly string[];
  /** The requirements that do not hold. */
  readonly unmet: readonly string[];
}

export class BadDirective extends Error {}

export const isSetAside = (line: string): boolean => line.startsWith('#');
export const restoreLine = (line: string): string => (isSetAside(line) ? line.slice(1) : line);

function readDirective(line: string): string[] {
  return /^#(if|else|endif|require|testcases)(\s|$)/.test(line) ? line.trim().split(/\s+/) : [];
}

/** The names on each `#testcases` line. A test runs once for every way of taking one name from each. */
export function readCaseNames(lines: readonly string[]): string[][] {
  return lines.map(readDirective).flatMap(([name, ...cases]) => (name === '#testcases' && cases.length ? [cases] : []));
}

export function selectLines(written: readonly string[], features: Features): SelectedLines {
  const unmet: string[] = [];
  let section: { readonly line: number; taken: boolean } | undefined;
  const lines = written.map((line, i) => {
    const [name, ...conditions] = readDirective(line);
    const mistake = (problem: string): BadDirective => new BadDirective(`line ${i + 1}: ${name} ${problem}`);
    if ((name === '#if' || name === '#require') && !conditions.length) throw mistake('names no feature');
    if (name === '#if') {
      if (section) throw mistake('cannot be nested');
      section = { line: i + 1, taken: !features.unmet(conditions).length };
    } else if (name === '#else' || name === '#endif') {
      if (!section) throw mistake('has no #if');
      section = name === '#else' ? { ...section, taken: !section.taken } : undefined;
    } else if (name === '#require' && section?.taken !== false) unmet.push(...features.unmet(conditions));
    return isSetAside(line) || section?.taken === false ? `#${line}` : line;
  });
  if (section && !unmet.length) throw new BadDirective(`line ${section.line}: #if has no #endif`);
  return { lines, unmet };
}
