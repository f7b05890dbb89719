// What a rebase keeps in `.git/rebase-merge`, in real git's files.

import { CommandFailure } from '../../../shell/command.ts';
import { splitLines } from '../../../text/lines.ts';
import type { Git } from '../../repository/invocation.ts';
import type { Repository } from '../../repository/repository.ts';
import type { Oid } from '../../store/objects/format.ts';
import type { Replay, ReplayOptions } from '../sequencer/replay.ts';

export const FOLDER = 'rebase-merge';
export const TODO = `${FOLDER}/git-rebase-todo`;
export const DONE = `${FOLDER}/done`;
export const AUTOSTASH = `${FOLDER}/autostash`;
/** The commit that was HEAD when the rebase stopped for it to be amended. */
export const AMEND = `${FOLDER}/amend`;
/** The message for the commit that `--continue` makes. */
export const MESSAGE = `${FOLDER}/message`;
export const STOPPED_AT = `${FOLDER}/stopped-sha`;
export const PATCH = `${FOLDER}/patch`;
export const LABELS = `${FOLDER}/refs-to-delete`;

interface RebaseState {
  /** The full name of the branch being rebased; undefined on a detached HEAD. */
  readonly ref: string | undefined;
  readonly onto: Oid;
  readonly originalHead: Oid;
  readonly quiet: boolean;
  readonly verbose: boolean;
  readonly reschedulesExec: boolean;
  readonly options: ReplayOptions;
}

export interface Rebase extends RebaseState {
  readonly git: Git;
}

export function reflogActionOf(git: Git): string {
  return git.env.get('GIT_REFLOG_ACTION') ?? 'rebase';
}

/** `step` is what the reflog shows in brackets, such as `pick` or `continue`. */
export function replayOf({ git, options }: Rebase, step: string): Replay {
  return { git, action: 'rebase', options, reflogAction: `${reflogActionOf(git)} (${step})` };
}

export function appendState(repo: Repository, name: string, text: string): void {
  if (repo.hasState(name)) repo.volume.appendFile(repo.statePath(name), text);
  else repo.writeState(name, text);
}

export function readStateLines(repo: Repository, name: string): string[] {
  return splitLines(repo.readState(name) ?? '');
}

export function writeRebaseState({ git, options, ...state }: Rebase): void {
  const { strategyOptions } = options;
  const files: Record<string, string | boolean | undefined> = {
    interactive: true,
    'head-name': state.ref ?? 'detached HEAD',
    onto: state.onto,
    'orig-head': state.originalHead,
    quiet: state.quiet,
    verbose: state.verbose,
    [state.reschedulesExec ? 'reschedule-failed-exec' : 'no-reschedule-failed-exec']: true,
    strategy: options.strategy ?? (strategyOptions.length > 0 && 'ort'),
    strategy_opts: strategyOptions.map((option) => ` --${option}`).join(''),
    signoff: options.signoff && '--signoff',
    drop_redundant_commits: options.redundant === 'drop',
    keep_redundant_commits: options.redundant === 'keep',
    cdate_is_adate: options.committerDateIsAuthorDate,
    ignore_date: options.resetAuthorDate,
    'squash-onto': options.rootStandIn,
  };
  for (const [name, value] of Object.entries(files)) {
    if (value) git.repo.writeState(`${FOLDER}/${name}`, value === true ? '' : `${value}\n`);
  }
}

export function readRebase(git: Git): Rebase {
  const { repo } = git;
  const read = (name: string): string | undefined => repo.readState(`${FOLDER}/${name}`)?.trim();
  const has = (name: string): boolean => read(name) !== undefined;
  const need = (name: string): string => {
    const value = read(name);
    if (value) return value;
    git.warn(`could not read '${repo.displayPath(repo.statePath(`${FOLDER}/${name}`))}': No such file or directory`);
    throw new CommandFailure('');
  };
  const headName = need('head-name');
  return {
    git,
    ref: headName.startsWith('refs/') ? headName : undefined,
    onto: need('onto'),
    originalHead: need('orig-head'),
    quiet: has('quiet'),
    verbose: has('verbose'),
    reschedulesExec: has('reschedule-failed-exec'),
    options: {
      // As in git, `--force-rebase` itself is forgotten at a stop.
      fastForward: !['signoff', 'cdate_is_adate', 'ignore_date'].some(has),
      allowEmpty: true,
      redundant: has('drop_redundant_commits') ? 'drop' : has('keep_redundant_commits') ? 'keep' : undefined,
      signoff: has('signoff'),
      strategy: read('strategy'),
      strategyOptions: read('strategy_opts')?.match(/(?<=(?:^|\s)--)\S+/g) ?? [],
      committerDateIsAuthorDate: has('cdate_is_adate'),
      resetAuthorDate: has('ignore_date'),
      rootStandIn: read('squash-onto'),
    },
  };
}

export function removeRebaseState(repo: Repository): void {
  for (const label of readStateLines(repo, LABELS)) repo.refs.delete(label);
  repo.removeState(FOLDER);
}
