import type { VolumeNode } from '../../fs/nodes.ts';
import { joinPath } from '../../fs/path.ts';
import { compareBytewise } from '../../text/bytes.ts';

export interface Entry {
  /** The path as it is shown: the operand as typed, and the way down from it. */
  readonly name: string;
  readonly node: VolumeNode;
}

/** What a folder holds now, in byte order. Anything else holds nothing. */
export function childrenOf({ name, node }: Entry): Entry[] {
  if (node.kind !== 'directory') return [];
  return [...node.entries]
    .sort(([a], [b]) => compareBytewise(a, b))
    .map(([child, childNode]) => ({ name: joinPath(name, child), node: childNode }));
}

/** The entry and everything under it, each folder before its contents, without following symlinks. */
export function* descend(root: Entry, enters: (folder: Entry) => boolean = () => true): Generator<Entry> {
  const pending = [root];
  for (let entry = pending.pop(); entry; entry = pending.pop()) {
    yield entry;
    if (entry.node.kind === 'directory' && enters(entry))
      for (const child of childrenOf(entry).reverse()) pending.push(child);
  }
}
