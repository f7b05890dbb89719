import { defineGitCommand, UsageError } from '../command.ts';
import { CONFLICT_OPTIONS, compareIndexWithWorkTree, reportComparison } from '../diff/comparisons.ts';
import { DIFF_LACKING, DIFF_OPTIONS, readPlumbingSettings } from '../diff/options.ts';
import { parsePathspec } from '../pathspec.ts';
import { splitRevisionsAndPaths } from '../revision/arguments.ts';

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
