import { joinPath } from '../../fs/path.ts';
import { Playground, type World } from '../../playground/playground.ts';
import type { Host } from '../../shell/command.ts';
import type { Plan } from '../lesson/lesson-coach.ts';
import type { GraphView, Inspection, TreeItem } from '../protocol.ts';
import { describeFiles, MAX_SHOWN_BYTES } from './file-places.ts';
import { describeGraph } from './graph.ts';
import { noteForLost } from './orientation.ts';
import { WorldView } from './world-view.ts';

const MAX_TREE_ITEMS = 500;

function listTree({ volume, cwd }: WorldView, root: string): Inspection['tree'] {
  const items: TreeItem[] = [];
  const visit = (folder: string): void => {
    const names = volume.isDirectory(joinPath(root, folder)) ? volume.list(joinPath(root, folder)) : [];
    for (const name of names) {
      const path = joinPath(folder, name);
      const kind = volume.findLink(joinPath(root, path))?.kind;
      if (!kind || name === '.git' || name === '.hg' || items.length > MAX_TREE_ITEMS) continue;
      items.push({ path, kind });
      if (kind === 'directory') visit(path);
    }
  };
  visit('');
  return { root, cwd, items: items.slice(0, MAX_TREE_ITEMS), truncated: items.length > MAX_TREE_ITEMS };
}

export async function inspect(worldView: WorldView, plan: Plan | undefined): Promise<Inspection> {
  return {
    tree: listTree(worldView, await worldView.projectRoot()),
    files: await worldView.readRepository(describeFiles),
    note: await noteForLost(worldView, plan),
  };
}

export async function describeGoal({ start, opening, trails }: Plan, host: Host): Promise<GraphView | undefined> {
  if (opening) return opening.goal;
  async function reachableIn(world: World): Promise<GraphView | undefined> {
    const graph = await describeGraph(new WorldView(world, host));
    // What a solution leaves behind on its way is no part of the goal.
    return graph && { ...graph, commits: graph.commits.filter(({ unreachable }) => !unreachable) };
  }
  const before = await reachableIn(start);
  const end = before && (await trails())[0]?.at(-1);
  const goal = end && (await reachableIn(end));
  return JSON.stringify(before) === JSON.stringify(goal) ? undefined : goal;
}

async function showCommit(worldView: WorldView, id: string): Promise<string> {
  if (worldView.mercurialRoot()) return (await import('./mercurial-view.ts')).describeChangeset(worldView, id);
  const stashes = await worldView.readRepository((repo) => repo.refs.readLog('refs/stash'));
  const show = stashes?.some(({ to }) => to === id) ? 'stash show --include-untracked' : 'show --first-parent';
  const playground = new Playground({ world: worldView.world, host: worldView.host });
  return (await playground.run(`/usr/bin/git ${show} --no-color --stat --patch ${id}`)).output;
}

export async function describeCommit(worldView: WorldView, id: string): Promise<string> {
  if (!/^[0-9a-f]{40}$/.test(id)) throw new Error(`not a commit id: ${id}`);
  const output = await showCommit(worldView, id);
  return output.length > MAX_SHOWN_BYTES ? `${output.slice(0, MAX_SHOWN_BYTES)}\n(The rest is left out.)\n` : output;
}
