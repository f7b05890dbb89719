// Replays one commit: the step that cherry-pick, revert and rebase share.

import { reportUnresolved, writeIndexTree } from '../../changes/worktree/unresolved.ts';
import { formatDate } from '../../repository/dates/format.ts';
import type { Git } from '../../repository/invocation.ts';
import { subjectOf } from '../../repository/message/message.ts';
import { appendSignoff, appendTrailer } from '../../repository/message/trailers.ts';
import { type Commit, EMPTY_TREE, type Oid } from '../../store/objects/format.ts';
import { runRerere } from '../rerere/trigger.ts';
import { checkOutMerge, describeConflicts, stagedPaths, switchTrees } from '../tree-merge/checkout.ts';
import { readMergeSettings } from '../tree-merge/settings.ts';
import { mergeTrees, type TreeMerge, takeTree } from '../tree-merge/trees.ts';
import { writeAuthorScript } from './author-script.ts';
import { type CommitPlan, commitTree, runCommit } from './commit.ts';
import { firstLine, labelOf, type Replay, ReplayFailure, refuse, withoutLeadingBlankLines } from './replay.ts';
import { endChain, extendChain, FIXUP_MESSAGE, SQUASH_MESSAGE } from './squash.ts';
import { isMeld, type TodoItem } from './todo.ts';

const REBASE_ADVICE = `Resolve all conflicts manually, mark them as resolved with
"git add/rm <conflicted_files>", then run "git rebase --continue".
You can instead skip this commit: run "git rebase --skip".
To abort and get back to the state before "git rebase", run "git rebase --abort".`;

const NO_COMMIT_ADVICE = `after resolving the conflicts, mark the corrected paths
with 'git add <paths>' or 'git rm <paths>'`;

function conflictAdvice({ action, options }: Replay): string {
  if (action === 'rebase') return REBASE_ADVICE;
  if (options.noCommit) return NO_COMMIT_ADVICE;
  return `After resolving the conflicts, mark them with
"git add/rm <pathspec>", then run
"git ${action} --continue".
You can instead skip this commit with "git ${action} --skip".
To abort and get back to the state before "git ${action}",
run "git ${action} --abort".`;
}

function editsMessage({ git, action, options }: Replay): boolean {
  return options.edit ?? (action === 'revert' && git.stdin.isTerminal);
}

export async function requireNothingStaged({ git, action }: Replay): Promise<void> {
  if ((await stagedPaths(git.repo, (await git.repo.headCommit())?.tree)).length === 0) return;
  if ((await git.repo.readIndex()).unmergedPaths().length) {
    reportUnresolved(git, { 'cherry-pick': 'Cherry-picking', revert: 'Reverting', rebase: 'Rebasing' }[action]);
    throw new ReplayFailure('');
  }
  const hint = 'commit your changes or stash them to proceed.';
  throw refuse(git, `your local changes would be overwritten by ${action}.`, hint, 'commitBeforeMerge');
}

/** The tree that the commit is replayed on: HEAD's, or with `--no-commit` whatever is staged. */
async function startingTree(replay: Replay, head: Commit | undefined): Promise<Oid> {
  if (!replay.options.noCommit) {
    await requireNothingStaged(replay);
    return head?.tree ?? EMPTY_TREE;
  }
  const tree = await writeIndexTree(replay.git, await replay.git.repo.readIndex());
  if (!tree) throw refuse(replay.git, 'your index file is unmerged.');
  return tree;
}

async function chooseParent({ git, options }: Replay, { oid, parents }: Commit): Promise<Commit | undefined> {
  if (parents.length === 0) return undefined;
  if (parents.length > 1 && !options.mainline)
    throw refuse(git, `commit ${oid} is a merge but no -m option was given.`);
  const parent = parents[(options.mainline ?? 1) - 1];
  if (!parent) throw refuse(git, `commit ${oid} does not have parent ${options.mainline}`);
  return git.repo.objects.readCommit(parent);
}

function revertMessage({ git, options }: Replay, commit: Commit, parent: Commit | undefined): string {
  const refer = (target: Commit): string =>
    options.reference
      ? `${git.repo.abbreviate(target.oid)} (${subjectOf(target)}, ${formatDate(target.author, 'short', git)})`
      : target.oid;
  const title = options.reference
    ? '# *** SAY WHY WE ARE REVERTING ON THE TITLE LINE ***'
    : `Revert "${firstLine(commit)}"`;
  const mainline = parent && commit.parents.length > 1 ? `, reversing\nchanges made to ${refer(parent)}` : '';
  return `${title}\n\nThis reverts commit ${refer(commit)}${mainline}.\n`;
}

function messageFor(replay: Replay, item: TodoItem, commit: Commit, parent: Commit | undefined): string {
  const { git, options } = replay;
  let message =
    item.verb === 'revert' ? revertMessage(replay, commit, parent) : withoutLeadingBlankLines(commit.message);
  if (options.recordOrigin)
    message = appendTrailer(message, `(cherry picked from commit ${commit.oid})`, git.commentChar);
  return options.signoff && !isMeld(item) ? appendSignoff(git, message) : message;
}

/** Moves HEAD, the index and the files to a commit that needs no replaying. */
export async function fastForward({ git, action }: Replay, commit: Commit): Promise<void> {
  const { repo } = git;
  if (!(await switchTrees(git, (await repo.headCommit())?.tree, commit.tree))) throw new ReplayFailure('');
  repo.refs.update('HEAD', commit.oid, `${action}: fast-forward`);
}

