import type { ParsedOptions } from '../../../shell/options.ts';
import { parseConflictStyle } from '../../changes/diff/conflict-style.ts';
import { PATHSPEC_FILE_OPTIONS } from '../../repository/pathspec-options.ts';

const COMMON_OPTIONS = {
  merge: ['-m, --merge', 'merge local changes when switching; with paths, bring a conflict back'],
  conflict: ['--conflict <style>', 'the same, with markers in this style: merge, diff3 or zdiff3'],
  quiet: ['-q, --quiet', 'say nothing unless it fails'],
  noProgress: ['--no-progress', 'show no progress (the default)'],
} as const;

/** What `git checkout` and `git switch` share. */
export const SWITCH_OPTIONS = {
  detach: ['-d, --detach', 'visit a commit without being on a branch'],
  orphan: ['--orphan <branch>', 'start a branch that has no history'],
  track: ['-t, --track[=<mode>]', 'make the starting branch the upstream; inherit copies its upstream'],
  guess: ['--guess', "make a missing branch from a remote's branch of that name (the default)"],
  force: ['-f, --force', 'throw away local changes'],
  overwriteIgnore: ['--overwrite-ignore', 'let ignored files be overwritten (the default)'],
  ignoreWorkTrees: ['--ignore-other-worktrees', 'allow a branch that another work tree is on'],
  ...COMMON_OPTIONS,
} as const;

/** What `git checkout` and `git restore` share. */
export const RESTORE_OPTIONS = {
  patch: ['-p, --patch', 'choose the changes to undo, hunk by hunk'],
  ours: ['-2, --ours', 'take our side of a conflicted file'],
  theirs: ['-3, --theirs', 'take their side of a conflicted file'],
  overlay: ['--overlay', 'keep files that the source lacks; --no-overlay removes them'],
  ...COMMON_OPTIONS,
  ...PATHSPEC_FILE_OPTIONS,
} as const;

export interface LocalMerge {
  /** By default what `merge.conflictStyle` says. */
  readonly style: 'merge' | 'diff3' | 'zdiff3' | undefined;
}

/** Undefined without `--merge` or `--conflict`. */
export function readMergeOption<Key extends string>(
  options: ParsedOptions<Key | keyof typeof COMMON_OPTIONS>,
): LocalMerge | undefined {
  const style = options.value('conflict');
  if (style === undefined) return options.has('merge') ? { style } : undefined;
  return { style: parseConflictStyle(style) };
}
