import type { Git } from '../repository/invocation.ts';
import { fatal } from '../store/failure.ts';
import type { Oid } from '../store/objects/format.ts';
import { wildmatch } from '../store/wildmatch.ts';
import { findRange } from './range.ts';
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

/** Of the first few names in the log, the one with the fewest commits since it, and the first of those. */
async function findNearest(
  git: Git,
  oid: Oid,
  usableAt: (commit: Oid) => NamingRef | undefined,
  { candidates, firstParent }: DescribeRules,
): Promise<{ name: string; depth: number } | undefined> {
  const log = { include: [oid], firstParent, pause: () => git.process.yieldTurn() };
  let nearest: { name: string; depth: number } | undefined;
  /** The named commits that no name so far reaches. Any other is further away than the name that reaches it. */
  let rivals: Set<Oid> | undefined;
  let [passed, namesSeen] = [0, 0];
  for await (const { commit } of new RevisionWalk(git.repo, log)) {
    const name = usableAt(commit.oid)?.name;
    if (name === undefined) {
      passed++;
      continue;
    }
    if (firstParent) return { name, depth: passed };
    if (!rivals || rivals.has(commit.oid)) {
      const since = (await findRange(git.repo, { ...log, exclude: [commit.oid] })).map((later) => later.oid);
      if (!nearest || since.length < nearest.depth) nearest = { name, depth: since.length };
      rivals = new Set(since.filter((later) => rivals?.has(later) ?? usableAt(later)));
    }
    if (++namesSeen === candidates || rivals.size === 0) break;
  }
  return nearest;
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
