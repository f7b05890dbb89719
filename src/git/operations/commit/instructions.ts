import { formatDate } from '../../repository/dates/format.ts';
import { signatureOf } from '../../repository/identity.ts';
import type { Git } from '../../repository/invocation.ts';
import { cutAtScissors, scissors } from '../../repository/message/cleanup.ts';
import { commentOut } from '../../repository/message/message.ts';
import type { Authorship } from './author.ts';
import type { CommitRequest } from './request.ts';
import { formatPerson } from './summary.ts';

function describeConcluding(isMerge: boolean): string {
  return `
It looks like you may be committing a ${isMerge ? 'merge' : 'cherry-pick'}.
If this is not correct, please run
\tgit update-ref -d ${isMerge ? 'MERGE_HEAD' : 'CHERRY_PICK_HEAD'}
and try again.
`;
}

function describeCleanup({ cleanup, options }: CommitRequest, comment: string): string {
  const start = `Please enter the commit message for your changes. Lines starting\nwith '${comment}' will be`;
  const aborts = !options.has('allowEmptyMessage');
  if (cleanup === 'strip') return `${start} ignored${aborts ? ', and an empty message aborts the commit' : ''}.\n`;
  return `${start} kept; you may remove them yourself if you want to.\n${aborts ? 'An empty message aborts the commit.\n' : ''}`;
}

function describeAuthorship(git: Git, { author, showsDate }: Authorship): string {
  const isOther = formatPerson(author) !== formatPerson(signatureOf(git.repo, 'committer'));
  const person = isOther ? `Author:    ${formatPerson(author)}\n` : '';
  const date = showsDate ? `Date:      ${formatDate(author, 'default', git)}\n` : '';
  return person || date ? `\n${person}${date}` : '';
}

/** The comments between the draft and the status in the editor. */
export function formatInstructions(git: Git, request: CommitRequest, authorship: Authorship, draft: string): string {
  const { concluding, cleanup } = request;
  const comment = git.commentChar;
  const cut = cleanup === 'scissors' && cutAtScissors(draft, comment) === draft ? scissors(comment) : '';
  return [
    concluding ? `${cut}${commentOut(describeConcluding(concluding === 'merge'), comment)}\n\n` : `\n${cut}`,
    cleanup === 'scissors' ? '' : commentOut(describeCleanup(request, comment), comment),
    commentOut(`${describeAuthorship(git, authorship)}\n`, comment),
  ].join('');
}
