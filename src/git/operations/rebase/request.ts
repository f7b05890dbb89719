import type { ParsedOptions } from '../../../shell/options.ts';
import type { Git } from '../../repository/invocation.ts';
import { failure, fatal } from '../../store/failure.ts';
import { checkReplayStrategy, type ReplayOptions } from '../sequencer/replay.ts';

export const REBASE_OPTIONS = {
  continue: ['--continue', 'go on after resolving a conflict or amending a commit'],
  skip: ['--skip', 'leave out the commit that stopped, and go on'],
  abort: ['--abort', 'go back to the branch as it was before the rebase'],
  quit: ['--quit', 'forget the rebase, but leave HEAD and the files as they are'],
  editTodo: ['--edit-todo', 'edit the commands that are left'],
  showPatch: ['--show-current-patch', 'show the commit that stopped'],
  interactive: ['-i, --interactive', 'edit the list of commits first'],
  onto: ['--onto <newbase>', 'put the commits on this one instead of on the upstream'],
  keepBase: ['--keep-base', 'keep the commits where the branch left the upstream'],
  root: ['--root', 'rebase every commit, back to the first'],
  exec: ['-x, --exec <command>', 'run a command after each commit'],
  autosquash: ['--autosquash', 'with -i, move fixup! and squash! commits behind their targets'],
  autostash: ['--autostash', 'stash local changes first and bring them back afterwards'],
  merges: ['-r, --rebase-merges[=<mode>]', 'rebuild merge commits instead of flattening them'],
  preserveMerges: ['-p, --preserve-merges', 'gone from git; use --rebase-merges'],
  updateRefs: ['--update-refs', 'also move other branches that point at the rebased commits'],
  forkPoint: ['--fork-point', "leave out commits that the upstream's reflog shows it once had"],
  force: ['-f, --force-rebase', 'make new commits even where the old ones would do'],
  noFastForward: ['--no-ff', 'the same as --force-rebase'],
  reapply: ['--reapply-cherry-picks', 'also replay commits that the upstream has a copy of'],
  empty: ['--empty <what>', 'for commits that become empty: drop, keep or ask'],
  keepEmpty: ['-k, --keep-empty', 'keep commits that were empty to begin with (the default)'],
  allowEmptyMessage: ['--allow-empty-message', 'keep commits without a message (the default)'],
  rescheduleExec: ['--reschedule-failed-exec', 'run a command that failed again on --continue'],
  merge: ['-m, --merge', 'replay commits by merging (the default)'],
  strategy: ['-s, --strategy <strategy>', 'ort, recursive or ours'],
  strategyOption: ['-X, --strategy-option <option>', 'an option for each merge, such as ours or theirs'],
  ignoreWhitespace: ['--ignore-whitespace', 'treat lines that differ only in whitespace as the same'],
  signoff: ['--signoff', 'add a Signed-off-by line to each commit'],
  committerDate: ['--committer-date-is-author-date', "give each commit its author's date as commit date"],
  resetDate: ['--reset-author-date, --ignore-date', 'date each commit now'],
  noVerify: ['--no-verify', 'skip the pre-rebase hook'],
  stat: ['--stat', 'show what changed upstream'],
  noStat: ['-n', 'do not show what changed upstream'],
  quiet: ['-q, --quiet', 'say less'],
  verbose: ['-v, --verbose', 'say more; implies --stat'],
} as const;

export type RebaseOptions = ParsedOptions<keyof typeof REBASE_OPTIONS>;

/** The command line that starts a rebase with the settings behind it, checked. */
export interface RebaseChoices {
  readonly interactive: boolean;
  readonly execs: readonly string[];
  readonly autosquash: boolean;
  readonly autostash: boolean;
  readonly merges: 'rebase-cousins' | 'no-rebase-cousins' | undefined;
  readonly updatesRefs: boolean;
  readonly reappliesCherryPicks: boolean;
  readonly keepsEmpty: boolean;
  readonly reschedulesExec: boolean;
  /** Whether a branch that is in place already needs no todo list. */
  readonly mayBeUpToDate: boolean;
  readonly verifies: boolean;
  readonly showsStat: boolean;
  readonly quiet: boolean;
  readonly verbose: boolean;
  readonly replay: ReplayOptions;
}

function readRedundant(options: RebaseOptions): ReplayOptions['redundant'] {
  const typed = options.value('empty');
  const choice = typed?.toLowerCase() ?? (options.has('interactive') ? 'ask' : options.has('exec') ? 'keep' : 'drop');
  if (choice === 'drop' || choice === 'keep') return choice;
  if (choice === 'ask') return undefined;
  throw fatal(`unrecognized empty type '${typed}'; valid values are "drop", "keep", and "ask".`);
}

function readMerges(options: RebaseOptions): RebaseChoices['merges'] {
  if (!options.has('merges')) return undefined;
  const mode = options.value('merges') || 'no-rebase-cousins';
  if (mode === 'rebase-cousins' || mode === 'no-rebase-cousins') return mode;
  throw fatal(`Unknown mode: ${mode}`);
}

function readReplayOptions(options: RebaseOptions): ReplayOptions {
  const strategy = options.value('strategy');
  checkReplayStrategy('rebase', strategy);
  return {
    fastForward: !options.last('force', 'noFastForward', 'signoff', 'committerDate', 'resetDate'),
    allowEmpty: true,
    redundant: readRedundant(options),
    signoff: options.has('signoff'),
    strategy,
    strategyOptions: [
      ...options.values('strategyOption'),
      ...(options.has('ignoreWhitespace') ? ['ignore-space-change'] : []),
    ],
    committerDateIsAuthorDate: options.has('committerDate'),
    resetAuthorDate: options.has('resetDate'),
  };
}

export function readRebaseChoices({ config }: Git, options: RebaseOptions): RebaseChoices {
  const setting = (key: Parameters<RebaseOptions['flag']>[0], name: string): boolean =>
    options.flag(key) ?? config.getBoolean(`rebase.${name}`) ?? false;
  const execs = options.values('exec');
  if (execs.some((command) => command.includes('\n'))) throw failure('exec commands cannot contain newlines');
  if (execs.some((command) => command.trim() === '')) throw failure('empty exec command');
  const interactive = options.has('interactive');
  const autosquash = setting('autosquash', 'autoSquash');
  const loudness = options.last('quiet', 'verbose');
  return {
    interactive,
    execs,
    autosquash: interactive && autosquash,
    autostash: setting('autostash', 'autoStash'),
    merges: readMerges(options),
    updatesRefs: setting('updateRefs', 'updateRefs'),
    reappliesCherryPicks: options.flag('reapply') ?? options.has('keepBase'),
    keepsEmpty: options.flag('keepEmpty') !== false,
    reschedulesExec: setting('rescheduleExec', 'rescheduleFailedExec'),
    mayBeUpToDate: !interactive && execs.length === 0 && !autosquash,
    verifies: !options.has('noVerify'),
    showsStat: loudness ? loudness === 'verbose' : !options.has('noStat') && setting('stat', 'stat'),
    quiet: loudness === 'quiet',
    verbose: loudness === 'verbose',
    replay: readReplayOptions(options),
  };
}
