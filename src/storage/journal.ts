import { Chain } from './chain.ts';
import { DamagedRecord, NewerRecord } from './record.ts';
import type { RecordStore } from './record-store.ts';
import type { Timeline } from './timeline.ts';

/** After this many records, or this many bytes of them beyond the first, the next is a whole one that replaces them. */
const MAX_CHAIN_RECORDS = 100;
const MAX_CHAIN_GROWTH = 64 * 2 ** 20;

const isWhole = (name: string): boolean => name.endsWith('.whole');

export interface Loaded {
  /** Undefined when nothing was saved, or nothing can be read. */
  readonly timeline: Timeline | undefined;
  /** Why the newest work could not be read. */
  readonly problem?: 'damaged' | 'newer';
}

/** Keeps a timeline in a record store by only ever adding records, so a save that is cut short harms nothing. */
export class Journal {
  private chain = new Chain();
  /** The records that `chain` is made of, which are the only ones ever deleted. */
  private names: string[] = [];
  private growth = 0;
  private nextNumber = 0;

  constructor(private readonly store: RecordStore) {}

  isBehind(): Promise<boolean> {
    return this.store.isBehind();
  }

  async load(): Promise<Loaded> {
    const all = (await this.store.refresh()).sort();
    this.nextNumber = Math.max(-1, ...all.map((name) => Number.parseInt(name, 10) || 0)) + 1;
    this.startAfresh();
    let problem: Loaded['problem'];
    for (let rest = all; rest.length && !this.chain.timeline; ) {
      const start = Math.max(0, rest.findLastIndex(isWhole));
      const found = await this.readChain(rest.slice(start));
      problem ??= found;
      rest = rest.slice(0, start);
    }
    const { timeline } = this.chain;
    // What could not be read stays as it is, with all it builds on; work goes on in a new chain.
    if (problem) this.startAfresh();
    return { timeline, problem };
  }

  /** Resolves once the timeline would survive a reload. When it throws, what was stored is untouched. */
  async save(timeline: Timeline): Promise<void> {
    if (timeline === this.chain.timeline) return;
    const whole = !this.names.length || this.names.length >= MAX_CHAIN_RECORDS || this.growth > MAX_CHAIN_GROWTH;
    const { bytes, chain } = (whole ? new Chain() : this.chain).extend(timeline);
    const name = `${String(this.nextNumber).padStart(10, '0')}.${whole ? 'whole' : 'change'}`;
    await this.store.commit(name, bytes, whole ? this.names : []);
    this.nextNumber++;
    if (whole) this.startAfresh();
    this.accept(name, bytes, chain);
  }

  private startAfresh(): void {
    this.chain = new Chain();
    this.names = [];
    this.growth = 0;
  }

  private accept(name: string, bytes: Uint8Array, chain: Chain): void {
    this.chain = chain;
    this.names.push(name);
    if (!isWhole(name)) this.growth += bytes.length;
  }

  private async readChain(names: readonly string[]): Promise<Loaded['problem']> {
    const records = await Promise.all(names.map((name) => this.store.read(name)));
    for (const [i, name] of names.entries()) {
      const bytes = records[i];
      const previous = names[i - 1];
      const follows = previous ? Number.parseInt(name, 10) === Number.parseInt(previous, 10) + 1 : isWhole(name);
      if (!bytes || !follows) return 'damaged';
      try {
        this.accept(name, bytes, this.chain.read(bytes));
      } catch (error) {
        if (error instanceof NewerRecord) return 'newer';
        if (error instanceof DamagedRecord) return 'damaged';
        throw error;
      }
    }
    return undefined;
  }
}
