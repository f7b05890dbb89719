// vcs-dojo/cram

export { type MatchOptions, type MatchResult, matchOutput } from '../cram/matcher.ts';
export { outputLines } from '../cram/notation.ts';
export { parseTest, type TestCommand, type TestFile } from '../cram/parse.ts';
