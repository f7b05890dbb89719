import { diffTrees } from '../../changes/diff/changes.ts';
import { defaultDiffSettings } from '../../changes/diff/settings.ts';
import { printDiff } from '../../print/diff/format.ts';
import { formatDate } from '../../repository/dates/format.ts';
import type { Git } from '../../repository/invocation.ts';
import { subjectOf } from '../../repository/message/message.ts';
import type { Oid, Signature } from '../../store/objects/format.ts';

export function formatPerson({ name, email }: Pick<Signature, 'name' | 'email'>): string {
  return `${name} <${email}>`;
}

/** `[main abc1234] Subject` and what the commit changed. A merge gets no counts. */
export async function printCommitSummary(git: Git, oid: Oid, showsDate: boolean, isFirst = false): Promise<void> {
  const { repo } = git;
  const commit = await repo.objects.readCommit(oid);
  const { author, committer, parents, tree } = commit;
  const place = `${repo.currentBranch() ?? 'detached HEAD'}${isFirst ? ' (root-commit)' : ''}`;
  git.print(`[${place} ${repo.abbreviate(oid)}] ${subjectOf(commit)}`);
  if (formatPerson(author) !== formatPerson(committer)) git.print(` Author: ${formatPerson(author)}`);
  if (showsDate) git.print(` Date: ${formatDate(author, 'default', git)}`);
  if (parents.length > 1) return;
  const changes = await diffTrees(repo, parents[0] && (await repo.objects.peel(parents[0], 'tree')), tree);
  await printDiff(git, changes, defaultDiffSettings(git, { formats: ['shortstat', 'summary'], detects: 'renames' }));
}
