import { splitRevisionsAndPaths } from '../history/arguments.ts';
import { compareTreeWith, reportComparison } from '../print/diff/comparisons.ts';
import { DIFF_LACKING, DIFF_OPTIONS, readPlumbingSettings } from '../print/diff/options.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';
import { parsePathspec } from '../repository/pathspec.ts';
import { failure } from '../store/failure.ts';

export default defineGitCommand({
  summary: 'Compare a tree with the working tree or the index, for scripts',
  usage: ['git diff-index [--cached] [<common-diff-options>] <tree-ish> [<path>...]'],
  needs: 'repository',
  options: { cached: ['--cached', 'compare with the index alone'], ...DIFF_OPTIONS },
  lacking: `${DIFF_LACKING} -m -c --cc --merge-base`,
  exactNames: true,
  operands: ['revision', 'path'],
  async run(git, options) {
    const settings = readPlumbingSettings(git, options);
    const { revisions, paths } = await splitRevisionsAndPaths(git, options);
    const [revision, extra] = revisions;
    if (!revision || extra) throw new UsageError();
    const tree = await git.repo.objects.peel(revision.oid, 'tree');
    if (!tree) throw failure(`bad tree object ${revision.name}`, 128);
    const target = options.has('cached') ? 'index' : 'work-tree';
    return reportComparison(git, await compareTreeWith(git, target, tree, parsePathspec(git.repo, paths)), settings);
  },
});