async function applyChange(
  { git, action, options }: Replay,
  ours: Oid,
  commit: Commit,
  parent: Commit | undefined,
  reverts: boolean,
): Promise<TreeMerge> {
  const { repo } = git;
  if (options.strategy === 'ours') return takeTree(ours);
  const label = labelOf(repo, commit);
  const after = { tree: commit.tree, label };
  const before = { tree: parent?.tree ?? EMPTY_TREE, label: parent ? `parent of ${label}` : '(empty tree)' };
  const [base, theirs] = reverts ? [after, before] : [before, after];
  const merge = await mergeTrees(repo, {
    trees: { base: base.tree, ours, theirs: theirs.tree },
    labels: { base: base.label, ours: 'HEAD', theirs: theirs.label },
    settings: readMergeSettings(git.config, options.strategyOptions),
  });
  const shown = action === 'rebase' && merge.clean ? { ...merge, messages: [] } : merge;
  if (!(await checkOutMerge(git, ours, shown))) throw new ReplayFailure('');
  return merge;
}

/** How a `squash` or `fixup` is committed. Only the last of a chain may open the editor. */
function meldPlan(git: Git, endsChain: boolean): CommitPlan {
  const { repo } = git;
  if (!endsChain) return { amend: true, messageFile: SQUASH_MESSAGE };
  if (repo.hasState(FIXUP_MESSAGE)) return { amend: true, messageFile: FIXUP_MESSAGE, cleanup: 'verbatim' };
  repo.writeState('SQUASH_MSG', repo.readState(SQUASH_MESSAGE) ?? '');
  return { amend: true, messageFile: 'SQUASH_MSG', edit: true };
}

/** What becomes of a commit that changes nothing here. */
async function fateOfEmpty({ git, options }: Replay, commit: Commit): Promise<'keep' | 'drop' | undefined> {
  if (options.redundant === 'keep') return 'keep';
  if (!options.allowEmpty) return undefined;
  return (await isEmptyCommit(git, commit)) ? 'keep' : options.redundant;
}

export async function isEmptyCommit({ repo }: Git, { tree, parents: [parent] }: Commit): Promise<boolean> {
  return tree === (parent ? (await repo.objects.readCommit(parent)).tree : EMPTY_TREE);
}

function recordPick(replay: Replay, item: TodoItem, commit: Commit, merge: TreeMerge, message: string): void {
  const { git, action, options } = replay;
  const { repo } = git;
  repo.writeState('MERGE_MSG', message + (merge.clean ? '' : describeConflicts(git, merge, options.cleanup)));
  if (item.verb === 'revert') {
    if (options.noCommit || !merge.clean) repo.writeState('REVERT_HEAD', `${commit.oid}\n`);
  } else if (!options.noCommit && !isMeld(item) && (merge.clean || action !== 'rebase')) {
    repo.writeState('CHERRY_PICK_HEAD', `${commit.oid}\n`);
  }
  // The commit that resolves a rebase's conflict concludes no cherry-pick, not even one left over from before.
  if (action === 'rebase' && !merge.clean) repo.removeState('CHERRY_PICK_HEAD');
}

export const REWORD: CommitPlan = { amend: true, edit: true, verify: true };

/**
 * Replays the item's commit on HEAD. False means that it stopped part way, in a conflict or at an empty commit, and
 * waits for the user. `endsChain` says that no `squash` or `fixup` follows.
 */
export async function pickCommit(replay: Replay, item: TodoItem, commit: Commit, endsChain = true): Promise<boolean> {
  const { git, action, options } = replay;
  const { repo } = git;
  const head = await repo.headCommit();
  const ours = await startingTree(replay, head);
  const isRoot = head !== undefined && head.oid === options.rootStandIn;
  if (isRoot && isMeld(item)) throw refuse(git, 'cannot fixup root commit');
  const parent = await chooseParent(replay, commit);
  if (action === 'rebase') writeAuthorScript(repo, commit.author);
  if (options.fastForward && !isMeld(item) && (parent ? parent.oid === head?.oid : !head || isRoot)) {
    await fastForward(replay, commit);
    return item.verb !== 'reword' || runCommit(replay, REWORD);
  }
  const reverts = item.verb === 'revert';
  if (isMeld(item)) await extendChain(replay, item, commit);
  const edit = editsMessage(replay);
  const plan = isMeld(item) ? meldPlan(git, endsChain) : { edit, messageFile: edit ? undefined : 'MERGE_MSG' };
  const message = messageFor(replay, item, commit, parent);
  const merge = await applyChange(replay, ours, commit, parent, reverts);
  recordPick(replay, item, commit, merge, message);
  if (!merge.clean) {
    git.error(`could not ${reverts ? 'revert' : 'apply'} ${repo.abbreviate(commit.oid)}... ${firstLine(commit)}`);
    git.hint(conflictAdvice(replay));
    await runRerere(git);
    return false;
  }
  if (options.noCommit) return true;
  const fate = merge.tree === ours ? await fateOfEmpty(replay, commit) : undefined;
  if (fate === 'drop') {
    repo.removeState('CHERRY_PICK_HEAD', 'MERGE_MSG', 'AUTO_MERGE');
    git.tell(`dropping ${commit.oid} ${firstLine(commit)} -- patch contents already upstream`);
  } else {
    const allowEmpty = fate === 'keep';
    // `git commit` tells a rebase's empty pick from a cherry-pick's by this.
    if (action === 'rebase') repo.writeState('REBASE_HEAD', `${commit.oid}\n`);
    const content = { tree: merge.tree, author: reverts ? undefined : commit.author, isRoot };
    if (!(await commitTree(replay, content, { ...plan, allowEmpty }))) return false;
    if (action === 'rebase' && !plan.edit) repo.removeState('REBASE_HEAD');
    if (item.verb === 'reword' && !(await runCommit(replay, { ...REWORD, allowEmpty }))) return false;
  }
  if (isMeld(item) && endsChain) endChain(repo);
  return true;
}
