import type { Repository } from '../repository/repository.ts';
import type { Commit, Oid } from '../store/objects/format.ts';
import { DateQueue } from './queue.ts';

export interface WindowCommit {
  readonly commit: Commit;
  /** Its place in the order of reading. */
  readonly number: number;
  /** Empty while it is on the edge. */
  parents: readonly WindowCommit[];
}

/** A set of commits, as a test of membership. */
export type Members = (member: WindowCommit) => boolean;

/** Growing by a share of the size keeps both the reading ahead and the repeated questions in proportion to it. */
const GROWTH = 1 / 8;
const COMMITS_PER_PAUSE = 64;

/**
 * The newest part of the history of some tips, held in memory. Ask it a question, and widen it until
 * the history beyond its edge can no longer change the answer.
 */
export class HistoryWindow {
  readonly commits: WindowCommit[] = [];
  /** The commits whose parents have not been read. */
  private readonly edge = new DateQueue<WindowCommit>();
  private readonly byId = new Map<Oid, WindowCommit>();

  constructor(
    private readonly repo: Repository,
    private readonly pause?: () => Promise<void>,
  ) {}

  async add(oids: readonly Oid[]): Promise<WindowCommit[]> {
    const added: WindowCommit[] = [];
    for (const oid of oids) added.push(this.byId.get(oid) ?? this.enter(await this.repo.objects.readCommit(oid)));
    return added;
  }

  private enter(commit: Commit): WindowCommit {
    const entered = { commit, number: this.commits.length, parents: [] };
    this.commits.push(entered);
    this.byId.set(commit.oid, entered);
    this.edge.push(entered, commit.committer.seconds);
    return entered;
  }

  /** Moves the edge past this many commits, newest first. */
  async widen(count = Math.ceil(this.commits.length * GROWTH)): Promise<void> {
    for (let passed = 1; passed <= count; passed++) {
      const newest = this.edge.pop();
      if (!newest) return;
      newest.parents = await this.add(newest.commit.parents);
      if (passed % COMMITS_PER_PAUSE === 0) await this.pause?.();
    }
  }

  /** These commits and their ancestors, as far as the window now shows. */
  reachedFrom(starts: readonly WindowCommit[]): Members {
    const reached = new Uint8Array(this.commits.length);
    const pending = [...starts];
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (reached[next.number]) continue;
      reached[next.number] = 1;
      for (const parent of next.parents) pending.push(parent);
    }
    return ({ number }) => reached[number] === 1;
  }

  hasEdgeWithin(members: Members): boolean {
    return !this.edge.some((commit) => !members(commit));
  }
}
