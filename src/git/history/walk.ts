// The revision walk, in stages: the range, its graph, an order, and the choice of what to list. docs/algorithms.md
// has the rules.
import type { Repository } from '../repository/repository.ts';
import type { Commit, Oid } from '../store/objects/format.ts';
import { type CommitOrder, isUnchanged, sortTopologically, type WalkNode } from './node.ts';
import { type GraphOptions, NewestFirst, WalkGraph } from './walk-graph.ts';

/** Which commits to list and in what order; every id is a commit's. By default, newest first. */
export interface WalkOptions extends GraphOptions {
  /** Lists only `include`, without its history. */
  readonly noWalk?: 'sorted' | 'unsorted';
  readonly order?: CommitOrder;
  readonly reverse?: boolean;
  readonly maxCount?: number;
  readonly skip?: number;
  readonly minParents?: number;
  readonly maxParents?: number;
  /** Committer dates, in seconds. */
  readonly since?: number;
  readonly until?: number;
  matches?(commit: Commit): boolean;
  readonly simplifyMerges?: boolean;
  /** Shows the commits walked even if they change nothing. */
  readonly sparse?: boolean;
  /** Gives each commit the nearest shown ancestors as parents, as a graph needs. */
  readonly rewriteParents?: boolean;
  /** Keeps only the descendants of these commits. */
  readonly ancestryPath?: readonly Oid[];
  /** Finds commits whose patch is on both sides of `...`, and marks or omits them. */
  readonly cherry?: { readonly omit: boolean; patchIdOf(commit: Commit): Promise<string> };
  readonly side?: 'left' | 'right';
  /** Ends with the unlisted parents of listed commits. */
  readonly boundary?: boolean;
}

export interface WalkedCommit {
  readonly commit: Commit;
  /** After simplification. */
  readonly parents: readonly Oid[];
  readonly left?: boolean;
  readonly equivalent?: boolean;
  readonly boundary?: boolean;
  /** It changes nothing that `differs` looks at. */
  readonly unchanged?: boolean;
  readonly source?: string;
}

/** Commits in order, one for each call, and then undefined. */
type Sequence = () => Promise<WalkNode | undefined> | WalkNode | undefined;

function sequenceOf(nodes: readonly WalkNode[]): Sequence {
  let taken = 0;
  return () => nodes[taken++];
}

const dateOf = (node: WalkNode): number => node.commit.committer.seconds;
const idsOf = (nodes: readonly WalkNode[]): Oid[] => nodes.map(({ commit }) => commit.oid);

/** The one revision walk. Iterate it once; it reads no more history than the options make necessary. */
export class RevisionWalk {
  private graph: WalkGraph | undefined;
  /** The commits that can be listed, if the options made it necessary to find them all first. */
  private candidates: ReadonlySet<WalkNode> | undefined;
  private equivalent: ReadonlySet<WalkNode> | undefined;
  /** Kept only for `boundary`. */
  private readonly parentsOfListed = new Set<WalkNode>();

  constructor(
    private readonly repo: Repository,
    private readonly options: WalkOptions,
  ) {}

  [Symbol.asyncIterator](): AsyncGenerator<WalkedCommit> {
    return this.options.reverse ? this.backwards() : this.forwards();
  }

  /** Whether a graph should draw a line to this parent, were there no limit on the count. */
  wouldList(oid: Oid): boolean {
    const node = this.graph?.find(oid);
    return node !== undefined && (this.parentsOfListed.has(node) || this.isWanted(node));
  }

  private async *backwards(): AsyncGenerator<WalkedCommit> {
    const entries: WalkedCommit[] = [];
    for await (const entry of this.forwards()) entries.push(entry);
    yield* entries.reverse();
  }

  private async *forwards(): AsyncGenerator<WalkedCommit> {
    const { differs, sparse, rewriteParents, boundary, maxCount = Number.POSITIVE_INFINITY } = this.options;
    const graph = await WalkGraph.open(this.repo, this.options);
    this.graph = graph;
    const next = await this.arrange(graph);
    const isRead = (node: WalkNode): boolean => node.place === 'inside' && (node.linked || !this.candidates);
    const listed = new Set<WalkNode>();
    for (let place = -(this.options.skip ?? 0); place < maxCount; ) {
      const node = await next();
      if (!node) break;
      if (!this.isWanted(node) || place++ < 0) continue;
      const parents = differs && rewriteParents && !sparse ? await graph.nearestChanges(node, isRead) : node.parents;
      if (boundary) {
        listed.add(node);
        for (const parent of parents) this.parentsOfListed.add(parent);
      }
      yield this.entryOf(node, idsOf(parents), false);
    }
    if (boundary) yield* this.listBoundary(graph, listed);
  }

