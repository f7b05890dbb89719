import { compareBytewise, decode, NO_BYTES, toBytes } from '../text/bytes.ts';
import { FsError, type FsErrorCode } from './errors.ts';
import { type DirectoryNode, heightOf, type Snapshot, usageOf, type VolumeNode } from './nodes.ts';
import { dirname } from './path.ts';

export const MAX_FILE_BYTES = 32 * 2 ** 20;
const MAX_VOLUME_BYTES = 256 * 2 ** 20;
/** Much code walks folders by recursion, and a worker's stack is small. */
export const MAX_FOLDER_DEPTH = 200;
export const NULL_DEVICE = '/dev/null';
// Linux's own limits.
const MAX_SYMLINK_HOPS = 40;
const MAX_NAME_LENGTH = 255;
const MAX_PATH_LENGTH = 4096;

interface OwnDirectory extends DirectoryNode {
  mtime: number;
  readonly entries: Map<string, VolumeNode>;
}

/** Where a path leads: its real components, and what is there. The parent exists. */
interface Place {
  parts: string[];
  node: VolumeNode | undefined;
}

/**
 * A synchronous in-memory POSIX tree. Paths are absolute; failures are `FsError`s. Directories are copied on their
 * first change after a snapshot, which makes snapshots O(1) and lets two of them be compared by identity.
 * The volume keeps the byte arrays it is given and hands them out again: nobody may change one afterwards.
 */
export class Volume {
  private root: DirectoryNode;
  private latest: Snapshot | undefined;
  private clock = 0;
  private usage = 0;
  private changes = 0;
  private unshared = new WeakSet<DirectoryNode>();
  /** How much of each buffer that `appendFile` allocated is in use; the rest is room to grow in place. */
  private readonly filled = new WeakMap<ArrayBufferLike, number>();

  constructor(
    private readonly now: () => number,
    snapshot?: Snapshot,
  ) {
    this.root = { kind: 'directory', mode: 0o755, mtime: now(), entries: new Map() };
    if (snapshot) this.restore(snapshot);
  }

  /** Differs after any change, so what was read at one revision holds for as long as that lasts. */
  get revision(): number {
    return this.changes;
  }

  /** The same object until something changes, so it can key a cache. */
  snapshot(): Snapshot {
    this.unshared = new WeakSet();
    if (this.latest?.root !== this.root) this.latest = { root: this.root, clock: this.clock, usage: this.usage };
    return this.latest;
  }

  restore(snapshot: Snapshot): void {
    this.unshared = new WeakSet();
    this.changes++;
    this.latest = snapshot;
    this.root = snapshot.root;
    this.usage = snapshot.usage;
    this.clock = Math.max(this.clock, snapshot.clock);
  }

  /** What the path leads to, through symlinks; undefined when it leads nowhere, for whatever reason. */
  find(path: string): VolumeNode | undefined {
    return this.lookUp(path, true);
  }

  /** Like `find`, but a final symlink is returned itself. */
  findLink(path: string): VolumeNode | undefined {
    return this.lookUp(path, false);
  }

  stat(path: string): VolumeNode {
    return this.existing(path, true).node;
  }

  lstat(path: string): VolumeNode {
    return this.existing(path, false).node;
  }

  isFile(path: string): boolean {
    return this.find(path)?.kind === 'file';
  }

  isDirectory(path: string): boolean {
    return this.find(path)?.kind === 'directory';
  }

  realPath(path: string): string {
    return `/${this.existing(path, true).parts.join('/')}`;
  }

  readFile(path: string): Uint8Array {
    const node = this.stat(path);
    if (node.kind !== 'file') throw new FsError('EISDIR', path);
    return node.data;
  }

  readText(path: string): string {
    return decode(this.readFile(path));
  }

  /** The file's text, or undefined when there is no such file. */
  findText(path: string): string | undefined {
    const node = this.find(path);
    return node?.kind === 'file' ? decode(node.data) : undefined;
  }

  readLink(path: string): string {
    const node = this.lstat(path);
    if (node.kind !== 'symlink') throw new FsError('EINVAL', path);
    return node.target;
  }

  /** The names in a folder, in byte order. */
  list(path: string): string[] {
    const node = this.stat(path);
    if (node.kind !== 'directory') throw new FsError('ENOTDIR', path);
    return [...node.entries.keys()].sort(compareBytewise);
  }

