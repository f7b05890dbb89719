import { CommandFailure } from '../../shell/command.ts';
import { linkModule, type Module, moduleAt, modulesFile, stageModulesFile } from '../changes/submodules.ts';
import { differsInWorkTree, findWorkNode, openNestedRepository, removeWorkFile } from '../changes/worktree/files.ts';
import { reportSkipped } from '../changes/worktree/stage.ts';
import { collectStatus } from '../print/status/collect.ts';
import { defineGitCommand } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import type { Pathspec } from '../repository/pathspec.ts';
import { PATHSPEC_FILE_OPTIONS, readPathspec } from '../repository/pathspec-options.ts';
import type { Repository } from '../repository/repository.ts';
import { fatal } from '../store/failure.ts';
import type { Index } from '../store/index/index.ts';
import { Mode, sameVersion } from '../store/objects/format.ts';

function checkMatches(pathspec: Pathspec, index: Index, recursive: boolean, mayMatchNothing: boolean): void {
  const names = index.entries().map(({ path, mode }) => (mode === Mode.gitlink ? [path, `${path}/`] : path));
  for (const [item, kinds] of pathspec.matchKinds(names.flat())) {
    if (kinds.size === 0 && !mayMatchNothing) throw fatal(`pathspec '${item.original}' did not match any files`);
    if (kinds.size === 1 && kinds.has('folder') && !recursive) {
      throw fatal(`not removing '${item.original}' recursively without -r`);
    }
  }
}

/** A nested repository can be removed only if it is a submodule, whose history stays in `.git/modules`. */
function findModules(repo: Repository, index: Index, paths: readonly string[]): Module[] {
  return paths.flatMap((path) => {
    if (index.get(path)?.mode !== Mode.gitlink) return [];
    const module = moduleAt(repo, path);
    if (!module && openNestedRepository(repo, path)) throw fatal(`could not lookup name for submodule '${path}'`);
    return module ?? [];
  });
}

async function holdsWork(repo: Repository, submodule: string): Promise<boolean> {
  const inner = openNestedRepository(repo, submodule);
  if (!inner) return false;
  const { staged, unstaged, untracked } = await collectStatus(inner);
  return staged.length + unstaged.length + untracked.length > 0;
}

/** Refuses to remove content that is in neither HEAD nor, with `--cached`, the file that stays. */
async function checkNothingLost(git: Git, index: Index, paths: readonly string[], cached: boolean): Promise<void> {
  const { repo } = git;
  const head = await repo.headFiles();
  const both: string[] = [];
  const staged: string[] = [];
  const local: string[] = [];
  for (const path of paths) {
    const entry = index.get(path);
    const node = findWorkNode(repo, path);
    if (!entry || !node || (node.kind === 'directory' && entry.mode !== Mode.gitlink)) continue;
    const isModified =
      (entry.mode === Mode.gitlink && (await holdsWork(repo, path))) || (await differsInWorkTree(repo, entry));
    const isStaged = !sameVersion(entry, head.get(path));
    if (isModified && isStaged) {
      if (!cached || !entry.intentToAdd) both.push(path);
    } else if (!cached && isStaged) staged.push(path);
    else if (!cached && isModified) local.push(path);
  }
  const describe = (files: readonly string[], what: string, remedy: string): string[] => {
    const subject = files.length === 1 ? 'file has' : 'files have';
    const hint = git.advises('rmHints') ? `\n(use ${remedy}-f to force removal)` : '';
    return files.length ? [`error: the following ${subject} ${what}:\n    ${files.join('\n    ')}${hint}`] : [];
  };
  const errors = [
    ...describe(both, 'staged content different from both the\nfile and the HEAD', ''),
    ...describe(staged, 'changes staged in the index', '--cached to keep the file, or '),
    ...describe(local, 'local modifications', '--cached to keep the file, or '),
  ];
  if (errors.length) throw new CommandFailure(errors.join('\n'));
}

export default defineGitCommand({
  summary: 'Remove files from the work tree and the index',
  usage: ['git rm [<options>] [--] <pathspec>...'],
  needs: 'work-tree',
  options: {
    cached: ['--cached', 'stop tracking the files but keep them'],
    recursive: ['-r', 'allow a whole folder to be removed'],
    force: ['-f, --force', 'remove files even if changes are lost'],
    dryRun: ['-n, --dry-run', 'only say what would be removed'],
    quiet: ['-q, --quiet', 'do not name the files'],
    ignoreUnmatch: ['--ignore-unmatch', 'succeed even when nothing matches'],
    ...PATHSPEC_FILE_OPTIONS,
  },
  operands: ['path'],
  lacking: '--sparse',
  async run(git, options) {
    const { repo } = git;
    const cached = options.has('cached');
    const pathspec = await readPathspec(git, options);
    if (pathspec.isEmpty) throw fatal('No pathspec was given. Which files should I remove?');
    repo.checkIndexUnlocked();
    const index = await repo.readIndex();
    checkMatches(pathspec, index, options.has('recursive'), options.has('ignoreUnmatch'));
    const skipped = reportSkipped(git, index, pathspec);
    const paths = index.paths().filter((path) => {
      const entry = index.get(path);
      return !entry?.skipWorktree && pathspec.matches(entry?.mode === Mode.gitlink ? `${path}/` : path);
    });
    const modules = cached ? [] : findModules(repo, index, paths);
    if (!options.has('force')) await checkNothingLost(git, index, paths, cached);
    for (const path of paths) {
      if (!options.has('quiet')) git.print(`rm '${path}'`);
      index.remove(path);
    }
    if (options.has('dryRun')) return Number(skipped);
    for (const module of modules) {
      if (openNestedRepository(repo, module.path)) linkModule(repo, module);
      git.volume.removeTree(repo.workPath(module.path));
      modulesFile(repo).removeSection(`submodule.${module.name}`);
    }
    if (modules.length) await stageModulesFile(repo, index);
    for (const [position, path] of cached ? [] : paths.entries()) {
      const node = findWorkNode(repo, path);
      if (position === 0 && node?.kind === 'directory' && node.entries.size) {
        throw fatal(`git rm: '${path}': Is a directory`);
      }
      removeWorkFile(repo, path);
    }
    await repo.writeIndex(index);
    return Number(skipped);
  },
});
