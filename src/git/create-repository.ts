import type { Volume } from '../fs/volume.ts';
import { ConfigFile } from './config/file.ts';
import { fatal } from './failure.ts';
import type { Git } from './invocation.ts';
import { branchRef, isValidRefName } from './refs/names.ts';

const FOLDERS = ['branches', 'hooks', 'info', 'objects/info', 'objects/pack', 'refs/heads', 'refs/tags'];

const STARTER_FILES: Readonly<Record<string, string>> = {
  description: "Unnamed repository; edit this file 'description' to name the repository.\n",
  'info/exclude': '# Patterns listed here are ignored as in .gitignore, but only in this clone.\n',
  'hooks/pre-commit.sample': `#!/bin/sh
# Runs before each commit; exiting with anything but 0 stops the commit.
# To switch it on, rename this file to "pre-commit".

# Refuse conflict markers and stray white space.
git diff --cached --check
`,
  'hooks/commit-msg.sample': `#!/bin/sh
# Runs with the name of the file that holds the commit message;
# exiting with anything but 0 stops the commit.
# To switch it on, rename this file to "commit-msg".

if [ "$(head -n 1 "$1" | wc -c)" -gt 73 ]; then
	echo "Keep the first line of the message within 72 characters." >&2
	exit 1
fi
`,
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

/** Adds whatever a git folder still lacks. Without `branch`, HEAD is left as it is. */
export function layOutRepository(volume: Volume, gitDir: string, bare: boolean, branch: string | undefined): void {
  for (const folder of FOLDERS) volume.makeDirectories(`${gitDir}/${folder}`);
  for (const [name, text] of Object.entries(STARTER_FILES)) {
    const path = `${gitDir}/${name}`;
    if (!volume.findLink(path)) volume.writeFile(path, text, name.startsWith('hooks/') ? 0o755 : 0o644);
  }
  if (branch !== undefined) volume.writeFile(`${gitDir}/HEAD`, `ref: ${branchRef(branch)}\n`);
  const config = new ConfigFile(volume, `${gitDir}/config`);
  config.set('core.repositoryformatversion', '0');
  config.set('core.filemode', 'true');
  config.set('core.bare', `${bare}`);
  if (!bare && !config.linesOf('core.logallrefupdates').length) config.set('core.logallrefupdates', 'true');
}
