import { joinPath } from '../fs/path.ts';
import { Playground, type World } from '../playground/playground.ts';
import { describeFiles, MAX_SHOWN_BYTES } from './file-places.ts';
import { noteForLost } from './lost.ts';
import type { Inspection, TreeItem } from './protocol.ts';
import type { Scene } from './scene.ts';

const MAX_TREE_ITEMS = 500;

function listTree({ volume, cwd }: Scene, root: string): Inspection['tree'] {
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

export async function inspect(
  scene: Scene,
  plan: () => Promise<{ planned: World[] } | undefined>,
): Promise<Inspection> {
  return {
    tree: listTree(scene, await scene.projectRoot()),
    files: await scene.readRepository(describeFiles),
    note: await noteForLost(scene, plan),
  };
}

export async function describeCommit(scene: Scene, id: string): Promise<string> {
  if (!/^[0-9a-f]{40}$/.test(id)) throw new Error(`not a commit id: ${id}`);
  const stashes = (await scene.readRepository((repo) => repo.refs.readLog('refs/stash'))) ?? [];
  const show = stashes.some(({ to }) => to === id) ? 'stash show --include-untracked' : 'show --first-parent';
  const playground = new Playground({ world: scene.world, host: scene.host });
  const { output } = await playground.run(`/usr/bin/git ${show} --no-color --stat --patch ${id}`);
  return output.length > MAX_SHOWN_BYTES ? `${output.slice(0, MAX_SHOWN_BYTES)}\n(The rest is left out.)\n` : output;
}
