import { isWithin, joinPath, normalizePath, relativePath } from '../../fs/path.ts';
import { parseBoolean } from '../store/config/config.ts';
import { fatal, notInPlayground } from '../store/failure.ts';
import { foldersAbove } from '../store/index/index.ts';
import { compileWildmatch, literalLength } from '../store/wildmatch.ts';
import type { Repository } from './repository.ts';

const MAGIC_WORDS = ['top', 'exclude', 'literal', 'glob', 'icase'] as const;
type Magic = (typeof MAGIC_WORDS)[number];

/** How a path is matched: by its name, by a folder above it, or by a wildcard. */
export type MatchKind = 'exact' | 'folder' | 'wildcard';

export class PathspecItem {
  readonly excludes: boolean;
  readonly hasWildcard: boolean;
  /** `path` up to its first wildcard; in lower case when case is ignored. */
  readonly literalStart: string;
  readonly ignoreCase: boolean;
  private readonly fold: (text: string) => string;
  private readonly matchesRest: (text: string) => boolean;

  constructor(
    /** As typed. */
    readonly original: string,
    /** From the top of the work tree, with its final slash if it had one; empty for the top itself. */
    readonly path: string,
    magic: ReadonlySet<Magic> = new Set(['literal']),
    /** How much of `path` is the working folder, whose name is never a pattern. */
    prefixLength = 0,
  ) {
    const ignoreCase = magic.has('icase');
    const literal = magic.has('literal') ? path.length : prefixLength + literalLength(path.slice(prefixLength));
    this.ignoreCase = ignoreCase;
    this.excludes = magic.has('exclude');
    this.hasWildcard = literal < path.length;
    this.fold = ignoreCase ? (text) => text.toLowerCase() : (text) => text;
    this.literalStart = this.fold(path.slice(0, literal));
    this.matchesRest = compileWildmatch(path.slice(literal), { pathname: magic.has('glob'), ignoreCase });
  }

  /** A folder's path may end in a slash, which lets `folder/` match it. */
  match(path: string): MatchKind | undefined {
    const name = this.fold(path);
    const own = this.fold(this.path);
    if (name === own) return 'exact';
    if (isWithin(own, name)) return 'folder';
    const { hasWildcard, literalStart } = this;
    const matches = hasWildcard && name.startsWith(literalStart) && this.matchesRest(path.slice(literalStart.length));
    return matches ? 'wildcard' : undefined;
  }

  mayMatchUnder(folder: string): boolean {
    const start = folder === '' ? '' : this.fold(`${folder}/`);
    if (this.literalStart.startsWith(start)) return true;
    return this.hasWildcard ? start.startsWith(this.literalStart) : isWithin(this.literalStart, start);
  }
}

/** Items to match against. Plain names are looked up, so that `git add *` in a large folder is not quadratic. */
class ItemSet {
  private readonly byName = new Map<string, PathspecItem[]>();
  private readonly foldersOnTheWay = new Set<string>(['']);
  private readonly patterns: PathspecItem[] = [];

  constructor(readonly all: readonly PathspecItem[]) {
    for (const item of all) {
      if (item.hasWildcard || item.ignoreCase) {
        this.patterns.push(item);
        continue;
      }
      const name = item.path.replace(/\/$/, '');
      this.byName.set(name, [...(this.byName.get(name) ?? []), item]);
      for (const folder of foldersAbove(name)) this.foldersOnTheWay.add(folder);
    }
  }

  /** The items that could match the path; the rest cannot. */
  candidatesFor(path: string): readonly PathspecItem[] {
    if (this.byName.size === 0) return this.patterns;
    return this.patterns.concat(['', ...foldersAbove(path), path].flatMap((name) => this.byName.get(name) ?? []));
  }

  matches(path: string): boolean {
    return this.candidatesFor(path).some((item) => item.match(path));
  }

  mayMatchUnder(folder: string): boolean {
    return this.foldersOnTheWay.has(folder) || this.candidatesFor(folder).some((item) => item.mayMatchUnder(folder));
  }
}

/** The paths that a command is limited to. Paths are from the top of the work tree. */
export class Pathspec {
  private readonly including: ItemSet;
  private readonly excluding: ItemSet;

  constructor(readonly items: readonly PathspecItem[] = []) {
    this.including = new ItemSet(items.filter((item) => !item.excludes));
    this.excluding = new ItemSet(items.filter((item) => item.excludes));
  }

  /** Exactly these files or folders. */
  static of(paths: Iterable<string>): Pathspec {
    return new Pathspec([...paths].map((path) => new PathspecItem(path, path)));
  }

  /** An empty pathspec matches everything. */
  get isEmpty(): boolean {
    return this.items.length === 0;
  }

  /** The deepest folder that every item starts with: empty, or ending in a slash. */
  get sharedFolder(): string {
    const folders = foldersAbove(this.including.all[0]?.literalStart ?? '').map((folder) => `${folder}/`);
    return (
      folders.findLast((folder) => this.including.all.every(({ literalStart }) => literalStart.startsWith(folder))) ??
      ''
    );
  }

