import { splitRevisionsAndPaths } from '../history/arguments.ts';
import { CONFLICT_OPTIONS, compareIndexWithWorkTree, reportComparison } from '../print/diff/comparisons.ts';
import { DIFF_LACKING, DIFF_OPTIONS, readPlumbingSettings } from '../print/diff/options.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';
import { parsePathspec } from '../repository/pathspec.ts';

export default defineGitCommand({
  summary: 'Compare the index with the working tree, for scripts',
  usage: ['git diff-files [-q] [-0 | -1 | -2 | -3 | -c | --cc] [<common-diff-options>] [<path>...]'],
  needs: 'work-tree',
  options: { ...CONFLICT_OPTIONS, ...DIFF_OPTIONS },
  lacking: DIFF_LACKING,
  exactNames: true,
  operands: ['path'],
  async run(git, options) {
    const settings = readPlumbingSettings(git, options);
    const { revisions, paths } = await splitRevisionsAndPaths(git, options);
    if (revisions.length) throw new UsageError();
    const comparison = await compareIndexWithWorkTree(git, options, parsePathspec(git.repo, paths), settings);
    return reportComparison(git, comparison, settings);
  },
});
