import { attempt, FsError } from '../../../fs/errors.ts';
import type { ParsedOptions } from '../../../shell/options.ts';
import type { Git } from '../../repository/invocation.ts';
import { type CleanupMode, readCleanupMode } from '../../repository/message/cleanup.ts';
import { parseBoolean, parseInteger } from '../../store/config/config.ts';
import { failure, fatal, notInPlayground } from '../../store/failure.ts';
import type { MessageChoices } from './message.ts';
import { parseStrategy, type StrategyName } from './strategies.ts';

export const MERGE_OPTIONS = {
  abort: ['--abort', 'give up a merge that stopped, and go back to before it'],
  continue: ['--continue', 'commit a merge whose conflicts are resolved'],
  quit: ['--quit', 'forget the merge, but leave the files as they are'],
  message: ['-m, --message <message>', 'the message of the merge commit'],
  file: ['-F, --file <path>', 'take the message from a file'],
  edit: ['-e, --edit', 'edit the message first'],
  ff: ['--ff', 'only move the branch when that is enough; --no-ff always makes a merge commit'],
  ffOnly: ['--ff-only', 'refuse unless moving the branch is enough'],
  squash: ['--squash', 'stage the combined changes, without committing or recording a merge'],
  commit: ['--commit', 'commit the result; --no-commit stops just before'],
  strategy: ['-s, --strategy <strategy>', 'ort, recursive, ours or octopus'],
  strategyOption: ['-X, --strategy-option <option>', 'an option for the strategy, such as ours or theirs'],
  rerere: ['--rerere-autoupdate', 'stage the files that a recorded resolution settles'],
  unrelated: ['--allow-unrelated-histories', 'merge even without a common ancestor'],
  autostash: ['--autostash', 'stash local changes first and bring them back afterwards'],
  log: ['--log[=<n>]', 'list the merged commits in the message'],
  into: ['--into-name <name>', 'the branch name to put in the message'],
  signoff: ['--signoff', 'add a Signed-off-by line'],
  cleanup: ['--cleanup <mode>', 'how to tidy the message: strip, whitespace, verbatim or scissors'],
  noVerify: ['--no-verify', 'skip the pre-merge-commit and commit-msg hooks'],
  overwriteIgnore: ['--overwrite-ignore', 'let a fast-forward overwrite ignored files (the default)'],
  stat: ['--stat, --summary', 'show which files changed (the default)'],
  noStat: ['-n', 'do not show which files changed'],
  quiet: ['-q, --quiet', 'say less'],
  verbose: ['-v, --verbose', 'undo --quiet'],
  progress: ['--progress', 'report progress when a merge is slow'],
} as const;

export type MergeOptions = ParsedOptions<keyof typeof MERGE_OPTIONS>;

/** A `git merge` command line with the settings behind it, checked. */
export interface MergeChoices extends MessageChoices {
  readonly fastForward: 'allow' | 'never' | 'only';
  readonly squash: boolean;
  readonly commits: boolean;
  readonly edits: boolean;
  readonly cleanup: CleanupMode;
  readonly strategy: StrategyName | undefined;
  readonly quiet: boolean;
  readonly showsStat: boolean;
  readonly autostash: boolean;
  readonly options: MergeOptions;
}

const DEFAULT_LOG_LENGTH = 20;

function readFastForward(git: Git, options: MergeOptions): MergeChoices['fastForward'] {
  const last = options.given.findLast(({ key }) => key === 'ff' || key === 'ffOnly');
  if (last) return last.key === 'ffOnly' ? 'only' : last.negated ? 'never' : 'allow';
  const setting = git.config.get('merge.ff') ?? 'true';
  return setting === 'only' ? 'only' : parseBoolean(setting) === false ? 'never' : 'allow';
}

function readGivenMessage(git: Git, options: MergeOptions): string | undefined {
  const parts = options.given.flatMap(({ key, value }) => {
    if (value === undefined || (key !== 'message' && key !== 'file')) return [];
    const text = key === 'file' ? attempt(() => git.volume.readText(git.resolvePath(value))) : value;
    if (text instanceof FsError) throw failure(`could not read file '${value}'`, 129);
    return text;
  });
  return parts.length ? parts.join('\n\n') : undefined;
}

function readLogLength(git: Git, options: MergeOptions): number {
  const given = options.flag('log');
  const setting = given === undefined ? (git.config.get('merge.log') ?? '0') : (options.value('log') ?? `${given}`);
  const length = parseInteger(setting);
  if (given && length === undefined && setting !== 'true') throw failure("option `log' expects a numerical value", 129);
  return length ?? (parseBoolean(setting) ? DEFAULT_LOG_LENGTH : 0);
}

function editsByDefault({ env, stdin, stdout }: Git): boolean {
  const setting = env.get('GIT_MERGE_AUTOEDIT');
  const wanted = setting === undefined ? stdin.isTerminal && stdout.isTerminal : parseBoolean(setting);
  if (wanted === undefined) throw fatal(`Bad value '${setting}' in environment 'GIT_MERGE_AUTOEDIT'`);
  return wanted;
}

export function readMergeChoices(git: Git, options: MergeOptions): MergeChoices {
  const { config } = git;
  const [strategy, ...fallbacks] = new Set(options.values('strategy').map(parseStrategy));
  if (fallbacks.length) throw notInPlayground('git merge with several strategies');
  const fastForward = readFastForward(git, options);
  const squash = options.has('squash');
  if (squash && fastForward === 'never') throw fatal("options '--squash' and '--no-ff.' cannot be used together");
  if (squash && options.has('commit')) throw fatal("options '--squash' and '--commit.' cannot be used together");
  const given = readGivenMessage(git, options);
  const edits = options.flag('edit') ?? (given === undefined && editsByDefault(git));
  const quiet = options.last('quiet', 'verbose') === 'quiet';
  const stat = options.given.findLast(({ key }) => key === 'stat' || key === 'noStat');
  return {
    options,
    given,
    into: options.value('into'),
    logLength: readLogLength(git, options),
    fastForward: strategy === 'ours' ? 'never' : fastForward,
    squash,
    commits: !squash && options.flag('commit') !== false,
    edits,
    cleanup: readCleanupMode(git, options.value('cleanup'), edits),
    strategy,
    quiet,
    showsStat: !quiet && (stat ? stat.key === 'stat' && !stat.negated : config.getBoolean('merge.stat') !== false),
    autostash: options.flag('autostash') ?? config.getBoolean('merge.autoStash') ?? false,
  };
}
