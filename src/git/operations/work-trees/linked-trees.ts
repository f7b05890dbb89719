import { basename, joinPath, normalizePath } from '../../../fs/path.ts';
import type { Git } from '../../repository/invocation.ts';
import type { Repository } from '../../repository/repository.ts';
import { listWorkTrees, type WorkTree } from '../../repository/work-trees.ts';
import { fatal } from '../../store/failure.ts';

/** Like `realpath`, but the path need not exist. */
export function absoluteTreePath(git: Git, path: string): string {
  const full = git.resolvePath(path);
  return git.volume.find(full) ? git.volume.realPath(full) : normalizePath(full);
}

/** By its path, or by an ending of its path that no other shares. */
export function findWorkTree(git: Git, name: string): WorkTree {
  const trees = listWorkTrees(git.repo);
  const [only, rival] = trees.filter(({ path }) => path.endsWith(`/${name}`));
  const tree = (rival ? undefined : only) ?? trees.find(({ path }) => path === absoluteTreePath(git, name));
  if (!tree) throw fatal(`'${name}' is not a working tree`);
  return tree;
}

/** Empty when it is locked without a reason; undefined when it is not locked. */
export function lockReasonOf({ id, repo }: WorkTree): string | undefined {
  return id === undefined ? undefined : repo.readState('locked')?.trim();
}

/** Why the record of a linked work tree is of no more use, if so. */
export function pruneReasonOf({ volume, commonDir }: Repository, id: string): string | undefined {
  const folder = `${commonDir}/worktrees/${id}`;
  const gitFile = volume.findText(`${folder}/gitdir`)?.trim();
  if (!volume.isDirectory(folder)) return 'not a valid directory';
  if (volume.find(`${folder}/locked`)) return undefined;
  if (!gitFile) return gitFile === undefined ? 'gitdir file does not exist' : 'invalid gitdir file';
  return volume.find(gitFile) ? undefined : 'gitdir file points to non-existent location';
}

export function forgetWorkTree({ volume, commonDir }: Repository, id: string): void {
  const folder = `${commonDir}/worktrees`;
  volume.removeTree(`${folder}/${id}`);
  if (!volume.list(folder).length) volume.removeDirectory(folder);
}

/** Points a work tree and its record in the repository at each other. */
export function linkWorkTree({ volume }: Repository, gitDir: string, path: string): void {
  volume.writeFile(`${gitDir}/gitdir`, `${joinPath(path, '.git')}\n`);
  volume.writeFile(`${path}/.git`, `gitdir: ${gitDir}\n`);
}

/** Fails unless a work tree may go at `typed`. With enough `force` it forgets a deleted one that was there. */
export function claimTreePath(git: Git, typed: string, force: number, verb: 'add' | 'move'): string {
  const path = absoluteTreePath(git, typed);
  const occupant = git.volume.findLink(path);
  if (occupant && (occupant.kind !== 'directory' || occupant.entries.size)) throw fatal(`'${typed}' already exists`);
  const former = listWorkTrees(git.repo).find((tree) => tree.path === path);
  if (!former?.id) return path;
  if (lockReasonOf(former) !== undefined && force < 2) {
    throw fatal(
      `'${typed}' is a missing but locked worktree;\nuse '${verb} -f -f' to override, or 'unlock' and 'prune' or 'remove' to clear`,
    );
  }
  if (!force) {
    throw fatal(
      `'${typed}' is a missing but already registered worktree;\nuse '${verb} -f' to override, or 'prune' or 'remove' to clear`,
    );
  }
  forgetWorkTree(git.repo, former.id);
  return path;
}

/** Makes the folder and its record, which still lacks a HEAD. Gives the record's path. */
export function registerWorkTree(repo: Repository, path: string): string {
  const { volume } = repo;
  const stem = `${repo.commonDir}/worktrees/${basename(path).replace(/^\.|[\0- ~^:?*[\\]/g, '-')}`;
  let gitDir = stem;
  for (let count = 1; volume.find(gitDir); count++) gitDir = stem + count;
  volume.makeDirectories(path);
  volume.makeDirectories(gitDir);
  volume.writeFile(`${gitDir}/commondir`, '../..\n');
  linkWorkTree(repo, gitDir, path);
  return gitDir;
}
