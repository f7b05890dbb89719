import { compilePosixRegex } from '../../text/posix-regex.ts';

/** A test for names against glob patterns, in which `*` also matches `/` and a leading dot. */
export function matchesAny(patterns: readonly string[]): (name: string) => boolean {
  const regexes = patterns.map((pattern) =>
    compilePosixRegex(pattern.replaceAll('.', '\\.').replaceAll('*', '.*').replaceAll('?', '.'), {
      syntax: 'basic',
      wholeText: true,
    }),
  );
  return (name) => regexes.some((regex) => regex.test(name));
}
