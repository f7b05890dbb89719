import { attempt, FsError } from '../../../fs/errors.ts';
import { IgnoreRules } from '../../repository/ignore.ts';
import type { Git } from '../../repository/invocation.ts';
import type { Pathspec } from '../../repository/pathspec.ts';
import { foldersAbove } from '../../store/index/index.ts';

/**
 * Git looks for untracked files from the deepest folder that all of a pathspec shares. It warns when only the start of
 * that path exists, as after `git add src/a` typed inside `src`.
 */
export function warnOfMissingFolder(git: Git, pathspec: Pathspec, rules?: IgnoreRules): void {
  const { repo } = git;
  const folders = foldersAbove(pathspec.sharedFolder);
  const reached = folders.findLast((folder) => repo.volume.isDirectory(repo.workPath(folder)));
  if (reached === undefined || reached === folders.at(-1)) return;
  const listing = attempt(() => repo.volume.list(repo.workPath(pathspec.sharedFolder)));
  if (!(listing instanceof FsError) || (rules ?? new IgnoreRules(repo)).isIgnored(reached, true)) return;
  git.warn(`could not open directory '${pathspec.sharedFolder}': ${listing.message}`);
}
