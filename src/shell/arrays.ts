import { encode } from '../text/bytes.ts';
import { checkLength, checkWordCount } from './limits.ts';

const ARRAY_BUCKETS = 1024;

/** Bash lists its tables by the bucket of each key's 32-bit FNV-1 hash, newest first within a bucket. */
export function inHashOrder<T>(entries: readonly [string, T][], buckets: number): [string, T][] {
  const hashOf = (key: string): number =>
    encode(key).reduce((hash, byte) => Math.imul(hash, 16777619) ^ ((byte << 24) >> 24), 2166136261);
  const ranked = entries.map((entry) => ({ entry, bucket: hashOf(entry[0]) & (buckets - 1) })).reverse();
  return ranked.sort((a, b) => a.bucket - b.bucket).map(({ entry }) => entry);
}

/** A sparse indexed array, whose keys are decimal numbers, or an associative one. */
export class ShellArray {
  private readonly items = new Map<string, string>();
  private characters = 0;
  /** One more than the highest index. */
  end = 0;

  constructor(
    readonly associative: boolean,
    entries: Iterable<readonly [string, string]> = [],
  ) {
    for (const [key, value] of entries) this.set(key, value);
  }

  static of(values: readonly string[]): ShellArray {
    return new ShellArray(
      false,
      values.map((value, index) => [String(index), value]),
    );
  }

  get size(): number {
    return this.items.size;
  }

  get(key: string): string | undefined {
    return this.items.get(key);
  }

  set(key: string, value: string): void {
    const old = this.items.get(key);
    const characters = this.characters + value.length - (old?.length ?? 0);
    if (old === undefined) checkWordCount(this.items.size + 1);
    checkLength(characters);
    this.characters = characters;
    this.items.set(key, value);
    if (!this.associative) this.end = Math.max(this.end, Number(key) + 1);
  }

  delete(key: string): void {
    this.characters -= this.items.get(key)?.length ?? 0;
    this.items.delete(key);
    if (!this.associative && Number(key) + 1 === this.end) this.end = Number(this.entries().at(-1)?.[0] ?? -1) + 1;
  }

  /** In the order they were made, which is all that a copy needs. */
  stored(): [string, string][] {
    return [...this.items];
  }

  /** In the order bash lists them. */
  entries(): [string, string][] {
    return this.associative
      ? inHashOrder(this.stored(), ARRAY_BUCKETS)
      : this.stored().sort(([a], [b]) => Number(a) - Number(b));
  }
}
