import { dirname, normalizePath, relativePath } from '../../fs/path.ts';
import type { Git, GitSpawnOptions } from '../repository/invocation.ts';
import { defaultRemoteName } from '../repository/remotes/remotes.ts';
import type { Repository } from '../repository/repository.ts';
import { Config } from '../store/config/config.ts';
import { ConfigFile } from '../store/config/file.ts';
import { fatal } from '../store/failure.ts';
import { type Index, isValidPath } from '../store/index/index.ts';
import { Mode } from '../store/objects/format.ts';
import { findWorkNode, readWorkFile } from './worktree/files.ts';

const MODULES_FILE = '.gitmodules';

/** One section of `.gitmodules`. */
export interface Module {
  readonly name: string;
  readonly path: string;
  readonly url: string | undefined;
  readonly branch: string | undefined;
}

/** A name becomes a path under `.git/modules`, so one that could lead out of there is left out. */
export function readModules(repo: Repository): Module[] {
  const source = { scope: 'local', path: repo.workPath(MODULES_FILE), origin: MODULES_FILE } as const;
  const config = new Config(repo.volume, new Map(), [source]);
  return config.subsections('submodule').flatMap((name) => {
    const [path, url, branch] = ['path', 'url', 'branch'].map((key) => config.get(`submodule.${name}.${key}`));
    return path === undefined || !isValidPath(name) ? [] : { name, path, url, branch };
  });
}

export function moduleAt(repo: Repository, path: string): Module | undefined {
  return readModules(repo).find((module) => module.path === path);
}

export function modulesFile(repo: Repository): ConfigFile {
  return new ConfigFile(repo.volume, repo.workPath(MODULES_FILE));
}

export async function stageModulesFile(repo: Repository, index: Index): Promise<void> {
  const file = await readWorkFile(repo, MODULES_FILE);
  if (file) index.set(MODULES_FILE, { mode: Mode.file, oid: await repo.objects.write('blob', file.data) });
}

export function moduleGitDir(repo: Repository, name: string): string {
  return repo.statePath(`modules/${name}`);
}

/** Ties a submodule's folder to its git folder, into which a repository of its own is first moved. */
export function linkModule(repo: Repository, { name, path }: Pick<Module, 'name' | 'path'>): void {
  const { volume } = repo;
  const [gitDir, folder] = [moduleGitDir(repo, name), repo.workPath(path)];
  if (findWorkNode(repo, `${path}/.git`)?.kind === 'directory') {
    volume.makeDirectories(dirname(gitDir));
    volume.rename(`${folder}/.git`, gitDir);
  }
  volume.makeDirectories(folder);
  volume.writeFile(`${folder}/.git`, `gitdir: ${relativePath(folder, gitDir)}\n`);
  new ConfigFile(volume, `${gitDir}/config`).set('core.worktree', relativePath(gitDir, folder));
}

/** A URL that starts with `./` or `../` counts from the project's own remote, or from the project without one. */
export function resolveModuleUrl(git: Git, url: string, warns: boolean): string {
  if (!/^\.\.?\//.test(url)) return url;
  const { repo } = git;
  const key = `remote.${defaultRemoteName(repo.config, repo.currentBranch())}.url`;
  const base = repo.config.get(key);
  if (base === undefined && warns) {
    git.warn(`could not look up configuration '${key}'. Assuming this repository is its own authoritative upstream.`);
  }
  const [, scheme = '', path = ''] = /^(\w+:\/\/[^/]*)?(.*)$/s.exec(base ?? repo.root) ?? [];
  return scheme + normalizePath(`${path}/${url}`);
}

/** What a program needs to run in a submodule rather than in the project around it. */
export function insideModule(git: Git, path: string, variables: GitSpawnOptions['variables'] = {}): GitSpawnOptions {
  const cleared = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };
  return { cwd: git.repo.workPath(path), variables: { ...cleared, ...variables } };
}

/** Makes the submodule's folder a repository without files, from the git folder kept earlier or else by cloning. */
export async function cloneModule(
  git: Git,
  module: Pick<Module, 'name' | 'path'>,
  url: string,
  quiet: boolean,
): Promise<void> {
  const { repo } = git;
  const folder = repo.workPath(module.path);
  const gitDir = moduleGitDir(repo, module.name);
  if (git.volume.isDirectory(gitDir)) git.volume.removeTree(`${gitDir}/index`);
  else {
    const args = ['clone', '--no-checkout', ...(quiet ? ['-q'] : []), '--', url, folder];
    const code = await git.runGit(args, insideModule(git, '', { GIT_PROTOCOL_FROM_USER: '0' }));
    if (code !== 0) throw fatal(`clone of '${url}' into submodule path '${folder}' failed`);
  }
  linkModule(repo, module);
}
