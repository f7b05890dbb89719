// System calls on open descriptors.

import { joinPath } from '../../fs/path.ts';
import { concatBytes, encode } from '../../text/bytes.ts';
import type { Caller, Calls } from './call.ts';
import { OPEN, PipeChannel, StandardChannel } from './channels.ts';
import { SystemFailure } from './errno.ts';
import { inodeNumber } from './path-calls.ts';

const FCNTL = { duplicate: 0, getFlags: 3, duplicateCloseOnExec: 1030 };
const IOCTL_WINDOW_SIZE = 21523;
const SEEK = { current: 1, end: 2 };
const ENTRY_BYTES = 280;
const ENTRY_TYPES = { directory: 4, file: 8, symlink: 10 };
const WASI_TYPES = { terminal: 2, file: 4 };
const POLL_READ_OR_WRITE = 5;

/** The buffers of an `iovec` array. */
function buffersAt({ memory }: Caller, vectors: number, count: number): Uint8Array[] {
  return Array.from({ length: count }, (_, i) =>
    memory.span(memory.int(vectors + 8 * i), memory.int(vectors + 8 * i + 4)),
  );
}

function terminalBehind({ kernel }: Caller, descriptor: number): { columns: number; rows: number } | undefined {
  const channel = kernel.channel(descriptor);
  return channel instanceof StandardChannel ? kernel.outside.terminalSize(channel.stream) : undefined;
}

function listFolder({ kernel, memory }: Caller, descriptor: number, address: number, size: number): number {
  const folder = kernel.file(descriptor);
  const { volume, path } = folder.inode;
  if (!folder.names || folder.position === 0) folder.names = volume.list(path);
  let filled = 0;
  while (folder.position < folder.names.length && filled + ENTRY_BYTES <= size) {
    const name = folder.names[folder.position++] ?? '';
    const node = volume.findLink(joinPath(path, name));
    if (!node) continue;
    const entry = address + filled;
    memory.setLong(entry, inodeNumber(joinPath(path, name)));
    memory.setLong(entry + 8, folder.position);
    memory.setShort(entry + 16, ENTRY_BYTES);
    memory.bytes[entry + 18] = ENTRY_TYPES[node.kind];
    memory.bytes.set(encode(`${name}\0`).subarray(0, ENTRY_BYTES - 19), entry + 19);
    filled += ENTRY_BYTES;
  }
  return filled;
}

export const DESCRIPTOR_CALLS: Calls = {
  fd_close: ({ kernel }, descriptor) => kernel.close(descriptor),
  fd_read(caller, descriptor, vectors, count, result) {
    const channel = caller.kernel.channel(descriptor);
    if ((channel.flags & OPEN.access) === OPEN.write) throw new SystemFailure('EBADF');
    const buffers = buffersAt(caller, vectors, count);
    const data = channel.read(buffers.reduce((sum, { length }) => sum + length, 0));
    let copied = 0;
    for (const buffer of buffers) {
      buffer.set(data.subarray(copied, copied + buffer.length));
      copied += buffer.length;
    }
    caller.memory.setInts(result, data.length);
  },
  fd_write(caller, descriptor, vectors, count, result) {
    const channel = caller.kernel.channel(descriptor);
    if (!(channel.flags & OPEN.access)) throw new SystemFailure('EBADF');
    const data = concatBytes(buffersAt(caller, vectors, count).map((buffer) => buffer.slice()));
    if (data.length) channel.write(data);
    caller.memory.setInts(result, data.length);
  },
  fd_seek({ kernel, memory }, descriptor, offset, whence, result) {
    const file = kernel.file(descriptor);
    const position = offset + (whence === SEEK.end ? file.content.length : whence === SEEK.current ? file.position : 0);
    if (position < 0) throw new SystemFailure('EINVAL');
    file.position = position;
    memory.setLong(result, position);
  },
  fd_fdstat_get(caller, descriptor, address) {
    caller.memory.span(address, 24).fill(0);
    caller.memory.bytes[address] = WASI_TYPES[terminalBehind(caller, descriptor) ? 'terminal' : 'file'];
  },
  fd_sync: () => 0,
  __syscall_fdatasync: () => 0,
  __syscall_getdents64: listFolder,
  __syscall_dup: ({ kernel }, descriptor) => kernel.attach(kernel.channel(descriptor)),
  __syscall_dup3: ({ kernel }, descriptor, target) => kernel.attachAt(kernel.channel(descriptor), target),
  __syscall_pipe({ kernel, memory }, address) {
    const pipe = new PipeChannel();
    memory.setInts(address, kernel.attach(pipe), kernel.attach(pipe));
  },
  __syscall_fcntl64({ kernel, memory }, descriptor, command, rest) {
    const channel = kernel.channel(descriptor);
    if (command === FCNTL.duplicate || command === FCNTL.duplicateCloseOnExec)
      return kernel.attach(channel, memory.int(rest));
    return command === FCNTL.getFlags ? channel.flags : 0;
  },
  __syscall_ioctl(caller, descriptor, request, rest) {
    const terminal = terminalBehind(caller, descriptor);
    if (!terminal || request !== IOCTL_WINDOW_SIZE) throw new SystemFailure('ENOTTY');
    caller.memory.setInts(caller.memory.int(rest), terminal.rows | (terminal.columns << 16));
  },
  // No descriptor ever makes its reader wait, as far as Python can tell.
  __syscall_poll({ memory }, entries, count) {
    for (let entry = entries; entry < entries + 8 * count; entry += 8)
      memory.setShort(entry + 6, memory.int(entry + 4) & POLL_READ_OR_WRITE);
    return count;
  },
  __syscall_socket() {
    throw new SystemFailure('ENETUNREACH');
  },
  // Pyodide offers calls on sockets to JavaScript first; these decline.
  _try_fcntl64: () => 0,
  _maybe_poll_async: () => null,
};
