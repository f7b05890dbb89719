import type { WalkedCommit } from '../../history/walk.ts';
import type { Oid } from '../../store/objects/format.ts';

/** A commit between the good ones and the bad one. One that does not touch the paths only links the others. */
export interface Suspect extends Pick<WalkedCommit, 'parents'> {
  readonly oid: Oid;
  readonly counts: boolean;
}

export interface Midpoint {
  /** Undefined when no commit counts. */
  readonly oid: Oid | undefined;
  /** How many suspects there are, and how many of them the best commit reaches. */
  readonly total: number;
  readonly reach: number;
  /** The skipped commits that would have been better choices. */
  readonly passedOver: readonly Oid[];
}

/** How many suspects each reaches, itself included: merges first, then line by line. That order settles ties. */
function* measure(oldestFirst: readonly Suspect[]): Generator<{ suspect: Suspect; reach: number; isRoot: boolean }> {
  const byId = new Map(oldestFirst.map((suspect) => [suspect.oid, suspect]));
  const parentsOf = ({ parents }: Suspect): Suspect[] => parents.flatMap((oid) => byId.get(oid) ?? []);
  const reaches = new Map<Suspect, number>();
  for (const suspect of oldestFirst.filter((each) => parentsOf(each).length !== 1)) {
    const history = new Set([suspect]);
    for (const member of history) for (const parent of parentsOf(member)) history.add(parent);
    const reach = [...history].filter(({ counts }) => counts).length;
    reaches.set(suspect, reach);
    yield { suspect, reach, isRoot: history.size === 1 };
  }
  while (reaches.size < oldestFirst.length) {
    for (const suspect of oldestFirst) {
      const below = reaches.has(suspect) ? undefined : reaches.get(parentsOf(suspect)[0] as Suspect);
      if (below === undefined) continue;
      const reach = below + (suspect.counts ? 1 : 0);
      reaches.set(suspect, reach);
      yield { suspect, reach, isRoot: false };
    }
  }
}

/** Git steps away from a skipped commit by a fixed pseudo-random amount: the C standard's sample `rand`, seeded. */
function stepAway(ranked: readonly Oid[], bad: Oid): Oid | undefined {
  const range = 32_768;
  const random = ((Math.imul(ranked.length, 1_103_515_245) + 12_345) >>> 16) % range;
  const scaled = Math.floor((ranked.length * random) / range) * Math.floor(Math.sqrt(random));
  const index = Math.floor(scaled / Math.floor(Math.sqrt(range)));
  return ranked[index] === bad ? ranked[Math.max(0, index - 1)] : ranked[index];
}

/** The commit to test next. `suspects` is newest first. */
export function findMidpoint(suspects: readonly Suspect[], skipped: ReadonlySet<Oid>, bad: Oid): Midpoint {
  const oldestFirst = suspects.toReversed();
  const counted = oldestFirst.filter(({ counts }) => counts).map(({ oid }) => oid);
  const total = counted.length;
  const reaches = new Map<Oid, number>();
  for (const { suspect, reach, isRoot } of measure(oldestFirst)) {
    const offCentre = Math.abs(2 * reach - total);
    const isHalfway = suspect.counts && !isRoot && (offCentre <= 1 || offCentre < total >> 10);
    if (isHalfway && skipped.size === 0) return { oid: suspect.oid, total, reach, passedOver: [] };
    reaches.set(suspect.oid, reach);
  }
  const reachOf = (oid: Oid | undefined): number => reaches.get(oid ?? '') ?? 0;
  const yieldOf = (oid: Oid): number => Math.min(reachOf(oid), total - reachOf(oid));
  const ranked = (skipped.size ? counted.sort() : counted).sort((a, b) => yieldOf(b) - yieldOf(a));
  const [best] = ranked;
  if (!best || !skipped.has(best)) return { oid: best, total, reach: reachOf(best), passedOver: [] };
  const open = ranked.filter((oid) => !skipped.has(oid));
  return {
    oid: stepAway(open, bad),
    total,
    reach: reachOf(best),
    passedOver: ranked.filter((oid) => skipped.has(oid)),
  };
}

/** About how many more tests it will take. */
export function estimateSteps(total: number): number {
  if (total < 3) return 0;
  const steps = 31 - Math.clz32(total);
  return 3 * total > 4 * 2 ** steps ? steps : steps - 1;
}
