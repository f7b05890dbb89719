import { compareBytewise } from '../../../text/bytes.ts';
import type { FileVersion } from '../objects/format.ts';
import type { FileMap } from '../objects/trees.ts';

/** 0 is merged; in a conflict, 1 is the base, 2 ours and 3 theirs. */
export type Stage = 0 | 1 | 2 | 3;

export interface IndexFlags {
  readonly intentToAdd?: boolean;
  readonly assumeUnchanged?: boolean;
  readonly skipWorktree?: boolean;
}

export interface IndexEntry extends FileVersion, IndexFlags {
  readonly path: string;
  readonly stage: Stage;
}

export interface Conflict {
  readonly base?: FileVersion;
  readonly ours?: FileVersion;
  readonly theirs?: FileVersion;
}

/** The staging area, in memory. It holds no stat data: work-tree files are compared by content. */
export class Index {
  /** A path's entries in stage order; the arrays are replaced, never changed. */
  private byPath = new Map<string, readonly IndexEntry[]>();
  /** How many paths lie under each folder. */
  private folderSizes = new Map<string, number>();
  /** Whether a clone uses the same two maps, which must then be copied before a change. */
  private shared = false;
  private sortedPaths: readonly string[] | undefined;

  /** `entries` are in stage order within each path. */
  constructor(
    entries: Iterable<IndexEntry> = [],
    /** The conflicts that staging or removing a path has resolved since the last checkout or merge. */
    readonly resolved = new Map<string, Conflict>(),
  ) {
    for (const entry of entries) this.put(entry.path, [...this.stages(entry.path), entry]);
  }

  static of(files: FileMap): Index {
    return new Index([...files].map(([path, { mode, oid }]) => ({ path, mode, oid, stage: 0 })));
  }

  clone(): Index {
    const copy = new Index([], new Map(this.resolved));
    copy.byPath = this.byPath;
    copy.folderSizes = this.folderSizes;
    copy.sortedPaths = this.paths();
    copy.shared = this.shared = true;
    return copy;
  }

  /** Each path once, in git's order. */
  paths(): readonly string[] {
    this.sortedPaths ??= [...this.byPath.keys()].sort(compareBytewise);
    return this.sortedPaths;
  }

  /** All stages of all paths, in git's order. */
  entries(): IndexEntry[] {
    const entries: IndexEntry[] = [];
    for (const path of this.paths()) for (const entry of this.stages(path)) entries.push(entry);
    return entries;
  }

  /** Whether the path is there at any stage. */
  has(path: string): boolean {
    return this.byPath.has(path);
  }

  /** Whether any path lies under this folder. */
  hasFolder(path: string): boolean {
    return this.folderSizes.has(path);
  }

  get(path: string, stage: Stage = 0): IndexEntry | undefined {
    return this.byPath.get(path)?.find((entry) => entry.stage === stage);
  }

  stages(path: string): readonly IndexEntry[] {
    return this.byPath.get(path) ?? [];
  }

  conflict(path: string): Conflict | undefined {
    if (!this.stages(path)[0]?.stage) return undefined;
    return { base: this.get(path, 1), ours: this.get(path, 2), theirs: this.get(path, 3) };
  }

  unmergedPaths(): string[] {
    return this.paths().filter((path) => this.stages(path)[0]?.stage);
  }

  /** What a commit would hold: the merged entries, less those only intended to be added. */
  files(): Map<string, IndexEntry> {
    const files = new Map<string, IndexEntry>();
    for (const entry of this.entries()) if (entry.stage === 0 && !entry.intentToAdd) files.set(entry.path, entry);
    return files;
  }

  /** Stages a file, which resolves its conflict and displaces any file or folder in its way. */
  set(path: string, { mode, oid }: FileVersion, flags: IndexFlags = {}): void {
    const inTheWay = this.hasFolder(path) ? this.paths().filter((other) => other.startsWith(`${path}/`)) : [];
    for (const other of [...inTheWay, ...foldersAbove(path)]) if (this.get(other)) this.remove(other);
    this.rememberConflict(path);
    this.put(path, [{ ...flags, path, mode, oid, stage: 0 }]);
  }

  setConflict(path: string, { base, ours, theirs }: Conflict): void {
    const entries = [base, ours, theirs].flatMap((version, i) =>
      version ? { path, mode: version.mode, oid: version.oid, stage: (i + 1) as Stage } : [],
    );
    if (entries.length) this.put(path, entries);
    else this.remove(path);
  }

  remove(path: string): void {
    this.rememberConflict(path);
    this.unshare();
    if (this.byPath.delete(path)) this.recount(path, -1);
  }

  /** Brings back the path's conflict, if it had one. */
  unresolve(path: string): void {
    const conflict = this.resolved.get(path);
    if (conflict) this.setConflict(path, conflict);
    this.resolved.delete(path);
  }

  private rememberConflict(path: string): void {
    const conflict = this.conflict(path);
    if (conflict) this.resolved.set(path, conflict);
  }

  private put(path: string, entries: readonly IndexEntry[]): void {
    this.unshare();
    if (!this.has(path)) this.recount(path, 1);
    this.byPath.set(path, entries);
  }

  private unshare(): void {
    if (!this.shared) return;
    this.byPath = new Map(this.byPath);
    this.folderSizes = new Map(this.folderSizes);
    this.shared = false;
  }

  private recount(path: string, change: number): void {
    this.sortedPaths = undefined;
    for (const folder of foldersAbove(path)) {
      const size = (this.folderSizes.get(folder) ?? 0) + change;
      if (size) this.folderSizes.set(folder, size);
      else this.folderSizes.delete(folder);
    }
  }
}

/** Git keeps out of the index any path that could lead out of the work tree or into `.git`. */
export function isValidPath(path: string): boolean {
  return !/(^|\/)(\.{0,2}|\.git)(\/|$)/i.test(path);
}

/** `a` and `a/b` for `a/b/c`. */
export function foldersAbove(path: string): string[] {
  const folders: string[] = [];
  for (let at = path.indexOf('/'); at >= 0; at = path.indexOf('/', at + 1)) folders.push(path.slice(0, at));
  return folders;
}
