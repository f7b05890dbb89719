import type { Repository } from '../repository/repository.ts';
import type { Commit, Oid } from '../store/objects/format.ts';
import { isUnchanged, standInFor, type WalkNode } from './node.ts';
import { DateQueue } from './queue.ts';
import { findRange } from './range.ts';

export interface GraphOptions {
  readonly include: readonly Oid[];
  readonly exclude?: readonly Oid[];
  /** Those of `include` that stand left of `...`. */
  readonly left?: readonly Oid[];
  /** The names of tips, for `--source`. */
  readonly sources?: ReadonlyMap<Oid, string>;
  readonly firstParent?: boolean;
  /** Simplifies history to the commits that change something, as paths do; `parent` is undefined for a root. */
  differs?(parent: Commit | undefined, commit: Commit): Promise<boolean>;
  readonly fullHistory?: boolean;
  /** Pass `process.yieldTurn` so that Ctrl-C is heard. */
  pause?(): Promise<void>;
}

const COMMITS_PER_PAUSE = 64;

/** The history of a range as paths simplify it, read on demand. A commit's links do not depend on when it is read. */
export class WalkGraph {
  private readonly nodes = new Map<Oid, WalkNode>();
  private readonly bottoms: ReadonlySet<Oid>;
  private links = 0;

  private constructor(
    private readonly repo: Repository,
    private readonly options: GraphOptions,
    /** Undefined when nothing is excluded. */
    private readonly range: ReadonlyMap<Oid, Commit> | undefined,
  ) {
    this.bottoms = new Set(options.exclude);
  }

  static async open(repo: Repository, options: GraphOptions): Promise<WalkGraph> {
    const { include, exclude, pause } = options;
    const range = exclude?.length ? await findRange(repo, { include, exclude, pause }) : undefined;
    return new WalkGraph(repo, options, range && new Map(range.map((commit) => [commit.oid, commit])));
  }

  /** Undefined if the commit has not been read. */
  find(oid: Oid): WalkNode | undefined {
    return this.nodes.get(oid);
  }

  private enter(commit: Commit): WalkNode {
    const { oid } = commit;
    const node: WalkNode = {
      commit,
      place: !this.range || this.range.has(oid) ? 'inside' : this.bottoms.has(oid) ? 'bottom' : 'outside',
      linked: false,
      parents: [],
      differsFrom: undefined,
      left: false,
      source: this.options.sources?.get(oid),
    };
    this.nodes.set(oid, node);
    return node;
  }

  private async read(oids: readonly Oid[]): Promise<WalkNode[]> {
    const nodes: WalkNode[] = [];
    for (const oid of oids) {
      nodes.push(this.nodes.get(oid) ?? this.enter(this.range?.get(oid) ?? (await this.repo.objects.readCommit(oid))));
    }
    return nodes;
  }

  /** Those that are in the range, once each and in the order given. */
  async tips(): Promise<WalkNode[]> {
    const tips = await this.read([...new Set(this.options.include)]);
    const left = new Set(this.options.left);
    for (const tip of tips) tip.left = left.has(tip.commit.oid);
    return tips.filter(({ place }) => place === 'inside');
  }

  async link(node: WalkNode): Promise<void> {
    if (node.linked) return;
    const { differs, pause } = this.options;
    if (differs || ++this.links % COMMITS_PER_PAUSE === 0) await pause?.();
    node.parents = await this.read(node.commit.parents);
    node.linked = true;
    if (differs) await this.compareWithParents(node, differs);
  }

  private async compareWithParents(node: WalkNode, differs: NonNullable<GraphOptions['differs']>): Promise<void> {
    const { firstParent, fullHistory } = this.options;
    const differsFrom = new Set<WalkNode | 'empty'>();
    node.differsFrom = differsFrom;
    if (node.parents.length === 0 && (await differs(undefined, node.commit))) differsFrom.add('empty');
    for (const parent of this.followed(node)) {
      if (await differs(parent.commit, node.commit)) differsFrom.add(parent);
      else if (!fullHistory && parent.place !== 'outside') {
        // This parent explains the paths by itself.
        node.parents = [parent];
        return;
      }
    }
    if (firstParent && differsFrom.size) for (const parent of node.parents) differsFrom.add(parent);
  }

  followed({ parents }: WalkNode): readonly WalkNode[] {
    return this.options.firstParent ? parents.slice(0, 1) : parents;
  }

  /** Each line of history that leaves a commit, followed down to the first commit that matters to the paths. */
  async nearestChanges(node: WalkNode, isRead: (node: WalkNode) => boolean): Promise<WalkNode[]> {
    const followed = this.followed(node);
    const ends = new Set<WalkNode>();
    for (const parent of node.parents) {
      const isWalked = followed.includes(parent);
      let end = parent;
      for (let next: WalkNode | undefined = parent; next; next = standInFor(end, this.options.firstParent)) {
        end = next;
        if (!isRead(end) || !(isWalked || end.linked)) break;
        await this.link(end);
      }
      if (end.parents.length || !isUnchanged(end)) ends.add(end);
    }
    return [...ends];
  }
}

/** Git's default order: next is the newest commit that is a tip or a parent of one already given. */
export class NewestFirst {
  private readonly waiting = new DateQueue<WalkNode>();
  private readonly met = new Set<WalkNode>();

  constructor(
    private readonly graph: WalkGraph,
    tips: readonly WalkNode[],
    private readonly since = Number.NEGATIVE_INFINITY,
  ) {
    for (const tip of tips) this.meet(tip);
  }

  private meet(node: WalkNode): void {
    const date = node.commit.committer.seconds;
    if (node.place !== 'inside' || date < this.since || this.met.has(node)) return;
    this.met.add(node);
    this.waiting.push(node, date);
  }

  async next(): Promise<WalkNode | undefined> {
    const node = this.waiting.pop();
    if (!node) return undefined;
    await this.graph.link(node);
    for (const parent of this.graph.followed(node)) {
      parent.left ||= node.left;
      parent.source ??= node.source;
      this.meet(parent);
    }
    return node;
  }
}
