import { isWithin } from '../../fs/path.ts';
import type { ParsedOptions } from '../../shell/options.ts';
import { compareBytewise } from '../../text/bytes.ts';
import { findWorkNode, openNestedRepository } from '../changes/worktree/files.ts';
import { warnOfMissingFolder } from '../changes/worktree/missing-folder.ts';
import { listUntracked } from '../changes/worktree/untracked.ts';
import { defineGitCommand } from '../repository/command.ts';
import { IgnoreRules } from '../repository/ignore.ts';
import type { Git } from '../repository/invocation.ts';
import { type Pathspec, parsePathspec, pathFromHere } from '../repository/pathspec.ts';
import { quotePath } from '../repository/quote.ts';
import type { Repository } from '../repository/repository.ts';
import { fatal } from '../store/failure.ts';
import { foldersAbove, type Index } from '../store/index/index.ts';

const OPTIONS = {
  force: ['-f, --force', 'really delete; give it twice to delete nested repositories too'],
  dryRun: ['-n, --dry-run', 'only say what would be deleted'],
  interactive: ['-i, --interactive', 'choose what to delete from a menu'],
  folders: ['-d', 'also delete untracked folders'],
  ignoredToo: ['-x', 'also delete ignored files'],
  ignoredOnly: ['-X', 'delete only ignored files'],
  exclude: ['-e, --exclude <pattern>', 'treat files that match as ignored'],
  quiet: ['-q, --quiet', 'do not name what is deleted'],
} as const;
type Options = ParsedOptions<keyof typeof OPTIONS>;

/** Untracked paths, with a folder in place of its content only when nothing inside it is ignored. */
function listUnignored(repo: Repository, index: Index, pathspec: Pathspec, rules: IgnoreRules): string[] {
  const { ignored } = listUntracked(repo, index, { pathspec, rules, ignored: 'matching' });
  const keeps = new Set(ignored.flatMap((path) => foldersAbove(path).map((folder) => `${folder}/`)));
  const collapse = (folder: string): boolean => !keeps.has(folder);
  return listUntracked(repo, index, { pathspec, rules, collapse, emptyFolders: true }).untracked;
}

function listDoomed(git: Git, index: Index, options: Options): string[] {
  const { repo } = git;
  const pathspec = parsePathspec(repo, options.operands, { fromHere: true });
  const rules = new IgnoreRules(repo, { standard: !options.has('ignoredToo'), patterns: options.values('exclude') });
  warnOfMissingFolder(git, pathspec, rules);
  // Naming paths implies -d.
  const withFolders = options.has('folders') || options.operands.length > 0;
  const found = options.has('ignoredOnly')
    ? listUntracked(repo, index, { pathspec, rules, collapse: true, emptyFolders: true, ignored: 'traditional' })
        .ignored
    : withFolders
      ? listUnignored(repo, index, pathspec, rules)
      : listUntracked(repo, index, { pathspec, rules, collapse: true }).untracked;
  const doomed = found.filter((path) => withFolders || !path.endsWith('/'));
  return doomed.filter((path) => options.count('force') > 1 || !isRepository(repo, path)).sort(compareBytewise);
}

function isRepository(repo: Repository, path: string): boolean {
  return path.endsWith('/') && openNestedRepository(repo, path) !== undefined;
}

/** What to delete of an untracked path: all of it, or its parts when something inside has to stay. */
function removableParts(git: Git, options: Options, path: string): string[] {
  const { repo } = git;
  const node = findWorkNode(repo, path);
  if (node?.kind !== 'directory') return [path];
  const folder = path.replace(/\/$/, '');
  if (options.count('force') < 2 && isRepository(repo, `${folder}/`)) {
    const verb = options.has('dryRun') ? 'Would skip' : 'Skipping';
    if (!options.has('quiet')) git.print(`${verb} repository ${quotePath(repo.config, pathFromHere(repo, folder))}`);
    return [];
  }
  const children = [...node.entries.keys()].sort(compareBytewise).map((name) => `${folder}/${name}`);
  const parts = children.flatMap((child) => removableParts(git, options, child));
  const isWhole = parts.length === children.length && parts.every((part, i) => part === children[i]);
  if (!isWhole || !isWithin(folder, repo.prefix)) return isWhole ? [path] : parts;
  git.print(`${options.has('dryRun') ? 'Would refuse' : 'Refusing'} to remove current working directory`);
  return parts;
}

export default defineGitCommand({
  summary: 'Delete untracked files',
  usage: ['git clean [-d] [-f] [-i] [-n] [-q] [-e <pattern>] [-x | -X] [--] [<pathspec>...]'],
  needs: 'work-tree',
  options: OPTIONS,
  operands: ['path'],
  async run(git, options) {
    const { repo } = git;
    const dryRun = options.has('dryRun');
    const requiresForce = repo.config.getBoolean('clean.requireForce');
    if (requiresForce !== false && !dryRun && !options.last('force', 'interactive')) {
      const how = requiresForce ? 'set' : 'defaults';
      throw fatal(`clean.requireForce ${how} to true and neither -i, -n, nor -f given; refusing to clean`);
    }
    if (options.has('ignoredToo') && options.has('ignoredOnly')) throw fatal('-x and -X cannot be used together');
    const found = listDoomed(git, await repo.readIndex(), options);
    const menu = options.has('interactive') ? await import('../operations/menus/clean.ts') : undefined;
    for (const doomed of menu ? await menu.chooseWhatToClean(git, found) : found) {
      for (const path of removableParts(git, options, doomed)) {
        const name = quotePath(repo.config, (doomed === repo.prefix ? './' : '') + pathFromHere(repo, path));
        if (!options.has('quiet')) git.print(`${dryRun ? 'Would remove' : 'Removing'} ${name}`);
        if (!dryRun) git.volume.removeTree(repo.workPath(path.replace(/\/$/, '')));
      }
    }
  },
});
