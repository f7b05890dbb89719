// The volume keeps no owners, blocks or link counts. These are the ones an ext4 disk with one user would show.
import { isExecutable, type VolumeNode } from '../../fs/nodes.ts';
import { encode } from '../../text/bytes.ts';

export const USER = { name: 'learner', id: 1000 } as const;
export const BLOCK_BYTES = 4096;

export function sizeOf(node: VolumeNode): number {
  if (node.kind === 'directory') return BLOCK_BYTES;
  return (node.kind === 'file' ? node.data : encode(node.target)).length;
}

export function diskBytesOf(node: VolumeNode): number {
  return node.kind === 'symlink' ? 0 : Math.ceil(sizeOf(node) / BLOCK_BYTES) * BLOCK_BYTES;
}

export function linkCountOf(node: VolumeNode): number {
  return node.kind === 'directory'
    ? 2 + [...node.entries.values()].filter(({ kind }) => kind === 'directory').length
    : 1;
}

/** The mark that `ls -F` puts after a name. */
export function indicatorOf(node: VolumeNode): string {
  return { directory: '/', symlink: '@', file: isExecutable(node) ? '*' : '' }[node.kind];
}

/** Such as `4.0K` or `12M`, rounded up. */
export function humanSize(bytes: number): string {
  let size = bytes;
  for (const unit of ['', 'K', 'M']) {
    const tenths = Math.ceil(size * 10);
    if (Math.ceil(size) < 1024) return (unit && tenths < 100 ? (tenths / 10).toFixed(1) : Math.ceil(size)) + unit;
    size /= 1024;
  }
  return `${size.toFixed(1)}G`;
}

export function describeKind(node: VolumeNode): string {
  if (node.kind === 'file') return node.data.length ? 'regular file' : 'regular empty file';
  return node.kind === 'symlink' ? 'symbolic link' : 'directory';
}
