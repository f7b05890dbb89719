import { reportUnresolved } from '../changes/worktree/unresolved.ts';
import { resolveMergeHeads } from '../operations/merge/heads.ts';
import { MERGE_OPTIONS, readMergeChoices } from '../operations/merge/request.ts';
import { runMerge } from '../operations/merge/run.ts';
import { applyTaken, MERGE_AUTOSTASH, saveAutostash, takeAutostash } from '../operations/stash/autostash.ts';
import { defineGitCommand, parseArguments, UsageError } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { clearMergeState } from '../repository/operation.ts';
import { fatal } from '../store/failure.ts';

const ENDINGS = {
  async abort(git: Git): Promise<number> {
    if (!git.repo.hasState('MERGE_HEAD')) throw fatal('There is no merge to abort (MERGE_HEAD missing).');
    const autostash = takeAutostash(git, MERGE_AUTOSTASH);
    const exitCode = await git.runGit(['reset', '--merge']);
    if (exitCode === 0) await applyTaken(git, autostash);
    else if (autostash) git.repo.writeState(MERGE_AUTOSTASH, `${autostash}\n`);
    return exitCode;
  },
  async quit(git: Git): Promise<number> {
    clearMergeState(git.repo);
    await saveAutostash(git, MERGE_AUTOSTASH);
    return 0;
  },
  continue(git: Git): Promise<number> {
    if (!git.repo.hasState('MERGE_HEAD')) throw fatal('There is no merge in progress (MERGE_HEAD missing).');
    return git.runGit(['commit']);
  },
};

async function requireNothingUnderWay(git: Git): Promise<void> {
  if ((await git.repo.readIndex()).unmergedPaths().length) {
    reportUnresolved(git, 'Merging');
    throw fatal('Exiting because of an unresolved conflict.');
  }
  for (const [file, operation] of Object.entries({ MERGE_HEAD: 'merge', CHERRY_PICK_HEAD: 'cherry-pick' })) {
    const advice = git.advises('resolveConflict') ? '\nPlease, commit your changes before you merge.' : '';
    if (git.repo.hasState(file)) throw fatal(`You have not concluded your ${operation} (${file} exists).${advice}`);
  }
}

export default defineGitCommand({
  summary: 'Join another line of history to the current branch',
  usage: ['git merge [<options>] [<commit>...]', 'git merge --abort', 'git merge --continue'],
  needs: 'work-tree',
  operands: ['revision'],
  options: MERGE_OPTIONS,
  lacking: '-S --gpg-sign --verify-signatures',
  async run(git, typed, args) {
    const ending = (['abort', 'quit', 'continue'] as const).find((key) => typed.has(key));
    if (ending && args.length > 1) throw new UsageError(`fatal: --${ending} expects no arguments\n`);
    if (ending) return ENDINGS[ending](git);
    const branchOptions = git.config.get(`branch.${git.repo.currentBranch()}.mergeOptions`)?.match(/\S+/g);
    const options = branchOptions ? parseArguments('merge', this, [...branchOptions, ...args]) : typed;
    const choices = readMergeChoices(git, options as typeof typed);
    await requireNothingUnderWay(git);
    return runMerge(git, choices, await resolveMergeHeads(git, options.operands));
  },
});
