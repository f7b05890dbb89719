import { isExcluded, parseRefspec, type Refspec, sourcesOf, translateRef } from '../repository/remotes/refspec.ts';
import type { Remote } from '../repository/remotes/remotes.ts';
import type { Repository } from '../repository/repository.ts';
import { fatal } from '../store/failure.ts';
import type { Oid } from '../store/objects/format.ts';
import { branchRef, isValidRefName, refCandidates } from '../store/refs/names.ts';
import type { Ref } from '../store/refs/store.ts';

export const ALL_TAGS: Refspec = parseRefspec('refs/tags/*:refs/tags/*', 'fetch');

/** A ref of the remote that is to be fetched. */
export interface WantedRef extends Ref {
  /** The full name of the ref to store it in, if any. */
  readonly local: string | undefined;
  readonly force: boolean;
  /** How FETCH_HEAD lists it. A remote-tracking branch that is only updated along the way is left out. */
  readonly role: 'merge' | 'not-for-merge' | 'unlisted';
}

export interface FetchPlan {
  readonly wanted: readonly WantedRef[];
  /** Whether something is stored, which is when git brings along the tags on what it fetches. */
  readonly stores: boolean;
}

/** The ref that a short name means among those of another repository. */
function findOffered(offered: readonly Ref[], name: string): Ref | undefined {
  return refCandidates(name).flatMap((candidate) => offered.find((ref) => ref.name === candidate) ?? [])[0];
}

function localNameOf(destination: string | undefined): string | undefined {
  if (!destination || destination.startsWith('refs/')) return destination || undefined;
  return /^(heads|tags|remotes)\//.test(destination) ? `refs/${destination}` : branchRef(destination);
}

/** What one refspec asks for. A plain name that the remote lacks is fatal unless `optional`. */
export function expandRefspec(
  offered: readonly Ref[],
  refspec: Refspec,
  role: WantedRef['role'],
  optional = false,
): WantedRef[] {
  const { source, destination, force } = refspec;
  if (refspec.negative) return [];
  if (refspec.pattern) {
    return offered.flatMap((ref) => {
      const local = translateRef(ref.name, source, destination ?? '');
      return local?.startsWith('refs/') && isValidRefName(local) ? { ...ref, local, force, role } : [];
    });
  }
  const name = source || 'HEAD';
  const ref = /^[0-9a-f]{40}$/.test(name) ? { name, oid: name } : findOffered(offered, name);
  if (!ref && !optional) throw fatal(`couldn't find remote ref ${name}`);
  return ref ? [{ ...ref, local: localNameOf(destination), force, role }] : [];
}

/** Without refspecs: what the remote is set up to fetch, with the current branch's upstream marked for merging. */
function planFromSettings(repo: Repository, remote: Remote, offered: readonly Ref[]): WantedRef[] {
  const branch = repo.currentBranch();
  const upstreamRemote = branch && repo.config.get(`branch.${branch}.remote`);
  const merges = upstreamRemote ? repo.config.getAll(`branch.${branch}.merge`) : [];
  const ownMerges = upstreamRemote === remote.name ? merges : [];
  if (!remote.fetch.length && !ownMerges.length) return expandRefspec(offered, parseRefspec('HEAD', 'fetch'), 'merge');
  const wanted = remote.fetch.flatMap((refspec, i) =>
    expandRefspec(offered, refspec, i === 0 && !refspec.pattern && !merges.length ? 'merge' : 'not-for-merge'),
  );
  for (const merge of ownMerges) {
    const at = wanted.findIndex(({ name }) => refCandidates(merge).includes(name));
    const known = wanted[at];
    if (known) wanted[at] = { ...known, role: 'merge' };
    else wanted.push(...expandRefspec(offered, parseRefspec(merge, 'fetch'), 'merge', true));
  }
  return wanted;
}

export function planFetch(
  repo: Repository,
  remote: Remote,
  offered: readonly Ref[],
  given: readonly Refspec[],
): FetchPlan {
  const refspecs = given.length ? given : remote.fetch;
  const asked = given.length
    ? given.flatMap((refspec) => expandRefspec(offered, refspec, 'merge'))
    : planFromSettings(repo, remote, offered);
  const alongside = given.length
    ? remote.fetch.flatMap((refspec) => expandRefspec(asked, refspec, 'unlisted', true))
    : [];
  const wanted = [...asked, ...alongside].filter(({ name }) => !isExcluded(refspecs, name));
  return { wanted, stores: refspecs.some(({ destination }) => destination) };
}

/** Keeps the first claim on each local ref. */
export function withoutDuplicates(wanted: readonly WantedRef[]): WantedRef[] {
  const claims = new Map<string, WantedRef>();
  return wanted.filter((ref) => {
    if (!ref.local) return true;
    const first = claims.get(ref.local);
    if (first && first.name !== ref.name && first.role !== 'unlisted' && ref.role !== 'unlisted') {
      throw fatal(`Cannot fetch both ${first.name} and ${ref.name} to ${ref.local}`);
    }
    if (!first) claims.set(ref.local, ref);
    return !first;
  });
}

/** The remote's tags that we lack, on objects that we have or that are `arriving`. */
export async function tagsToFollow(
  repo: Repository,
  other: Repository,
  arriving: readonly Ref[],
): Promise<WantedRef[]> {
  const tips = new Set(arriving.map(({ oid }) => oid));
  const isHere = (oid: Oid | undefined): boolean => oid !== undefined && (tips.has(oid) || repo.objects.has(oid));
  const tags: WantedRef[] = [];
  for (const tag of other.refs.list('refs/tags/')) {
    if (repo.refs.resolve(tag.name) || !(isHere(tag.oid) || isHere(await other.objects.peel(tag.oid)))) continue;
    tags.push({ ...tag, local: tag.name, force: false, role: 'not-for-merge' });
  }
  return tags;
}

/** The local refs that the refspecs fill from refs that are no longer offered. */
export function staleRefs({ refs }: Repository, refspecs: readonly Refspec[], offered: readonly Ref[]): string[] {
  const names = new Set(offered.map(({ name }) => name));
  return refs.list().flatMap(({ name }) => {
    const sources = refs.symbolicTarget(name) ? [] : sourcesOf(refspecs, name);
    return sources.length && !sources.some((source) => refCandidates(source).some((full) => names.has(full)))
      ? name
      : [];
  });
}

/** The symbolic refs that would point at nothing without these refs. */
export function refsLeftDangling({ refs }: Repository, doomed: readonly string[]): string[] {
  return refs
    .list()
    .flatMap(({ name }) => (refs.symbolicTarget(name) && doomed.includes(refs.follow(name)) ? name : []));
}
