import { dirname, joinPath, normalizePath } from '../../fs/path.ts';
import type { Volume } from '../../fs/volume.ts';
import { fatal } from '../store/failure.ts';
import { commonDirOf, Repository, type RepositoryContext, type RepositoryLocation } from './repository.ts';

function isGitDirectory(volume: Volume, path: string): boolean {
  if (!/^(ref:\s*refs\/|[0-9a-f]{40})/.test(volume.findText(`${path}/HEAD`) ?? '')) return false;
  const common = commonDirOf(volume, path);
  return volume.isDirectory(`${common}/objects`) && volume.isDirectory(`${common}/refs`);
}

/** The git folder that `path` is, or that it names as a `gitdir:` file. */
function followGitFile(volume: Volume, path: string): string | undefined {
  const text = volume.findText(path);
  if (text === undefined) return isGitDirectory(volume, path) ? volume.realPath(path) : undefined;
  const link = /^gitdir: (.+)/.exec(text)?.[1];
  if (!link) throw fatal(`invalid gitfile format: ${path}`);
  const target = joinPath(dirname(path), link);
  if (!isGitDirectory(volume, target)) throw fatal(`not a git repository: ${target}`);
  return volume.realPath(target);
}

/** The repository whose work tree or git folder is exactly this folder. */
export function locateRepositoryAt(volume: Volume, folder: string): RepositoryLocation | undefined {
  const gitDir = followGitFile(volume, joinPath(folder, '.git'));
  if (gitDir) return { gitDir, workTree: volume.realPath(folder) };
  return isGitDirectory(volume, folder) ? { gitDir: volume.realPath(folder), workTree: undefined } : undefined;
}

function locateRepository({ volume, env, cwd }: RepositoryContext): RepositoryLocation | undefined {
  const named = env.get('GIT_DIR');
  if (named !== undefined) {
    const gitDir = followGitFile(volume, joinPath(cwd, named));
    return gitDir ? { gitDir, workTree: cwd } : undefined;
  }
  for (let folder = cwd; ; folder = dirname(folder)) {
    const found = locateRepositoryAt(volume, folder);
    if (found || folder === '/') return found;
  }
}

/** The repository that a git command run here would use. */
export function discoverRepository(surroundings: RepositoryContext): Repository | undefined {
  const { env, cwd } = surroundings;
  const location = locateRepository(surroundings);
  if (!location) return undefined;
  const plain = new Repository(surroundings, location);
  const namedTree = env.get('GIT_WORK_TREE');
  const namedIndex = env.get('GIT_INDEX_FILE');
  // A linked work tree of a bare repository is not bare itself.
  const bare = plain.gitDir === plain.commonDir && plain.config.getBoolean('core.bare');
  if (!bare && !namedTree && !namedIndex) return plain;
  const workTree = namedTree ? normalizePath(joinPath(cwd, namedTree)) : bare ? undefined : location.workTree;
  const indexPath = namedIndex ? joinPath(workTree ?? cwd, namedIndex) : undefined;
  return new Repository(surroundings, { gitDir: location.gitDir, workTree, indexPath });
}
