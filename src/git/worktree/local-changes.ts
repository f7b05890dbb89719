import { diffIndexToWorkTree, diffTreeToIndex } from '../diff/changes.ts';
import type { Repository } from '../repository.ts';

/** Whether tracked files differ from the index, and the index from HEAD. */
export async function findLocalChanges(repo: Repository): Promise<{ unstaged: boolean; staged: boolean }> {
  const index = await repo.readIndex();
  return {
    unstaged: (await diffIndexToWorkTree(repo, index)).length > 0,
    staged: (await diffTreeToIndex(repo, (await repo.headCommit())?.tree, index)).length > 0,
  };
}
