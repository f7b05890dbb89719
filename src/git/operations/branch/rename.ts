import type { Git } from '../../repository/invocation.ts';
import { transferRef } from '../../repository/refs/rename.ts';
import type { Repository } from '../../repository/repository.ts';
import { listWorkTrees, pendingUseOf, workTreeUsing } from '../../repository/work-trees.ts';
import { fatal } from '../../store/failure.ts';
import { branchRef, isValidBranchName } from '../../store/refs/names.ts';
import { checkNewBranch, readBranchName } from './create.ts';

/** Why a branch that does not exist cannot be worked on. */
export function describeMissingBranch(repo: Repository, branch: string): string {
  return workTreeUsing(repo, branch) ? `No commit on branch '${branch}' yet.` : `No branch named '${branch}'.`;
}

function readNames({ repo }: Git, names: readonly string[], copies: boolean): [string, string] {
  const [first, second, third] = names;
  if (first === undefined) throw fatal('branch name required');
  if (third !== undefined) {
    throw fatal(copies ? 'too many branches for a copy operation' : 'too many arguments for a rename operation');
  }
  if (second !== undefined) return [first, second];
  const current = repo.currentBranch();
  if (current === undefined) throw fatal(`cannot ${copies ? 'copy' : 'rename'} the current branch while not on any.`);
  return [current, first];
}

/** `git branch -m` and `-c`: the log and the settings go along, and work trees follow a renamed branch. */
export function renameBranch(git: Git, names: readonly string[], copies: boolean, force: boolean): void {
  const { repo } = git;
  const [from = '', to = ''] = readNames(git, names, copies).map((name) => readBranchName(git, name));
  const [oldRef, newRef] = [branchRef(from), branchRef(to)];
  const oid = repo.refs.resolve(oldRef);
  if (!oid && !isValidBranchName(from)) throw fatal(`Invalid branch name: '${from}'`);
  if (!oid && (copies || !workTreeUsing(repo, from))) throw fatal(describeMissingBranch(repo, from));
  if (from !== to) checkNewBranch(git, to, { force });
  const trees = listWorkTrees(repo);
  for (const tree of trees) {
    const use = tree.repo.currentBranch() === undefined && pendingUseOf(tree, from);
    if (use) throw fatal(`Branch ${oldRef} is being ${use} at ${tree.path}`);
  }
  const obstacle = repo.refs.obstacleTo(newRef);
  if (obstacle && (copies || obstacle !== oldRef)) {
    git.error(`'${obstacle}' exists; cannot create '${newRef}'`);
    throw fatal(`Branch ${copies ? 'copy' : 'rename'} failed`);
  }
  const message = `Branch: ${copies ? 'copied' : 'renamed'} ${oldRef} to ${newRef}`;
  if (oid) transferRef(repo, { name: oldRef, oid }, newRef, message, copies);
  if (from === to) return;
  if (copies) {
    repo.localConfig.copySection(`branch.${from}`, `branch.${to}`);
    return;
  }
  for (const tree of trees) if (tree.repo.currentBranch() === from) tree.repo.refs.setSymbolic('HEAD', newRef, message);
  repo.localConfig.renameSection(`branch.${from}`, `branch.${to}`);
}
