import type { Repository } from '../repository/repository.ts';
import type { Commit, Oid } from '../store/objects/format.ts';
import {
  type CommitOrder,
  isRelevant,
  isUnchanged,
  soleRelevantParent,
  sortTopologically,
  type WalkNode,
} from './node.ts';
import { DateQueue } from './queue.ts';

/** Which commits to list and in what order; every id is a commit's. By default, newest first. */
export interface WalkOptions {
  readonly include: readonly Oid[];
  readonly exclude?: readonly Oid[];
  /** Those of `include` that stand left of `...`. */
  readonly left?: readonly Oid[];
  /** The names of tips, for `--source`. */
  readonly sources?: ReadonlyMap<Oid, string>;
  /** Lists only `include`, without its history. */
  readonly noWalk?: 'sorted' | 'unsorted';
  readonly order?: CommitOrder;
  readonly reverse?: boolean;
  readonly firstParent?: boolean;
  readonly maxCount?: number;
  readonly skip?: number;
  readonly minParents?: number;
  readonly maxParents?: number;
  /** Committer dates, in seconds. */
  readonly since?: number;
  readonly until?: number;
  matches?(commit: Commit): boolean;
  /** Simplifies history to the commits that change something, as paths do; `parent` is undefined for a root. */
  differs?(parent: Commit | undefined, commit: Commit): Promise<boolean>;
  readonly fullHistory?: boolean;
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
  /** Pass `process.yieldTurn` so that Ctrl-C is heard. */
  pause?(): Promise<void>;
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

/** How far git goes on once only hidden commits are left, in case their dates are out of order. */
const CLOCK_SKEW_ALLOWANCE = 5;

const dateOf = (node: WalkNode): number => node.commit.committer.seconds;

/** The one revision walk. Iterate it once; it reads no more history than the options make necessary. */
export class RevisionWalk {
  private readonly nodes = new Map<Oid, WalkNode>();
  private readonly queue = new DateQueue<WalkNode>();
  /** Parents of listed commits, in the order met. */
  private readonly frontier = new Set<WalkNode>();

  constructor(
    private readonly repo: Repository,
    private readonly options: WalkOptions,
  ) {}

  async *[Symbol.asyncIterator](): AsyncGenerator<WalkedCommit> {
    if (!this.options.reverse) return yield* this.forward();
    const all: WalkedCommit[] = [];
    for await (const walked of this.forward()) all.push(walked);
    yield* all.reverse();
  }

  /** Whether a parent of a listed commit would be listed too, but for `maxCount`. */
  wouldList(oid: Oid): boolean {
    const node = this.nodes.get(oid);
    return node !== undefined && (this.frontier.has(node) || this.isWanted(node));
  }

  private async *forward(): AsyncGenerator<WalkedCommit> {
    const { maxCount = -1, boundary, order = 'topo' } = this.options;
    let { skip = 0 } = this.options;
    const listed = new Set<WalkNode>();
    const next = await this.start();
    while (listed.size !== maxCount) {
      const node = await next();
      if (!node) break;
      if (!this.isWanted(node)) continue;
      await this.rewriteParents(node);
      if (skip-- > 0) continue;
      listed.add(node);
      if (boundary) for (const parent of node.parents) this.frontier.add(parent);
      yield this.describe(node, false);
    }
    const edge = [...this.frontier].filter((node) => !listed.has(node)).reverse();
    for (const node of edge) if (!node.expanded) node.parents = await this.parentsOf(node);
    for (const node of sortTopologically(edge, order)) yield this.describe(node, true);
  }

  private describe(
    { commit, parents, left, equivalent, unchanged, source }: WalkNode,
    boundary: boolean,
  ): WalkedCommit {
    const ids = parents.map((parent) => parent.commit.oid);
    return { commit, parents: ids, left, equivalent, boundary, unchanged, source };
  }

  /** Gives the supplier of candidates, in their final order. */
  private async start(): Promise<() => Promise<WalkNode | undefined>> {
    const { include, exclude = [], left = [], sources, noWalk, order, cherry, side, simplifyMerges } = this.options;
    const tips: WalkNode[] = [];
    for (const oid of [...exclude, ...include]) tips.push(await this.nodeFor(oid));
    for (const node of tips.slice(0, exclude.length)) Object.assign(node, { hidden: true, bottom: true });
    for (const oid of left) (await this.nodeFor(oid)).left = true;
    for (const node of tips) node.source = sources?.get(node.commit.oid);
    let list: WalkNode[];
    if (noWalk) {
      list = [...new Set(tips)];
      if (noWalk === 'sorted') list.sort((a, b) => dateOf(b) - dateOf(a));
      for (const node of list) await this.expand(node);
    } else {
      for (const node of tips) this.enqueue(node);
      for (const node of tips.filter((tip) => tip.hidden)) await this.hideAncestors(node);
      if (!(exclude.length || order || cherry || side || simplifyMerges)) return () => this.nextByDate();
      list = await this.narrow(await this.listRange());
    }
    const remaining = list.values();
    return async () => remaining.next().value;
  }

  private async nextByDate(): Promise<WalkNode | undefined> {
    let node = this.queue.pop();
    while (node && this.isTooOld(node)) node = this.queue.pop();
    if (node) await this.expand(node);
    return node;
  }

  private isTooOld(node: WalkNode): boolean {
    return dateOf(node) < (this.options.since ?? Number.NEGATIVE_INFINITY);
  }

