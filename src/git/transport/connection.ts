import { joinPath } from '../../fs/path.ts';
import type { CommandFailure } from '../../shell/command.ts';
import { locateRepositoryAt } from '../repository/discovery.ts';
import type { Git } from '../repository/invocation.ts';
import { Repository } from '../repository/repository.ts';
import { expandHome } from '../store/config/includes.ts';
import { fatal } from '../store/failure.ts';
import type { Ref } from '../store/refs/store.ts';

/** These describe the repository that git was run in, and must not reach the other one. */
const LOCAL_VARIABLES = /^GIT_(DIR|WORK_TREE|INDEX_FILE|PREFIX|CONFIG_PARAMETERS|CONFIG_COUNT)$/;

/** Any scheme but `file`, or ssh's `host:path`. */
export function isNetworkUrl(url: string): boolean {
  return /^[^/]+:/.test(url) && !url.startsWith('file://');
}

export function refuseNetworkUrl(url: string): CommandFailure {
  return fatal(`the playground has no network, so it cannot reach '${url}'
hint: A folder works as a remote in just the same way. To make one and use it:
hint:
hint:   git init --bare ~/hub.git
hint:   git remote add origin ~/hub.git    # or: git remote set-url origin ~/hub.git
hint:   git push -u origin HEAD
hint:   git clone ~/hub.git ~/teammate`);
}

/** The repository at a path from `base`, where `.git` may be left off the name. */
export function findRepository(git: Git, base: string, path: string): Repository | undefined {
  const { volume, host } = git;
  const folder = joinPath(base, expandHome(path, git.env)).replace(/(?<=[^/])\/+$/, '');
  const location = locateRepositoryAt(volume, folder) ?? locateRepositoryAt(volume, `${folder}.git`);
  if (!location) return undefined;
  const env = new Map([...git.env].filter(([name]) => !LOCAL_VARIABLES.test(name)));
  return new Repository({ volume, host, env, cwd: location.gitDir }, { gitDir: location.gitDir, workTree: undefined });
}

/** Opens the other side. A relative path counts from the top of the work tree. */
export function connect(git: Git, url: string): Repository {
  if (isNetworkUrl(url)) throw refuseNetworkUrl(url);
  // Since 2.38, git reaches a folder on a submodule's behalf only when it is told that it may.
  const policy = git.config.get('protocol.file.allow') ?? git.config.get('protocol.allow') ?? 'user';
  if (policy === 'never' || (policy === 'user' && git.env.get('GIT_PROTOCOL_FROM_USER') === '0')) {
    throw fatal("transport 'file' not allowed");
  }
  const path = url.replace(/^file:\/\/[^/]*/, '');
  if (path === '') throw fatal("no path specified; see 'git help pull' for valid url syntax");
  const other = findRepository(git, git.findRepo()?.workTree ?? git.cwd, path);
  if (other) return other;
  throw fatal(`'${path}' does not appear to be a git repository
fatal: Could not read from remote repository.

Please make sure you have the correct access rights
and the repository exists.`);
}

/** Whether a URL names a file, which can only be a bundle. */
export function isBundlePath(git: Git, url: string): boolean {
  return git.volume.isFile(git.resolvePath(url)) && !/(^|\/)\.git$/.test(url);
}

/** Like `connect`, for a side that is only read and so may be a bundle. */
export async function connectToFetch(git: Git, url: string, quiet: boolean): Promise<Repository> {
  if (!isBundlePath(git, url)) return connect(git, url);
  const { checkPrerequisites, openBundle, readBundle } = await import('./bundle.ts');
  const bundle = readBundle(git, url);
  checkPrerequisites(git.findRepo(), bundle);
  const bringsNews = bundle.refs.some(({ oid }) => !git.findRepo()?.objects.has(oid));
  return openBundle(git, bundle, bringsNews && !quiet);
}

/** What a repository offers to fetch: HEAD, unless it is unborn, and then every ref. */
export function offeredRefs(repo: Repository): Ref[] {
  const head = repo.head();
  return [...(head ? [{ name: 'HEAD', oid: head }] : []), ...repo.refs.list()];
}

/** The branch that HEAD is on; for a detached HEAD, git's guess at a branch with the same commit. */
export function guessHeadBranch(repo: Repository): Ref | undefined {
  const level = repo.refs.list('refs/heads/').filter(({ oid }) => oid === repo.head());
  const usual = repo.config.get('init.defaultBranch') ?? 'master';
  const favourites = [repo.refs.follow('HEAD'), `refs/heads/${usual}`, 'refs/heads/master'];
  return favourites.flatMap((name) => level.find((ref) => ref.name === name) ?? [])[0] ?? level[0];
}
