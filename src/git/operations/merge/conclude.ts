// How a `git merge` ends: in a commit, a moved branch, or state files that `git commit` picks up.
import { CommandFailure } from '../../../shell/command.ts';
import { joinLines } from '../../../text/lines.ts';
import { launchEditor } from '../../repository/editor.ts';
import { runHook } from '../../repository/hooks.ts';
import { signatureOf } from '../../repository/identity.ts';
import type { Git } from '../../repository/invocation.ts';
import { cleanUpMessage, scissors } from '../../repository/message/cleanup.ts';
import { commentOut } from '../../repository/message/message.ts';
import { appendSignoff } from '../../repository/message/trailers.ts';
import type { Commit, Oid } from '../../store/objects/format.ts';
import { applyAutostash, MERGE_AUTOSTASH } from '../stash/autostash.ts';
import { printChanges } from '../tree-merge/checkout.ts';
import type { MergeHead } from './heads.ts';
import { squashMessage } from './message.ts';
import type { MergeChoices } from './request.ts';

/** A merge under way. */
export interface MergeInProgress extends MergeChoices {
  readonly git: Git;
  readonly head: Commit;
  /** Those that neither HEAD nor another of them already contains. */
  readonly heads: readonly MergeHead[];
  readonly message: string;
  readonly reflogAction: string;
}

export function writeMergeState({ git, heads, fastForward, message }: MergeInProgress, text = `${message}\n`): void {
  git.repo.writeState('MERGE_HEAD', joinLines(heads.map((head) => head.named)));
  git.repo.writeState('MERGE_MODE', fastForward === 'never' ? 'no-ff' : '');
  git.repo.writeState('MERGE_MSG', text);
}

function editorInstructions({ git, cleanup }: MergeInProgress): string {
  const { commentChar } = git;
  const why =
    'Please enter a commit message to explain why this merge is necessary,\n' +
    'especially if it merges an updated upstream into a topic branch.\n\n';
  if (cleanup === 'scissors') {
    return `\n${scissors(commentChar)}${commentOut(`\n${why}An empty message aborts the commit.\n`, commentChar)}`;
  }
  const how = `Lines starting with '${commentChar}' will be ignored, and an empty message aborts\nthe commit.\n`;
  return `\n${commentOut(why + how, commentChar)}`;
}

/** The message once the hooks and the editor have had their say; undefined when one of them objects. */
async function settleMessage(merging: MergeInProgress): Promise<string | undefined> {
  const { git, options, edits, cleanup } = merging;
  const { repo } = git;
  const variables = { GIT_INDEX_FILE: repo.displayPath(repo.indexPath), ...(edits ? {} : { GIT_EDITOR: ':' }) };
  const passes = async (hook: string, ...args: string[]): Promise<boolean> =>
    (await runHook(git, hook, args, { variables })) === 0;
  const verifies = !options.has('noVerify');
  if (verifies && !(await passes('pre-merge-commit'))) return undefined;
  const draft = merging.message + (edits ? editorInstructions(merging) : '');
  writeMergeState(merging, options.has('signoff') ? appendSignoff(git, draft) : draft);
  const path = repo.statePath('MERGE_MSG');
  if (!(await passes('prepare-commit-msg', repo.displayPath(path), 'merge'))) return undefined;
  if (edits && (await launchEditor(git, path)) === undefined) return undefined;
  if (verifies && !(await passes('commit-msg', repo.displayPath(path)))) return undefined;
  const message = cleanUpMessage(repo.readState('MERGE_MSG') ?? '', cleanup, git.commentChar);
  if (message === '') git.error('Empty commit message.');
  return message || undefined;
}

export async function writeMergeCommit(merging: MergeInProgress, tree: Oid, parents: readonly Oid[]): Promise<Oid> {
  const { repo } = merging.git;
  const message = await settleMessage(merging);
  if (message === undefined) {
    writeMergeState(merging);
    throw new CommandFailure("Not committing merge; use 'git commit' to complete the merge.");
  }
  const people = { author: signatureOf(repo, 'author'), committer: signatureOf(repo, 'committer') };
  return repo.objects.writeCommit({ tree, parents, message, ...people });
}

export async function prepareSquash({ git, head, heads }: MergeInProgress): Promise<void> {
  git.print('Squash commit -- not updating HEAD');
  git.repo.writeState('SQUASH_MSG', await squashMessage(git, head.oid, heads));
}

/** Moves the branch to the result, which the work tree holds already, and reports. */
export async function arriveAt(merging: MergeInProgress, result: Oid, how: string): Promise<void> {
  const { git, head, squash, quiet, showsStat, reflogAction } = merging;
  if (!quiet) git.print(how);
  if (squash) await prepareSquash(merging);
  else git.repo.refs.update('HEAD', result, `${reflogAction}: ${how}`);
  if (showsStat) await printChanges(git, head.oid, result);
  await runHook(git, 'post-merge', [squash ? '1' : '0']);
  await applyAutostash(git, MERGE_AUTOSTASH);
}
