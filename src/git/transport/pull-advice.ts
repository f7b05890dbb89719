import { CommandFailure } from '../../shell/command.ts';
import { remoteNames } from '../repository/remotes/remotes.ts';
import type { Repository } from '../repository/repository.ts';

export const DIVERGED_ADVICE = `You have divergent branches and need to specify how to reconcile them.
You can do so by running one of the following commands sometime before
your next pull:

  git config pull.rebase false  # merge
  git config pull.rebase true   # rebase
  git config pull.ff only       # fast-forward only

You can replace "git config" with "git config --global" to set a default
preference for all repositories. You can also pass --rebase, --no-rebase,
or --ff-only on the command line to override the configured default per
invocation.`;

function describeNothingToMerge(repo: Repository, [remote, refspec]: readonly string[], rebases: boolean): string {
  const { config } = repo;
  const branch = repo.currentBranch();
  const choose = `Please specify which branch you want to ${rebases ? 'rebase against' : 'merge with'}.
See git-pull(1) for details.

    git pull <remote> <branch>
`;
  if (refspec !== undefined) {
    return `There ${rebases ? 'is no candidate for rebasing against' : 'are no candidates for merging'} among the refs that you just fetched.
Generally this means that you provided a wildcard refspec which had no
matches on the remote end.`;
  }
  if (branch === undefined) return `You are not currently on a branch.\n${choose}`;
  const ownRemote = config.get(`branch.${branch}.remote`);
  if (remote !== undefined && remote !== ownRemote) {
    return `You asked to pull from the remote '${remote}', but did not specify
a branch. Because this is not the default configured remote
for your current branch, you must specify a branch on the command line.`;
  }
  const [merge] = ownRemote ? config.getAll(`branch.${branch}.merge`) : [];
  if (merge !== undefined) {
    return `Your configuration specifies to merge with the ref '${merge}'\nfrom the remote, but no such ref was fetched.`;
  }
  const [only, another] = remoteNames(config);
  return `There is no tracking information for the current branch.
${choose}
If you wish to set tracking information for this branch you can do so with:

    git branch --set-upstream-to=${only && !another ? only : '<remote>'}/<branch> ${branch}
`;
}

/** Why a pull with these operands fetched nothing to bring in. */
export function nothingToMerge(repo: Repository, operands: readonly string[], rebases: boolean): CommandFailure {
  return new CommandFailure(describeNothingToMerge(repo, operands, rebases));
}
