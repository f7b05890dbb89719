import { joinPath } from '../../fs/path.ts';
import { CommandFailure } from '../../shell/command.ts';
import type { ParsedOptions } from '../../shell/options.ts';
import { WorkTreeRefusal } from '../changes/worktree/refusal.ts';
import {
  type Outcome,
  resetWorkTree,
  switchWorkTree,
  type UpdateOptions,
  updateWorkTree,
} from '../changes/worktree/update.ts';
import { resolveRevision } from '../history/resolve.ts';
import { defineGitCommand } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import type { Repository } from '../repository/repository.ts';
import { failure, fatal, notInPlayground } from '../store/failure.ts';
import { type Conflict, Index } from '../store/index/index.ts';
import { type FileVersion, sameVersion } from '../store/objects/format.ts';
import { type FileMap, flattenTree } from '../store/objects/trees.ts';

const OPTIONS = {
  merge: ['-m', 'merge one, two or three trees into the index'],
  reset: ['--reset', 'like -m, but discard conflicts and local changes'],
  prefix: ['--prefix <folder>', 'add the tree under this folder'],
  update: ['-u', 'update the files too'],
  indexOnly: ['-i', 'do not look at the files'],
  aggressive: ['--aggressive', 'with three trees, also settle removals'],
  empty: ['--empty', 'empty the index'],
  dryRun: ['-n, --dry-run', 'only check'],
} as const;
type Options = ParsedOptions<keyof typeof OPTIONS>;

async function readFiles(git: Git, name: string): Promise<FileMap> {
  const oid = await resolveRevision(git, name);
  if (!oid) throw fatal(`Not a valid object name ${name}`);
  const tree = await git.repo.objects.peel(oid, 'tree');
  if (!tree) throw fatal(`failed to unpack tree object ${name}`);
  return flattenTree(git.repo.objects, tree);
}

/** What three versions come to without a look at their content; undefined when that takes a real merge. */
function settle({ base, ours, theirs }: Conflict, aggressive: boolean): FileVersion | 'remove' | undefined {
  if (!sameVersion(ours, theirs) && !sameVersion(base, ours) && !sameVersion(base, theirs)) return undefined;
  return (sameVersion(base, ours) ? theirs : ours) ?? (aggressive ? 'remove' : undefined);
}

async function mergeThree(
  repo: Repository,
  trees: readonly FileMap[],
  aggressive: boolean,
  how: UpdateOptions,
): Promise<void> {
  const index = await repo.readIndex();
  const plan = new Map<string, Outcome>();
  const conflicts = new Map<string, Conflict>();
  for (const path of new Set([...index.paths(), ...trees.flatMap((files) => [...files.keys()])])) {
    const [base, ours, theirs] = trees.map((files) => files.get(path));
    const staged = index.get(path);
    const settled = settle({ base, ours, theirs }, aggressive);
    if (staged && typeof settled === 'object' && sameVersion(staged, settled)) continue;
    const outcome = staged && !sameVersion(staged, ours) ? 'refuse' : (settled ?? staged);
    if (outcome) plan.set(path, outcome);
    if (!settled) conflicts.set(path, { base, ours, theirs });
  }
  await updateWorkTree(repo, index, plan, how, conflicts);
}

async function addUnder(repo: Repository, folder: string, files: FileMap, how: UpdateOptions): Promise<void> {
  if (folder.startsWith('/')) throw fatal("Invalid prefix, cannot start with '/'.");
  const index = await repo.readIndex();
  const plan = new Map([...files].map(([path, version]) => [joinPath(folder, path), version]));
  const taken = [...plan.keys()].find((path) => index.has(path));
  if (taken !== undefined) throw failure(`Entry '${taken}' overlaps with '${taken}'.  Cannot bind.`, 128);
  await updateWorkTree(repo, index, plan, how);
}

async function mergeTrees(repo: Repository, options: Options, trees: readonly FileMap[]): Promise<void> {
  const [first, second] = trees;
  if (!options.has('reset') && (await repo.readIndex()).unmergedPaths().length) {
    throw fatal('You need to resolve your current index first');
  }
  if (!first) throw fatal('you must specify at least one tree to merge');
  if (trees.length > 3) throw notInPlayground('git read-tree -m with more than three trees');
  if (options.has('update')) void repo.root;
  const how: UpdateOptions = {
    discard: options.last('reset', 'indexOnly') && 'everything',
    indexOnly: !options.has('update'),
    dryRun: options.has('dryRun'),
  };
  const prefix = options.value('prefix');
  if (trees.length === 3) await mergeThree(repo, trees, options.has('aggressive'), how);
  else if (second) await switchWorkTree(repo, first, second, how);
  else if (prefix === undefined) await resetWorkTree(repo, first, how);
  else await addUnder(repo, prefix, first, how);
}

export default defineGitCommand({
  summary: 'Read trees into the index',
  usage: ['git read-tree [(-m | --reset | --prefix=<folder>) [-u | -i]] (--empty | <tree>...)'],
  needs: 'repository',
  options: OPTIONS,
  operands: ['revision'],
  lacking: `--index-output -v --verbose --trivial --exclude-per-directory --no-sparse-checkout --debug-unpack
    --recurse-submodules -q --quiet`,
  async run(git, options) {
    const { repo } = git;
    const modes = (['merge', 'reset', 'prefix'] as const).filter((key) => options.has(key));
    if (modes.length > 1) throw fatal('Which one? -m, --reset, or --prefix?');
    const trees: FileMap[] = [];
    for (const name of options.operands) trees.push(await readFiles(git, name));
    if (!trees.length && !options.has('empty') && !options.has('merge')) {
      git.warn('read-tree: emptying the index with no arguments is deprecated; use --empty');
    } else if (trees.length && options.has('empty')) throw fatal('passing trees as arguments contradicts --empty');
    if (options.has('update') && options.has('indexOnly')) throw fatal('-u and -i at the same time makes no sense');
    const needsMode = options.last('update', 'indexOnly');
    if (needsMode && !modes.length) {
      throw fatal(`${needsMode === 'update' ? '-u' : '-i'} is meaningless without -m, --reset, or --prefix`);
    }
    try {
      if (modes.length) await mergeTrees(repo, options, trees);
      else if (!options.has('dryRun')) await repo.writeIndex(Index.of(new Map(trees.flatMap((files) => [...files]))));
    } catch (error) {
      throw error instanceof WorkTreeRefusal ? new CommandFailure(error.message, 128) : error;
    }
  },
});
