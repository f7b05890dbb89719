import { LimitExceeded } from './streams.ts';

/** Functions, scripts, subshells and `eval`s inside one another. */
export const MAX_CALL_DEPTH = 1000;
/** Pipeline stages running at once. */
export const MAX_PROCESSES = 256;
/** Brackets and braces inside one another, within a word or an expression. */
export const MAX_NESTING = 200;
/** Commands inside one another in the text. The parser sets this one. */
export const MAX_SYNTAX_NESTING = 256;
/** Words that one command may expand to, and elements in one array. */
const MAX_WORDS = 200_000;
/** Characters in one variable, or in all the words of one command. */
const MAX_STRING_LENGTH = 16 * 2 ** 20;

export function pastLimit(limit: number, what: string): string {
  return `more than ${limit} ${what}, which is the playground's limit`;
}

export function checkWordCount(count: number): void {
  if (count > MAX_WORDS) throw new LimitExceeded(pastLimit(MAX_WORDS, 'words'));
}

export function checkLength(length: number): void {
  if (length > MAX_STRING_LENGTH) throw new LimitExceeded(pastLimit(MAX_STRING_LENGTH / 2 ** 20, 'MB of text'));
}

export function checkNesting(depth: number): void {
  if (depth > MAX_NESTING) throw new LimitExceeded(pastLimit(MAX_NESTING, 'levels of nesting'));
}
