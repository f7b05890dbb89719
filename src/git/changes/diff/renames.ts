import { GIT_NUMBERS } from '../../../diff/git-numbers.ts';
import { basename } from '../../../fs/path.ts';
import { compareBytewise } from '../../../text/bytes.ts';
import type { Repository } from '../../repository/repository.ts';
import { EMPTY_BLOB, isRegularFile } from '../../store/objects/format.ts';
import { type DiffFile, type FileChange, readContent } from './changes.ts';
import { FULL_SCORE, similarityScore } from './similarity.ts';

export interface RenameOptions {
  /** Out of `FULL_SCORE`; half of it unless given. */
  readonly minimumScore?: number | undefined;
  /** Also looks for copies of the files that were modified, and of `unchanged`. */
  readonly copies?: boolean | undefined;
  readonly unchanged?: readonly DiffFile[] | undefined;
  /** A merge does not follow the rename of an empty file. */
  readonly skipsEmpty?: boolean | undefined;
  /** Only exact renames are found once there are more pairs to compare than the square of this. */
  readonly limit?: number | undefined;
}

/** The claim that a new file was made from an old one. */
interface Link {
  readonly source: DiffFile;
  readonly target: DiffFile;
  readonly score: number;
}

/** The links accepted so far: one at most for a new file, and for an old one unless it is copied. */
class Links {
  readonly byTarget = new Map<DiffFile, Link>();

  /** `free` holds the deleted files that no link starts from. */
  constructor(readonly free: Set<DiffFile>) {}

  /** Takes each link in turn that is still possible. */
  accept(ranked: Iterable<Link>, as: 'renames' | 'copies'): void {
    for (const link of ranked) {
      if (this.byTarget.has(link.target)) continue;
      if (this.free.delete(link.source) || as === 'copies') this.byTarget.set(link.target, link);
    }
  }

  unexplained(targets: readonly DiffFile[]): DiffFile[] {
    return targets.filter((target) => !this.byTarget.has(target));
  }
}

type Key = (file: DiffFile) => string;
type Pair = readonly [source: DiffFile, target: DiffFile];

const nameOf: Key = ({ path }) => basename(path);
/** The exec bit may change in a rename, but a link stays a link. */
const contentOf: Key = ({ oid, mode }) => `${oid} ${isRegularFile(mode) ? '' : mode}`;
const contentAndNameOf: Key = (file) => `${contentOf(file)} ${nameOf(file)}`;

function groupBy(files: Iterable<DiffFile>, keyOf: Key): Map<string, Set<DiffFile>> {
  const groups = new Map<string, Set<DiffFile>>();
  for (const file of files) groups.set(keyOf(file), (groups.get(keyOf(file)) ?? new Set()).add(file));
  return groups;
}

/** For each target, the first equal source of its name, or else of any. It is lazy, so `isOpen` sees earlier links. */
function* equalFiles(
  sources: Iterable<DiffFile>,
  targets: readonly DiffFile[],
  isOpen: (source: DiffFile) => boolean,
): Generator<Link> {
  const indexes = [contentAndNameOf, contentOf].map((keyOf) => ({ keyOf, groups: groupBy(sources, keyOf) }));
  const firstOpen = (group = new Set<DiffFile>()): DiffFile | undefined => {
    for (const source of group) {
      if (isOpen(source)) return source;
      group.delete(source);
    }
    return undefined;
  };
  for (const target of targets) {
    const source = indexes.map(({ keyOf, groups }) => firstOpen(groups.get(keyOf(target)))).find(Boolean);
    if (source) yield { source, target, score: FULL_SCORE };
  }
}

/** The pairs whose name no other source or target has. */
function* namesakes(sources: Iterable<DiffFile>, targets: readonly DiffFile[]): Generator<Pair> {
  const sourcesByName = groupBy(sources, nameOf);
  for (const [name, [target, otherTarget]] of groupBy(targets, nameOf)) {
    const [source, otherSource] = sourcesByName.get(name) ?? [];
    if (source && target && !otherSource && !otherTarget) yield [source, target];
  }
}

