import type { Git } from '../../repository/invocation.ts';
import type { Repository } from '../../repository/repository.ts';
import { diffIndexToWorkTree, diffTreeToIndex } from './changes.ts';

/** Whether tracked files differ from the index, and the index from HEAD. */
export async function findLocalChanges(repo: Repository): Promise<{ unstaged: boolean; staged: boolean }> {
  const index = await repo.readIndex();
  return {
    unstaged: (await diffIndexToWorkTree(repo, index)).length > 0,
    staged: (await diffTreeToIndex(repo, (await repo.headCommit())?.tree, index)).length > 0,
  };
}

/** Git's errors for a command that needs a clean work tree; `action` reads as `rebase`. True when it is not clean. */
export async function reportUnclean(git: Git, action: string): Promise<boolean> {
  const { unstaged, staged } = await findLocalChanges(git.repo);
  if (unstaged) git.error(`cannot ${action}: You have unstaged changes.`);
  if (staged)
    git.error(`${unstaged ? 'additionally, your' : `cannot ${action}: Your`} index contains uncommitted changes.`);
  return unstaged || staged;
}
