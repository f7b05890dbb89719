// The message that grows along a chain of `squash` and `fixup` commands.
import { splitLines } from '../../../text/lines.ts';
import type { Git } from '../../repository/invocation.ts';
import { commentOut } from '../../repository/message/message.ts';
import { appendSignoff } from '../../repository/message/trailers.ts';
import type { Repository } from '../../repository/repository.ts';
import type { Commit } from '../../store/objects/format.ts';
import { type Replay, refuse, withoutLeadingBlankLines } from './replay.ts';
import type { TodoItem } from './todo.ts';

/** All the chain's messages under their headings, for the editor. */
export const SQUASH_MESSAGE = 'rebase-merge/message-squash';
/** The final message, as long as no command in the chain calls for the editor. */
export const FIXUP_MESSAGE = 'rebase-merge/message-fixup';
/** The chain's commands so far. */
export const CHAIN = 'rebase-merge/current-fixups';

export function readChain(repo: Repository): string[] {
  return splitLines(repo.readState(CHAIN) ?? '');
}

export function hasSquash(chain: readonly string[]): boolean {
  return chain.some((line) => line.startsWith('squash'));
}

export function endChain(repo: Repository): void {
  repo.removeState(SQUASH_MESSAGE, FIXUP_MESSAGE, CHAIN);
}

function heading(position: number, skipped: boolean): string {
  const name = position === 1 ? '1st commit message' : `commit message #${position}`;
  return skipped ? `The ${name} will be skipped:` : `This is the ${name}:`;
}

/** Turns every message so far into a skipped one, since `fixup -C` replaces them. */
function skipAll(text: string, comment: string): string {
  const lines = splitLines(text).map((line, i, all) => {
    const name = /^. This is the (1st commit message|commit message #\d+):$/.exec(line)?.[1];
    if (name) return `${comment} The ${name} will be skipped:\n`;
    const isFrame =
      line === '' && [all[i - 1], all[i + 1]].some((near) => /^. Th.* commit message.*:$/.test(near ?? ''));
    return isFrame || line.startsWith(comment) ? `${line}\n` : commentOut(`${line}\n`, comment);
  });
  return lines.join('');
}

/** The messages before this command's, without the line that counts them. */
async function earlierMessages(git: Git, item: TodoItem, isFirst: boolean, replaces: boolean): Promise<string> {
  const { repo, commentChar } = git;
  if (!isFirst) {
    const text = (repo.readState(SQUASH_MESSAGE) ?? '').replace(/^.*\n/, '');
    return replaces ? skipAll(text, commentChar) : text;
  }
  const head = await repo.headCommit();
  if (!head) throw refuse(git, 'need a HEAD to fixup');
  const message = withoutLeadingBlankLines(head.message);
  if (item.verb === 'fixup' && !replaces) repo.writeState(FIXUP_MESSAGE, message);
  return `${commentChar} ${heading(1, replaces)}\n\n${replaces ? commentOut(message, commentChar) : message}`;
}

/** Adds a commit to the chain, and brings both of its messages up to date. */
export async function extendChain({ git, options }: Replay, item: TodoItem, commit: Commit): Promise<void> {
  const { repo, commentChar } = git;
  const chain = readChain(repo);
  const position = chain.length + 2;
  const squashes = item.verb === 'squash' || hasSquash(chain);
  const replaces = item.flag !== undefined && !squashes;
  const earlier = await earlierMessages(git, item, chain.length === 0, replaces);
  const message = withoutLeadingBlankLines(commit.message);
  const skipped = item.verb === 'fixup' && !item.flag;
  const isMarked = message.startsWith('amend!') || (squashes && /^(squash|fixup)!/.test(message));
  const hidden = skipped ? message : isMarked ? (/^(?:.*\S.*\n?)*/.exec(message)?.[0] ?? '') : '';
  let kept = message.slice(hidden.length);
  if (replaces && options.signoff) kept = appendSignoff(git, kept);
  if (replaces && item.flag === '-C' && (chain.length === 0 || repo.hasState(FIXUP_MESSAGE))) {
    repo.writeState(FIXUP_MESSAGE, withoutLeadingBlankLines(kept));
  } else if (!skipped) repo.removeState(FIXUP_MESSAGE);
  repo.writeState(
    SQUASH_MESSAGE,
    `${commentChar} This is a combination of ${position} commits.\n${earlier}\n` +
      `${commentChar} ${heading(position, skipped)}\n\n${commentOut(hidden, commentChar)}${kept}`,
  );
  repo.writeState(CHAIN, [...chain, `${item.verb} ${commit.oid}`].join('\n'));
}
