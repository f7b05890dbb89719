import { isExecutable } from '../../fs/nodes.ts';
import { joinPath, relativePath } from '../../fs/path.ts';
import { Input } from '../../shell/streams.ts';
import type { Git, GitSpawnOptions } from './invocation.ts';
import type { Repository } from './repository.ts';

export interface HookOptions extends GitSpawnOptions {
  /** By default the one that git was run in. */
  readonly repo?: Repository;
}

/** As the hook is called from `cwd`. */
function hookPath(repo: Repository, name: string, cwd: string): string {
  const folder = repo.config.getPath('core.hooksPath');
  const usual = `${repo.commonDir}/hooks/${name}`;
  const spelled = cwd === repo.commonDir ? relativePath(cwd, usual) : repo.displayPath(usual);
  return folder === undefined ? spelled : joinPath(folder, name);
}

export function hasHook(git: Git, name: string): boolean {
  const { root } = git.repo;
  return git.volume.isFile(joinPath(root, hookPath(git.repo, name, root)));
}

/** Runs a hook if there is one, and gives its exit code, or 0. As in git, all its output goes to stderr. */
export async function runHook(
  git: Git,
  name: string,
  args: readonly string[] = [],
  { repo = git.repo, ...options }: HookOptions = {},
): Promise<number> {
  const cwd = options.cwd ?? repo.workTree ?? repo.gitDir;
  const path = hookPath(repo, name, cwd);
  const file = git.volume.find(joinPath(cwd, path));
  if (file?.kind !== 'file') return 0;
  if (!isExecutable(file)) {
    git.hint(
      `The '${path}' hook was ignored because it's not set as executable.\n` +
        'You can disable this warning with `git config advice.ignoredHook false`.',
      'ignoredHook',
    );
    return 0;
  }
  return git.spawn([path, ...args], { stdin: Input.of(''), stdout: options.stderr ?? git.stderr, ...options, cwd });
}
