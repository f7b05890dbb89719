import { CommandFailure } from '../../../shell/command.ts';
import type { Git } from '../../repository/invocation.ts';
import type { Repository } from '../../repository/repository.ts';
import { fatal, notInPlayground } from '../../store/failure.ts';
import type { Commit, Oid } from '../../store/objects/format.ts';

export type PickAction = 'cherry-pick' | 'revert';

/** How commits are replayed. These outlive a stop, in the state files of the command that set them. */
export interface ReplayOptions {
  readonly noCommit?: boolean;
  /** Undefined leaves it to the action: a revert on a terminal edits. */
  readonly edit?: boolean;
  readonly signoff?: boolean;
  /** `-x`. */
  readonly recordOrigin?: boolean;
  readonly fastForward?: boolean;
  /** Keep commits that were empty to begin with. */
  readonly allowEmpty?: boolean;
  readonly allowEmptyMessage?: boolean;
  /** What to do with a commit that becomes empty; by default, stop. */
  readonly redundant?: 'keep' | 'drop';
  readonly mainline?: number;
  readonly strategy?: string;
  readonly strategyOptions: readonly string[];
  readonly cleanup?: string;
  /** Name a reverted commit in the `reference` format. */
  readonly reference?: boolean;
  readonly committerDateIsAuthorDate?: boolean;
  readonly resetAuthorDate?: boolean;
  /** The empty commit that stands for "no parent" in `git rebase --root`. */
  readonly rootStandIn?: Oid;
}

export function checkReplayStrategy(command: string, strategy: string | undefined): void {
  if (strategy === undefined || ['ort', 'recursive', 'ours'].includes(strategy)) return;
  if (['resolve', 'subtree', 'octopus'].includes(strategy))
    throw notInPlayground(`git ${command} --strategy=${strategy}`);
  throw fatal(`there is no merge strategy '${strategy}'; try ort, recursive or ours`);
}

/** One run of the sequencer. */
export interface Replay {
  readonly git: Git;
  readonly action: PickAction | 'rebase';
  readonly options: ReplayOptions;
  /** What reflog entries start with, such as `rebase (pick)`. */
  readonly reflogAction: string;
}

/** A step that could not be tried at all, unlike one that stopped in a conflict. Each front adds its own last word. */
export class ReplayFailure extends CommandFailure {}

/** Prints an error with its hint, and gives the failure to throw. */
export function refuse(git: Git, error: string, hint?: string, advice?: string): ReplayFailure {
  git.error(error);
  if (hint) git.hint(hint, advice);
  return new ReplayFailure('');
}

/** The sequencer takes a message's first line for its subject, where `git log` joins the first paragraph. */
export function firstLine({ message }: Pick<Commit, 'message'>): string {
  return withoutLeadingBlankLines(message).split('\n', 1)[0] ?? '';
}

export function withoutLeadingBlankLines(text: string): string {
  return text.replace(/^(?:[ \t\r]*\n)+/, '');
}

/** As in conflict markers: `1409d28 (Fix the price)`. */
export function labelOf(repo: Repository, commit: Commit): string {
  return `${repo.abbreviate(commit.oid)} (${firstLine(commit)})`;
}
