import { splitLines } from '../../text/lines.ts';
import type { Oid } from '../store/objects/format.ts';
import type { Repository } from './repository.ts';

interface Progress {
  /** Counted from 1. */
  readonly step: number;
  readonly total: number;
}

export interface RebaseState extends Progress {
  readonly folder: 'rebase-merge' | 'rebase-apply';
  /** Git sets this for every rebase that uses a todo list, with or without `-i`. */
  readonly interactive: boolean;
  /** The branch's short name; undefined when the rebase began on a detached HEAD. */
  readonly branch: string | undefined;
  readonly onto: Oid | undefined;
}

export interface PickState {
  /** The commit that stopped; undefined in a series, of which git names no commit. */
  readonly commit: Oid | undefined;
}

/** What is under way. Several may be at once, such as a merge during a bisect. */
export interface Operations {
  readonly merge: boolean;
  readonly rebase: RebaseState | undefined;
  readonly am: Progress | undefined;
  readonly cherryPick: PickState | undefined;
  readonly revert: PickState | undefined;
  /** `start` is the branch's short name, or the full id, at which it began. */
  readonly bisect: { readonly start: string } | undefined;
}

const readLine = (repo: Repository, name: string): string | undefined => repo.readState(name)?.trimEnd();

function readProgress(repo: Repository, step: string, total: string): Progress {
  return { step: Number(readLine(repo, step)) || 0, total: Number(readLine(repo, total)) || 0 };
}

function readRebase(repo: Repository, folder: RebaseState['folder'], progress: Progress): RebaseState {
  return {
    ...progress,
    folder,
    interactive: repo.hasState(`${folder}/interactive`),
    branch: /^refs\/(?:heads\/)?(.+)/.exec(readLine(repo, `${folder}/head-name`) ?? '')?.[1],
    onto: readLine(repo, `${folder}/onto`),
  };
}

function readRebaseOrAm(repo: Repository): Pick<Operations, 'rebase' | 'am'> {
  if (repo.hasState('rebase-apply')) {
    const progress = readProgress(repo, 'rebase-apply/next', 'rebase-apply/last');
    if (repo.hasState('rebase-apply/applying')) return { am: progress, rebase: undefined };
    return { am: undefined, rebase: readRebase(repo, 'rebase-apply', progress) };
  }
  if (!repo.hasState('rebase-merge')) return { am: undefined, rebase: undefined };
  const progress = readProgress(repo, 'rebase-merge/msgnum', 'rebase-merge/end');
  return { am: undefined, rebase: readRebase(repo, 'rebase-merge', progress) };
}

/** Reads real git's state files. As in git, a merge or a rebase hides the cherry-pick that it is made of. */
export function readOperations(repo: Repository): Operations {
  const merge = repo.hasState('MERGE_HEAD');
  const { rebase, am } = readRebaseOrAm(repo);
  const nextVerb = /^\s*(\w+)[ \t]/.exec(repo.readState('sequencer/todo') ?? '')?.[1];
  const pick = (commit: Oid | undefined, inSeries: boolean): PickState | undefined =>
    commit || inSeries ? { commit: inSeries ? undefined : commit } : undefined;
  const picked = merge || rebase || am ? undefined : repo.refs.resolve('CHERRY_PICK_HEAD');
  return {
    merge,
    rebase,
    am,
    cherryPick: pick(picked, nextVerb === 'pick' || nextVerb === 'p'),
    revert: pick(repo.refs.resolve('REVERT_HEAD'), nextVerb === 'revert'),
    bisect: repo.hasState('BISECT_LOG') ? { start: readLine(repo, 'BISECT_START') ?? '' } : undefined,
  };
}

/** What is under way as git's own shell prompt words it, such as `MERGING` or `REBASE 1/3`. */
export function operationLabel(repo: Repository): string | undefined {
  const { merge, rebase, am, cherryPick, revert, bisect } = readOperations(repo);
  const counted = (name: string, { step, total }: Progress): string => (total ? `${name} ${step}/${total}` : name);
  if (rebase) return counted('REBASE', rebase);
  if (am) return counted('AM', am);
  if (merge) return 'MERGING';
  if (cherryPick) return 'CHERRY-PICKING';
  if (revert) return 'REVERTING';
  return bisect && 'BISECTING';
}

/** The operation that a commit would conclude. A conflicted rebase or revert is concluded by a plain commit. */
export type ConcludedOperation = 'merge' | 'cherry-pick' | 'rebase' | undefined;

export function readConcluding(repo: Repository): ConcludedOperation {
  if (repo.hasState('MERGE_HEAD')) return 'merge';
  const picked = repo.refs.resolve('CHERRY_PICK_HEAD');
  if (!picked) return undefined;
  return repo.hasState('rebase-merge') && repo.refs.resolve('REBASE_HEAD') === picked ? 'rebase' : 'cherry-pick';
}

/** The commits being merged into HEAD. */
export function readMergeHeads(repo: Repository): Oid[] {
  return splitLines(repo.readState('MERGE_HEAD') ?? '');
}

export function clearMergeState(repo: Repository): void {
  repo.removeState('MERGE_HEAD', 'MERGE_RR', 'MERGE_MSG', 'MERGE_MODE', 'AUTO_MERGE');
}

/** Forgets the cherry-pick or revert that stopped, and its series too if it was the last. Names what it ended. */
export function clearPickState(repo: Repository): ('cherry-pick' | 'revert')[] {
  const ended = [
    ...(repo.hasState('CHERRY_PICK_HEAD') ? ['cherry-pick' as const] : []),
    ...(repo.hasState('REVERT_HEAD') ? ['revert' as const] : []),
  ];
  repo.removeState('CHERRY_PICK_HEAD', 'REVERT_HEAD', 'AUTO_MERGE');
  const todo = repo.readState('sequencer/todo');
  if (ended.length && todo !== undefined && splitLines(todo).length <= 1) repo.removeState('sequencer');
  return ended;
}

/** What a reset or a switch of branches does to a stopped merge, cherry-pick or revert. */
export function clearBranchState(repo: Repository): void {
  clearPickState(repo);
  clearMergeState(repo);
  repo.removeState('SQUASH_MSG');
}
