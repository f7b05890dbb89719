// System calls on names.

import { isExecutable, type VolumeNode } from '../../fs/nodes.ts';
import { NULL_DEVICE } from '../../fs/volume.ts';
import { encode } from '../../text/bytes.ts';
import type { Caller, Calls } from './call.ts';
import { FileChannel, type Inode, resizeFile, StandardChannel } from './channels.ts';
import { SystemFailure } from './errno.ts';

const TYPE_BITS = { file: 0o100000, directory: 0o040000, symlink: 0o120000, device: 0o020000, pipe: 0o010000 };
const AT = { noFollow: 256, removeFolder: 512, emptyPath: 4096 };
const EXECUTE_ACCESS = 1;
const TIME_NOW = 2 ** 30 - 1;
const TIME_OMIT = 2 ** 30 - 2;
const STAT_BYTES = 96;
const BLOCK_BYTES = 4096;
const USER_ID = 1000;

const at = ({ kernel, memory }: Caller, name: number, folder?: number): Inode =>
  kernel.locate(memory.text(name), folder);
const toChange = (caller: Caller, name: number, folder?: number): Inode =>
  caller.kernel.writable(at(caller, name, folder));
const openToChange = ({ kernel }: Caller, descriptor: number): Inode => kernel.writable(kernel.file(descriptor).inode);

/** The volume has no inode numbers; `samefile` needs only that one file has one number. */
export function inodeNumber(path: string): number {
  let hash = 0;
  for (let i = 0; i < path.length; i++) hash = (hash * 131 + path.charCodeAt(i)) % 35_184_372_088_777;
  return hash + 1;
}

function sizeOf(node: VolumeNode): number {
  if (node.kind === 'directory') return BLOCK_BYTES;
  return node.kind === 'file' ? node.data.length : encode(node.target).length;
}

function writeStat({ memory }: Caller, address: number, mode: number, size = 0, mtime = 0, inode = 1): void {
  memory.span(address, STAT_BYTES).fill(0);
  memory.setInts(address, 1, mode, 1, USER_ID, USER_ID);
  memory.setLong(address + 24, size);
  memory.setInts(address + 32, BLOCK_BYTES, Math.ceil(size / 512));
  for (const offset of [40, 56, 72]) {
    memory.setLong(address + offset, mtime / 1000);
    memory.setInts(address + offset + 8, (mtime - Math.floor(mtime / 1000) * 1000) * 1e6);
  }
  memory.setLong(address + 88, inode);
}

function stat(caller: Caller, inode: Inode, address: number, follow: boolean): void {
  const node = caller.kernel.find(inode, follow);
  const path = node.kind === 'symlink' ? inode.path : inode.volume.realPath(inode.path);
  const type = TYPE_BITS[path === NULL_DEVICE ? 'device' : node.kind];
  writeStat(caller, address, type | node.mode, sizeOf(node), node.mtime, inodeNumber(path));
}

function statOpen(caller: Caller, descriptor: number, address: number): void {
  const channel = caller.kernel.channel(descriptor);
  const isTerminal = channel instanceof StandardChannel && caller.kernel.outside.terminalSize(channel.stream);
  if (channel instanceof FileChannel) stat(caller, channel.inode, address, true);
  else writeStat(caller, address, TYPE_BITS[isTerminal ? 'device' : 'pipe'] | 0o600);
}

function enter({ kernel }: Caller, { volume, path }: Inode): void {
  if (volume.stat(path).kind !== 'directory') throw new SystemFailure('ENOTDIR');
  kernel.cwd = volume.realPath(path);
}

const chmod = ({ volume, path }: Inode, mode: number): void => volume.chmod(path, mode);
const removeFolder = ({ volume, path }: Inode): void => volume.removeDirectory(path);

export const PATH_CALLS: Calls = {
  __syscall_openat(caller, folder, name, flags, rest) {
    const { kernel, memory } = caller;
    return kernel.attach(kernel.open(at(caller, name, folder), flags, rest && memory.int(rest)));
  },
  __syscall_stat64: (caller, name, address) => stat(caller, at(caller, name), address, true),
  __syscall_lstat64: (caller, name, address) => stat(caller, at(caller, name), address, false),
  __syscall_fstat64: statOpen,
  __syscall_newfstatat: (caller, folder, name, address, flags) =>
    flags & AT.emptyPath
      ? statOpen(caller, folder, address)
      : stat(caller, at(caller, name, folder), address, !(flags & AT.noFollow)),
  __syscall_faccessat(caller, folder, name, wanted) {
    const node = caller.kernel.find(at(caller, name, folder), true);
    if (wanted & EXECUTE_ACCESS && !isExecutable(node)) throw new SystemFailure('EACCES');
  },
  __syscall_chdir: (caller, name) => enter(caller, at(caller, name)),
  __syscall_fchdir: (caller, descriptor) => enter(caller, caller.kernel.file(descriptor).inode),
  __syscall_getcwd({ kernel, memory }, address, size) {
    kernel.find(kernel.locate('.'), true);
    const path = encode(`${kernel.cwd}\0`);
    if (path.length > size) throw new SystemFailure('ERANGE');
    memory.bytes.set(path, address);
    return path.length;
  },
  __syscall_chmod: (caller, name, mode) => chmod(toChange(caller, name), mode),
  __syscall_fchmod: (caller, descriptor, mode) => chmod(openToChange(caller, descriptor), mode),
  __syscall_fchmodat2: (caller, folder, name, mode) => chmod(toChange(caller, name, folder), mode),
  __syscall_mkdirat(caller, folder, name, mode) {
    const { volume, path } = toChange(caller, name, folder);
    volume.makeDirectory(path, mode & ~caller.kernel.umask & 0o7777);
  },
  __syscall_rmdir: (caller, name) => removeFolder(toChange(caller, name)),
  __syscall_unlinkat(caller, folder, name, flags) {
    const inode = toChange(caller, name, folder);
    if (flags & AT.removeFolder) removeFolder(inode);
    else caller.kernel.unlink(inode);
  },
  __syscall_renameat: (caller, oldFolder, oldName, newFolder, newName) =>
    caller.kernel.rename(toChange(caller, oldName, oldFolder), toChange(caller, newName, newFolder)),
  __syscall_symlinkat(caller, target, folder, name) {
    const { volume, path } = toChange(caller, name, folder);
    volume.symlink(caller.memory.text(target), path);
  },
  __syscall_readlinkat(caller, folder, name, address, size) {
    const { volume, path } = at(caller, name, folder);
    const target = encode(volume.readLink(path)).subarray(0, size);
    caller.memory.bytes.set(target, address);
    return target.length;
  },
  __syscall_truncate64: (caller, name, size) => resizeFile(toChange(caller, name), size),
  __syscall_ftruncate64: (caller, descriptor, size) => resizeFile(openToChange(caller, descriptor), size),
  __syscall_utimensat(caller, folder, name, times) {
    const { volume, path } = name ? toChange(caller, name, folder) : openToChange(caller, folder);
    // The second of two timespecs; the volume keeps no access times.
    const nanoseconds = times ? caller.memory.int(times + 24) : TIME_NOW;
    if (nanoseconds === TIME_NOW) volume.touch(path);
    else if (nanoseconds !== TIME_OMIT)
      volume.touch(path, caller.memory.long(times + 16) * 1000 + Math.floor(nanoseconds / 1e6));
  },
  __syscall_umask_js({ kernel }, mask) {
    const old = kernel.umask;
    kernel.umask = mask & 0o777;
    return old;
  },
  __syscall_getuid32_js: () => USER_ID,
};
