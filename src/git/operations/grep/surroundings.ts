/** Why a line is shown: `:` selected, `-` context, `=` the start of a function. */
export type Mark = ':' | '-' | '=';

export interface ContextSettings {
  readonly before: number;
  readonly after: number;
  readonly functions: 'heading' | 'whole' | undefined;
  startsFunction(line: string): boolean;
}

const isBlank = (line: string | undefined): boolean => line?.trim() === '';

/** The lines to show for the selected ones, in order, each by its index. */
export function withSurroundings(
  lines: readonly string[],
  selected: readonly number[],
  settings: ContextSettings,
): Map<number, Mark> {
  const { before, after, functions } = settings;
  const starts = (at: number): boolean => settings.startsFunction(lines[at] ?? '');
  const shown = new Map<number, Mark>();
  let unseen = 0;

  /** The nearest start of a function at or above `from` that has not been shown. */
  const headingAbove = (from: number): number => {
    let at = from;
    while (at >= unseen && !starts(at)) at--;
    return at < unseen ? -1 : at;
  };
  /** A whole function includes the comment just above it, and leaves out the blank lines after it. */
  const functionSpan = (match: number, heading: number, limit: number): [number, number] => {
    let [first, end] = [heading < 0 ? unseen : heading, match + 1];
    while (first > unseen && !isBlank(lines[first - 1]) && !starts(first - 1)) first--;
    while (end < limit && !starts(end)) end++;
    if (end < limit || limit === lines.length || starts(end)) while (end > match + 1 && isBlank(lines[end - 1])) end--;
    return [first, end];
  };

  for (const [position, match] of selected.entries()) {
    const limit = selected[position + 1] ?? lines.length;
    const heading = functions ? headingAbove(functions === 'whole' ? match : match - 1) : -1;
    const [top, bottom] = functions === 'whole' ? functionSpan(match, heading, limit) : [match, match];
    const first = Math.max(unseen, Math.min(top, match - before));
    if (heading >= 0 && heading < first) shown.set(heading, '=');
    unseen = Math.min(limit, Math.max(bottom, match + after + 1));
    for (let at = first; at < unseen; at++) shown.set(at, at === match ? ':' : at === heading ? '=' : '-');
  }
  return shown;
}
