import type { OptionTable, ParsedOptions } from '../../shell/options.ts';
import { compilePosixRegex, RegexSyntaxError } from '../../text/posix-regex.ts';
import type { Git } from '../repository/invocation.ts';
import { fatal } from '../store/failure.ts';
import type { Commit, Signature } from '../store/objects/format.ts';

export const FILTER_OPTIONS = {
  author: ['--author <pattern>', 'only commits whose author matches'],
  committer: ['--committer <pattern>', 'only commits whose committer matches'],
  grep: ['--grep <pattern>', 'only commits whose message matches'],
  grepReflog: ['--grep-reflog <pattern>', 'with -g, only entries whose reflog message matches'],
  allMatch: ['--all-match', 'demand every --grep, not just one'],
  invertGrep: ['--invert-grep', 'only commits whose message does not match'],
  ignoreCase: ['-i, --regexp-ignore-case', 'match patterns in either case'],
  basic: ['--basic-regexp', 'patterns are basic regular expressions (the default)'],
  extended: ['-E, --extended-regexp', 'patterns are extended regular expressions'],
  fixed: ['-F, --fixed-strings', 'patterns are plain text'],
  perl: ['-P, --perl-regexp', 'patterns are Perl regular expressions'],
} as const satisfies OptionTable;

const SYNTAXES = ['basic', 'extended', 'fixed', 'perl'] as const;

export type FilterPatterns = Readonly<Record<'author' | 'committer' | 'message' | 'reflog', readonly RegExp[]>>;

export function readPatterns({ config }: Git, options: ParsedOptions): FilterPatterns {
  const configured = SYNTAXES.find((name) => name === config.get('grep.patternType'));
  const syntax = options.last(...SYNTAXES) ?? configured ?? 'basic';
  const compile = (key: string): RegExp[] =>
    options
      .values(key)
      .flatMap((value) => value.split('\n'))
      .map((pattern) => {
        try {
          return compilePosixRegex(pattern, { syntax, ignoreCase: options.has('ignoreCase'), multiline: true });
        } catch (error) {
          if (!(error instanceof RegexSyntaxError)) throw error;
          throw fatal(`${key === 'grep' ? 'command line' : 'header'}, '${pattern}': ${error.message}`);
        }
      });
  return {
    author: compile('author'),
    committer: compile('committer'),
    message: compile('grep'),
    reflog: compile('grepReflog'),
  };
}

/** No patterns is no demand. */
export function matchesAny(patterns: readonly RegExp[], text: string): boolean {
  return patterns.length === 0 || patterns.some((pattern) => pattern.test(text));
}

/** A commit must pass each kind of pattern that was given, by any one of that kind. */
export function commitFilter(
  { author, committer, message }: FilterPatterns,
  options: ParsedOptions,
  correct: (person: Signature) => Signature,
): ((commit: Commit) => boolean) | undefined {
  if (author.length + committer.length + message.length === 0) return undefined;
  const [needsAll, inverted] = [options.has('allMatch'), options.has('invertGrep')];
  const label = ({ name, email }: Signature): string => `${name} <${email}>`;
  return (commit) => {
    if (!matchesAny(author, label(correct(commit.author)))) return false;
    if (!matchesAny(committer, label(correct(commit.committer)))) return false;
    const text = commit.message.replace(/\n$/, '');
    const hits = message.filter((pattern) => pattern.test(text)).length;
    return inverted ? hits === 0 : hits >= (needsAll ? message.length : Math.min(1, message.length));
  };
}