function* everyPair(sources: readonly DiffFile[], targets: readonly DiffFile[]): Generator<Pair> {
  for (const target of targets) for (const source of sources) yield [source, target];
}

/** Links the pairs that score at least `minimum`: the most alike first, and then those that keep their name. */
async function rankPairs(repo: Repository | undefined, pairs: Iterable<Pair>, minimum: number): Promise<Link[]> {
  const contents = new Map<DiffFile, Uint8Array>();
  const load = async (file: DiffFile): Promise<Uint8Array> => {
    const data = await readContent(repo, file);
    contents.set(file, data);
    return data;
  };
  const links: (Link & { keepsName: number })[] = [];
  for (const [source, target] of pairs) {
    if (!isRegularFile(source.mode) || !isRegularFile(target.mode)) continue;
    const before = contents.get(source) ?? (await load(source));
    const score = similarityScore(before, contents.get(target) ?? (await load(target)), minimum);
    if (score >= minimum) links.push({ source, target, score, keepsName: Number(nameOf(source) === nameOf(target)) });
  }
  return links.sort((a, b) => b.score - a.score || b.keepsName - a.keepsName);
}

/** Offers links by the rules in docs/algorithms.md, the strongest evidence first. */
async function findLinks(
  repo: Repository | undefined,
  { deleted, kept, added }: Readonly<Record<'deleted' | 'kept' | 'added', readonly DiffFile[]>>,
  { copies, minimumScore, limit = GIT_NUMBERS.renames.limit }: RenameOptions,
): Promise<Links> {
  const minimum = minimumScore || FULL_SCORE * GIT_NUMBERS.renames.leastSimilarity;
  const links = new Links(new Set(deleted));
  const copyable = copies ? [...deleted, ...kept].sort((a, b) => compareBytewise(a.path, b.path)) : [];
  links.accept(
    equalFiles(deleted, added, (source) => links.free.has(source)),
    'renames',
  );
  links.accept(
    equalFiles(copyable, added, () => true),
    'copies',
  );
  if (minimum >= FULL_SCORE) return links;
  if (!copies) {
    const convincing = minimum + Math.floor((FULL_SCORE - minimum) * GIT_NUMBERS.renames.namesakeMargin);
    links.accept(await rankPairs(repo, namesakes(links.free, links.unexplained(added)), convincing), 'renames');
  }
  const [sources, targets] = [copies ? copyable : [...links.free], links.unexplained(added)];
  if (limit > 0 && sources.length * targets.length > limit ** 2) return links;
  const ranked = await rankPairs(repo, everyPair(sources, targets), minimum);
  links.accept(ranked, 'renames');
  if (copies) links.accept(ranked, 'copies');
  return links;
}

/** Turns deletions and additions into renames (and copies), each at the place of its new path. */
export async function detectRenames(
  repo: Repository | undefined,
  changes: readonly FileChange[],
  options: RenameOptions = {},
): Promise<FileChange[]> {
  const filesOf = (statuses: string, side: 'before' | 'after'): DiffFile[] =>
    changes
      .flatMap((change) => (statuses.includes(change.status) ? (change[side] ?? []) : []))
      .filter(({ oid }) => !options.skipsEmpty || oid !== EMPTY_BLOB);
  const [deleted, added] = [filesOf('D', 'before'), filesOf('A', 'after')];
  if (!added.length || (!deleted.length && !options.copies)) return [...changes];
  const kept = [...filesOf('MT', 'before'), ...(options.unchanged ?? [])];
  const { byTarget } = await findLinks(repo, { deleted, kept, added }, options);
  // Of the files made from a deleted one, the last is its rename and the others are copies.
  const heirs = new Map(added.map((target) => [byTarget.get(target)?.source, target]));
  const gone = new Set(deleted);
  return changes.flatMap((change): FileChange | [] => {
    const { status, before, after } = change;
    if (status === 'D' && heirs.has(before)) return [];
    const link = after && byTarget.get(after);
    if (!link) return change;
    const isRename = gone.has(link.source) && heirs.get(link.source) === after;
    const similarity = Math.floor((link.score * 100) / FULL_SCORE);
    return { ...change, status: isRename ? 'R' : 'C', before: link.source, similarity };
  });
}
