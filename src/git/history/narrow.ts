// Passes over a fully listed range that few walks need.

import type { Commit, Oid } from '../store/objects/format.ts';
import { sortTopologically, type WalkNode } from './node.ts';

/** The commits whose patch is on both sides of `A...B`. */
export async function findEquivalent(
  nodes: readonly WalkNode[],
  patchIdOf: (commit: Commit) => Promise<string>,
): Promise<Set<WalkNode>> {
  if (nodes.every((node) => node.left) || !nodes.some((node) => node.left)) return new Set();
  const byPatch = new Map<string, WalkNode[]>();
  for (const node of nodes) {
    const id = await patchIdOf(node.commit);
    const twins = byPatch.get(id) ?? [];
    byPatch.set(id, twins);
    twins.push(node);
  }
  const isOnBothSides = (twins: WalkNode[]): boolean => new Set(twins.map((node) => node.left)).size === 2;
  return new Set([...byPatch.values()].filter(isOnBothSides).flat());
}

/** Puts the commits that do not descend from one of the bottoms outside the range. */
export function keepAncestryPath(nodes: readonly WalkNode[], bottoms: readonly Oid[]): void {
  const onPath = new Set(bottoms);
  for (const node of sortTopologically(nodes, 'topo').reverse()) {
    if (node.parents.some(({ commit }) => onPath.has(commit.oid))) onPath.add(node.commit.oid);
    else node.place = 'outside';
  }
}
