import { attempt, FsError } from '../../fs/errors.ts';
import { absolutePath, joinPath, normalizePath } from '../../fs/path.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';
import { defaultBranchName, layOutRepository } from '../repository/create-repository.ts';
import { locateRepositoryAt } from '../repository/discovery.ts';
import type { Git } from '../repository/invocation.ts';
import { commonDirOf } from '../repository/repository.ts';
import { parseBoolean } from '../store/config/config.ts';
import { ConfigFile } from '../store/config/file.ts';
import { fatal } from '../store/failure.ts';
import { branchRef, isValidRefName } from '../store/refs/names.ts';

function makeFolder(git: Git, name: string): string {
  const path = absolutePath(git.cwd, name);
  const problem = attempt(() => git.volume.makeDirectories(path));
  if (problem instanceof FsError) {
    throw fatal(`cannot mkdir ${name}: ${problem.code === 'ENOTDIR' ? 'File exists' : problem.message}`);
  }
  return git.volume.realPath(path);
}

/** The value of `core.sharedRepository` for a `--shared` setting; undefined when it shares nothing. */
function sharingLevel(setting: string): string | undefined {
  if (/^(all|world|everybody|2)$/.test(setting)) return '2';
  if (/^0[0-7]{3}$/.test(setting)) return setting;
  const shares = setting === 'group' || (setting !== 'umask' && parseBoolean(setting));
  if (shares === undefined) throw fatal(`bad boolean config value '${setting}' for 'arg'`);
  return shares ? '1' : undefined;
}

function chooseGitDir(git: Git, folder: string, bare: boolean, separate: string | undefined): string {
  const named = git.env.get('GIT_DIR');
  if (named !== undefined) return normalizePath(joinPath(folder, named));
  if (bare) return folder;
  const existing = git.volume.isFile(`${folder}/.git`) ? locateRepositoryAt(git.volume, folder) : undefined;
  const usual = existing ? commonDirOf(git.volume, existing.gitDir) : joinPath(folder, '.git');
  if (separate === undefined) return usual;
  const gitDir = normalizePath(git.resolvePath(separate));
  if (git.volume.isDirectory(usual)) git.volume.rename(usual, gitDir);
  git.volume.writeFile(`${folder}/.git`, `gitdir: ${gitDir}\n`);
  return gitDir;
}

export default defineGitCommand({
  summary: 'Start a new, empty repository',
  usage: ['git init [-q] [--bare] [-b <branch-name>] [<directory>]'],
  needs: 'nothing',
  options: {
    quiet: ['-q, --quiet', 'print only errors and warnings'],
    bare: ['--bare', 'make a repository without a work tree, to push to'],
    branch: ['-b, --initial-branch <name>', 'name the first branch'],
    template: ['--template <directory>', 'copy hooks and other files from this folder into .git'],
    shared: ['--shared[=<permissions>]', 'mark the repository as used by several people'],
    separate: ['--separate-git-dir <gitdir>', 'keep the git folder elsewhere'],
  },
  lacking: '--object-format',
  operands: ['path'],
  async run(git, options) {
    const [directory = '.', ...extra] = options.operands;
    const bare = options.has('bare');
    const separate = options.value('separate');
    if (bare && separate !== undefined)
      throw fatal("options '--separate-git-dir' and '--bare' cannot be used together");
    if (extra.length) throw new UsageError();
    const sharing = options.has('shared') ? sharingLevel(options.value('shared') ?? 'group') : undefined;
    const gitDir = chooseGitDir(git, makeFolder(git, directory), bare, separate);
    const exists = git.volume.isFile(`${gitDir}/HEAD`);
    const wanted = options.value('branch');
    if (exists && wanted !== undefined) git.warn(`re-init: ignored --initial-branch=${wanted}`);
    const branch = exists ? undefined : (wanted ?? defaultBranchName(git, options.has('quiet')));
    if (branch !== undefined && !isValidRefName(branchRef(branch))) {
      throw fatal(`invalid initial branch name: '${branch}'`);
    }
    const namedBare = git.env.has('GIT_DIR') && !gitDir.endsWith('/.git') && !git.env.has('GIT_WORK_TREE');
    layOutRepository(git, gitDir, { bare: bare || namedBare, branch, template: options.value('template') });
    if (sharing) {
      const config = new ConfigFile(git.volume, `${gitDir}/config`);
      config.set('core.sharedrepository', sharing);
      config.set('receive.denyNonFastforwards', 'true');
    }
    if (options.has('quiet')) return;
    const kind = `${exists ? 'Reinitialized existing' : 'Initialized empty'}${sharing ? ' shared' : ''}`;
    git.print(`${kind} Git repository in ${joinPath(gitDir, '')}`);
  },
});
