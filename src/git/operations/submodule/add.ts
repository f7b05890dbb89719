import {
  cloneModule,
  insideModule,
  moduleGitDir,
  modulesFile,
  resolveModuleUrl,
  stageModulesFile,
} from '../../changes/submodules.ts';
import { findWorkNode, openNestedRepository } from '../../changes/worktree/files.ts';
import { defineGitCommand, UsageError } from '../../repository/command.ts';
import type { Git } from '../../repository/invocation.ts';
import { describeOutside, pathFromTop } from '../../repository/pathspec.ts';
import { ConfigFile } from '../../store/config/file.ts';
import { fatal } from '../../store/failure.ts';
import { isValidPath } from '../../store/index/index.ts';
import { Mode } from '../../store/objects/format.ts';

function checkNameFree(git: Git, name: string, url: string): void {
  const gitDir = moduleGitDir(git.repo, name);
  if (!git.volume.isDirectory(gitDir)) return;
  const known = new ConfigFile(git.volume, `${gitDir}/config`).linesOf('remote.origin.url');
  throw fatal(`A git directory for '${name}' is found locally with remote(s):
${known.map(({ value }) => `  origin\t${value}\n`).join('')}If you want to reuse this local git directory instead of cloning again from
  ${url}
use the '--force' option. If the local git directory is not the correct repo
or you are unsure what this means choose another name with the '--name' option.`);
}

function choosePath({ repo }: Git, url: string, named: string | undefined): string {
  const name = named ?? url.replace(/\/*(\.git)?\/*$/, '').replace(/^.*[/:]/, '');
  const path = pathFromTop(repo, name)?.replace(/\/$/, '');
  if (path === undefined) throw fatal(describeOutside(repo, name));
  return path;
}

export const addSubmodule = defineGitCommand({
  summary: 'Clone a repository into the project and track its commit',
  usage: ['git submodule add [-b <branch>] [-f] [--name <name>] <repository> [<path>]'],
  needs: 'work-tree',
  options: {
    branch: ['-b, --branch <branch>', 'the branch to follow'],
    name: ['--name <name>', 'its name in the settings, by default its path'],
    force: ['-f, --force', 'reuse the git folder of an earlier submodule by that name'],
    quiet: ['-q, --quiet', 'print only errors'],
  },
  lacking: '--reference --dissociate --depth --progress',
  operands: ['path'],
  async run(git, options) {
    const { repo } = git;
    const [typedUrl, named, extra] = options.operands;
    if (typedUrl === undefined || extra !== undefined) throw new UsageError();
    if (!/^(\.{0,2}\/)|:/.test(typedUrl)) throw fatal(`repo URL: '${typedUrl}' must be absolute or begin with ./|../`);
    const url = resolveModuleUrl(git, typedUrl, false);
    const path = choosePath(git, typedUrl, named);
    const name = options.value('name') ?? path;
    const branch = options.value('branch');
    const index = await repo.readIndex();
    if (index.has(path) || index.hasFolder(path)) throw fatal(`'${path}' already exists in the index`);
    if (!isValidPath(name) || !isValidPath(path)) throw fatal(`'${name}' is not a valid submodule name`);
    if (openNestedRepository(repo, path)) git.print(`Adding existing repo at '${path}' to the index`);
    else {
      if (findWorkNode(repo, path)) throw fatal(`'${path}' already exists and is not a valid git repo`);
      if (!options.has('force')) checkNameFree(git, name, url);
      else if (git.volume.isDirectory(moduleGitDir(repo, name)))
        git.print(`Reactivating local git directory for submodule '${name}'`);
      await cloneModule(git, { name, path }, url, options.has('quiet'));
      const start = branch === undefined ? [] : ['-B', branch, `origin/${branch}`];
      const code = await git.runGit(['checkout', '-f', '-q', ...start], insideModule(git, path));
      if (code !== 0) throw fatal(`unable to checkout submodule '${path}'`);
    }
    const oid = openNestedRepository(repo, path)?.head();
    if (!oid) throw fatal(`'${path}' does not have a commit checked out`);
    for (const [key, value] of Object.entries({ path, url: typedUrl, branch })) {
      if (value !== undefined) modulesFile(repo).set(`submodule.${name}.${key}`, value);
    }
    repo.localConfig.set(`submodule.${name}.url`, url);
    repo.localConfig.set(`submodule.${name}.active`, 'true');
    index.set(path, { mode: Mode.gitlink, oid });
    await stageModulesFile(repo, index);
    await repo.writeIndex(index);
  },
});
