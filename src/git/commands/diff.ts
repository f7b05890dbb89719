import { CommandFailure } from '../../shell/command.ts';
import { flagsOf, type OptionError, type ParsedOptions } from '../../shell/options.ts';
import { changeBetween, type DiffFile, diffTrees } from '../changes/diff/changes.ts';
import type { DiffSettings } from '../changes/diff/settings.ts';
import { readWorkFile } from '../changes/worktree/files.ts';
import { mergeBases } from '../history/ancestry.ts';
import { type Revision, splitRevisionsAndPaths } from '../history/arguments.ts';
import {
  CONFLICT_OPTIONS,
  type Comparison,
  compareIndexWithWorkTree,
  compareTreeWith,
  reportComparison,
} from '../print/diff/comparisons.ts';
import { DIFF_LACKING, DIFF_OPTIONS, readDiffSettings } from '../print/diff/options.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { type Pathspec, parsePathspec, pathFromTop } from '../repository/pathspec.ts';
import { failure, fatal, notInPlayground } from '../store/failure.ts';
import { Mode, type Oid, sameVersion } from '../store/objects/format.ts';

const OPTIONS = {
  cached: ['--cached, --staged', 'show what is staged, against HEAD or the given commit'],
  mergeBase: ['--merge-base', 'compare from where the two commits (or one and HEAD) parted'],
  noIndex: ['--no-index', 'compare two files or folders, tracked or not'],
  ...DIFF_OPTIONS,
  ...CONFLICT_OPTIONS,
} as const;

type Options = ParsedOptions<keyof typeof OPTIONS>;

const NO_INDEX_USAGE = 'usage: git diff --no-index [<options>] <path> <path>\n';

function comparesPlainPaths(git: Git, options: Options): boolean {
  const repo = git.findRepo();
  if (!repo || options.has('noIndex')) return true;
  return options.operands.length === 2 && options.operands.some((path) => pathFromTop(repo, path) === undefined);
}

async function diffPlainPaths(git: Git, options: Options): Promise<number> {
  const [oldPath, newPath, extra] = options.operands;
  const staged = options.given.find(({ key }) => key === 'cached');
  if (staged) throw failure(`unknown option \`${staged.flag.slice(2)}'\n${NO_INDEX_USAGE}`, 129);
  if (oldPath === undefined || newPath === undefined || extra !== undefined) {
    if (!options.has('noIndex'))
      git.warn('Not a git repository. Use --no-index to compare two paths outside a working tree');
    throw new CommandFailure(NO_INDEX_USAGE, 129);
  }
  const settings = { ...readDiffSettings(git, options), exitCode: true, namesMissingFiles: true };
  const { diffPaths } = await import('../changes/diff/no-index.ts');
  return reportComparison(git, { changes: await diffPaths(git, oldPath, newPath) }, settings);
}

async function compareBlobs(git: Git, blobs: readonly Revision[], paths: readonly string[]): Promise<Comparison> {
  const [before, second, extra] = blobs.map(
    ({ oid, path, name, mode = Mode.file }): DiffFile => ({ oid, mode, path: path ?? name }),
  );
  if (!before || extra || paths.length !== (second ? 0 : 1)) throw new UsageError();
  const path = pathFromTop(git.repo, paths[0] ?? '') ?? '';
  const file = second ?? (await readWorkFile(git.repo, path));
  if (!file) throw fatal(`failed to stat '${path}': No such file or directory`);
  return { changes: sameVersion(before, file) ? [] : [changeBetween(before, { path, ...file })] };
}

async function soleMergeBase(git: Git, revisions: readonly Revision[]): Promise<Oid> {
  if (revisions.some(({ excluded }) => excluded)) throw fatal('--merge-base does not work with ranges');
  const { repo } = git;
  const ends = [...revisions.map(({ oid }) => oid), repo.head() ?? ''].slice(0, 2);
  const [a, b] = await Promise.all(ends.map((oid) => repo.objects.peel(oid, 'commit')));
  if (!a || !b) throw fatal('--merge-base only works with commits');
  const [base, rival] = await mergeBases(repo, a, b);
  if (!base || rival) throw fatal(base ? 'multiple merge bases found' : 'no merge base found');
  return base;
}

/** The commits or trees to compare, oldest first; of three or more, the merge comes first and then its parents. */
async function chooseEnds(git: Git, options: Options, revisions: readonly Revision[]): Promise<Oid[]> {
  const oids = revisions.map(({ oid }) => oid);
  if (options.has('mergeBase') && revisions.length) return [await soleMergeBase(git, revisions), ...oids.slice(1)];
  const right = revisions.find(({ symmetric }) => symmetric === 'right');
  if (!right) return revisions.length === 2 && revisions[1]?.excluded ? oids.reverse() : oids;
  const [base, rival] = revisions.filter(({ symmetric }) => symmetric === 'base');
  if (revisions.at(-1) !== right || !revisions[0]?.symmetric) throw new UsageError();
  if (!base) throw fatal(`${options.operands[0]}: no merge base`);
  if (rival) git.warn(`${options.operands[0]}: multiple merge bases, using ${base.oid}`);
  return [base.oid, right.oid];
}

