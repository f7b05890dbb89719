import { joinPath } from '../../fs/path.ts';
import type { Volume } from '../../fs/volume.ts';
import { operationLabel } from '../../git/repository/operation.ts';
import type { Repository } from '../../git/repository/repository.ts';
import type { PromptView, SessionView } from '../protocol.ts';
import type { WorldView } from './world-view.ts';

const STATE_FILES = {
  rebasestate: 'REBASE',
  'histedit-state': 'HISTEDIT',
  graftstate: 'GRAFT',
  shelvedstate: 'UNSHELVE',
  'bisect.state': 'BISECTING',
};
/** Where the dirstate holds the working folder's second parent. */
const SECOND_PARENT = [20, 40] as const;

/** Read from the files themselves, so that the prompt never waits for Python. */
function describeMercurialPrompt(volume: Volume, root: string): Pick<PromptView, 'head' | 'operation'> {
  const path = (name: string): string => joinPath(root, `.hg/${name}`);
  const read = (name: string): string | undefined => volume.findText(path(name))?.trim() || undefined;
  const dirstate = volume.find(path('dirstate'));
  const isMerging = dirstate?.kind === 'file' && dirstate.data.subarray(...SECOND_PARENT).some(Boolean);
  const underWay = Object.entries(STATE_FILES).find(([name]) => read(name))?.[1];
  return {
    head: read('bookmarks.current') ?? read('branch') ?? 'default',
    operation: underWay ?? (isMerging ? 'MERGING' : undefined),
  };
}

function describeGitPrompt(repo: Repository): Omit<PromptView, 'folder'> {
  const head = repo.head();
  return { head: repo.currentBranch() ?? (head && repo.abbreviate(head)), operation: operationLabel(repo) };
}

export async function describePlace(worldView: WorldView): Promise<Pick<SessionView, 'prompt' | 'repository'>> {
  const folder = worldView.shortPath(worldView.folder);
  const root = worldView.mercurialRoot();
  if (root) return { prompt: { folder, ...describeMercurialPrompt(worldView.volume, root) }, repository: 'hg' };
  const git = await worldView.readRepository(describeGitPrompt);
  return { prompt: { folder, ...git }, repository: git && 'git' };
}
