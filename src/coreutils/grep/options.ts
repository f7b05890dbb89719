import type { Tool } from '../tool.ts';

/** The options that `grep` and `git grep` spell alike. */
export const SEARCH_OPTIONS = {
  extended: ['-E, --extended-regexp', 'patterns are extended regular expressions'],
  fixed: ['-F, --fixed-strings', 'patterns are plain text'],
  basic: ['-G, --basic-regexp', 'patterns are basic regular expressions (the default)'],
  perl: ['-P, --perl-regexp', 'patterns are Perl-style regular expressions'],
  ignoreCase: ['-i, --ignore-case', 'upper and lower case are the same'],
  word: ['-w, --word-regexp', 'match whole words only'],
  invert: ['-v, --invert-match', 'select the lines that do not match'],
  limit: ['-m, --max-count <n>', 'stop after n selected lines in each file'],
  lineNumber: ['-n, --line-number', 'show line numbers'],
  onlyMatching: ['-o, --only-matching', 'show only the part that matches'],
  text: ['-a, --text', 'treat binary files as text'],
  skipBinary: ['-I', 'binary files never match'],
  count: ['-c, --count', 'show only how many lines are selected'],
  withoutMatch: ['-L, --files-without-match', 'show only the names of files with no selected line'],
  before: ['-B, --before-context <n>', 'show n lines before each match'],
  after: ['-A, --after-context <n>', 'show n lines after each match'],
  context: ['-C, -<n>, --context <n>', 'show n lines on both sides'],
} as const;

export const GREP_OPTIONS = {
  pattern: ['-e, --regexp <pattern>', 'search for this; may be repeated'],
  patternFile: ['-f, --file <file>', 'read patterns from a file, one a line'],
  ...SEARCH_OPTIONS,
  withMatch: ['-l, --files-with-matches', 'show only the names of files with a selected line'],
  line: ['-x, --line-regexp', 'match whole lines only'],
  nullData: ['-z, --null-data', 'lines end in NUL, not newline'],
  noMessages: ['-s, --no-messages', 'say nothing about files that cannot be read'],
  byteOffset: ['-b, --byte-offset', 'show byte offsets'],
  lineBuffered: ['--line-buffered', 'write without delay (always so)'],
  withName: ['-H, --with-filename', 'show file names'],
  noName: ['-h, --no-filename', 'never show file names'],
  label: ['--label <name>', 'the name to show for standard input'],
  quiet: ['-q, --quiet, --silent', 'show nothing; only set the exit code'],
  recursive: ['-r, --recursive', 'search folders and all they hold'],
  recursiveLinks: ['-R, --dereference-recursive', 'like -r, following symlinks'],
  include: ['--include <glob>', 'search only files with such names'],
  exclude: ['--exclude <glob>', 'skip files with such names'],
  excludeFolder: ['--exclude-dir <glob>', 'skip folders with such names'],
  nullNames: ['-Z, --null', 'end file names with NUL'],
  separator: ['--group-separator <text>', 'print this between groups of context, not --'],
  noSeparator: ['--no-group-separator', 'print nothing between groups of context'],
  color: ['--color, --colour[=<when>]', 'highlight matches: always, auto or never'],
} as const;

export type Grep = Tool<keyof typeof GREP_OPTIONS>;
