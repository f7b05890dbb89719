import type { VolumeNode } from '../../fs/nodes.ts';

/** The SGR code that `ls` gives a node when `LS_COLORS` is not set; empty for a plain file. */
export function colorOf({ kind, mode }: VolumeNode): string {
  if (kind === 'symlink') return '01;36';
  if (kind === 'file') return mode & 0o4000 ? '37;41' : mode & 0o2000 ? '30;43' : mode & 0o111 ? '01;32' : '';
  if (mode & 0o002) return mode & 0o1000 ? '30;42' : '34;42';
  return mode & 0o1000 ? '37;44' : '01;34';
}
