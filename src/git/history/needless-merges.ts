// `--simplify-merges`, by the rules under History Simplification in git's manual.
import type { Repository } from '../repository/repository.ts';
import { isAncestor } from './ancestry.ts';
import { isUnchanged, sortTopologically, standInFor, type WalkNode } from './node.ts';

interface MergeRules {
  readonly firstParent?: boolean;
  readonly sparse?: boolean;
  pause?(): Promise<void>;
}

/** The simplified history, built from the roots up, so that all below a commit is final when it is added. */
class SimplerHistory {
  readonly standIns = new Map<WalkNode, WalkNode>();
  /** For each commit that stays, the length of the longest line down from it. An ancestor is always lower. */
  private readonly heights = new Map<WalkNode, number>();

  constructor(
    private readonly repo: Repository,
    private readonly rules: MergeRules,
  ) {}

  async add(node: WalkNode): Promise<void> {
    const { firstParent, sparse } = this.rules;
    // Each line leads to a commit that stays, and keeps what the comparison with its own parent found.
    const isChangedAlong = new Map<WalkNode, boolean>();
    for (const parent of node.parents) {
      const end = this.standIns.get(parent) ?? parent;
      if (!isChangedAlong.has(end)) isChangedAlong.set(end, node.differsFrom?.has(parent) ?? true);
    }
    const ends = [...isChangedAlong.keys()];
    if (ends.length) {
      const sameAs = ends.filter((end) => !isChangedAlong.get(end));
      node.parents = ends.length === 1 || firstParent ? ends : await this.neededOf(ends, sameAs);
      node.differsFrom = new Set(['empty', ...ends.filter((end) => isChangedAlong.get(end))]);
    }
    const standIn = sparse && node.parents.length === 1 ? undefined : standInFor(node, firstParent);
    if (standIn) this.standIns.set(node, standIn);
    else this.heights.set(node, 1 + Math.max(0, ...node.parents.map((parent) => this.heights.get(parent) ?? 0)));
  }

  /** The parents that bring history of their own, and always one of those that the merge is the same as. */
  private async neededOf(parents: readonly WalkNode[], sameAs: readonly WalkNode[]): Promise<WalkNode[]> {
    const needed = new Set<WalkNode>();
    for (const parent of parents) {
      const isEmptyRoot = parent.parents.length === 0 && isUnchanged(parent);
      const others = parents.filter((other) => other !== parent);
      if (!isEmptyRoot && !(await this.liesBelow(parent, others))) needed.add(parent);
    }
    if (sameAs[0] && !sameAs.some((parent) => needed.has(parent))) needed.add(sameAs[0]);
    return parents.filter((parent) => needed.has(parent));
  }

  private async liesBelow(node: WalkNode, others: readonly WalkNode[]): Promise<boolean> {
    const height = this.heights.get(node);
    if (height === undefined) return isAncestor(this.repo, node.commit.oid, ...others.map(({ commit }) => commit.oid));
    const reached = new Set(others);
    for (const above of reached) {
      if ((this.heights.get(above) ?? 0) <= height) continue;
      if (above.parents.includes(node)) return true;
      for (const parent of above.parents) reached.add(parent);
    }
    return false;
  }
}

/** Links each commit past the commits that add nothing to the history of the paths, and gives those. */
export async function bypassNeedless(
  repo: Repository,
  nodes: readonly WalkNode[],
  rules: MergeRules,
): Promise<Set<WalkNode>> {
  const history = new SimplerHistory(repo, rules);
  for (const node of sortTopologically(nodes, 'topo').reverse()) {
    if (node.place === 'inside') await history.add(node);
    await rules.pause?.();
  }
  return new Set(history.standIns.keys());
}
