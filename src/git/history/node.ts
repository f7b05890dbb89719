import type { Commit } from '../store/objects/format.ts';
import { DateQueue } from './queue.ts';

/** A commit and what one walk has learned about it. */
export interface WalkNode {
  readonly commit: Commit;
  /** Empty until the commit is expanded; then the parents that simplification leaves it. */
  parents: WalkNode[];
  queued: boolean;
  expanded: boolean;
  /** Reached from an excluded commit. */
  hidden: boolean;
  /** Excluded by name. */
  bottom: boolean;
  /** Reached from the left side of `A...B`. */
  left: boolean;
  /** It changes none of the paths asked about; git's manual calls this TREESAME. */
  unchanged: boolean;
  /** The parents from which it differs on those paths. */
  differsFrom?: Set<WalkNode>;
  /** The other side of `A...B` has the same patch. */
  equivalent: boolean;
  /** Left out of the output, though its history is not hidden. */
  dropped: boolean;
  /** The name of the tip from which it was first reached. */
  source: string | undefined;
}

export type CommitOrder = 'topo' | 'date' | 'author-date';

/** Whether a parent belongs to the history being shown, or marks its edge. */
export function isRelevant(node: WalkNode): boolean {
  return !node.hidden || node.bottom;
}

/** The parent through which history goes on when a commit is left out, if there is just one. */
export function soleRelevantParent({ parents }: WalkNode, firstParent = false): WalkNode | undefined {
  const candidates = firstParent || parents.length === 1 ? parents.slice(0, 1) : parents.filter(isRelevant);
  return candidates.length === 1 ? candidates[0] : undefined;
}

/** A merge counts as a change when it differs from a relevant parent, or from any if none is relevant. */
export function isUnchanged({ parents, differsFrom }: WalkNode): boolean {
  const relevant = parents.filter(isRelevant);
  return !(relevant.length ? relevant : parents).some((parent) => differsFrom?.has(parent));
}

/** Children before parents. `topo` finishes one line of history before it starts another. */
export function sortTopologically(nodes: readonly WalkNode[], order: CommitOrder): WalkNode[] {
  const waitingChildren = new Map(nodes.map((node) => [node, 0]));
  const adjust = (node: WalkNode, change: number): number | undefined => {
    const count = waitingChildren.get(node);
    if (count !== undefined) waitingChildren.set(node, count + change);
    return waitingChildren.get(node);
  };
  for (const node of nodes) for (const parent of node.parents) adjust(parent, 1);
  const ready = new DateQueue<WalkNode>();
  const dateOf = ({ commit }: WalkNode): number => (order === 'date' ? commit.committer : commit.author).seconds;
  let released = 0;
  for (const node of nodes) if (!waitingChildren.get(node)) ready.push(node, order === 'topo' ? 0 : dateOf(node));
  const sorted: WalkNode[] = [];
  for (let node = ready.pop(); node; node = ready.pop()) {
    sorted.push(node);
    for (const parent of node.parents) {
      if (adjust(parent, -1) === 0) ready.push(parent, order === 'topo' ? ++released : dateOf(parent));
    }
  }
  return sorted;
}
