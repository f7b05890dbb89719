import type { Commit } from '../store/objects/format.ts';
import { DateQueue } from './queue.ts';

/** A commit in the graph that one walk sees. */
export interface WalkNode {
  readonly commit: Commit;
  /** Whether it is in the range, outside it, or outside it and named on the command line. */
  place: 'inside' | 'outside' | 'bottom';
  /** Whether `parents` has been filled in. */
  linked: boolean;
  /** Those that simplification leaves it. */
  parents: readonly WalkNode[];
  /** With paths: what it differs from on them, among its parents or, for a root, the empty tree. */
  differsFrom: ReadonlySet<WalkNode | 'empty'> | undefined;
  /** Reached from the left side of `A...B`. */
  left: boolean;
  /** The name of the tip from which it was first reached. */
  source: string | undefined;
}

export type CommitOrder = 'topo' | 'date' | 'author-date';

/** The parents that are in the range or are named as its ends, or all if there is no such parent. */
function decidingParents({ parents }: WalkNode): readonly WalkNode[] {
  const near = parents.filter(({ place }) => place !== 'outside');
  return near.length ? near : parents;
}

/** Whether it changes none of the paths asked about; git's manual calls this TREESAME. */
export function isUnchanged(node: WalkNode): boolean {
  const { differsFrom, parents } = node;
  if (!differsFrom) return false;
  return parents.length ? !decidingParents(node).some((parent) => differsFrom.has(parent)) : !differsFrom.has('empty');
}

/** The parent that stands in for a commit that neither changes the paths nor joins two lines of history. */
export function standInFor(node: WalkNode, firstParent = false): WalkNode | undefined {
  if (!isUnchanged(node)) return undefined;
  const [parent, another] = decidingParents(node);
  return another && !firstParent ? undefined : parent;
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
