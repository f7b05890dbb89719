// The sequencer's two ways to commit: by itself, or through `git commit` when that has something to ask or explain.
import { Capture, Input } from '../../../shell/streams.ts';
import { localTimestamp } from '../../repository/dates/parse.ts';
import { hasHook, runHook } from '../../repository/hooks.ts';
import { signatureOf } from '../../repository/identity.ts';
import { type CleanupMode, cleanUpMessage, readCleanupMode } from '../../repository/message/cleanup.ts';
import { EMPTY_TREE, type Oid, type Signature } from '../../store/objects/format.ts';
import { printCommitSummary } from '../commit/summary.ts';
import { AUTHOR_SCRIPT, readAuthorScript } from './author-script.ts';
import { firstLine, type Replay } from './replay.ts';

export interface CommitPlan {
  /** The state file that holds the message. Without one, `git commit` finds its own. */
  readonly messageFile?: string;
  readonly amend?: boolean;
  readonly edit?: boolean;
  /** Run the pre-commit and commit-msg hooks. */
  readonly verify?: boolean;
  readonly allowEmpty?: boolean;
  readonly cleanup?: 'strip' | 'verbatim';
}

const NO_COMMIT_IN_HAND = `you have staged changes in your working tree
If these changes are meant to be squashed into the previous commit, run:

  git commit --amend 

If they are meant to go into a new commit, run:

  git commit 

In both cases, once you're done, continue with:

  git rebase --continue
`;

function cleanupOf({ git, options }: Replay, plan: CommitPlan): CleanupMode {
  if (plan.cleanup) return plan.cleanup;
  if (options.cleanup) return readCleanupMode(git, options.cleanup, true);
  if (options.signoff || options.recordOrigin) return 'whitespace';
  return git.config.get('commit.cleanup') ? readCleanupMode(git, undefined, false) : 'verbatim';
}

function commitArguments(replay: Replay, plan: CommitPlan): string[] {
  const { messageFile, amend, edit, verify, allowEmpty } = plan;
  const { repo } = replay.git;
  const source = messageFile ? ['-F', repo.statePath(messageFile)] : edit ? [] : ['-C', 'HEAD'];
  return [
    'commit',
    ...(verify ? [] : ['-n']),
    ...(amend ? ['--amend'] : []),
    ...source,
    ...(edit ? ['-e'] : [`--cleanup=${cleanupOf(replay, plan)}`, '--allow-empty-message']),
    ...(allowEmpty ? ['--allow-empty'] : []),
  ];
}

/** Runs `git commit`, and says whether it made one. A rebase shows its output only if it edits or fails. */
export async function runCommit(replay: Replay, plan: CommitPlan): Promise<boolean> {
  const { git, action, options, reflogAction } = replay;
  const author = action === 'rebase' ? readAuthorScript(git.repo) : {};
  if (!author && (plan.messageFile || !plan.amend)) {
    const script = git.repo.displayPath(git.repo.statePath(AUTHOR_SCRIPT));
    git.error(`could not open '${script}' for reading: No such file or directory`);
    git.error(NO_COMMIT_IN_HAND);
    return false;
  }
  const variables: Record<string, string | undefined> = { ...author, GIT_REFLOG_ACTION: reflogAction };
  if (options.resetAuthorDate) variables.GIT_AUTHOR_DATE = undefined;
  if (options.committerDateIsAuthorDate) variables.GIT_COMMITTER_DATE = variables.GIT_AUTHOR_DATE;
  const held = action === 'rebase' && !plan.edit ? new Capture() : undefined;
  const streams = held && { stdout: held, stderr: held };
  const exitCode = await git.runGit(commitArguments(replay, plan), { variables, cwd: git.repo.root, ...streams });
  if (held && exitCode !== 0) git.stderr.write(held.bytes());
  return exitCode === 0;
}

function signaturesFor({ git, options }: Replay, original: Signature): { author: Signature; committer: Signature } {
  const author = options.resetAuthorDate ? { ...original, ...localTimestamp(git.host.now(), git.env) } : original;
  const committer = signatureOf(git.repo, 'committer');
  const { seconds, zone } = options.committerDateIsAuthorDate ? author : committer;
  return { author, committer: { ...committer, seconds, zone } };
}

/** The message after the prepare-commit-msg hook has seen it; undefined when the hook objects. */
async function prepareMessage({ git }: Replay, message: string): Promise<string | undefined> {
  const { repo } = git;
  if (!hasHook(git, 'prepare-commit-msg')) return message;
  repo.writeState('COMMIT_EDITMSG', message);
  const args = [repo.displayPath(repo.statePath('COMMIT_EDITMSG')), 'message'];
  if ((await runHook(git, 'prepare-commit-msg', args)) === 0) return repo.readState('COMMIT_EDITMSG');
  git.error("'prepare-commit-msg' hook failed");
  return undefined;
}

export interface Content {
  readonly tree: Oid;
  /** By default, whoever is at the keyboard. */
  readonly author?: Signature;
  /** Whether the commit is to have no parent, whatever HEAD is. */
  readonly isRoot?: boolean;
}

/** Commits the merged tree, which the index holds too, and says whether that worked. */
export async function commitTree(replay: Replay, content: Content, plan: CommitPlan): Promise<boolean> {
  const { git, action, reflogAction } = replay;
  const { repo } = git;
  if (plan.edit || !plan.messageFile) return runCommit(replay, plan);
  const head = content.isRoot ? undefined : await repo.headCommit();
  const amended = plan.amend ? head : undefined;
  const parents = amended?.parents ?? (head ? [head.oid] : []);
  const parentTree = parents[0] ? (await repo.objects.readCommit(parents[0])).tree : EMPTY_TREE;
  if (parentTree === content.tree && !plan.allowEmpty) return runCommit(replay, plan);
  const draft = await prepareMessage(replay, repo.readState(plan.messageFile) ?? '');
  if (draft === undefined) return false;
  const message = cleanUpMessage(draft, cleanupOf(replay, plan), git.commentChar);
  const people = signaturesFor(replay, amended?.author ?? content.author ?? signatureOf(repo, 'author'));
  const oid = await repo.objects.writeCommit({ tree: content.tree, parents, message, ...people });
  repo.refs.update('HEAD', oid, `${reflogAction}: ${firstLine({ message })}`);
  await runHook(git, 'post-commit');
  if (amended) await runHook(git, 'post-rewrite', ['amend'], { stdin: Input.of(`${amended.oid} ${oid}\n`) });
  repo.removeState('CHERRY_PICK_HEAD', 'MERGE_MSG');
  if (action !== 'rebase') await printCommitSummary(git, oid, true);
  return true;
}
