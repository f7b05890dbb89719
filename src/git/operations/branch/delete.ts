import { isAncestor } from '../../history/ancestry.ts';
import type { Git } from '../../repository/invocation.ts';
import { deleteTogether } from '../../repository/refs/guard.ts';
import { upstreamOf } from '../../repository/remotes/upstream.ts';
import { workTreeUsing } from '../../repository/work-trees.ts';
import { fatal } from '../../store/failure.ts';
import type { Oid } from '../../store/objects/format.ts';
import { branchRef } from '../../store/refs/names.ts';
import { readBranchName } from './create.ts';

export interface DeleteOptions {
  readonly force: boolean;
  /** The names are those of remote-tracking branches. */
  readonly remote: boolean;
  readonly quiet: boolean;
}

/** A branch is judged against its upstream if it has one, else against HEAD; git warns when the two disagree. */
async function isMerged(git: Git, branch: string, tip: Oid): Promise<boolean> {
  const { repo } = git;
  const head = repo.head();
  const inHead = head !== undefined && (await isAncestor(repo, tip, head));
  const { ref } = upstreamOf(repo, branch);
  const upstream = ref && repo.refs.resolve(ref);
  if (!upstream) return inHead;
  const inUpstream = await isAncestor(repo, tip, upstream);
  if (inUpstream && !inHead) {
    git.warn(`deleting branch '${branch}' that has been merged to\n         '${ref}', but not yet merged to HEAD.`);
  } else if (inHead && !inUpstream) {
    git.warn(
      `not deleting branch '${branch}' that is not yet merged to\n         '${ref}', even though it is merged to HEAD.`,
    );
  }
  return inUpstream;
}

interface Deletion {
  readonly branch: string;
  readonly ref: string;
  /** The line that says it is done. */
  readonly report: string;
}

/** Undefined, after git's error, when the branch may not be deleted. */
async function planDeletion(git: Git, branch: string, { force, remote }: DeleteOptions): Promise<Deletion | undefined> {
  const { repo } = git;
  const ref = remote ? `refs/remotes/${branch}` : branchRef(branch);
  const kind = remote ? 'remote-tracking branch' : 'branch';
  const user = remote ? undefined : workTreeUsing(repo, branch);
  const target = repo.refs.symbolicTarget(ref);
  const tip = repo.refs.resolve(ref);
  if (user) git.error(`Cannot delete branch '${branch}' checked out at '${user.path}'`);
  else if (!tip && !target) git.error(`${kind} '${branch}' not found.`);
  else if (tip && !target && !force && !remote && !(await isMerged(git, branch, tip))) {
    git.error(
      `The branch '${branch}' is not fully merged.\nIf you are sure you want to delete it, run 'git branch -D ${branch}'.`,
    );
  } else return { branch, ref, report: `Deleted ${kind} ${branch} (was ${target ?? repo.abbreviate(tip ?? '')}).` };
  return undefined;
}

/** Gives the exit code. Git reports every refusal before any deletion. */
export async function deleteBranches(git: Git, names: readonly string[], options: DeleteOptions): Promise<number> {
  if (!names.length) throw fatal('branch name required');
  const deletions: Deletion[] = [];
  for (const name of names) {
    const deletion = await planDeletion(git, readBranchName(git, name), options);
    if (deletion) deletions.push(deletion);
  }
  if (
    !deleteTogether(
      git,
      deletions.map(({ ref }) => ref),
    )
  )
    return 1;
  for (const { branch, report } of deletions) {
    if (!options.quiet) git.print(report);
    if (!options.remote) git.repo.localConfig.removeSection(`branch.${branch}`);
  }
  return deletions.length < names.length ? 1 : 0;
}
