// The one tree merge. It behaves as git's `ort` strategy, and touches neither the index nor the work tree.
import { diffTrees } from '../../changes/diff/changes.ts';
import { mergeBases } from '../../history/ancestry.ts';
import type { Repository } from '../../repository/repository.ts';
import type { Conflict } from '../../store/index/index.ts';
import { EMPTY_TREE, type Oid } from '../../store/objects/format.ts';
import { editTree } from '../../store/objects/trees.ts';
import { type MergeRequest, MergeState, SIDES, type Side } from './merge-state.ts';
import { followRenames } from './renames.ts';
import { resolvePaths } from './resolve.ts';
import type { MergeSettings } from './settings.ts';

export interface TreeMerge {
  /** What the work tree should hold, conflict markers and all. */
  readonly tree: Oid;
  readonly clean: boolean;
  readonly conflicts: ReadonlyMap<string, Conflict>;
  /** `Auto-merging` and `CONFLICT` lines, in git's order. */
  readonly messages: readonly string[];
}

/** The result of a merge that simply takes one tree. */
export function takeTree(tree: Oid): TreeMerge {
  return { tree, clean: true, conflicts: new Map(), messages: [] };
}

export async function mergeTrees(repo: Repository, request: MergeRequest): Promise<TreeMerge> {
  const { base, ours, theirs } = request.trees;
  if (base === ours) return takeTree(theirs);
  if (base === theirs) return takeTree(ours);
  const state = new MergeState(repo, request);
  const changes = { ours: await diffTrees(repo, base, ours), theirs: await diffTrees(repo, base, theirs) };
  for (const side of SIDES) {
    for (const { path, before, after } of changes[side]) state.versionsAt(path, before)[side] = after;
  }
  await followRenames(state, changes);
  const { files, conflicts } = await resolvePaths(state);
  const tree = await editTree(repo.objects, ours, files);
  return { tree, clean: conflicts.size === 0 && !state.troubled, conflicts, messages: state.messages() };
}

/** A commit, or the merge of several that was never committed. */
interface Ancestor {
  readonly tree: Oid;
  readonly commits: readonly Oid[];
}

const TEMPORARY_LABELS = { ours: 'Temporary merge branch 1', theirs: 'Temporary merge branch 2' };

async function ancestorOf(repo: Repository, commit: Oid): Promise<Ancestor> {
  return { tree: (await repo.objects.readCommit(commit)).tree, commits: [commit] };
}

async function mergeHistories(
  repo: Repository,
  ours: Ancestor,
  theirs: Oid,
  labels: Readonly<Record<Side, string>>,
  settings: MergeSettings,
  depth: number,
): Promise<TreeMerge> {
  const [oldest, ...newer] = (await mergeBases(repo, theirs, ...ours.commits)).reverse();
  let base: Ancestor = oldest ? await ancestorOf(repo, oldest) : { tree: EMPTY_TREE, commits: [] };
  for (const next of newer) {
    const { tree } = await mergeHistories(repo, base, next, TEMPORARY_LABELS, settings, depth + 1);
    base = { tree, commits: [...base.commits, next] };
  }
  const baseLabel = newer.length ? 'merged common ancestors' : oldest ? repo.abbreviate(oldest) : 'empty tree';
  const trees = { base: base.tree, ours: ours.tree, theirs: (await ancestorOf(repo, theirs)).tree };
  return mergeTrees(repo, { trees, labels: { ...labels, base: baseLabel }, settings, depth });
}

/** Merges a commit into HEAD's. Several merge bases are first merged into one, oldest first. */
export async function mergeCommits(
  repo: Repository,
  head: Oid,
  theirs: { readonly oid: Oid; readonly name: string },
  settings: MergeSettings,
): Promise<TreeMerge> {
  const labels = { ours: 'HEAD', theirs: theirs.name };
  return mergeHistories(repo, await ancestorOf(repo, head), theirs.oid, labels, settings, 0);
}
