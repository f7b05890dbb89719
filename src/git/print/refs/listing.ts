import type { ParsedOptions } from '../../../shell/options.ts';
import { compareBytewise } from '../../../text/bytes.ts';
import { isAncestor } from '../../history/ancestry.ts';
import { peelToCommit, resolveRevision } from '../../history/resolve.ts';
import type { Git } from '../../repository/invocation.ts';
import { failure, fatal } from '../../store/failure.ts';
import type { Oid } from '../../store/objects/format.ts';
import { type AtomValue, compileAtom, type ListedRef } from './atoms.ts';

/** What `branch`, `tag` and `for-each-ref` share. */
export const LISTING_OPTIONS = {
  contains: ['--contains [<commit>]', 'list only those that have this commit in their history'],
  noContains: ['--no-contains [<commit>]', 'list only those that lack this commit'],
  merged: ['--merged [<commit>]', 'list only those whose work is all in this commit'],
  noMerged: ['--no-merged [<commit>]', 'list only those with work that this commit lacks'],
  pointsAt: ['--points-at [<object>]', 'list only those that name this object'],
  sort: ['--sort <key>', 'order by a field, such as -committerdate or v:refname'],
  format: ['--format <format>', 'print fields such as %(refname:short) for each'],
  ignoreCase: ['-i, --ignore-case', 'match and sort without regard to case'],
  color: ['--color[=<when>]', 'use colour always, never or on a terminal (auto)'],
} as const;

type ListingKey = keyof typeof LISTING_OPTIONS;
type ListingOptions<Key extends string> = ParsedOptions<Key | ListingKey>;

const FILTERS = ['contains', 'noContains', 'pointsAt', 'merged', 'noMerged'] as const;
type Filter = (typeof FILTERS)[number];

/** The flag of the first filter given; a filter implies a listing. */
export function filterFlagOf<Key extends string>(options: ListingOptions<Key>): string | undefined {
  const filter = FILTERS.find((key) => options.has(key));
  return options.given.find(({ key }) => key === filter)?.flag;
}

/** The value of `--color`, for `wantsColor`. */
export function colorChoiceOf<Key extends string>(options: ParsedOptions<Key | 'color'>): string | undefined {
  if (options.has('color')) return options.value('color') ?? 'always';
  return options.flag('color') === false ? 'never' : undefined;
}

async function resolveFilterTarget(git: Git, filter: Filter, text: string): Promise<Oid> {
  const aboutMerging = filter === 'merged' || filter === 'noMerged';
  const oid = await resolveRevision(git, text);
  if (!oid && aboutMerging) throw fatal(`malformed object name ${text}`);
  if (!oid) throw failure(`malformed object name ${filter === 'pointsAt' ? `'${text}'` : text}`, 129);
  const target = filter === 'pointsAt' ? oid : await peelToCommit(git, oid);
  if (target) return target;
  const name = filter === 'merged' ? 'merged' : 'no-merged';
  throw failure(aboutMerging ? `option \`${name}' must point to a commit` : `no such commit ${text}`, 129);
}

async function satisfies({ repo }: Git, oid: Oid, filter: Filter, targets: readonly Oid[]): Promise<boolean> {
  if (filter === 'pointsAt') {
    const isTag = (await repo.objects.read(oid)).type === 'tag';
    return targets.includes(oid) || (isTag && targets.includes((await repo.objects.readTag(oid)).object));
  }
  const commit = await repo.objects.peel(oid, 'commit');
  if (!commit) return false;
  if (filter === 'merged' || filter === 'noMerged') {
    return (await isAncestor(repo, commit, ...targets)) === (filter === 'merged');
  }
  for (const target of targets) if (await isAncestor(repo, target, commit)) return filter === 'contains';
  return filter === 'noContains';
}

async function applyFilters<Key extends string>(
  git: Git,
  refs: readonly ListedRef[],
  options: ListingOptions<Key>,
): Promise<readonly ListedRef[]> {
  let remaining = refs;
  for (const filter of FILTERS.filter((key) => options.has(key))) {
    const targets: Oid[] = [];
    for (const { key, value = 'HEAD' } of options.given) {
      if (key === filter) targets.push(await resolveFilterTarget(git, filter, value));
    }
    const kept: ListedRef[] = [];
    for (const ref of remaining) {
      await git.process.yieldTurn();
      if (await satisfies(git, ref.oid, filter, targets)) kept.push(ref);
    }
    remaining = kept;
  }
  return remaining;
}

/** Numbers compare by value, and a name with one of the `suffixes`, such as `-rc`, comes before its release. */
function compareVersionNames(a: string, b: string, suffixes: readonly string[]): number {
  const sortKey = (name: string): string =>
    suffixes
      .reduce((key, suffix, i) => (suffix ? key.replace(suffix, `\x01${i}`) : key), `${name}\x02`)
      .replace(/\d+/g, (digits) => digits.padStart(24, '0'));
  return compareBytewise(sortKey(a), sortKey(b));
}

/** The last key counts most, and names break ties. */
export async function sortRefs(
  git: Git,
  refs: readonly ListedRef[],
  keys: readonly string[],
  ignoreCase = false,
): Promise<readonly ListedRef[]> {
  let sorted = refs;
  const suffixes = git.config.getAll('versionsort.suffix');
  for (const key of keys) {
    const [, minus, version, field = ''] = /^(-?)(v:|version:)?(.*)$/s.exec(key) ?? [];
    const atom = compileAtom(git, field);
    const compare = (a: AtomValue, b: AtomValue): number => {
      if (version) return compareVersionNames(a.text, b.text, suffixes);
      if (a.rank !== undefined || b.rank !== undefined) return (a.rank ?? 0) - (b.rank ?? 0);
      return ignoreCase ? compareBytewise(a.text.toLowerCase(), b.text.toLowerCase()) : compareBytewise(a.text, b.text);
    };
    const valued = await Promise.all(sorted.map(async (ref) => ({ ref, value: await atom(ref) })));
    sorted = valued.sort((a, b) => (minus ? -1 : 1) * compare(a.value, b.value)).map(({ ref }) => ref);
  }
  return sorted;
}

/** Filters and sorts refs that come in name order. `sortSetting` names the setting that holds a default order. */
export async function selectRefs<Key extends string>(
  git: Git,
  refs: readonly ListedRef[],
  options: ListingOptions<Key>,
  sortSetting?: string,
): Promise<readonly ListedRef[]> {
  const keys = ['refname', ...(sortSetting ? git.config.getAll(sortSetting) : []), ...options.values('sort')];
  return sortRefs(git, await applyFilters(git, refs, options), keys, options.has('ignoreCase'));
}
