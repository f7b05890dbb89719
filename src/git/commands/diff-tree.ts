import type { ParsedOptions } from '../../shell/options.ts';
import { diffTrees } from '../changes/diff/changes.ts';
import { selectChanges } from '../changes/diff/select.ts';
import type { DiffSettings } from '../changes/diff/settings.ts';
import { splitRevisionsAndPaths } from '../history/arguments.ts';
import { peelToCommit } from '../history/resolve.ts';
import { formatCombinedDiff } from '../print/diff/combined.ts';
import { reportComparison } from '../print/diff/comparisons.ts';
import { DIFF_LACKING, DIFF_OPTIONS, readPlumbingSettings } from '../print/diff/options.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { type Pathspec, parsePathspec } from '../repository/pathspec.ts';
import { fatal } from '../store/failure.ts';
import type { Commit, Oid } from '../store/objects/format.ts';

const OPTIONS = {
  recursive: ['-r', 'list the files in changed folders rather than the folders'],
  trees: ['-t', 'list both'],
  root: ['--root', 'show a first commit as adding all its files'],
  eachParent: ['-m', 'compare a merge with each parent in turn'],
  combined: ['-c', 'compare a merge with all its parents at once'],
  dense: ['--cc', 'like -c, less the places that simply take one side'],
  noCommitId: ['--no-commit-id', 'do not name the commit first'],
  always: ['--always', 'name the commit even when it changes nothing'],
  verbose: ['-v', 'show the commit as git log does'],
  pretty: ['--pretty, --format[=<format>]', 'show the commit in this format'],
  ...DIFF_OPTIONS,
} as const;

class TreeComparer {
  constructor(
    private readonly git: Git,
    private readonly options: ParsedOptions<keyof typeof OPTIONS>,
    private readonly settings: DiffSettings,
    private readonly pathspec: Pathspec,
  ) {}

  /** `commit` is named first, if there is anything to show. */
  async compareTrees(oldTree: Oid | undefined, newTree: Oid, commit?: Commit): Promise<number> {
    const { git, options, settings } = this;
    const enters = options.has('recursive') || settings.formats.some((format) => /patch|stat$|check/.test(format));
    const folders = options.has('trees') ? 'both' : enters ? 'enter' : 'list';
    const changes = await diffTrees(git.repo, oldTree, newTree, this.pathspec, folders);
    if (commit) await this.introduce(commit, (await selectChanges(git.repo, changes, settings, oldTree)).length > 0);
    return reportComparison(git, { changes, oldTree }, settings);
  }

  async compareWithParents(commit: Commit): Promise<number> {
    const { git, options } = this;
    const parents = await Promise.all(commit.parents.map((parent) => git.repo.objects.readCommit(parent)));
    const parentTrees = parents.map(({ tree }) => tree);
    const combining = options.last('combined', 'dense');
    if (parents.length > 1 && combining) {
      const request = { parentTrees, tree: commit.tree, pathspec: this.pathspec, dense: combining === 'dense' };
      await this.introduce(commit, true);
      git.stdout.write(await formatCombinedDiff(git, request, this.settings));
      return 0;
    }
    const isCompared = parents.length === 1 || options.has(parents.length ? 'eachParent' : 'root');
    if (!isCompared) await this.introduce(commit, false);
    let exitCode = 0;
    for (const tree of !isCompared ? [] : parents.length ? parentTrees : [undefined]) {
      exitCode |= await this.compareTrees(tree, commit.tree, commit);
    }
    return exitCode;
  }

  private async introduce({ oid }: Commit, hasChanges: boolean): Promise<void> {
    const { git, options, settings } = this;
    if (options.has('noCommitId') || options.has('quiet') || !(hasChanges || options.has('always'))) return;
    if (!options.last('pretty', 'verbose')) return git.stdout.write(oid + (settings.nulTerminated ? '\0' : '\n'));
    const format = options.value('pretty') ?? 'medium';
    await git.runGit(['log', '-1', '--no-decorate', '--no-color', `--pretty=${format}`, oid, '--']);
    if (!hasChanges || format === '' || format === 'oneline' || settings.formats.length === 0) return;
    git.print(settings.formats.includes('stat') && settings.formats.includes('patch') ? '---' : '');
  }
}

export default defineGitCommand({
  summary: 'Compare two trees, or a commit with its parent, for scripts',
  usage: [
    'git diff-tree [-r] [-t] [-m] [-c | --cc] [--root] [<common-diff-options>] <tree-ish> [<tree-ish>] [<path>...]',
  ],
  needs: 'repository',
  options: OPTIONS,
  lacking: `${DIFF_LACKING} --stdin --merge-base --combined-all-paths --oneline --abbrev-commit --encoding --notes`,
  exactNames: true,
  operands: ['revision', 'path'],
  async run(git, options) {
    const { objects } = git.repo;
    const settings = readPlumbingSettings(git, options);
    const { revisions, paths } = await splitRevisionsAndPaths(git, options);
    const comparer = new TreeComparer(git, options, settings, parsePathspec(git.repo, paths));
    const [first, second] = revisions[1]?.excluded ? [revisions[1], revisions[0]] : revisions;
    if (!first) throw new UsageError();
    if (!second) {
      const oid = await peelToCommit(git, first.oid);
      return oid ? comparer.compareWithParents(await objects.readCommit(oid)) : 0;
    }
    const [oldTree, newTree] = [await objects.peel(first.oid, 'tree'), await objects.peel(second.oid, 'tree')];
    if (!oldTree || !newTree) throw fatal(`unable to read tree ${oldTree ? second.oid : first.oid}`);
    return comparer.compareTrees(oldTree, newTree);
  },
});
