import { subjectOf } from '../git/message.ts';
import type { Commit, Oid } from '../git/objects/format.ts';
import { operationLabel } from '../git/operation.ts';
import { prettyRefName } from '../git/refs/names.ts';
import type { Repository } from '../git/repository.ts';
import { listCommits } from '../git/revision/walk.ts';
import { describeMercurialPrompt } from './mercurial-prompt.ts';
import type { GraphCommit, GraphLabel, GraphView, SessionView } from './protocol.ts';
import type { Scene } from './scene.ts';

/** More would not fit a pane, and would slow every prompt. */
export const MAX_GRAPH_COMMITS = 200;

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

export async function describeGraph(repo: Repository): Promise<GraphView> {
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

function describeHead(repo: Repository): string | undefined {
  const head = repo.head();
  return repo.currentBranch() ?? (head && repo.abbreviate(head));
}

/** The prompt and the graph for the shell's folder. */
export async function viewRepository(scene: Scene): Promise<Pick<SessionView, 'prompt' | 'graph' | 'inMercurial'>> {
  const folder = scene.shortPath(scene.folder);
  const root = scene.mercurialRoot();
  if (root) return { prompt: { folder, ...describeMercurialPrompt(scene.volume, root) }, inMercurial: true };
  const view = await scene.readRepository(async (repo) => ({
    prompt: { folder, head: describeHead(repo), operation: operationLabel(repo) },
    graph: await describeGraph(repo),
  }));
  return view ?? { prompt: { folder } };
}
