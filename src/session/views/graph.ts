import { listCommits } from '../../git/history/walk.ts';
import { subjectOf } from '../../git/repository/message/message.ts';
import type { Repository } from '../../git/repository/repository.ts';
import type { Commit, Oid } from '../../git/store/objects/format.ts';
import { prettyRefName } from '../../git/store/refs/names.ts';
import type { GraphCommit, GraphLabel, GraphView } from '../protocol.ts';
import { MAX_GRAPH_COMMITS } from '../protocol.ts';
import type { WorldView } from './world-view.ts';

/** Enough to show what the last rewrite or two left behind, without burying the rest. */
const MAX_REFLOG_ENTRIES = 15;
const MAX_LEFT_BEHIND = 8;

const KINDS: Readonly<Record<string, GraphLabel['kind']>> = { heads: 'branch', remotes: 'remote', tags: 'tag' };

async function labelCommits(repo: Repository): Promise<Map<Oid, GraphLabel[]>> {
  const labels = new Map<Oid, GraphLabel[]>();
  const add = async (oid: Oid | undefined, label: GraphLabel): Promise<void> => {
    const commit = oid && (await repo.objects.peel(oid, 'commit'));
    if (!commit) return;
    const others = labels.get(commit) ?? [];
    labels.set(commit, label.current ? [label, ...others] : [...others, label]);
  };
  const headRef = repo.refs.follow('HEAD');
  if (headRef === 'HEAD') await add(repo.head(), { kind: 'head', name: 'HEAD' });
  for (const { name, oid } of repo.refs.list()) {
    const kind = KINDS[name.split('/')[1] ?? ''];
    if (!kind || repo.refs.symbolicTarget(name)) continue;
    await add(oid, { kind, name: prettyRefName(name), ...(name === headRef && { current: true }) });
  }
  return labels;
}

async function listStashes(repo: Repository): Promise<GraphCommit[]> {
  const stashes = new Map<Oid, GraphCommit>();
  for (const [n, { to, message }] of repo.refs.readLog('refs/stash').reverse().slice(0, MAX_GRAPH_COMMITS).entries()) {
    const labels: GraphLabel[] = [...(stashes.get(to)?.labels ?? []), { kind: 'stash', name: `stash@{${n}}` }];
    const parents = (await repo.objects.readCommit(to)).parents.slice(0, 1);
    stashes.set(to, { id: to, parents, subject: message, labels, kind: 'stash' });
  }
  return [...stashes.values()];
}

/** The commits that HEAD has lately been on and no label reaches any more. */
async function listLeftBehind(repo: Repository, reachable: readonly Oid[]): Promise<Commit[]> {
  const visited = repo.refs
    .readLog('HEAD')
    .slice(-MAX_REFLOG_ENTRIES)
    .map(({ to }) => to);
  const include = [...new Set(visited)].filter((oid) => repo.objects.has(oid));
  return listCommits(repo, { include, exclude: reachable, maxCount: MAX_LEFT_BEHIND });
}

async function describeGitGraph(repo: Repository): Promise<GraphView> {
  const labels = await labelCommits(repo);
  const stashes = await listStashes(repo);
  const tips = [...new Set([...labels.keys(), ...stashes.flatMap((stash) => stash.parents)])];
  const leftBehind = new Set((await listLeftBehind(repo, tips)).map(({ oid }) => oid));
  const listed = await listCommits(repo, {
    include: [...tips, ...leftBehind],
    order: 'date',
    maxCount: MAX_GRAPH_COMMITS + 1,
  });
  const commits = listed.slice(0, MAX_GRAPH_COMMITS).flatMap((commit): GraphCommit[] => [
    ...stashes.filter((stash) => stash.parents[0] === commit.oid && !labels.has(stash.id)),
    {
      id: commit.oid,
      parents: commit.parents,
      subject: subjectOf(commit),
      labels: labels.get(commit.oid) ?? [],
      kind: 'commit',
      ...(leftBehind.has(commit.oid) && { unreachable: true }),
    },
  ]);
  return { commits, truncated: listed.length > MAX_GRAPH_COMMITS };
}

/** The graph of the repository that the shell is in, whether git's or Mercurial's. */
export async function describeGraph(worldView: WorldView): Promise<GraphView | undefined> {
  if (worldView.mercurialRoot()) return (await import('./mercurial-view.ts')).describeMercurialGraph(worldView);
  return worldView.readRepository(describeGitGraph);
}