  /** `mode` applies only to a new file. */
  writeFile(path: string, content: string | Uint8Array, mode = 0o644): void {
    const { parts, node } = this.locate(path, true);
    if (node?.kind === 'directory' || path.endsWith('/')) throw new FsError('EISDIR', path);
    if (parts.length === 2 && `/${parts.join('/')}` === NULL_DEVICE && node) return;
    const data = toBytes(content);
    if (data.length > MAX_FILE_BYTES) throw new FsError('EFBIG', path);
    this.put(parts, { kind: 'file', mode: node?.mode ?? mode, mtime: this.tick(), data });
  }

  appendFile(path: string, content: string | Uint8Array): void {
    const node = this.find(path);
    const old = node?.kind === 'file' ? node.data : NO_BYTES;
    const added = toBytes(content);
    if (old.length + added.length > MAX_FILE_BYTES) throw new FsError('EFBIG', path);
    this.writeFile(path, old.length ? this.extend(old, added) : added);
  }

  makeDirectory(path: string, mode = 0o755): void {
    this.create(path, { kind: 'directory', mode, mtime: this.time(), entries: new Map() });
  }

  /** Like `mkdir -p`. */
  makeDirectories(path: string): void {
    if (this.isDirectory(path)) return;
    if (path.length > MAX_PATH_LENGTH) throw new FsError('ENAMETOOLONG', path);
    if (path.startsWith('/') && !this.findLink(dirname(path))) this.makeDirectories(dirname(path));
    if (!this.isDirectory(path)) this.makeDirectory(path);
  }

  symlink(target: string, path: string): void {
    if (target === '') throw new FsError('ENOENT', path);
    this.create(path, { kind: 'symlink', mode: 0o777, mtime: this.tick(), target });
  }

  unlink(path: string): void {
    const { parts, node } = this.existing(path, false);
    if (node.kind === 'directory') throw new FsError('EISDIR', path);
    this.put(parts, undefined);
  }

  removeDirectory(path: string): void {
    const { parts, node } = this.existing(path, false);
    if (node.kind !== 'directory') throw new FsError('ENOTDIR', path);
    if (node.entries.size) throw new FsError('ENOTEMPTY', path);
    this.put(parts, undefined);
  }

  /** Like `rm -rf`. */
  removeTree(path: string): void {
    const place = this.walk(path, false);
    if (typeof place !== 'string' && place.node) this.put(place.parts, undefined);
  }

  rename(from: string, to: string): void {
    const source = this.existing(from, false);
    const target = this.locate(to, false);
    if (source.parts.every((part, i) => part === target.parts[i])) {
      if (source.parts.length === target.parts.length) return;
      throw new FsError('EINVAL', to);
    }
    if (source.node.kind === 'directory') {
      if (target.node && target.node.kind !== 'directory') throw new FsError('ENOTDIR', to);
      if (target.node?.entries.size) throw new FsError('ENOTEMPTY', to);
    } else if (target.node?.kind === 'directory') throw new FsError('EISDIR', to);
    else if (to.endsWith('/')) throw new FsError('ENOTDIR', to);
    if (target.parts.length + heightOf(source.node) > MAX_FOLDER_DEPTH) throw new FsError('ENAMETOOLONG', to);
    this.put(source.parts, undefined);
    this.put(target.parts, source.node);
  }

  chmod(path: string, mode: number): void {
    this.amend(path, { mode: mode & 0o7777 });
  }

  /** Sets the mtime of something that exists; by default to now. */
  touch(path: string, mtime: number = this.tick()): void {
    this.amend(path, { mtime });
  }

  private amend(path: string, fields: { mode?: number; mtime?: number }): void {
    const { parts, node } = this.existing(path, true);
    if (node.kind === 'directory') Object.assign(this.ownDirectory(parts), fields);
    else this.put(parts, { ...node, ...fields });
  }

  private time(): number {
    return Math.max(this.now(), this.clock);
  }

  /** Mercurial compares mtimes in whole seconds, so each write gets a second of its own. */
  private tick(): number {
    this.clock = Math.max(this.now(), this.clock + 1000);
    return this.clock;
  }

  /** Appends in amortised constant time; older nodes keep their shorter view of the same buffer. */
  private extend(old: Uint8Array, added: Uint8Array): Uint8Array {
    const length = old.length + added.length;
    const inPlace = old.byteOffset === 0 && this.filled.get(old.buffer) === old.length;
    const buffer = inPlace && length <= old.buffer.byteLength ? old.buffer : new ArrayBuffer(Math.ceil(length * 1.5));
    const data = new Uint8Array(buffer, 0, length);
    if (buffer !== old.buffer) data.set(old);
    data.set(added, old.length);
    this.filled.set(buffer, length);
    return data;
  }

