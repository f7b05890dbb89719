import { FsError } from '../fs/errors.ts';
import { isWithin } from '../fs/path.ts';
import { discoverRepository } from '../git/discovery.ts';
import { subjectOf } from '../git/message.ts';
import type { Oid } from '../git/objects/format.ts';
import { operationLabel } from '../git/operation.ts';
import { prettyRefName } from '../git/refs/names.ts';
import type { Repository, Surroundings } from '../git/repository.ts';
import { listCommits } from '../git/revision/walk.ts';
import { CommandFailure } from '../shell/command.ts';
import type { GraphCommit, GraphLabel, GraphView, PromptView } from './protocol.ts';

/** More would not fit a pane, and would slow every prompt. */
export const MAX_GRAPH_COMMITS = 200;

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

async function describeGraph(repo: Repository): Promise<GraphView> {
  const labels = await labelCommits(repo);
  const stashes = await listStashes(repo);
  const include = [...new Set([...labels.keys(), ...stashes.flatMap((stash) => stash.parents)])];
  const listed = await listCommits(repo, { include, order: 'date', maxCount: MAX_GRAPH_COMMITS + 1 });
  const commits = listed.slice(0, MAX_GRAPH_COMMITS).flatMap((commit): GraphCommit[] => [
    ...stashes.filter((stash) => stash.parents[0] === commit.oid && !labels.has(stash.id)),
    {
      id: commit.oid,
      parents: commit.parents,
      subject: subjectOf(commit),
      labels: labels.get(commit.oid) ?? [],
      kind: 'commit',
    },
  ]);
  return { commits, truncated: listed.length > MAX_GRAPH_COMMITS };
}

function describeHead(repo: Repository): string | undefined {
  const head = repo.head();
  return repo.currentBranch() ?? (head && repo.abbreviate(head));
}

/** The prompt and the graph for the shell's folder. A repository too damaged to read shows as none. */
export async function viewRepository(
  surroundings: Surroundings,
  logicalCwd: string,
): Promise<{ prompt: PromptView; graph?: GraphView }> {
  const home = surroundings.env.get('HOME');
  const folder = home && home !== '/' && isWithin(home, logicalCwd) ? `~${logicalCwd.slice(home.length)}` : logicalCwd;
  try {
    const repo = discoverRepository(surroundings);
    if (!repo) return { prompt: { folder } };
    return {
      prompt: { folder, head: describeHead(repo), operation: operationLabel(repo) },
      graph: await describeGraph(repo),
    };
  } catch (error) {
    if (error instanceof CommandFailure || error instanceof FsError) return { prompt: { folder } };
    throw error;
  }
}
