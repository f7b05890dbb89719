// What a file descriptor can refer to.

import { FsError } from '../../fs/errors.ts';
import { MAX_FILE_BYTES, type Volume } from '../../fs/volume.ts';
import { concatBytes, NO_BYTES } from '../../text/bytes.ts';
import { SystemFailure } from './errno.ts';
import type { Outside, StandardStream } from './outside.ts';

export const OPEN = { access: 3, write: 1, both: 2, create: 64, exclusive: 128, truncate: 512, append: 1024 } as const;

/** An open file description: descriptors made by `dup` share one. */
export interface Channel {
  /** As given to `open`. */
  readonly flags: number;
  /** At most `limit` bytes; none at the end. */
  read(limit: number): Uint8Array;
  /** Keeps `data`. */
  write(data: Uint8Array): void;
}

/** Where an open file is now. It follows the file through a rename, and outlives its removal. */
export interface Inode {
  volume: Volume;
  path: string;
}

export function resizeFile({ volume, path }: Inode, size: number, patch: Uint8Array = NO_BYTES, at = 0): void {
  if (size < 0) throw new SystemFailure('EINVAL');
  if (size > MAX_FILE_BYTES) throw new FsError('EFBIG', path);
  const data = new Uint8Array(size);
  data.set(volume.readFile(path).subarray(0, size));
  data.set(patch, at);
  volume.writeFile(path, data);
}

export class FileChannel implements Channel {
  position = 0;
  /** A folder's names, as they were when listing began. */
  names: readonly string[] | undefined;

  constructor(
    readonly inode: Inode,
    readonly flags: number,
  ) {}

  get content(): Uint8Array {
    return this.inode.volume.readFile(this.inode.path);
  }

  read(limit: number): Uint8Array {
    const data = this.content.subarray(this.position, this.position + limit);
    this.position += data.length;
    return data;
  }

  write(data: Uint8Array): void {
    const size = this.content.length;
    const at = this.flags & OPEN.append ? size : this.position;
    if (at === size) this.inode.volume.appendFile(this.inode.path, data);
    else resizeFile(this.inode, Math.max(size, at + data.length), data, at);
    this.position = at + data.length;
  }
}

export class StandardChannel implements Channel {
  readonly flags: number;

  constructor(
    private readonly outside: Outside,
    readonly stream: StandardStream,
  ) {
    this.flags = stream === 0 ? 0 : OPEN.write;
  }

  read(limit: number): Uint8Array {
    return this.outside.read(limit);
  }

  write(data: Uint8Array): void {
    if (this.stream !== 0) this.outside.write(this.stream, data);
  }
}

/** Both ends of a pipe. Children run to their end before Python goes on, so an empty pipe has nothing more to come. */
export class PipeChannel implements Channel {
  readonly flags: number = OPEN.both;
  private chunks: Uint8Array[] = [];
  private size = 0;

  read(limit: number): Uint8Array {
    const all = concatBytes(this.chunks);
    this.chunks = [all.subarray(limit)];
    this.size = Math.max(0, all.length - limit);
    return all.subarray(0, limit);
  }

  write(data: Uint8Array): void {
    if (this.size + data.length > MAX_FILE_BYTES) throw new SystemFailure('ENOSPC');
    this.size += data.length;
    this.chunks.push(data);
  }
}

/** The glue's line to the playground: it writes a request, and reads the reply. */
export class RequestChannel extends PipeChannel {
  constructor(private readonly answer: (request: Uint8Array) => Uint8Array) {
    super();
  }

  override write(request: Uint8Array): void {
    super.write(this.answer(request));
  }
}
