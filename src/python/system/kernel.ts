import type { VolumeNode } from '../../fs/nodes.ts';
import { isWithin, joinPath } from '../../fs/path.ts';
import { Volume } from '../../fs/volume.ts';
import { NO_BYTES } from '../../text/bytes.ts';
import { type Channel, FileChannel, type Inode, OPEN, RequestChannel, StandardChannel } from './channels.ts';
import { SystemFailure } from './errno.ts';
import type { Outside } from './outside.ts';
import { answerRequest } from './requests.ts';

/** Where the standard library and Mercurial appear to be. They are not stored in the learner's volume. */
export const LIBRARY_FOLDER = '/usr/lib/python3.14';
export const INPUT_FOLDER = '/dev/fd';
const REQUEST_DEVICE = '/dev/playground';
const STREAM_DEVICES = ['/dev/stdin', '/dev/stdout', '/dev/stderr'];
const MAX_DESCRIPTORS = 1024;
const CURRENT_FOLDER = -100;
const ONLY_FOLDER = 65536;
const NO_FOLLOW = 131072;

export interface KernelParts {
  readonly volume: Volume;
  readonly library: Volume;
  /** Holds the inputs such as /dev/fd/63 that the arguments name. */
  readonly inputs?: Volume;
  readonly cwd: string;
  readonly umask: number;
  readonly outside: Outside;
}

/** The state that an operating system keeps for one process. */
export class Kernel {
  readonly outside: Outside;
  cwd: string;
  umask: number;
  private readonly descriptors = new Map<number, Channel>();
  /** Holds the files that were removed while open. */
  private readonly removed = new Volume(() => 0);
  private removals = 0;

  constructor(private readonly parts: KernelParts) {
    this.outside = parts.outside;
    this.cwd = parts.cwd;
    this.umask = parts.umask;
    for (const stream of [0, 1, 2] as const) this.descriptors.set(stream, new StandardChannel(parts.outside, stream));
  }

  channel(descriptor: number): Channel {
    const channel = this.descriptors.get(descriptor);
    if (!channel) throw new SystemFailure('EBADF');
    return channel;
  }

  file(descriptor: number): FileChannel {
    const channel = this.channel(descriptor);
    if (!(channel instanceof FileChannel)) throw new SystemFailure('ESPIPE');
    return channel;
  }

  /** Gives the channel the lowest free descriptor. */
  attach(channel: Channel, lowest = 0): number {
    let descriptor = lowest;
    while (this.descriptors.has(descriptor)) descriptor++;
    return this.attachAt(channel, descriptor);
  }

  attachAt(channel: Channel, descriptor: number): number {
    if (descriptor < 0 || descriptor >= MAX_DESCRIPTORS) throw new SystemFailure('EMFILE');
    this.descriptors.set(descriptor, channel);
    return descriptor;
  }

  close(descriptor: number): void {
    if (!this.descriptors.delete(descriptor)) throw new SystemFailure('EBADF');
  }

  /** What a name means, starting from an open folder as the `*at` calls do. */
  locate(name: string, folder: number = CURRENT_FOLDER): Inode {
    if (name === '') throw new SystemFailure('ENOENT');
    const base = folder === CURRENT_FOLDER || name.startsWith('/') ? this.cwd : this.file(folder).inode.path;
    const path = joinPath(base, name);
    const { volume, library, inputs } = this.parts;
    if (isWithin(LIBRARY_FOLDER, path)) return { volume: library, path };
    return { volume: inputs && isWithin(INPUT_FOLDER, path) ? inputs : volume, path };
  }

  /** The library and the inputs outlive a run, so nothing may change them. */
  writable(inode: Inode): Inode {
    if (inode.volume === this.parts.library || inode.volume === this.parts.inputs) throw new SystemFailure('EROFS');
    return inode;
  }

  find({ volume, path }: Inode, follow: boolean): VolumeNode {
    return follow ? volume.stat(path) : volume.lstat(path);
  }

  open(inode: Inode, flags: number, mode: number): Channel {
    const { volume, path } = inode;
    if (path === REQUEST_DEVICE) return new RequestChannel((request) => answerRequest(this, request));
    if (STREAM_DEVICES.includes(path)) return this.channel(STREAM_DEVICES.indexOf(path));
    const writes = (flags & (OPEN.access | OPEN.create | OPEN.truncate)) !== 0;
    if (writes) this.writable(inode);
    if (flags & OPEN.create && flags & OPEN.exclusive && volume.findLink(path)) throw new SystemFailure('EEXIST');
    const isNew = (flags & OPEN.create) !== 0 && !volume.find(path);
    if (isNew) volume.writeFile(path, NO_BYTES, mode & ~this.umask & 0o7777);
    const { kind } = this.find(inode, !(flags & NO_FOLLOW));
    if (kind === 'symlink') throw new SystemFailure('ELOOP');
    if (kind === 'directory' && writes) throw new SystemFailure('EISDIR');
    if (kind !== 'directory' && flags & ONLY_FOLDER) throw new SystemFailure('ENOTDIR');
    if (flags & OPEN.truncate && !isNew) volume.writeFile(path, NO_BYTES);
    return new FileChannel({ volume, path: volume.realPath(path) }, flags);
  }

  unlink({ volume, path }: Inode): void {
    const [readers, node] = [this.openWithin(path), volume.findLink(path)];
    volume.unlink(path);
    this.keepRemoved(readers, node);
  }

  rename({ volume, path: from }: Inode, { path: to }: Inode): void {
    const source = volume.lstat(from);
    if (source === volume.findLink(to)) return;
    const [moved, readers, replaced] = [this.openWithin(from), this.openWithin(to), volume.findLink(to)];
    const oldPath = source.kind === 'symlink' ? undefined : volume.realPath(from);
    volume.rename(from, to);
    this.keepRemoved(readers, replaced);
    if (oldPath === undefined) return;
    const newPath = volume.realPath(to);
    for (const inode of moved) inode.path = newPath + inode.path.slice(oldPath.length);
    if (isWithin(oldPath, this.cwd)) this.cwd = newPath + this.cwd.slice(oldPath.length);
  }

  /** The open files at or under a path. */
  private openWithin(path: string): Inode[] {
    const { volume } = this.parts;
    if ((volume.findLink(path)?.kind ?? 'symlink') === 'symlink') return [];
    const real = volume.realPath(path);
    return [...new Set(this.descriptors.values())]
      .flatMap((channel) => (channel instanceof FileChannel ? [channel.inode] : []))
      .filter((inode) => inode.volume === volume && isWithin(real, inode.path));
  }

  private keepRemoved(readers: readonly Inode[], node: VolumeNode | undefined): void {
    if (!readers.length || node?.kind !== 'file') return;
    const path = `/${this.removals++}`;
    this.removed.writeFile(path, node.data, node.mode);
    for (const inode of readers) Object.assign(inode, { volume: this.removed, path });
  }
}
