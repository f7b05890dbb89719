import { FsError } from '../fs/errors.ts';
import type { Volume } from '../fs/volume.ts';
import { NO_BYTES } from '../text/bytes.ts';
import { ShellError } from './control.ts';
import { Input, type Output, type Stdio } from './streams.ts';

export interface Descriptor {
  readonly input?: Input;
  readonly output?: Output;
}

export type Descriptors = Map<number, Descriptor>;

export const CLOSED_OUTPUT: Output = {
  isTerminal: false,
  write() {
    throw new ShellError('write error: Bad file descriptor');
  },
};

export function descriptorsOf({ stdin, stdout, stderr }: Stdio): Descriptors {
  return new Map<number, Descriptor>([
    [0, { input: stdin }],
    [1, { output: stdout }],
    [2, { output: stderr }],
  ]);
}

/** The descriptor that a path such as /dev/stderr or /dev/fd/63 stands for. */
export function descriptorNamedBy(path: string): number | undefined {
  const standard = ['/dev/stdin', '/dev/stdout', '/dev/stderr'].indexOf(path);
  if (standard >= 0) return standard;
  const number = /^\/dev\/fd\/(\d+)$/.exec(path)?.[1];
  return number === undefined ? undefined : Number(number);
}

/** Reads on from its offset in whatever the file holds by then, so that `sort < f > f` finds it empty. */
export function openInput(volume: Volume, path: string): Input {
  const opened = volume.stat(path);
  let data = opened.kind === 'file' ? opened.data : NO_BYTES;
  let offset = 0;
  const pull = async (): Promise<Uint8Array | null> => {
    if (opened.kind === 'directory') throw new FsError('EISDIR', path);
    const node = volume.find(path);
    if (node?.kind === 'file') data = node.data;
    const chunk = data.subarray(offset);
    offset += chunk.length;
    return chunk.length ? chunk : null;
  };
  return new Input(pull, false, data.length);
}

export function openOutput(volume: Volume, path: string, truncate: boolean, umask: number): Output {
  if (truncate || !volume.isFile(path)) volume.writeFile(path, NO_BYTES, 0o666 & ~umask);
  return {
    isTerminal: false,
    write(data) {
      // What goes to a file that was removed meanwhile is lost; it does not bring the file back.
      if (data.length && volume.isFile(path)) volume.appendFile(path, data);
    },
  };
}
