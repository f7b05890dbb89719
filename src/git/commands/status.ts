import type { ParsedOptions } from '../../shell/options.ts';
import { parseScore } from '../changes/diff/similarity.ts';
import { warnOfMissingFolder } from '../changes/worktree/missing-folder.ts';
import { readColumnOrder } from '../print/columns.ts';
import { collectStatus, type StatusQuery } from '../print/status/collect.ts';
import { formatStatus } from '../print/status/format.ts';
import { readStatusFormat, readStatusStyle, readUntrackedMode, STATUS_OPTIONS } from '../print/status/settings.ts';
import { defineGitCommand } from '../repository/command.ts';
import { parsePathspec } from '../repository/pathspec.ts';
import { fatal } from '../store/failure.ts';

const OPTIONS = {
  short: ['-s, --short', 'one line for each file'],
  branch: ['-b, --branch', 'in the short format, show the branch too'],
  porcelain: ['--porcelain[=<version>]', 'a format for scripts: v1 or v2'],
  verbose: ['-v, --verbose', 'show the staged diff; twice for the unstaged one too'],
  ignored: ['--ignored[=<mode>]', 'list ignored files: traditional, matching or no'],
  stash: ['--show-stash', 'say how many stashes there are'],
  noRenames: ['--no-renames', 'show a rename as a deletion and a new file'],
  findRenames: ['-M, --find-renames[=<n>]', 'count files at least this similar as renamed'],
  ignoreSubmodules: ['--ignore-submodules[=<when>]', 'overlook in submodules: none, untracked, dirty or all'],
  column: ['--column[=<style>]', 'list untracked files in columns'],
  ...STATUS_OPTIONS,
} as const;
type Options = ParsedOptions<keyof typeof OPTIONS>;

function readIgnoredMode(options: Options): StatusQuery['ignored'] {
  const mode = options.has('ignored') ? (options.value('ignored') ?? 'traditional') : 'no';
  if (mode === 'traditional' || mode === 'matching') return mode;
  if (mode !== 'no') throw fatal(`Invalid ignored mode '${mode}'`);
  return undefined;
}

function readRenames(options: Options): StatusQuery['renames'] {
  const score = options.value('findRenames')?.replace(/^=/, '');
  if (options.has('findRenames')) return { minimumScore: score ? parseScore(score) : undefined };
  const refused = options.flag('noRenames');
  return refused === undefined ? undefined : !refused && {};
}

function readOverlooked(options: Options): StatusQuery['overlooks'] {
  const when = options.has('ignoreSubmodules') ? (options.value('ignoreSubmodules') ?? 'all') : 'none';
  if (when === 'untracked' || when === 'dirty' || when === 'all') return when;
  if (when !== 'none') throw fatal(`bad --ignore-submodules argument: ${when}`);
  return undefined;
}

export default defineGitCommand({
  summary: 'Show what is staged, changed and untracked',
  usage: ['git status [<options>] [--] [<pathspec>...]'],
  needs: 'work-tree',
  options: OPTIONS,
  operands: ['path'],
  async run(git, options) {
    const { repo } = git;
    const prefersShort = options.flag('short') ?? repo.config.getBoolean('status.short');
    const style = readStatusStyle(git, options, readStatusFormat(options) ?? (prefersShort ? 'short' : 'long'));
    const untracked = readUntrackedMode(git, options);
    const ignored = readIgnoredMode(options);
    if (ignored === 'matching' && untracked === 'no') {
      throw fatal('Unsupported combination of ignored and untracked-files arguments');
    }
    const pathspec = parsePathspec(repo, options.operands);
    if (untracked !== 'no') warnOfMissingFolder(git, pathspec);
    const status = await collectStatus(repo, {
      pathspec,
      untracked,
      ignored,
      renames: readRenames(options),
      overlooks: readOverlooked(options),
    });
    const showsStash = options.flag('stash') ?? style.showsStash;
    const columns = readColumnOrder(git, 'status', options);
    git.stdout.write(await formatStatus(git, status, { ...style, showsStash, columns }, 'status'));
  },
});
