import type { FileNode } from '../../fs/nodes.ts';
import type { Volume } from '../../fs/volume.ts';
import { NO_BYTES } from '../../text/bytes.ts';
import { type Descriptors, descriptorNamedBy } from '../descriptors.ts';
import type { Input, Output } from '../streams.ts';

interface Device {
  readonly node: FileNode;
  readonly output: Output | undefined;
}

/** The input stays unread until the content is asked for, since a program such as `env` only passes the name on. */
async function fileOf(input: Input | undefined): Promise<FileNode> {
  const data = (await input?.readAll()) ?? NO_BYTES;
  input?.unread(data);
  let unread = data.length > 0;
  return {
    kind: 'file',
    mode: 0o600,
    mtime: 0,
    get data() {
      if (unread) void input?.read();
      unread = false;
      return data;
    },
  };
}

/**
 * The volume as a program sees it: /dev/stdin, /dev/stderr or /dev/fd/63 among its arguments are files. The volume is
 * synchronous, so such an input is read to its end before the program starts.
 */
export async function withDevices(volume: Volume, args: readonly string[], descriptors: Descriptors): Promise<Volume> {
  const devices = new Map<unknown, Device>();
  for (const arg of args) {
    const path = /^(?:-[\w-]+=?|\w+=)?(\/dev\/.*)/.exec(arg)?.[1];
    const descriptor = path && !devices.has(path) && descriptors.get(descriptorNamedBy(path) ?? -1);
    if (!descriptor) continue;
    devices.set(path, { node: await fileOf(descriptor.input), output: descriptor.output });
  }
  if (!devices.size) return volume;
  return new Proxy(volume, {
    get(target, key) {
      const member: unknown = Reflect.get(target, key);
      if (typeof member !== 'function') return member;
      return function (this: Volume, ...parameters: [unknown, string | Uint8Array]): unknown {
        const [path, content] = parameters;
        const device = devices.get(path);
        if (device && (key === 'writeFile' || key === 'appendFile')) return device.output?.write(content);
        if (device && (key === 'find' || key === 'findLink' || key === 'stat' || key === 'lstat')) return device.node;
        return device && key === 'realPath' ? path : member.apply(this, parameters);
      };
    },
  });
}
