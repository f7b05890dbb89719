import { type Zippable, zipSync } from 'fflate';
import type { VolumeNode } from '../../fs/nodes.ts';
import { basename } from '../../fs/path.ts';
import { encode, NO_BYTES } from '../../text/bytes.ts';
import type { WorldView } from './world-view.ts';

const UNIX = 3;
const TYPE_BITS = { file: 0o100000, directory: 0o040000, symlink: 0o120000 };
// A zip file's dates run from 1980 to 2099.
const [EARLIEST, LATEST] = [Date.UTC(1980, 0, 3), Date.UTC(2099, 0, 1)];

/** With empty folders, exec bits and symlinks, all of which git needs to open it and find it clean. */
export async function zipProject(worldView: WorldView): Promise<{ name: string; bytes: Uint8Array }> {
  const root = await worldView.projectRoot();
  const name = root === '/' ? 'playground' : basename(root);
  const entries: Zippable = {};
  const add = (path: string, node: VolumeNode): void => {
    const options = {
      os: UNIX,
      attrs: ((TYPE_BITS[node.kind] | node.mode) << 16) >>> 0,
      mtime: Math.min(Math.max(node.mtime, EARLIEST), LATEST),
    };
    if (node.kind === 'file') entries[path] = [node.data, options];
    else if (node.kind === 'symlink') entries[path] = [encode(node.target), options];
    else {
      entries[`${path}/`] = [NO_BYTES, options];
      for (const [child, inner] of node.entries) add(`${path}/${child}`, inner);
    }
  };
  add(name, worldView.volume.stat(root));
  return { name: `${name}.zip`, bytes: zipSync(entries) };
}
