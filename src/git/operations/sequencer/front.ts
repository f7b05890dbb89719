// `git cherry-pick` and `git revert` are one command with two sets of options.

import type { OptionError, ParsedOptions } from '../../../shell/options.ts';
import { parseRevisionWord, type Revision, walkTipsOf } from '../../history/arguments.ts';
import { listCommits } from '../../history/walk.ts';
import { UsageError } from '../../repository/command.ts';
import type { Git } from '../../repository/invocation.ts';
import { readCleanupMode } from '../../repository/message/cleanup.ts';
import { clearBranchState } from '../../repository/operation.ts';
import { chosenMode } from '../../repository/plumbing.ts';
import { failure, fatal } from '../../store/failure.ts';
import {
  checkReplayStrategy,
  type PickAction,
  type Replay,
  ReplayFailure,
  type ReplayOptions,
  refuse,
} from './replay.ts';
import { abortSeries, continueSeries, pickAlone, skipStopped, startSeries } from './series.ts';

export const PICK_OPTIONS = {
  continue: ['--continue', 'go on after resolving a conflict'],
  skip: ['--skip', 'leave out the commit that stopped, and go on'],
  abort: ['--abort', 'go back to where things were before the command'],
  quit: ['--quit', 'forget the operation, but leave commits and files as they are'],
  noCommit: ['-n, --no-commit', 'stage the changes without committing'],
  edit: ['-e, --edit', 'edit the message first'],
  signoff: ['-s, --signoff', 'add a Signed-off-by line'],
  mainline: ['-m, --mainline <parent>', 'for a merge commit: the number of the parent to compare with'],
  cleanup: ['--cleanup <mode>', 'how to tidy the message: strip, whitespace, verbatim or scissors'],
  strategy: ['--strategy <strategy>', 'ort, recursive or ours'],
  strategyOption: ['-X, --strategy-option <option>', 'an option for the merge, such as ours or theirs'],
  maxCount: ['-<n>, --max-count <n>', 'take this many commits from the end of the history'],
  noMerges: ['--no-merges', 'leave merge commits out of a range'],
  firstParent: ['--first-parent', 'follow only first parents in a range'],
  stdin: ['--stdin', 'read more commits from stdin, one a line'],
} as const;

export const LACKING_PICK_OPTIONS = '-S --gpg-sign --rerere-autoupdate --author --grep --since --until --all --not';

/** Git answers an unknown option with the usage alone. */
export function describePickOptionError({ problem }: OptionError): UsageError | undefined {
  return problem === 'unknown' ? new UsageError() : undefined;
}

type PickOptions = ParsedOptions<keyof typeof PICK_OPTIONS | (string & {})>;

function readOptions(git: Git, action: PickAction, options: PickOptions): ReplayOptions {
  const mainline = options.value('mainline');
  if (mainline !== undefined && !/^\+?0*[1-9]\d*$/.test(mainline)) {
    throw failure("option `mainline' expects a number greater than zero", 129);
  }
  const cleanup = options.value('cleanup');
  checkReplayStrategy(action, options.value('strategy'));
  return {
    noCommit: options.has('noCommit') || undefined,
    edit: options.flag('edit'),
    signoff: options.has('signoff') || undefined,
    mainline: Number(mainline) || undefined,
    cleanup: cleanup && readCleanupMode(git, cleanup, true),
    strategy: options.value('strategy'),
    strategyOptions: options.values('strategyOption'),
  };
}

function rejectAlongside(action: PickAction, flag: string, others: Readonly<Record<string, unknown>>): void {
  const other = Object.keys(others).find((name) => others[name]);
  if (other) throw fatal(`${action}: ${other} cannot be used with ${flag}`);
}

function checkCombination(action: PickAction, mode: string | undefined, options: ReplayOptions): void {
  const { noCommit, signoff, mainline, strategy, strategyOptions, recordOrigin, fastForward, edit } = options;
  if (mode) {
    rejectAlongside(action, `--${mode}`, {
      '--no-commit': noCommit,
      '--signoff': signoff,
      '--mainline': mainline,
      '--strategy': strategy,
      '--strategy-option': strategyOptions.length,
      '-x': recordOrigin,
      '--ff': fastForward,
    });
  }
  if (fastForward) {
    rejectAlongside(action, '--ff', {
      '--signoff': signoff,
      '--no-commit': noCommit,
      '-x': recordOrigin,
      '--edit': edit,
    });
  }
}

async function readRevisions(git: Git, options: PickOptions): Promise<Revision[]> {
  const typed = options.operands.map((word, i) => (i === 0 && word === '-' ? '@{-1}' : word));
  const piped = options.has('stdin') ? (await git.stdin.readText()).split('\n').filter(Boolean) : [];
  const revisions: Revision[] = [];
  for (const word of [...typed, ...piped]) {
    const named = await parseRevisionWord(git, word);
    if (!named) throw fatal(`bad revision '${word}'`);
    revisions.push(...named);
  }
  for (const { oid, name } of revisions) {
    const { type } = await git.repo.objects.read((await git.repo.objects.peel(oid)) ?? oid);
    if (type !== 'commit') throw refuse(git, `${name}: can't cherry-pick a ${type}`);
  }
  return revisions;
}

/** Commits named one by one keep their order; a range is picked oldest first and reverted newest first. */
async function begin(replay: Replay, options: PickOptions): Promise<number> {
  const { git, action } = replay;
  const revisions = await readRevisions(git, options);
  const count = options.value('maxCount');
  const walks = count !== undefined || revisions.some((revision) => revision.excluded);
  const commits = await listCommits(git.repo, {
    ...(await walkTipsOf(git, revisions)),
    noWalk: walks ? undefined : 'unsorted',
    reverse: walks && action === 'cherry-pick',
    maxCount: count === undefined ? undefined : Number.parseInt(count, 10),
    maxParents: options.has('noMerges') ? 1 : undefined,
    firstParent: options.has('firstParent'),
  });
  const [only] = commits;
  return only && !walks && revisions.length === 1 ? pickAlone(replay, only) : startSeries(replay, commits);
}

/** `own` holds the options that only this one of the two commands has. */
export async function runPickCommand(
  git: Git,
  action: PickAction,
  options: PickOptions,
  own: Partial<ReplayOptions>,
): Promise<number> {
  const mode = chosenMode(options, 'continue', 'skip', 'abort', 'quit');
  const reflogAction = git.env.get('GIT_REFLOG_ACTION') ?? action;
  const replay: Replay = { git, action, reflogAction, options: { ...readOptions(git, action, options), ...own } };
  checkCombination(action, mode, replay.options);
  if (mode ? options.operands.length : !options.operands.length && !options.has('stdin')) throw new UsageError();
  try {
    if (mode === 'continue') return await continueSeries(replay);
    if (mode === 'skip') return await skipStopped(replay, action);
    if (mode === 'abort') return await abortSeries(git);
    if (mode === undefined) return await begin(replay, options);
  } catch (error) {
    throw error instanceof ReplayFailure ? fatal(`${action} failed`) : error;
  }
  git.repo.removeState('sequencer');
  clearBranchState(git.repo);
  return 0;
}
