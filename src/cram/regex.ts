import { RE2JS, RE2JSException } from 're2js';

export interface RegexProblem {
  readonly message: string;
  /** Whether real cram would have accepted the pattern. */
  readonly lacking: boolean;
}

const NEEDS_BACKTRACKING = /\(\?(<?[=!]|P=)|\\[1-9]/;

/** Python's spellings that RE2 writes differently. */
function fromPython(pattern: string): string {
  return pattern.replace(/\\.|\{,(?=\d+\})/gs, (token) => (token === '\\Z' ? '\\z' : token === '{,' ? '{0,' : token));
}

/** A whole-line matcher on RE2, which runs in linear time, so that no pattern can hang the page. */
export function compileRegex(pattern: string): ((line: string) => boolean) | RegexProblem {
  try {
    const compiled = RE2JS.compile(fromPython(pattern));
    return (line) => compiled.matches(line);
  } catch (error) {
    if (!(error instanceof RE2JSException)) throw error;
    if (NEEDS_BACKTRACKING.test(pattern)) {
      return { message: 'look-around and back-references are not in the playground', lacking: true };
    }
    return { message: error.message.replace(/^error parsing regexp: /, ''), lacking: false };
  }
}
