// Which old line each line that an ignored commit changed was made from. See docs/algorithms.md.
import { GIT_NUMBERS } from '../../../diff/git-numbers.ts';
import type { Edit } from '../../../diff/lines.ts';
import { encode } from '../../../text/bytes.ts';

const { reach, leastShared } = GIT_NUMBERS.ignoredCommit;
/** Makes one more shared pair worth more than being nearer. */
const PAIR_WORTH = 1000;

/** The pairs of neighbouring bytes in a line, sorted. Case is ignored, and any run of whitespace is one space. */
function pairsOf(line: string): Uint16Array {
  const words = line.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase());
  const bytes = encode(` ${words} `.replace(/[ \t\r\n]+/g, ' '));
  return Uint16Array.from(bytes.subarray(1), (byte, at) => ((bytes[at] as number) << 8) | byte).sort();
}

function countShared(one: Uint16Array, other: Uint16Array): number {
  let shared = 0;
  for (let i = 0, j = 0; i < one.length && j < other.length; ) {
    const difference = (one[i] as number) - (other[j] as number);
    if (difference <= 0) i++;
    if (difference >= 0) j++;
    if (difference === 0) shared++;
  }
  return shared;
}

/** The pairs of `one` that `other` has no match for. */
function without(one: Uint16Array, other: Uint16Array): Uint16Array {
  let at = 0;
  return one.filter((pair) => {
    while ((other[at] ?? pair) < pair) at++;
    if (other[at] !== pair) return true;
    at++;
    return false;
  });
}

/** The last link of a chain that ties new lines to old ones in order. `worth` is that of the whole chain. */
interface Link {
  readonly oldAt: number;
  readonly newAt: number;
  readonly worth: number;
  /** The old line's pairs that no link has claimed. */
  readonly unclaimed: Uint16Array;
  readonly previous: Link | undefined;
}

const worthOf = (chain: Link | undefined): number => chain?.worth ?? 0;

export class Resemblance {
  private readonly oldPairs: Uint16Array[];

  constructor(
    before: readonly string[],
    private readonly after: readonly string[],
    private readonly pause: () => Promise<void>,
  ) {
    this.oldPairs = before.map(pairsOf);
  }

  /** For each new line of the edit, the number of the old line that it comes from, if there is one. */
  async originsIn(edit: Edit): Promise<(number | undefined)[]> {
    const lines = this.after.slice(edit.newStart, edit.newEnd).map(pairsOf);
    const origins: (number | undefined)[] = lines.map(() => undefined);
    for (let link = await this.bestChain(edit, lines); link; link = link.previous) origins[link.newAt] = link.oldAt;
    for (const [at, pairs] of lines.entries()) origins[at] ??= await this.mostAlike(pairs, edit.newStart + at);
    return origins;
  }

  /** Several new lines may be tied to one old line, as when it was wrapped, but each of its pairs counts once. */
  private async bestChain({ oldStart, oldEnd }: Edit, lines: readonly Uint16Array[]): Promise<Link | undefined> {
    /** By old line: the best chain that goes no further. */
    const best = new Map<number, Link | undefined>();
    let chain: Link | undefined;
    for (const [newAt, pairs] of lines.entries()) {
      await this.pause();
      const level = oldStart + Math.floor(((newAt + 0.5) * (oldEnd - oldStart)) / lines.length);
      const [start, end] = [Math.max(oldStart, level - reach), Math.min(oldEnd, level + reach + 1)];
      const whole = chain;
      let shorter = best.get(start - 1);
      chain = shorter;
      for (let oldAt = start; oldAt < end; oldAt++) {
        const longer = best.has(oldAt) ? best.get(oldAt) : whole;
        if (worthOf(longer) > worthOf(chain)) chain = longer;
        for (const previous of new Set([shorter, longer])) {
          const offered = previous?.oldAt === oldAt ? previous.unclaimed : (this.oldPairs[oldAt] as Uint16Array);
          const worth = worthOf(previous) + countShared(pairs, offered) * (PAIR_WORTH - Math.abs(oldAt - level));
          if (worth > worthOf(chain)) chain = { oldAt, newAt, worth, previous, unclaimed: without(offered, pairs) };
        }
        best.set(oldAt, chain);
        shorter = longer;
      }
    }
    return chain;
  }

  /** Looks through the whole old text. Of equally alike lines it takes the nearest, and then the later. */
  private async mostAlike(pairs: Uint16Array, newAt: number): Promise<number | undefined> {
    if (pairs.length < leastShared) return undefined;
    await this.pause();
    let best = { oldAt: Infinity, shared: leastShared as number };
    this.oldPairs.forEach((old, oldAt) => {
      const shared = countShared(pairs, old);
      const lead = shared - best.shared || Math.abs(best.oldAt - newAt) - Math.abs(oldAt - newAt);
      if (lead >= 0) best = { oldAt, shared };
    });
    return Number.isFinite(best.oldAt) ? best.oldAt : undefined;
  }
}
