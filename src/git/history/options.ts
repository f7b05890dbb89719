import type { CommandFailure } from '../../shell/command.ts';
import type { OptionError, OptionTable } from '../../shell/options.ts';
import { failure, fatal } from '../store/failure.ts';
import { FILTER_OPTIONS } from './filter.ts';
import { REF_SET_OPTIONS } from './ref-sets.ts';

/** The options that choose and order commits, in `log`, `rev-list`, `shortlog` and their kin. */
export const WALK_OPTIONS = {
  maxCount: ['-n, -<n>, --max-count <n>', 'stop after this many commits'],
  skip: ['--skip <n>', 'leave out this many commits first'],
  since: ['--since, --after <date>', 'only commits newer than the date'],
  until: ['--until, --before <date>', 'only commits older than the date'],
  ...FILTER_OPTIONS,
  merges: ['--merges', 'only merges'],
  noMerges: ['--no-merges', 'leave out merges'],
  minParents: ['--min-parents <n>', 'only commits with at least this many parents'],
  maxParents: ['--max-parents <n>', 'only commits with at most this many parents'],
  firstParent: ['--first-parent', 'follow only the first parent of a merge'],
  ...REF_SET_OPTIONS,
  reflogs: ['--reflog', 'start from every commit in every reflog'],
  bisect: ['--bisect', 'the commits that a bisection still doubts'],
  merge: ['--merge', 'the commits on both sides that touch the conflicted files'],
  stdin: ['--stdin', 'read more revisions from the input'],
  noWalk: ['--no-walk[=<sorted|unsorted>]', 'only the commits named, without their history'],
  doWalk: ['--do-walk', 'undo --no-walk'],
  walkReflogs: ['-g, --walk-reflogs', 'follow the reflog instead of parents'],
  reverse: ['--reverse', 'oldest first'],
  topo: ['--topo-order', 'keep each line of history together'],
  'date-order': ['--date-order', 'by commit date, but never a parent before its child'],
  'author-date-order': ['--author-date-order', 'the same, by author date'],
  leftRight: ['--left-right', 'mark the side of A...B with < and >'],
  left: ['--left-only', 'only the left side of A...B'],
  right: ['--right-only', 'only the right side of A...B'],
  cherryPick: ['--cherry-pick', 'leave out changes that are on both sides of A...B'],
  cherryMark: ['--cherry-mark', 'mark such changes with = and the rest with +'],
  cherry: ['--cherry', 'the same as --right-only --cherry-mark --no-merges'],
  boundary: ['--boundary', 'end with the commits just outside the range'],
  ancestryPath: ['--ancestry-path', 'in A..B, only descendants of A'],
  fullHistory: ['--full-history', 'with paths, follow every parent of a merge'],
  simplifyMerges: ['--simplify-merges', 'with --full-history, drop needless merges'],
  byDecoration: ['--simplify-by-decoration', 'only commits that a branch or tag names'],
  sparse: ['--sparse', 'with paths, also show the commits passed over'],
  dense: ['--dense', 'undo --sparse'],
  parents: ['--parents', "print each commit's parents"],
  children: ['--children', "print each commit's children"],
  graph: ['--graph', 'draw the lines of history'],
} as const satisfies OptionTable;

export const LACKING_WALK_OPTIONS = `--since-as-filter --max-age --min-age --remove-empty --exclude-first-parent-only
  --exclude-hidden --alternate-refs --single-worktree --ignore-missing --show-pulls --end-of-options`;

/** These commands do not use git's usual option parser, and word their complaints differently. */
export function describeWalkOptionError({ problem, flag, word }: OptionError): CommandFailure | undefined {
  if (problem !== 'missing-value') return fatal(`unrecognized argument: ${word}`);
  if (flag === '-n') return failure('-n requires an argument', 128);
  return flag.startsWith('--') ? fatal(`Option '${flag}' requires a value`) : undefined;
}
