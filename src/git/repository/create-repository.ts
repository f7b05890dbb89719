import type { DirectoryNode } from '../../fs/nodes.ts';
import { dirname } from '../../fs/path.ts';
import type { Volume } from '../../fs/volume.ts';
import { ConfigFile } from '../store/config/file.ts';
import { fatal } from '../store/failure.ts';
import { branchRef, isValidRefName } from '../store/refs/names.ts';
import type { Git } from './invocation.ts';
import { SAMPLE_HOOKS } from './sample-hooks.ts';

const FOLDERS = ['objects/info', 'objects/pack', 'refs/heads', 'refs/tags'];

const STARTER_FILES: Readonly<Record<string, string>> = {
  description: "Unnamed repository; edit this file 'description' to name the repository.\n",
  'info/exclude': '# Patterns listed here are ignored as in .gitignore, but only in this clone.\n',
  ...SAMPLE_HOOKS,
};

const DEFAULT_BRANCH_ADVICE = `Using 'master' as the name for the initial branch. This default branch name
is subject to change. To configure the initial branch name to use in all
of your new repositories, which will suppress this warning, call:

\tgit config --global init.defaultBranch <name>

Names commonly chosen instead of 'master' are 'main', 'trunk' and
'development'. The just-created branch can be renamed via this command:

\tgit branch -m <name>`;

export function defaultBranchName(git: Git, quiet: boolean): string {
  const name = git.config.get('init.defaultBranch');
  if (name === undefined && !quiet) git.hint(DEFAULT_BRANCH_ADVICE);
  if (name !== undefined && !isValidRefName(branchRef(name))) {
    throw fatal(`invalid branch name: init.defaultBranch = ${name}`);
  }
  return name ?? 'master';
}

export interface Layout {
  readonly bare: boolean;
  /** The unborn branch for HEAD; without it, HEAD is left as it is. */
  readonly branch: string | undefined;
  /** The value of `--template`. */
  readonly template: string | undefined;
}

function addStarterFiles(volume: Volume, gitDir: string): void {
  volume.makeDirectories(`${gitDir}/branches`);
  for (const [name, text] of Object.entries(STARTER_FILES)) {
    const path = `${gitDir}/${name}`;
    volume.makeDirectories(dirname(path));
    if (!volume.findLink(path)) volume.writeFile(path, text, name.startsWith('hooks/') ? 0o755 : 0o644);
  }
}

/** Git leaves out hidden names and overwrites nothing. */
function copyTemplate(volume: Volume, template: DirectoryNode, folder: string): void {
  volume.makeDirectories(folder);
  for (const [name, node] of template.entries) {
    const path = `${folder}/${name}`;
    if (name.startsWith('.') || (node.kind !== 'directory' && volume.findLink(path))) continue;
    if (node.kind === 'directory') copyTemplate(volume, node, path);
    else if (node.kind === 'file') volume.writeFile(path, node.data, node.mode);
    else volume.symlink(node.target, path);
  }
}

function applyTemplate(git: Git, gitDir: string, given: string | undefined): void {
  const { volume, env } = git;
  const name = given ?? env.get('GIT_TEMPLATE_DIR') ?? git.config.getPath('init.templateDir');
  // The snapshot keeps the template still, even when the new repository lies inside it.
  volume.snapshot();
  const template = name ? volume.find(git.resolvePath(name)) : undefined;
  if (name === undefined) addStarterFiles(volume, gitDir);
  else if (template?.kind === 'directory') copyTemplate(volume, template, gitDir);
  else if (name) git.warn(`templates not found in ${given === undefined ? name : git.resolvePath(name)}`);
}

/** Adds whatever a git folder still lacks. */
export function layOutRepository(git: Git, gitDir: string, { bare, branch, template }: Layout): void {
  const { volume } = git;
  applyTemplate(git, gitDir, template);
  for (const folder of FOLDERS) volume.makeDirectories(`${gitDir}/${folder}`);
  if (branch !== undefined) volume.writeFile(`${gitDir}/HEAD`, `ref: ${branchRef(branch)}\n`);
  const config = new ConfigFile(volume, `${gitDir}/config`);
  config.set('core.repositoryformatversion', '0');
  config.set('core.filemode', 'true');
  config.set('core.bare', `${bare}`);
  if (!bare && !config.linesOf('core.logallrefupdates').length) config.set('core.logallrefupdates', 'true');
}
