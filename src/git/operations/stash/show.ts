// The two subcommands of `git stash` that only look.
import { ParsedOptions } from '../../../shell/options.ts';
import { diffTrees, sortChanges } from '../../changes/diff/changes.ts';
import { type DiffFormat, defaultDiffSettings } from '../../changes/diff/settings.ts';
import { reportComparison } from '../../print/diff/comparisons.ts';
import { DIFF_LACKING, DIFF_OPTIONS, readDiffSettings } from '../../print/diff/options.ts';
import { defineLogCommand } from '../../print/log/command.ts';
import { defineGitCommand, type GitCommand } from '../../repository/command.ts';
import { findStash, STASH_REF } from './entries.ts';

const stashLog = defineLogCommand({
  summary: 'List the stashes, newest first',
  usage: ['git stash list [<log-options>]'],
  implied: ['--format=%gd: %gs', '-g', '--first-parent'],
});

export const LIST: GitCommand = {
  ...stashLog,
  operands: [],
  async run(git, { given, operands }, args) {
    if (!git.repo.refs.resolve(STASH_REF)) return;
    await stashLog.run(git, new ParsedOptions(given, [...operands, STASH_REF], operands.length + 1), args);
  },
};

export const SHOW = defineGitCommand({
  summary: 'Show the changes in a stash',
  usage: ['git stash show [-u | --only-untracked] [<diff-options>] [<stash>]'],
  needs: 'work-tree',
  operands: ['stash'],
  options: {
    ...DIFF_OPTIONS,
    untracked: ['-u, --include-untracked', 'also show the untracked files that it holds'],
    onlyUntracked: ['--only-untracked', 'show only those'],
  },
  lacking: DIFF_LACKING,
  async run(git, options) {
    const { repo, config } = git;
    const { base, commit, untracked } = await findStash(git, options.operands);
    const onlyUntracked = options.last('untracked', 'onlyUntracked') === 'onlyUntracked';
    const showsUntracked =
      onlyUntracked || (options.flag('untracked') ?? config.getBoolean('stash.showIncludeUntracked'));
    const configured: DiffFormat[] = [
      ...(config.getBoolean('stash.showStat') === false ? [] : ['stat' as const]),
      ...(config.getBoolean('stash.showPatch') ? ['patch' as const] : []),
    ];
    const hasDiffOptions = options.given.some(({ key }) => key in DIFF_OPTIONS);
    const settings = readDiffSettings(
      git,
      options,
      defaultDiffSettings(git, { formats: hasDiffOptions ? ['patch'] : configured }),
    );
    const changes = sortChanges([
      ...(onlyUntracked ? [] : await diffTrees(repo, base.tree, commit.tree)),
      ...(showsUntracked ? await diffTrees(repo, undefined, untracked?.tree) : []),
    ]);
    return reportComparison(git, { changes, oldTree: base.tree }, settings);
  },
});
