// What can be done with a rebase that has stopped.

import { listUnstaged } from '../../changes/worktree/stage.ts';
import { reportNeedsMerge } from '../../changes/worktree/unresolved.ts';
import type { Git } from '../../repository/invocation.ts';
import { stripSpace } from '../../repository/message/message.ts';
import { clearBranchState } from '../../repository/operation.ts';
import type { Repository } from '../../repository/repository.ts';
import { failure, fatal } from '../../store/failure.ts';
import { type CommitPlan, runCommit } from '../sequencer/commit.ts';
import { CHAIN, endChain, hasSquash, readChain, SQUASH_MESSAGE } from '../sequencer/squash.ts';
import { formatTodo, isCommand, type TodoItem } from '../sequencer/todo.ts';
import { saveAutostash } from '../stash/autostash.ts';
import { resetToCommit, stagedPaths } from '../tree-merge/checkout.ts';
import { checkDroppedAreBack, editTodo, readTodo, readValidTodo } from './edit-todo.ts';
import { meldComesNext, recordRewritten } from './rewritten.ts';
import { runTodo } from './run.ts';
import { abandon, placeHead } from './start.ts';
import {
  AMEND,
  AUTOSTASH,
  DONE,
  MESSAGE,
  type Rebase,
  readRebase,
  readStateLines,
  reflogActionOf,
  removeRebaseState,
  replayOf,
  STOPPED_AT,
  TODO,
} from './state.ts';

/**
 * Takes a skipped `squash` or `fixup` out of its chain. If that ends the chain, its commit still has the combined
 * message with all its comments, and this gives the way to put that right.
 */
async function leaveChain(repo: Repository, remaining: readonly TodoItem[]): Promise<CommitPlan | undefined> {
  const chain = readChain(repo).slice(0, -1);
  repo.writeState(CHAIN, chain.join('\n'));
  if (meldComesNext(remaining)) repo.writeState(SQUASH_MESSAGE, (await repo.headCommit())?.message ?? '');
  else if (chain.length)
    return { amend: true, allowEmpty: true, ...(hasSquash(chain) ? { edit: true } : { cleanup: 'strip' }) };
  return undefined;
}

/** Commits what the user staged during the stop, if anything. */
async function concludeStop(rebase: Rebase, remaining: readonly TodoItem[]): Promise<void> {
  const { repo } = rebase.git;
  const head = await repo.headCommit();
  const toAmend = repo.readState(AMEND)?.trim();
  const headMoved = toAmend !== undefined && toAmend !== head?.oid;
  let plan: CommitPlan | undefined;
  if ((await stagedPaths(repo, head?.tree)).length) {
    if (headMoved) {
      throw failure(
        "\nYou have uncommitted changes in your working tree. Please, commit them\nfirst and then run 'git rebase --continue' again.",
      );
    }
    plan = { messageFile: MESSAGE, amend: toAmend !== undefined, edit: true, allowEmpty: true };
  } else {
    repo.removeState('CHERRY_PICK_HEAD', 'MERGE_MSG');
    if (toAmend === undefined || readChain(repo).length === 0) return;
    if (!headMoved && repo.hasState(STOPPED_AT)) plan = await leaveChain(repo, remaining);
    else if (!meldComesNext(remaining)) endChain(repo);
  }
  if (!plan) return;
  if (!(await runCommit(replayOf(rebase, 'continue'), plan))) throw failure('could not commit staged changes.');
  repo.removeState(AMEND, 'MERGE_HEAD', 'AUTO_MERGE');
  endChain(repo);
}

async function resume(rebase: Rebase): Promise<number> {
  const { git } = rebase;
  const { repo } = git;
  const items = await readValidTodo(git);
  if (!(await checkDroppedAreBack(git, items))) return 1;
  await concludeStop(rebase, items);
  const stopped = repo.readState(STOPPED_AT)?.trim();
  if (stopped) recordRewritten(repo, stopped, items);
  const done = readStateLines(repo, DONE).filter((line) => line.trim() && !line.startsWith(git.commentChar)).length;
  return runTodo(rebase, items, { done, total: done + items.filter(isCommand).length });
}

/** Each gives the exit code. */
export const RESUMPTIONS = {
  async continue(git: Git): Promise<number> {
    const index = await git.repo.readIndex();
    reportNeedsMerge(git, index);
    if ((await listUnstaged(git.repo, index)).length === 0) return resume(readRebase(git));
    git.print('You must edit all merge conflicts and then\nmark them as resolved using git add');
    return 1;
  },

  async skip(git: Git): Promise<number> {
    if (!(await resetToCommit(git, git.repo.head(), 'tracked'))) throw fatal('could not discard worktree changes');
    clearBranchState(git.repo);
    return resume(readRebase(git));
  },

  async abort(git: Git): Promise<number> {
    const { repo } = git;
    const { ref, originalHead } = readRebase(git);
    if (!(await resetToCommit(git, originalHead, 'tracked'))) throw fatal(`could not move back to ${originalHead}`);
    const message = `${reflogActionOf(git)} (abort): returning to ${ref ?? originalHead}`;
    placeHead(repo, originalHead, ref, message);
    clearBranchState(repo);
    repo.removeState('REBASE_HEAD');
    await abandon(git);
    return 0;
  },

  async quit(git: Git): Promise<number> {
    await saveAutostash(git, AUTOSTASH);
    removeRebaseState(git.repo);
    return 0;
  },

  async editTodo(git: Git): Promise<number> {
    const { items, isValid } = await readTodo(git, stripSpace(git.repo.readState(TODO) ?? '', git.commentChar));
    const edited = await editTodo(git, items, { isBroken: !isValid });
    if (typeof edited === 'string') return 1;
    git.repo.writeState(TODO, formatTodo(edited));
    return 0;
  },

  async showPatch(git: Git): Promise<number> {
    return (await git.runGit(['show', 'REBASE_HEAD', '--'])) && 1;
  },
};
