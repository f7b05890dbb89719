import { compileWildcard } from '../../text/wildcard.ts';

/** A test for names against glob patterns, in which `*` also matches `/` and a leading dot. */
export function matchesAny(patterns: readonly string[], ignoreCase = false): (name: string) => boolean {
  const wildcards = patterns.map((pattern) => compileWildcard(pattern, { ignoreCase }));
  return (name) => wildcards.some((wildcard) => wildcard.matches(name));
}
