import type { Git } from '../repository/invocation.ts';
import { fatal } from '../store/failure.ts';
import type { Oid } from '../store/objects/format.ts';
import { wildmatch } from '../store/wildmatch.ts';
import { RevisionWalk } from './walk.ts';

export interface DescribeRules {
  /** Which refs may be used; each kind includes those before it. */
  readonly refs: 'annotated' | 'tags' | 'all';
  readonly match: readonly string[];
  readonly exclude: readonly string[];
  /** How many of the newest tags compete; 0 demands an exact match. */
  readonly candidates: number;
  readonly firstParent: boolean;
  /** 0 leaves out the count and the id. */
  readonly abbrev: number | undefined;
  readonly long: boolean;
  readonly always: boolean;
}

export interface NamingRef {
  readonly name: string;
  /** 2 for an annotated tag, 1 for a lightweight one, 0 for any other ref. */
  readonly rank: number;
  readonly date: number;
}

/** Git keeps one bit for each candidate, and has this many. */
export const MAX_DESCRIBE_CANDIDATES = 27;

/** The best name at each commit. Lightweight tags are always gathered, so that an error can mention them. */
export async function findLandmarks(
  { repo }: Git,
  { refs, match, exclude }: DescribeRules,
): Promise<Map<Oid, NamingRef>> {
  const landmarks = new Map<Oid, NamingRef>();
  for (const { name: ref, oid } of repo.refs.list(refs === 'all' ? 'refs/' : 'refs/tags/')) {
    const [, kind, short = ''] = /^refs\/(tags|heads|remotes)\/(.*)/.exec(ref) ?? [];
    const matches = (pattern: string): boolean => wildmatch(pattern, short);
    if (!kind && match.length + exclude.length) continue;
    if (exclude.some(matches) || (match.length && !match.some(matches))) continue;
    const target = (await repo.objects.peel(oid)) ?? oid;
    const rank = target !== oid ? 2 : kind === 'tags' ? 1 : 0;
    const date = rank === 2 ? ((await repo.objects.readTag(oid)).tagger?.seconds ?? 0) : 0;
    const rival = landmarks.get(target);
    if (rival && (rival.rank - rank || rival.date - date) >= 0) continue;
    landmarks.set(target, { name: refs === 'all' ? ref.slice('refs/'.length) : short, rank, date });
  }
  return landmarks;
}

interface Candidate {
  readonly name: string;
  readonly bit: number;
  /** How many of the commits seen it does not reach. */
  depth: number;
}

async function findNearest(
  git: Git,
  start: Oid,
  landmarkAt: (oid: Oid) => NamingRef | undefined,
  { candidates: limit, firstParent }: DescribeRules,
): Promise<Candidate | undefined> {
  let candidates: Candidate[] = [];
  const nearest = (): Candidate[] => candidates.toSorted((a, b) => a.depth - b.depth).slice(0, 1);
  const reachedBy = new Map<Oid, number>();
  let [seen, isDecided] = [0, false];
  const pause = (): Promise<void> => git.process.yieldTurn();
  for await (const { commit } of new RevisionWalk(git.repo, { include: [start], firstParent, pause })) {
    const landmark = isDecided ? undefined : landmarkAt(commit.oid);
    let bits = reachedBy.get(commit.oid) ?? 0;
    if (landmark && candidates.length === limit) [candidates, isDecided] = [nearest(), true];
    else if (landmark) {
      const bit = 1 << candidates.length;
      candidates.push({ name: landmark.name, bit, depth: seen });
      bits |= bit;
    }
    seen++;
    for (const candidate of candidates) if (!(bits & candidate.bit)) candidate.depth++;
    for (const parent of commit.parents) reachedBy.set(parent, (reachedBy.get(parent) ?? 0) | bits);
  }
  return nearest()[0];
}

/** `v1.2-3-gabc1234`: the nearest tag, the commits since it, and the id. */
export async function describeCommit(
  git: Git,
  oid: Oid,
  landmarks: ReadonlyMap<Oid, NamingRef>,
  rules: DescribeRules,
): Promise<string> {
  const { refs, abbrev, long, always, candidates } = rules;
  let sawLightweight = false;
  const usableAt = (commit: Oid): NamingRef | undefined => {
    const landmark = landmarks.get(commit);
    if (!landmark || refs !== 'annotated' || landmark.rank === 2) return landmark;
    sawLightweight = true;
    return undefined;
  };
  const id = abbrev === 0 ? oid : git.repo.abbreviate(oid, abbrev);
  const exact = usableAt(oid);
  if (exact) return long ? `${exact.name}-0-g${id}` : exact.name;
  if (candidates === 0) throw fatal(`no tag exactly matches '${oid}'`);
  const nearest = await findNearest(git, oid, usableAt, rules);
  if (nearest) return abbrev === 0 ? nearest.name : `${nearest.name}-${nearest.depth}-g${id}`;
  if (always) return id;
  throw fatal(
    sawLightweight
      ? `No annotated tags can describe '${oid}'.\nHowever, there were unannotated tags: try --tags.`
      : `No tags can describe '${oid}'.\nTry --always, or create some tags.`,
  );
}
