import { wholeTextMatcher } from '../text/regex/automaton.ts';
import { parsePythonRegex, UnboundedRegex } from '../text/regex/python.ts';
import { RegexSyntaxError } from '../text/regex/tree.ts';

export interface RegexProblem {
  readonly message: string;
  /** Whether real cram would have accepted the pattern. */
  readonly lacking: boolean;
}

/** A whole-line matcher that takes bounded time, so that no pattern can hang the page. RE2 would too, for 46 kB more. */
export function compileRegex(pattern: string): ((line: string) => boolean) | RegexProblem {
  try {
    const { tree, flags } = parsePythonRegex(pattern);
    return wholeTextMatcher(tree, flags) ?? { message: 'repeats this large are not in the playground', lacking: true };
  } catch (error) {
    if (error instanceof RegexSyntaxError) return { message: error.message, lacking: error instanceof UnboundedRegex };
    // JavaScript is given only single characters and sets, so this is all that it can object to.
    if (error instanceof SyntaxError) return { message: 'bad character range', lacking: false };
    throw error;
  }
}
