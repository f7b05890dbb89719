import type { Repository } from '../repository/repository.ts';
import type { Commit, Oid } from '../store/objects/format.ts';
import { HistoryWindow, type WindowCommit } from './window.ts';

/** Where only dates say that a range is complete, this many more commits are read in case a clock was wrong. */
const SAFETY_MARGIN = 8;

const dateOf = ({ commit }: WindowCommit): number => commit.committer.seconds;

interface RangeEnds {
  readonly include: readonly Oid[];
  readonly exclude: readonly Oid[];
  pause?(): Promise<void>;
}

/** The commits that `include` reaches and `exclude` does not, in no promised order. */
export async function findRange(repo: Repository, { include, exclude, pause }: RangeEnds): Promise<Commit[]> {
  const window = new HistoryWindow(repo, pause);
  await window.add(include);
  const excludedTips = await window.add(exclude);
  const isAboveEdge = (commit: WindowCommit): boolean => window.hasEdgeWithin(window.reachedFrom([commit]));
  for (let hasMargin = false; ; ) {
    const isExcluded = window.reachedFrom(excludedTips);
    if (!window.hasEdgeWithin(isExcluded)) {
      await window.widen();
      continue;
    }
    // The range can no longer grow, but unread history could still lead back into it.
    const range = window.commits.filter((commit) => !isExcluded(commit));
    const lowest = range.filter(({ parents }) => parents.every(isExcluded));
    const oldest = range.reduce((date, commit) => Math.min(date, dateOf(commit)), Number.POSITIVE_INFINITY);
    const isNewerThanEdge = window.hasEdgeWithin((commit) => dateOf(commit) < oldest);
    if ((isNewerThanEdge && hasMargin) || lowest.every(isAboveEdge)) return range.map(({ commit }) => commit);
    hasMargin = isNewerThanEdge;
    await window.widen(hasMargin ? SAFETY_MARGIN : undefined);
  }
}
