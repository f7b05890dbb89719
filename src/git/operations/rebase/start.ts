// From the command line of a new rebase to its first command.

import { CommandFailure } from '../../../shell/command.ts';
import { reportUnclean } from '../../changes/diff/local-changes.ts';
import { reportNeedsMerge } from '../../changes/worktree/unresolved.ts';
import { runHook } from '../../repository/hooks.ts';
import type { Git } from '../../repository/invocation.ts';
import type { Repository } from '../../repository/repository.ts';
import { failure } from '../../store/failure.ts';
import { type Oid, ZERO_OID } from '../../store/objects/format.ts';
import { prettyRefName } from '../../store/refs/names.ts';
import { formatTodo, hasEffect, type TodoItem } from '../sequencer/todo.ts';
import { applyAutostash, createAutostash } from '../stash/autostash.ts';
import { printChanges, switchTrees } from '../tree-merge/checkout.ts';
import { editTodo } from './edit-todo.ts';
import type { RebaseChoices } from './request.ts';
import { meldComesNext, recordRewritten } from './rewritten.ts';
import { runTodo } from './run.ts';
import { writeScript } from './script.ts';
import { AUTOSTASH, DONE, type Rebase, reflogActionOf, removeRebaseState, TODO, writeRebaseState } from './state.ts';
import { type RebaseTarget, soleMergeBase } from './target.ts';

/** Ends a rebase that has not moved any commit. */
export async function abandon(git: Git): Promise<void> {
  await applyAutostash(git, AUTOSTASH);
  removeRebaseState(git.repo);
}

/** Puts HEAD on a branch that is set to the commit, or without one detaches it there. */
export function placeHead({ refs }: Repository, oid: Oid, ref: string | undefined, message: string): void {
  refs.update(ref ?? 'HEAD', oid, message, { noDeref: true });
  if (ref) refs.setSymbolic('HEAD', ref, message);
}

/** False when local files are in the way. */
async function checkOut(git: Git, oid: Oid, ref: string | undefined, message: string): Promise<boolean> {
  const { repo } = git;
  const from = await repo.headCommit();
  if (!(await switchTrees(git, from?.tree, (await repo.objects.readCommit(oid)).tree, { action: 'checkout' })))
    return false;
  placeHead(repo, oid, ref, message);
  await runHook(git, 'post-checkout', [from?.oid ?? ZERO_OID, oid, '1']);
  return true;
}

async function isInPlace({ repo }: Git, { head, upstream, onto, forkPoint }: RebaseTarget): Promise<boolean> {
  if (!upstream || (forkPoint && forkPoint !== onto)) return false;
  for (const tip of new Set([onto, upstream])) if ((await soleMergeBase(repo, tip, head)) !== onto) return false;
  for (let oid: Oid | undefined = head; oid && oid !== onto; ) {
    const { parents }: { parents: readonly Oid[] } = await repo.objects.readCommit(oid);
    if (parents.length > 1) return false;
    [oid] = parents;
  }
  return true;
}

function describeInPlace({ ref, switchTo }: RebaseTarget): string {
  const name = switchTo ?? prettyRefName(ref ?? 'HEAD');
  return `${name === 'HEAD' ? name : `Current branch ${name}`} is up to date`;
}

async function printUpstreamChanges(git: Git, { head, onto }: RebaseTarget, verbose: boolean): Promise<void> {
  const base = await soleMergeBase(git.repo, onto, head);
  if (verbose) git.print(`Changes ${base ? `from ${base} ` : ''}to ${onto}:`);
  await printChanges(git, base, onto);
}

/** How many commands at the top pick commits that are already where they belong, and the last such commit. */
async function countInPlace(
  { git, onto, options }: Rebase,
  items: readonly TodoItem[],
): Promise<{ count: number; base: Oid }> {
  let [count, base] = [0, onto];
  for (const item of options.fastForward ? items : []) {
    if (hasEffect(item)) {
      if (item.verb !== 'pick' || !item.commit) break;
      if ((await git.repo.objects.readCommit(item.commit)).parents.join() !== base) break;
      base = item.commit;
    }
    count++;
  }
  return { count, base };
}

async function detachAt({ git, originalHead }: Rebase, oid: Oid, name: string): Promise<void> {
  if (await checkOut(git, oid, undefined, `${reflogActionOf(git)} (start): checkout ${name}`)) {
    git.repo.refs.update('ORIG_HEAD', originalHead, '');
    return;
  }
  await abandon(git);
  throw failure('could not detach HEAD');
}

async function runScript(git: Git, choices: RebaseChoices, target: RebaseTarget): Promise<number> {
  const { repo } = git;
  const { head, upstream, onto, ontoName, ref, rootStandIn } = target;
  const { quiet, verbose, reschedulesExec } = choices;
  const options = { ...choices.replay, rootStandIn };
  const rebase: Rebase = { git, ref, onto, originalHead: head, quiet, verbose, reschedulesExec, options };
  const script = await writeScript(git, choices, target);
  repo.removeState('REBASE_HEAD');
  writeRebaseState(rebase);
  const range = `${upstream ? `${repo.abbreviate(upstream)}..` : ''}${repo.abbreviate(head)} onto ${repo.abbreviate(onto)}`;
  const items = await editTodo(git, script, { range, skipsEditor: !choices.interactive });
  if (typeof items === 'string') {
    await (items === 'invalid' ? detachAt(rebase, onto, ontoName) : abandon(git));
    throw items === 'emptied' ? failure('nothing to do') : new CommandFailure('');
  }
  const { count, base } = await countInPlace(rebase, items);
  const remaining = items.slice(count);
  if (count) repo.writeState(DONE, formatTodo(items.slice(0, count)));
  if (count && meldComesNext(remaining)) recordRewritten(repo, base, remaining);
  repo.writeState(TODO, formatTodo(remaining));
  await detachAt(rebase, base, ontoName);
  return runTodo(rebase, remaining, { done: count, total: items.length });
}

/** Gives the exit code. */
export async function startRebase(git: Git, choices: RebaseChoices, target: RebaseTarget): Promise<number> {
  const { head, ref, switchTo, upstreamName } = target;
  const giveUp = async (message: string, exitCode: number): Promise<never> => {
    await abandon(git);
    throw new CommandFailure(message, exitCode);
  };
  reportNeedsMerge(git, await git.repo.readIndex());
  if (choices.autostash) await createAutostash(git, AUTOSTASH);
  if (await reportUnclean(git, 'rebase')) return giveUp('error: Please commit or stash them.', 1);
  if (choices.mayBeUpToDate && (await isInPlace(git, target))) {
    if (choices.replay.fastForward) {
      if (switchTo !== undefined && !(await checkOut(git, head, ref, `${reflogActionOf(git)}: checkout ${switchTo}`))) {
        return giveUp(`error: could not switch to ${switchTo}`, 1);
      }
      if (!choices.quiet) git.print(`${describeInPlace(target)}.`);
      git.repo.removeState('REBASE_HEAD', 'AUTO_MERGE');
      await abandon(git);
      return 0;
    }
    if (!choices.quiet) git.print(`${describeInPlace(target)}, rebase forced.`);
  }
  if (choices.verifies && (await runHook(git, 'pre-rebase', [upstreamName, ...(switchTo ? [switchTo] : [])])) !== 0) {
    return giveUp('fatal: The pre-rebase hook refused to rebase.', 128);
  }
  if (choices.showsStat) await printUpstreamChanges(git, target, choices.verbose);
  return runScript(git, choices, target);
}
