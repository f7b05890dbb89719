import { type Step, wildcardOf } from '../text/wildcard.ts';

function stepOf(token: string): Step {
  const literal = token.replace(/^\\(?=.)/, '');
  if (token === '*') return { kind: 'star' };
  return { kind: 'character', accepts: (character) => token === '?' || character === literal };
}

/** Cram's globs know only `*` and `?`, which a backslash escapes. */
export function compileGlob(glob: string): (line: string) => boolean {
  return wildcardOf((glob.match(/\\[*?\\]|./gsu) ?? []).map(stepOf)).matches;
}
