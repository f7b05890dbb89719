import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import type { Volume } from '../../src/fs/volume.ts';

/** Writes a folder of the volume to the real disk, for real tools to judge. */
export function exportFolder(volume: Volume, from: string, to: string): void {
  mkdirSync(to, { recursive: true });
  for (const name of volume.list(from)) {
    const node = volume.lstat(`${from}/${name}`);
    if (node.kind === 'file') writeFileSync(`${to}/${name}`, node.data, { mode: node.mode });
    else if (node.kind === 'symlink') symlinkSync(node.target, `${to}/${name}`);
    else exportFolder(volume, `${from}/${name}`, `${to}/${name}`);
  }
}
