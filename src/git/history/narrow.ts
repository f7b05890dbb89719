// Passes over a fully listed range that few walks need.

import type { Repository } from '../repository/repository.ts';
import type { Commit, Oid } from '../store/objects/format.ts';
import { isAncestor } from './ancestry.ts';
import { isUnchanged, soleRelevantParent, sortTopologically, type WalkNode } from './node.ts';

/** Marks the commits whose patch is on both sides of `A...B`. */
export async function markEquivalent(
  nodes: readonly WalkNode[],
  patchIdOf: (commit: Commit) => Promise<string>,
): Promise<void> {
  if (nodes.every((node) => node.left) || !nodes.some((node) => node.left)) return;
  const byPatch = new Map<string, WalkNode[]>();
  for (const node of nodes) {
    const id = await patchIdOf(node.commit);
    const twins = byPatch.get(id) ?? [];
    byPatch.set(id, twins);
    twins.push(node);
  }
  for (const twins of byPatch.values()) {
    const onBothSides = new Set(twins.map((node) => node.left)).size === 2;
    for (const node of twins) node.equivalent = onBothSides;
  }
}

/** Hides the commits that do not descend from one of the bottoms. */
export function keepAncestryPath(nodes: readonly WalkNode[], bottoms: readonly Oid[]): void {
  const onPath = new Set(bottoms);
  for (const node of sortTopologically(nodes, 'topo').reverse()) {
    if (!node.hidden && node.parents.some(({ commit }) => onPath.has(commit.oid))) onPath.add(node.commit.oid);
    else node.hidden = true;
  }
}

/** Drops the parents that another parent reaches, and empty roots, but keeps one that the merge agrees with. */
async function reduceParents(repo: Repository, node: WalkNode): Promise<void> {
  const kept: WalkNode[] = [];
  for (const parent of node.parents) {
    const others = node.parents.filter((other) => other !== parent).map(({ commit }) => commit.oid);
    const isEmptyRoot = parent.unchanged && parent.commit.parents.length === 0;
    if (!isEmptyRoot && !(await isAncestor(repo, parent.commit.oid, ...others))) kept.push(parent);
  }
  const agrees = (parent: WalkNode): boolean => !node.differsFrom?.has(parent);
  const spared = kept.some(agrees) ? undefined : node.parents.find(agrees);
  node.parents = node.parents.filter((parent) => parent === spared || kept.includes(parent));
  node.unchanged = node.parents.length ? isUnchanged(node) : false;
}

/** `--simplify-merges`: each commit gives way to the nearest one that matters. `nodes` has children first. */
export async function simplifyMerges(
  repo: Repository,
  nodes: readonly WalkNode[],
  firstParent = false,
): Promise<WalkNode[]> {
  const replacements = new Map<WalkNode, WalkNode>();
  const replace = (node: WalkNode): WalkNode => replacements.get(node) ?? node;
  for (const node of nodes.toReversed()) {
    if (node.hidden || node.parents.length === 0) continue;
    const parents = node.parents.map((parent, i) => (firstParent && i ? parent : replace(parent)));
    const differing = parents.filter((parent, i) => {
      return parents.indexOf(parent) === i && node.differsFrom?.has(node.parents[i] as WalkNode);
    });
    node.differsFrom = new Set(differing);
    node.parents = [...new Set(parents)];
    if (parents.length > 1 && !firstParent) {
      if (node.parents.length > 1) await reduceParents(repo, node);
      else node.unchanged = isUnchanged(node);
    }
    const parent = node.unchanged ? soleRelevantParent(node, firstParent) : undefined;
    if (parent) replacements.set(node, replace(parent));
  }
  return nodes.filter((node) => !replacements.has(node));
}