  private create(path: string, node: VolumeNode): void {
    const place = this.locate(path.replace(/(?<=[^/])\/+$/, ''), false);
    if (place.node) throw new FsError('EEXIST', path);
    this.put(place.parts, node);
  }

  private put(parts: readonly string[], node: VolumeNode | undefined): void {
    const name = parts.at(-1);
    if (name === undefined) throw new FsError('EBUSY', '/');
    if (parts.length > MAX_FOLDER_DEPTH) throw new FsError('ENAMETOOLONG', `/${parts.join('/')}`);
    const parent = this.ownDirectory(parts.slice(0, -1));
    const old = parent.entries.get(name);
    const growth = usageOf(node) - usageOf(old);
    if (growth > 0 && this.usage + growth > MAX_VOLUME_BYTES) throw new FsError('ENOSPC', `/${parts.join('/')}`);
    this.usage += growth;
    if (!old || !node) parent.mtime = this.time();
    if (node) parent.entries.set(name, node);
    else parent.entries.delete(name);
  }

  /** The directory at these real components, copied first if a snapshot shares it. */
  private ownDirectory(parts: readonly string[]): OwnDirectory {
    this.changes++;
    let directory = this.own(this.root);
    this.root = directory;
    for (const part of parts) {
      const child = this.own(directory.entries.get(part) as DirectoryNode);
      directory.entries.set(part, child);
      directory = child;
    }
    return directory;
  }

  private own(directory: DirectoryNode): OwnDirectory {
    if (this.unshared.has(directory)) return directory as OwnDirectory;
    const copy = { ...directory, entries: new Map(directory.entries) };
    this.unshared.add(copy);
    return copy;
  }

  private existing(path: string, follow: boolean): { parts: string[]; node: VolumeNode } {
    const { parts, node } = this.locate(path, follow);
    if (!node) throw new FsError('ENOENT', path);
    return { parts, node };
  }

  private locate(path: string, follow: boolean): Place {
    const place = this.walk(path, follow);
    if (typeof place === 'string') throw new FsError(place, path);
    return place;
  }

  /** Git looks up thousands of plain paths a command, so those are followed without `walk`'s bookkeeping. */
  private lookUp(path: string, follow: boolean): VolumeNode | undefined {
    let node: VolumeNode | undefined = this.root;
    for (let start = 1; path[0] === '/' && node.kind === 'directory' && path.length <= MAX_PATH_LENGTH; ) {
      const slash = path.indexOf('/', start);
      const name = slash < 0 ? path.slice(start) : path.slice(start, slash);
      if (name === '' || name === '.' || name === '..') break;
      node = node.entries.get(name);
      if (!node || (slash < 0 && node.kind !== 'symlink')) return node;
      start = slash + 1;
    }
    const place = this.walk(path, follow);
    return typeof place === 'string' ? undefined : place.node;
  }

  private walk(path: string, follow: boolean): Place | FsErrorCode {
    if (path === '') return 'ENOENT';
    if (path.length > MAX_PATH_LENGTH) return 'ENAMETOOLONG';
    const pending = path.split('/').reverse();
    const parts: string[] = [];
    const trail: VolumeNode[] = [this.root];
    let hops = 0;
    for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
      const here = trail.at(-1);
      if (here?.kind !== 'directory') return 'ENOTDIR';
      if (name === '' || name === '.') continue;
      if (name === '..') {
        if (parts.pop() !== undefined) trail.pop();
        continue;
      }
      const node = here.entries.get(name);
      if (!node) {
        if (name.length > MAX_NAME_LENGTH) return 'ENAMETOOLONG';
        return pending.some(Boolean) ? 'ENOENT' : { parts: [...parts, name], node };
      }
      if (node.kind === 'symlink' && (follow || pending.length)) {
        if (++hops > MAX_SYMLINK_HOPS) return 'ELOOP';
        if (node.target.startsWith('/')) {
          parts.length = 0;
          trail.length = 1;
        }
        pending.push(...node.target.split('/').reverse());
      } else {
        parts.push(name);
        trail.push(node);
      }
    }
    return { parts, node: trail.at(-1) };
  }
}
