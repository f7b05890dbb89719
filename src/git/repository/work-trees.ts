import { basename, dirname } from '../../fs/path.ts';
import { compareBytewise } from '../../text/bytes.ts';
import { Repository } from './repository.ts';

export interface WorkTree {
  /** Absolute; it may have been deleted. */
  readonly path: string;
  /** The name of its folder under `.git/worktrees`; undefined for the main work tree. */
  readonly id: string | undefined;
  readonly isBare: boolean;
  readonly isCurrent: boolean;
  /** The repository as seen from there, with that work tree's HEAD, index and state files. */
  readonly repo: Repository;
}

/** The main work tree, then the linked ones by path. */
export function listWorkTrees(current: Repository): WorkTree[] {
  const { volume, host, env, commonDir } = current;
  const open = (gitDir: string, path: string, id?: string): WorkTree => {
    const isBare = id === undefined && current.config.getBoolean('core.bare') === true;
    const repo = new Repository({ volume, host, env, cwd: path }, { gitDir, workTree: isBare ? undefined : path });
    return { path, id, isBare, isCurrent: gitDir === current.gitDir, repo };
  };
  const folder = `${commonDir}/worktrees`;
  const linked = (volume.isDirectory(folder) ? volume.list(folder) : []).flatMap((id) => {
    const gitFile = volume.findText(`${folder}/${id}/gitdir`)?.trim();
    return gitFile ? open(`${folder}/${id}`, dirname(gitFile), id) : [];
  });
  const main = open(commonDir, basename(commonDir) === '.git' ? dirname(commonDir) : commonDir);
  return [main, ...linked.sort((a, b) => compareBytewise(a.path, b.path))];
}

/** Whether a rebase or a bisection there will come back to the branch. */
export function pendingUseOf({ repo }: WorkTree, branch: string): 'rebased' | 'bisected' | undefined {
  const names = (file: string): boolean =>
    repo
      .readState(file)
      ?.trim()
      .replace(/^refs\/heads\//, '') === branch;
  if (names('rebase-merge/head-name') || names('rebase-apply/head-name')) return 'rebased';
  return names('BISECT_START') ? 'bisected' : undefined;
}

/** The first work tree, the current one included, that is on this branch (a short name) or will return to it. */
export function workTreeUsing(repo: Repository, branch: string): WorkTree | undefined {
  return listWorkTrees(repo).find(
    (tree) => !tree.isBare && (tree.repo.currentBranch() === branch || pendingUseOf(tree, branch)),
  );
}