  private entryOf(node: WalkNode, parents: readonly Oid[], boundary: boolean): WalkedCommit {
    const { commit, left, source } = node;
    const equivalent = this.equivalent?.has(node) ?? false;
    return { commit, parents, left, equivalent, boundary, unchanged: isUnchanged(node), source };
  }

  private listBoundary(graph: WalkGraph, listed: ReadonlySet<WalkNode>): WalkedCommit[] {
    const unlisted = [...this.parentsOfListed].filter((node) => !listed.has(node)).reverse();
    for (const node of unlisted) {
      if (!node.linked) node.parents = node.commit.parents.flatMap((oid) => graph.find(oid) ?? []);
    }
    return sortTopologically(unlisted, this.options.order ?? 'topo').map((node) =>
      this.entryOf(node, node.linked ? idsOf(node.parents) : node.commit.parents, true),
    );
  }

  /** The commits of the graph in the order to list them. Only the default order can start before all are read. */
  private async arrange(graph: WalkGraph): Promise<Sequence> {
    const { noWalk, since, order, simplifyMerges, ancestryPath, cherry } = this.options;
    const tips = await graph.tips();
    if (noWalk) {
      for (const tip of tips) await graph.link(tip);
      return sequenceOf(noWalk === 'sorted' ? tips.sort((a, b) => dateOf(b) - dateOf(a)) : tips);
    }
    const byDate = new NewestFirst(graph, tips, since);
    if (!(order || simplifyMerges || ancestryPath || cherry)) return () => byDate.next();
    const all: WalkNode[] = [];
    for (let node = await byDate.next(); node; node = await byDate.next()) all.push(node);
    const candidates = await this.narrow(all);
    this.candidates = new Set(candidates);
    return sequenceOf(candidates);
  }

  /** Applies the options that look at the whole range at once. */
  private async narrow(all: readonly WalkNode[]): Promise<WalkNode[]> {
    const { order, simplifyMerges, ancestryPath, cherry, differs, since = Number.NEGATIVE_INFINITY } = this.options;
    let nodes = all.filter((node) => this.isInPeriod(node));
    if (cherry) this.equivalent = await (await import('./narrow.ts')).findEquivalent(nodes, cherry.patchIdOf);
    if (ancestryPath) (await import('./narrow.ts')).keepAncestryPath(nodes, ancestryPath);
    if (order || simplifyMerges) nodes = sortTopologically(nodes, order ?? 'topo');
    if (!simplifyMerges || !differs) return nodes;
    for (const { parents } of all) for (const parent of parents) if (dateOf(parent) < since) parent.place = 'outside';
    const needless = await (await import('./needless-merges.ts')).bypassNeedless(this.repo, all, this.options);
    return nodes.filter((node) => !needless.has(node));
  }

  private isInPeriod(node: WalkNode): boolean {
    const { since = Number.NEGATIVE_INFINITY, until = Number.POSITIVE_INFINITY } = this.options;
    return dateOf(node) >= since && dateOf(node) <= until;
  }

  private isWanted(node: WalkNode): boolean {
    const { minParents = 0, maxParents = Number.POSITIVE_INFINITY, side, cherry, matches } = this.options;
    return (
      node.place === 'inside' &&
      (this.candidates?.has(node) ?? this.isInPeriod(node)) &&
      node.parents.length >= minParents &&
      node.parents.length <= maxParents &&
      (!side || node.left === (side === 'left')) &&
      !(cherry?.omit && this.equivalent?.has(node)) &&
      this.mattersToPaths(node) &&
      (!matches || matches(node.commit))
    );
  }

  private mattersToPaths(node: WalkNode): boolean {
    const { sparse, rewriteParents = false } = this.options;
    if (sparse || !isUnchanged(node)) return true;
    // Where parents are shown, a merge is needed to hold its lines together.
    return rewriteParents && node.parents.filter(({ place }) => place !== 'outside').length > 1;
  }
}

export async function listCommits(repo: Repository, options: WalkOptions): Promise<Commit[]> {
  const commits: Commit[] = [];
  for await (const { commit } of new RevisionWalk(repo, options)) commits.push(commit);
  return commits;
}
