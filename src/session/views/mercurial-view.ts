import type { VolumeNode } from '../../fs/nodes.ts';
import { joinPath } from '../../fs/path.ts';
import { Playground } from '../../playground/playground.ts';
import { singleQuote } from '../../text/escapes.ts';
import type { GraphCommit, GraphLabel, GraphView } from '../protocol.ts';
import { MAX_GRAPH_COMMITS } from '../protocol.ts';
import type { WorldView } from './world-view.ts';

/** No configuration is read, so that the learner's half-written extension can neither break the graph nor print in it. */
const HG = 'HGPLAIN=1 HGRCPATH= HGRCSKIPREPO=1 /usr/bin/hg --hidden --config experimental.evolution=createmarkers';

const TEMPLATE = `{dict(node, rev, p1node, p2node, bookmarks, tags, subject=desc|firstline,
  branch=ifcontains(rev, revset('head()'), branch), current=ifcontains(rev, revset('.'), 'yes'),
  hidden=ifcontains(rev, revset('hidden()'), 'yes'))|json}\\n`;

interface Changeset {
  readonly node: string;
  readonly rev: number;
  /** All zeros where there is no such parent. */
  readonly p1node: string;
  readonly p2node: string;
  readonly subject: string;
  readonly bookmarks: readonly string[];
  readonly tags: readonly string[];
  /** Empty unless this is a head of its branch. */
  readonly branch: string;
  readonly current: string;
  readonly hidden: string;
}

function toCommit(changeset: Changeset): GraphCommit {
  const { node, rev, p1node, p2node, subject, bookmarks, tags, branch, current, hidden } = changeset;
  const parents = [p1node, p2node].filter((id) => /[^0]/.test(id));
  const branches = branch && branch !== 'default' && !hidden ? [branch, ...bookmarks] : bookmarks;
  const labels: GraphLabel[] = [
    ...(current ? [{ kind: 'working-parent', name: '@' } as const] : []),
    ...branches.map((name) => ({ kind: 'branch', name }) as const),
    // With hidden changesets in view, `tip` may not be where the learner's own commands find it.
    ...tags.filter((name) => name !== 'tip').map((name) => ({ kind: 'tag', name }) as const),
  ];
  return { id: node, revision: rev, parents, subject, labels, kind: 'commit', ...(hidden && { unreachable: true }) };
}

async function runHg({ world, host }: WorldView, args: string): Promise<string | undefined> {
  const { output, exitCode } = await new Playground({ world, host }).run(`${HG} ${args} 2>/dev/null`);
  return exitCode === 0 ? output : undefined;
}

/** By the `.hg` folder of a snapshot, which is the same object for as long as nothing in it changes. */
const GRAPHS = new WeakMap<VolumeNode, GraphView>();

/** Undefined outside a Mercurial repository, and in one that Mercurial cannot read. */
export async function describeMercurialGraph(worldView: WorldView): Promise<GraphView | undefined> {
  const root = worldView.mercurialRoot();
  if (root === undefined) return undefined;
  const store = worldView.volume.stat(joinPath(root, '.hg'));
  if (GRAPHS.has(store)) return GRAPHS.get(store);
  const log = await runHg(worldView, `log -l ${MAX_GRAPH_COMMITS + 1} -T ${singleQuote(TEMPLATE)}`);
  if (log === undefined) return undefined;
  const commits = log.split('\n').flatMap((line) => (line ? toCommit(JSON.parse(line)) : []));
  const graph = { commits: commits.slice(0, MAX_GRAPH_COMMITS), truncated: commits.length > MAX_GRAPH_COMMITS };
  GRAPHS.set(store, graph);
  return graph;
}

export async function describeChangeset(worldView: WorldView, id: string): Promise<string> {
  return (await runHg(worldView, `log --git --patch --rev ${id}`)) ?? 'Mercurial could not read this changeset.';
}
