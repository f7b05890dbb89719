import { diffTreeToIndex } from '../diff/changes.ts';
import type { Git } from '../invocation.ts';
import { listUnstaged } from './stage.ts';

/** Git's errors for a command that needs a clean work tree; `action` reads as `rebase`. True when it is not clean. */
export async function reportUnclean(git: Git, action: string): Promise<boolean> {
  const { repo } = git;
  const index = await repo.readIndex();
  const unstaged = (await listUnstaged(repo, index)).length > 0;
  const staged = (await diffTreeToIndex(repo, (await repo.headCommit())?.tree, index)).length > 0;
  if (unstaged) git.error(`cannot ${action}: You have unstaged changes.`);
  if (staged)
    git.error(`${unstaged ? 'additionally, your' : `cannot ${action}: Your`} index contains uncommitted changes.`);
  return unstaged || staged;
}