async function withSubmodules({ repo }: Git, comparison: Comparison, pathspec: Pathspec): Promise<Comparison> {
  if (!repo.volume.isFile(repo.workPath('.gitmodules'))) return comparison;
  const { withDirtySubmodules } = await import('../print/diff/submodule.ts');
  return {
    ...comparison,
    changes: await withDirtySubmodules(repo, await repo.readIndex(), comparison.changes, pathspec),
  };
}

export async function compare(git: Git, options: Options, settings: DiffSettings): Promise<Comparison> {
  const { repo } = git;
  const { revisions, paths } = await splitRevisionsAndPaths(git, options);
  const pathspec = parsePathspec(repo, paths);
  const blobs = await Promise.all(revisions.map(({ oid }) => repo.objects.peel(oid, 'blob')));
  if (blobs.some(Boolean)) {
    if (!blobs.every(Boolean)) throw new UsageError();
    return compareBlobs(git, revisions, paths);
  }
  const treeOf = async (oid: Oid): Promise<Oid> => {
    const tree = await repo.objects.peel(oid, 'tree');
    if (!tree) throw fatal(`bad object ${oid}`);
    return tree;
  };
  const [first, ...others] = await Promise.all((await chooseEnds(git, options, revisions)).map(treeOf));
  if (options.has('cached')) {
    if (others.length) throw new UsageError();
    return compareTreeWith(git, 'index', first ?? (await repo.headCommit())?.tree, pathspec);
  }
  if (others.length === 0) void repo.root;
  if (!first) return withSubmodules(git, await compareIndexWithWorkTree(git, options, pathspec, settings), pathspec);
  if (others.length === 0)
    return withSubmodules(git, await compareTreeWith(git, 'work-tree', first, pathspec), pathspec);
  if (others.length === 1) return { changes: await diffTrees(repo, first, others[0], pathspec), oldTree: first };
  const { formatCombinedDiff } = await import('../print/diff/combined.ts');
  const request = { tree: first, parentTrees: others, pathspec, dense: !options.has('combined') };
  return { changes: [], conflicts: await formatCombinedDiff(git, request, settings) };
}

/** Git names the bad option only when nothing but options was typed. */
function describeOptionError({ problem, word }: OptionError, args: readonly string[]): Error | undefined {
  if (problem !== 'unknown' || args.includes('--no-index')) return undefined;
  if (word.length > 3 && flagsOf(OPTIONS).some((flag) => flag.startsWith(`-${word}`))) {
    return failure(`did you mean \`-${word}\` (with two dashes)?`, 129);
  }
  const hasEnds = args.some((arg) => !arg.startsWith('-') || arg === '--cached' || arg === '--staged');
  return hasEnds ? new UsageError() : failure(`invalid option: ${word}`, 255);
}

export default defineGitCommand({
  summary: 'Show what differs between the working tree, the index and commits',
  usage: [
    'git diff [<options>] [<commit>] [--] [<path>...]',
    'git diff [<options>] --cached [--merge-base] [<commit>] [--] [<path>...]',
    'git diff [<options>] [--merge-base] <commit> [<commit>...] <commit> [--] [<path>...]',
    'git diff [<options>] <commit>...<commit> [--] [<path>...]',
    'git diff [<options>] <blob> <blob>',
    'git diff [<options>] --no-index [--] <path> <path>',
  ],
  needs: 'nothing',
  options: OPTIONS,
  lacking: `${DIFF_LACKING} --follow`,
  exactNames: true,
  operands: ['revision', 'path'],
  describeOptionError,
  async run(git, options) {
    if (comparesPlainPaths(git, options)) return diffPlainPaths(git, options);
    const settings = readDiffSettings(git, options);
    const external = git.env.get('GIT_EXTERNAL_DIFF') ?? git.config.get('diff.external');
    if (external && settings.formats.includes('patch') && !options.has('noExtDiff'))
      throw notInPlayground('diff.external');
    const comparison = await compare(git, options, settings);
    const isMnemonic = git.config.getBoolean('diff.mnemonicPrefix') && settings.prefixes.join('') === 'a/b/';
    return reportComparison(git, comparison, {
      ...settings,
      prefixes: (isMnemonic && comparison.mnemonics) || settings.prefixes,
    });
  },
});
