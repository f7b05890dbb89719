import { equalBytes } from '../text/bytes.ts';
import {
  type DirectoryNode,
  type FileNode,
  type Snapshot,
  type SymlinkNode,
  usageOf,
  type VolumeNode,
} from './nodes.ts';

/** A folder's own fields; what is in it comes as changes of its own. */
type DirectoryStamp = Omit<DirectoryNode, 'entries'>;

export interface Change {
  /** Absolute, and empty for the root. */
  readonly path: string;
  /** Undefined when it was removed, with all under it. */
  readonly node: FileNode | SymlinkNode | DirectoryStamp | undefined;
}

function sameLeaf(a: VolumeNode | undefined, b: FileNode | SymlinkNode): boolean {
  if (a?.mode !== b.mode || a.mtime !== b.mtime) return false;
  return b.kind === 'file'
    ? a.kind === 'file' && equalBytes(a.data, b.data)
    : a.kind === 'symlink' && a.target === b.target;
}

/** What turns one snapshot into another, parents first. Folders that the two share are not even visited. */
export function changesBetween(from: Snapshot | undefined, to: Snapshot): Change[] {
  const changes: Change[] = [];
  const compare = (path: string, old: VolumeNode | undefined, node: VolumeNode): void => {
    if (old === node) return;
    if (node.kind !== 'directory') {
      if (!sameLeaf(old, node)) changes.push({ path, node });
      return;
    }
    const { entries, ...stamp } = node;
    const oldEntries = old?.kind === 'directory' ? old.entries : undefined;
    if (!oldEntries || old?.mode !== node.mode || old.mtime !== node.mtime) changes.push({ path, node: stamp });
    for (const name of oldEntries?.keys() ?? [])
      if (!entries.has(name)) changes.push({ path: `${path}/${name}`, node: undefined });
    for (const [name, child] of entries) compare(`${path}/${name}`, oldEntries?.get(name), child);
  };
  compare('', from?.root, to.root);
  return changes;
}

type Draft = DirectoryNode & { entries: Map<string, VolumeNode> };

/** The reverse of `changesBetween`. Undefined when the changes do not fit the snapshot. */
export function applyChanges(
  from: Snapshot | undefined,
  changes: readonly Change[],
  clock: number,
): Snapshot | undefined {
  // The root sits in a holder under the empty name, so that it needs no case of its own.
  const holder: Draft = { kind: 'directory', mode: 0, mtime: 0, entries: new Map(from ? [['', from.root]] : []) };
  const drafts = new Set<VolumeNode>();
  let usage = from?.usage ?? 0;
  const draftIn = (parent: Draft | undefined, name: string): Draft | undefined => {
    const node = parent?.entries.get(name);
    if (node?.kind !== 'directory') return undefined;
    if (drafts.has(node)) return node as Draft;
    const draft = { ...node, entries: new Map(node.entries) };
    drafts.add(draft);
    parent?.entries.set(name, draft);
    return draft;
  };
  for (const { path, node } of changes) {
    const folders = path.split('/');
    const name = folders.pop() ?? '';
    const parent = folders.reduce(draftIn, holder);
    if (!parent) return undefined;
    const old = parent.entries.get(name);
    if (node?.kind === 'directory' && old?.kind === 'directory') {
      Object.assign(draftIn(parent, name) ?? {}, node);
      continue;
    }
    const fresh = node?.kind === 'directory' ? { ...node, entries: new Map() } : node;
    if (path) usage += usageOf(fresh) - usageOf(old);
    if (fresh) parent.entries.set(name, fresh);
    else parent.entries.delete(name);
  }
  const root = holder.entries.get('');
  return root?.kind === 'directory' ? { root, clock, usage } : undefined;
}
