import { listCommits } from '../../history/walk.ts';
import type { Git } from '../../repository/invocation.ts';
import { subjectOf } from '../../repository/message/message.ts';
import type { Repository } from '../../repository/repository.ts';
import type { Commit } from '../../store/objects/format.ts';

// Git names this many of the commits left behind, or one more if that is all of them.
const LISTED_COMMITS = 4;

export function describeCommit(repo: Repository, commit: Commit): string {
  return `${repo.abbreviate(commit.oid)} ${subjectOf(commit)}`;
}

export function explainDetachedHead(git: Git, name: string): void {
  if (!git.advises('detachedHead')) return;
  git.tell(`Note: switching to '${name}'.

You are in 'detached HEAD' state. You can look around, make experimental
changes and commit them, and you can discard any commits you make in this
state without impacting any branches by switching back to a branch.

If you want to create a new branch to retain commits you create, you may
do so (now or later) by using -c with the switch command. Example:

  git switch -c <new-branch-name>

Or undo this operation with:

  git switch -

Turn off this advice by setting config variable advice.detachedHead to false
`);
}

/** On leaving a detached HEAD: where it was, or a warning about the commits that only it reached. */
export async function reportLeaving(git: Git, left: Commit, next: Commit | undefined): Promise<void> {
  const { repo } = git;
  const tips = await Promise.all(repo.refs.list().map(({ oid }) => repo.objects.peel(oid, 'commit')));
  const exclude = [...tips, next?.oid].flatMap((oid) => oid ?? []);
  const lost = await listCommits(repo, { include: [left.oid], exclude });
  if (lost.length === 0) return git.tell(`Previous HEAD position was ${describeCommit(repo, left)}`);
  const listed = lost.length > LISTED_COMMITS + 1 ? lost.slice(0, LISTED_COMMITS) : lost;
  const lines = listed.map((commit) => `  ${describeCommit(repo, commit)}\n`).join('');
  const more = listed === lost ? '' : ` ... and ${lost.length - listed.length} more.\n`;
  const [commits, them] = lost.length === 1 ? ['commit', 'it'] : ['commits', 'them'];
  git.tell(`Warning: you are leaving ${lost.length} ${commits} behind, not connected to
any of your branches:

${lines}${more}`);
  if (!git.advises('detachedHead')) return;
  git.tell(`If you want to keep ${them} by creating a new branch, this may be a good time
to do so with:

 git branch <new-branch-name> ${repo.abbreviate(left.oid)}
`);
}