  /** Walks until nothing but hidden history is left. Some of the result may turn out hidden. */
  private async listRange(): Promise<WalkNode[]> {
    const list: WalkNode[] = [];
    let allowance = CLOCK_SKEW_ALLOWANCE;
    for (let node = this.queue.pop(); node; node = this.queue.pop()) {
      if (this.isTooOld(node)) node.hidden = true;
      await this.expand(node);
      if (!node.hidden) {
        if (dateOf(node) <= (this.options.until ?? Number.POSITIVE_INFINITY)) list.push(node);
        continue;
      }
      const [upcoming, oldest] = [this.queue.peek(), list.at(-1)];
      const mayReachList = upcoming && oldest && dateOf(upcoming) >= dateOf(oldest);
      if (mayReachList || this.queue.some(({ hidden }) => !hidden)) allowance = CLOCK_SKEW_ALLOWANCE;
      else if (--allowance === 0) break;
    }
    return list;
  }

  private async narrow(list: WalkNode[]): Promise<WalkNode[]> {
    const { cherry, side, ancestryPath, differs, fullHistory, simplifyMerges, firstParent, order } = this.options;
    const passes = () => import('./narrow.ts');
    if (cherry) await (await passes()).markEquivalent(list, cherry.patchIdOf);
    if (ancestryPath) (await passes()).keepAncestryPath(list, ancestryPath);
    for (const node of list) {
      node.dropped = Boolean((cherry?.omit && node.equivalent) || (side && node.left !== (side === 'left')));
      // A parent that was found hidden only later no longer makes a merge a change.
      if (differs && fullHistory && !firstParent && node.parents.length > 1) node.unchanged ||= isUnchanged(node);
    }
    const sorted = order || simplifyMerges ? sortTopologically(list, order ?? 'topo') : list;
    return differs && simplifyMerges ? (await passes()).simplifyMerges(this.repo, sorted, firstParent) : sorted;
  }

  private async nodeFor(oid: Oid): Promise<WalkNode> {
    const known = this.nodes.get(oid);
    if (known) return known;
    const node: WalkNode = {
      commit: await this.repo.objects.readCommit(oid),
      parents: [],
      queued: false,
      expanded: false,
      hidden: false,
      bottom: false,
      left: false,
      unchanged: false,
      equivalent: false,
      dropped: false,
      source: undefined,
    };
    this.nodes.set(oid, node);
    return node;
  }

  private async parentsOf({ commit }: WalkNode): Promise<WalkNode[]> {
    const parents: WalkNode[] = [];
    for (const oid of commit.parents) parents.push(await this.nodeFor(oid));
    return parents;
  }

  private enqueue(node: WalkNode): void {
    if (!node.queued) this.queue.push(node, dateOf(node));
    node.queued = true;
  }

  /** Hides the parents, and all their history that has been met already. */
  private async hideAncestors(start: WalkNode): Promise<void> {
    const pending = await this.parentsOf(start);
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (node.hidden) continue;
      node.hidden = true;
      if (node.queued) pending.push(...(node.expanded ? node.parents : await this.parentsOf(node)));
    }
  }

  private async expand(node: WalkNode): Promise<void> {
    if (node.expanded) return;
    await this.options.pause?.();
    node.parents = await this.parentsOf(node);
    node.expanded = true;
    if (!node.hidden && this.options.differs) await this.simplify(node);
    for (const parent of this.options.firstParent && !node.hidden ? node.parents.slice(0, 1) : node.parents) {
      parent.left ||= node.left;
      parent.source ??= node.source;
      this.enqueue(parent);
      if (!node.hidden) continue;
      parent.hidden = true;
      await this.hideAncestors(parent);
    }
  }

  /** A merge that took everything from one parent is followed down that parent alone. */
  private async simplify(node: WalkNode): Promise<void> {
    const { differs, fullHistory, firstParent } = this.options;
    const compared = firstParent ? node.parents.slice(0, 1) : node.parents;
    node.differsFrom = new Set();
    for (const parent of compared) {
      if (await differs?.(parent.commit, node.commit)) node.differsFrom.add(parent);
      else if (!fullHistory && isRelevant(parent)) {
        node.parents = [parent];
        break;
      }
    }
    if (compared.length === 0) node.unchanged = !(await differs?.(undefined, node.commit));
    else node.unchanged = firstParent ? node.differsFrom.size === 0 : isUnchanged(node);
  }

  private isWanted(node: WalkNode): boolean {
    const { until, minParents = 0, maxParents = Number.POSITIVE_INFINITY, matches, sparse } = this.options;
    const parentCount = node.expanded ? node.parents.length : node.commit.parents.length;
    if (node.hidden || node.dropped || (until !== undefined && dateOf(node) > until) || this.isTooOld(node))
      return false;
    if (parentCount < minParents || parentCount > maxParents || matches?.(node.commit) === false) return false;
    if (!node.unchanged || sparse) return true;
    // A merge that changes nothing still holds a graph together.
    return Boolean(this.options.rewriteParents) && node.parents.filter(isRelevant).length > 1;
  }

  private async rewriteParents(node: WalkNode): Promise<void> {
    const { differs, sparse, rewriteParents } = this.options;
    if (!differs || sparse || !rewriteParents) return;
    const parents = new Set<WalkNode>();
    for (const parent of node.parents) {
      const shown = await this.nearestChange(parent);
      if (shown) parents.add(shown);
    }
    node.parents = [...parents];
  }

  private async nearestChange(start: WalkNode): Promise<WalkNode | undefined> {
    for (let node = start; ; ) {
      if (!node.hidden && node.queued) await this.expand(node);
      if (node.hidden || !node.unchanged) return node;
      if (node.parents.length === 0) return undefined;
      const parent = soleRelevantParent(node, this.options.firstParent);
      if (!parent) return node;
      node = parent;
    }
  }
}

export async function listCommits(repo: Repository, options: WalkOptions): Promise<Commit[]> {
  const commits: Commit[] = [];
  for await (const { commit } of new RevisionWalk(repo, options)) commits.push(commit);
  return commits;
}
