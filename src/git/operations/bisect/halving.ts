// Which commit `git bisect` tests next. See docs/algorithms.md.
import { GIT_NUMBERS } from '../../../diff/git-numbers.ts';
import type { Oid } from '../../store/objects/format.ts';
import { countAncestors } from './ancestor-counts.ts';

/** A commit between the good and the bad ones. One that leaves the given paths alone is there, but does not count. */
export interface Suspect {
  readonly oid: Oid;
  readonly parents: readonly Oid[];
  readonly counts: boolean;
}

export interface Choice {
  /** Nothing if no commit can be tested. */
  readonly oid: Oid | undefined;
  /** The suspects that count. */
  readonly total: number;
  /** How many of them the best commit has among itself and its ancestors, whether or not it was skipped. */
  readonly reach: number;
  /** The skipped suspects, if the best commit is one of them. */
  readonly passedOver: readonly Oid[];
}

interface Candidate {
  readonly oid: Oid;
  /** Among the suspects. */
  readonly parentCount: number;
  readonly reach: number;
  /** How many suspects its test clears at worst. */
  readonly gain: number;
}

/** The tests that are left after this one, roughly. */
export function estimateSteps(total: number): number {
  return Math.max(0, Math.floor(Math.log2(0.75 * total)));
}

/** The candidates are in order of age, the oldest first, and that settles the remaining ties. */
function bestOf(candidates: readonly Candidate[]): Candidate | undefined {
  const slack = Math.max(1, Math.floor(candidates.length / GIT_NUMBERS.bisect.tolerance) - 1);
  const halving = candidates.filter(({ gain }) => candidates.length - 2 * gain <= slack);
  const mostGain = candidates.reduce((most, { gain }) => Math.max(most, gain), 0);
  return (
    halving.find(({ parentCount }) => parentCount > 1) ??
    halving.find(({ parentCount }) => parentCount === 1) ??
    candidates.find(({ gain }) => gain === mostGain)
  );
}

/** A place in a list of this length that looks random, leans to the front, and is the same each time. */
function scatteredPlace(length: number): number {
  const { multiplier, increment, range } = GIT_NUMBERS.bisect.random;
  const draw = ((Math.imul(length, multiplier) + increment) >>> 16) % range;
  const root = (n: number): number => Math.floor(Math.sqrt(n));
  return Math.floor((Math.floor((length * draw) / range) * root(draw)) / root(range));
}

/** A commit next to an untestable one is likely untestable too, so the runner-up would be a poor choice. */
function chooseAround(candidates: readonly Candidate[], skipped: ReadonlySet<Oid>, bad: Oid): Choice {
  const ranked = candidates.toSorted((a, b) => b.gain - a.gain || (a.oid < b.oid ? -1 : 1));
  const [best] = ranked;
  const figures = { total: ranked.length, reach: best?.reach ?? 0 };
  if (!best || !skipped.has(best.oid)) return { ...figures, oid: best?.oid, passedOver: [] };
  const ids = ranked.map(({ oid }) => oid);
  const testable = ids.filter((oid) => !skipped.has(oid));
  const inReach = testable.slice(0, scatteredPlace(testable.length) + 1);
  const oid = inReach.findLast((id) => id !== bad) ?? inReach[0];
  return { ...figures, oid, passedOver: ids.filter((id) => skipped.has(id)) };
}

/** The suspects come newest first. */
export async function chooseCommit(
  suspects: readonly Suspect[],
  skipped: ReadonlySet<Oid>,
  bad: Oid,
  pause: () => Promise<void>,
): Promise<Choice> {
  const numbers = new Map(suspects.map(({ oid }, i) => [oid, i]));
  const parents = suspects.map((suspect) => suspect.parents.flatMap((oid) => numbers.get(oid) ?? []));
  const counted = suspects.map(({ counts }) => counts);
  const reaches = await countAncestors(parents, counted, pause);
  const total = counted.filter(Boolean).length;
  const candidates = suspects.flatMap(({ oid, counts }, i): Candidate[] => {
    const reach = reaches[i] as number;
    return counts ? [{ oid, parentCount: parents[i]?.length ?? 0, reach, gain: Math.min(reach, total - reach) }] : [];
  });
  if (skipped.size) return chooseAround(candidates, skipped, bad);
  const best = bestOf(candidates.reverse());
  return { oid: best?.oid, total, reach: best?.reach ?? 0, passedOver: [] };
}
