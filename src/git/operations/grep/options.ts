import { SEARCH_OPTIONS } from '../../../coreutils/grep/options.ts';
import type { ParsedOptions } from '../../../shell/options.ts';

export const GIT_GREP_OPTIONS = {
  cached: ['--cached', 'search the staged files'],
  untracked: ['--untracked', 'search untracked files too'],
  maxDepth: ['--max-depth <n>', 'go at most n folders down'],
  recursive: ['-r, --recursive', 'search folders inside folders (the default)'],
  ...SEARCH_OPTIONS,
  withMatch: ['-l, --files-with-matches, --name-only', 'show only the names of files with a selected line'],
  column: ['--column', 'show the column of the first match'],
  noName: ['-h', 'do not show file names'],
  withName: ['-H', 'show file names (the default)'],
  fullName: ['--full-name', 'show paths from the top of the work tree'],
  nullNames: ['-z, --null', 'put NUL after file names and do not quote them'],
  color: ['--color[=<when>]', 'highlight matches: always, auto or never'],
  break: ['--break', 'put an empty line between files'],
  heading: ['--heading', 'show each file name once, above its matches'],
  showFunction: ['-p, --show-function', 'show the line that starts the function around each match'],
  wholeFunction: ['-W, --function-context', 'show the whole function around each match'],
  patternFile: ['-f <file>', 'read patterns from a file, one a line'],
  pattern: ['-e <pattern>', 'search for this; may be repeated'],
  and: ['--and', 'both the pattern before and the one after must match'],
  or: ['--or', 'either pattern may match (the default)'],
  not: ['--not', 'the next pattern must not match'],
  open: ['-(', 'group patterns; the dash may be left out'],
  close: ['-)', 'end the group'],
  quiet: ['-q, --quiet', 'show nothing; only set the exit code'],
  allMatch: ['--all-match', 'show only files in which every alternative matches some line'],
} as const;

export type GrepOptions = ParsedOptions<keyof typeof GIT_GREP_OPTIONS>;