  /** A folder's path may end in a slash, which lets `folder/` match it. */
  matches(path: string): boolean {
    return (this.including.all.length === 0 || this.including.matches(path)) && !this.excluding.matches(path);
  }

  /** False only when nothing under the folder, named without a final slash, can match. */
  mayMatchUnder(folder: string): boolean {
    return this.including.all.length === 0 || this.including.mayMatchUnder(folder);
  }

  /** For each item, other than excluding ones, the ways in which it matches any of these paths. */
  matchKinds(paths: Iterable<string>): Map<PathspecItem, Set<MatchKind>> {
    const kinds = new Map(this.including.all.map((item) => [item, new Set<MatchKind>()]));
    for (const path of paths) {
      for (const item of this.including.candidatesFor(path)) {
        const kind = item.match(path);
        if (kind) kinds.get(item)?.add(kind);
      }
    }
    return kinds;
  }

  /** The items, other than excluding ones, that match none of these paths. */
  unmatched(paths: Iterable<string>): PathspecItem[] {
    return [...this.matchKinds(paths)].flatMap(([item, kinds]) => (kinds.size ? [] : item));
  }
}

function splitMagic(arg: string): { magic: Magic[]; pattern: string } {
  if (arg.startsWith(':(')) {
    const end = arg.indexOf(')');
    if (end < 0) throw fatal(`Missing ')' at the end of pathspec magic in '${arg}'`);
    const words = arg.slice(2, end).split(',').filter(Boolean);
    const magic = words.map((word) => {
      if (word.startsWith('attr:')) throw notInPlayground(':(attr)');
      const known = MAGIC_WORDS.find((candidate) => candidate === word);
      if (!known) throw fatal(`Invalid pathspec magic '${word}' in '${arg}'`);
      return known;
    });
    return { magic, pattern: arg.slice(end + 1) };
  }
  const [whole = '', signs = ''] = /^:([!"#%&',\-/;<=>@^_`~]*):?/.exec(arg) ?? [];
  const magic = [...signs].map((sign): Magic => {
    if (!'/!^'.includes(sign)) throw fatal(`Unimplemented pathspec magic '${sign}' in '${arg}'`);
    return sign === '/' ? 'top' : 'exclude';
  });
  return { magic, pattern: arg.slice(whole.length) };
}

/** A name typed in the working folder, from the top of the work tree; undefined when it lies outside. */
export function pathFromTop(repo: Repository, name: string): string | undefined {
  let path = normalizePath(joinPath(repo.prefix, name));
  if (path.startsWith('/')) {
    if (!repo.workTree || !isWithin(repo.workTree, path)) return undefined;
    path = relativePath(repo.workTree, path);
  }
  if (isWithin('..', path)) return undefined;
  if (path === '.' || path === '') return '';
  return /(^|\/)\.{0,2}$/.test(name) ? `${path}/` : path;
}

export function describeOutside(repo: Repository, name: string): string {
  return `'${name}' is outside repository at '${repo.workTree ?? repo.gitDir}'`;
}

function parseItem(repo: Repository, arg: string): PathspecItem {
  const isSet = (name: string): boolean => !!parseBoolean(repo.env.get(`GIT_${name}_PATHSPECS`) ?? '');
  const split = isSet('LITERAL') ? { magic: ['literal' as const], pattern: arg } : splitMagic(arg);
  const magic = new Set(split.magic);
  if (isSet('GLOB') && !magic.has('literal')) magic.add('glob');
  if (isSet('NOGLOB') && !magic.has('glob')) magic.add('literal');
  if (isSet('ICASE')) magic.add('icase');
  if (magic.has('literal') && magic.has('glob')) throw fatal(`${arg}: 'literal' and 'glob' are incompatible`);
  if (magic.has('top')) return new PathspecItem(arg, split.pattern, magic);
  const path = pathFromTop(repo, split.pattern);
  if (path === undefined) throw fatal(`${arg}: ${describeOutside(repo, split.pattern)}`);
  return new PathspecItem(arg, path, magic, path.startsWith(repo.prefix) ? repo.prefix.length : 0);
}

/** With `fromHere`, as for `git clean` or `git grep`, naming nothing to include means the working folder. */
export function parsePathspec(repo: Repository, args: readonly string[], { fromHere = false } = {}): Pathspec {
  if (args.includes('')) {
    throw fatal('empty string is not a valid pathspec. please use . instead if you meant to match all paths');
  }
  const items = args.map((arg) => parseItem(repo, arg));
  if (fromHere && repo.prefix && items.every((item) => item.excludes)) items.push(new PathspecItem('.', repo.prefix));
  return new Pathspec(items);
}

/** A path from the top as seen from the working folder. A final slash stays, and the folder itself is `./`. */
export function pathFromHere(repo: Repository, path: string): string {
  if (repo.prefix === '') return path;
  const relative = relativePath(repo.prefix, path);
  return relative === '' ? './' : path.endsWith('/') ? `${relative}/` : relative;
}
