interface NodeBase {
  /** Permission bits only, such as 0o644. */
  readonly mode: number;
  /** Milliseconds since 1970. */
  readonly mtime: number;
}

/** Never changed once made, bytes included, so `data` can key a cache of anything derived from the content. */
export interface FileNode extends NodeBase {
  readonly kind: 'file';
  readonly data: Uint8Array;
}

export interface SymlinkNode extends NodeBase {
  readonly kind: 'symlink';
  readonly target: string;
}

/** May change in place until the volume's next snapshot, and never after. */
export interface DirectoryNode extends NodeBase {
  readonly kind: 'directory';
  readonly entries: ReadonlyMap<string, VolumeNode>;
}

export type VolumeNode = FileNode | SymlinkNode | DirectoryNode;

/** A whole volume at one instant. */
export interface Snapshot {
  readonly root: DirectoryNode;
  /** The newest mtime handed out. */
  readonly clock: number;
  /** What counts against the volume's limit. */
  readonly usage: number;
}

// Every entry costs something, so that endless empty files meet the limit too.
const ENTRY_COST = 512;

/** The space a node and all under it count for. */
export function usageOf(node: VolumeNode | undefined): number {
  if (!node) return 0;
  let usage = ENTRY_COST;
  if (node.kind === 'file') usage += node.data.length;
  if (node.kind === 'directory') for (const child of node.entries.values()) usage += usageOf(child);
  return usage;
}

/** How many levels lie under a node. */
export function heightOf(node: VolumeNode): number {
  let height = 0;
  if (node.kind === 'directory')
    for (const child of node.entries.values()) height = Math.max(height, 1 + heightOf(child));
  return height;
}

/** One step along a path, without following a symlink. The empty name stays where it is. */
export function childOf(node: VolumeNode | undefined, name: string): VolumeNode | undefined {
  if (name === '') return node;
  return node?.kind === 'directory' ? node.entries.get(name) : undefined;
}

export function isExecutable(node: VolumeNode): boolean {
  return (node.mode & 0o100) !== 0;
}
