// Anyone may write a lesson, and parsing Markdown takes quadratic time or worse in how deep it nests and in how many
// marks stay unmatched: 10,000 list markers on a line are enough to freeze a tab.

export const MAX_PROSE_LENGTH = 50_000;
export const MAX_INLINE_MARKS = 2000;
const DEEP_NESTING = /^(?:[ \t]*(?:>|[-+*][ \t]|\d{1,9}[.)][ \t])){16}/m;

/** Whether a text is within what is safe to parse. Any other is shown as it is written. */
export function isOrdinaryProse(source: string): boolean {
  if (source.length > MAX_PROSE_LENGTH || DEEP_NESTING.test(source)) return false;
  return (source.match(/[*_[\]]/g)?.length ?? 0) <= MAX_INLINE_MARKS;
}
