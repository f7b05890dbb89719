import { CommandFailure } from '../../../shell/command.ts';
import { Input } from '../../../shell/streams.ts';
import { diffTreeToIndex } from '../../changes/diff/changes.ts';
import { independentCommits } from '../../history/ancestry.ts';
import { collectStatus, isCommittable, readBase } from '../../print/status/collect.ts';
import { formatStatus } from '../../print/status/format.ts';
import type { Audience } from '../../print/status/long.ts';
import { readStatusFormat, readStatusStyle, readUntrackedMode } from '../../print/status/settings.ts';
import { launchEditor } from '../../repository/editor.ts';
import { runHook } from '../../repository/hooks.ts';
import { signatureOf } from '../../repository/identity.ts';
import type { Git, GitSpawnOptions } from '../../repository/invocation.ts';
import { cleanUpMessage, cutAtScissors, isEmptyMessage } from '../../repository/message/cleanup.ts';
import { splitMessage } from '../../repository/message/message.ts';
import { clearBranchState, readMergeHeads } from '../../repository/operation.ts';
import { fatal } from '../../store/failure.ts';
import type { Oid } from '../../store/objects/format.ts';
import { buildTree } from '../../store/objects/trees.ts';
import { runRerere } from '../rerere/trigger.ts';
import { applyAutostash, MERGE_AUTOSTASH } from '../stash/autostash.ts';
import type { Authorship } from './author.ts';
import type { CommitContent } from './content.ts';
import { type Draft, draftMessage } from './draft.ts';
import { formatInstructions } from './instructions.ts';
import type { CommitRequest } from './request.ts';
import { printCommitSummary } from './summary.ts';

const MESSAGE_FILE = 'COMMIT_EDITMSG';

const EMPTY_AMEND = `You asked to amend the most recent commit, but doing so would make
it empty. You can repeat your command with --allow-empty, or you can
remove the commit entirely with "git reset HEAD^".`;

const EMPTY_PICK = `The previous cherry-pick is now empty, possibly due to conflict resolution.
If you wish to commit it anyway, use:

    git commit --allow-empty
`;

/** The status of what would be committed, and whether there is anything to commit. */
export async function previewCommit(
  git: Git,
  { options, verbosity }: CommitRequest,
  content: CommitContent,
  audience: Audience,
): Promise<{ text: string; committable: boolean }> {
  const style = { ...readStatusStyle(git, options, readStatusFormat(options) ?? 'long'), verbosity };
  const query = {
    index: await content.read(),
    amending: options.has('amend'),
    untracked: readUntrackedMode(git, options),
  };
  const status = await collectStatus(git.repo, query);
  return { text: await formatStatus(git, status, style, audience), committable: isCommittable(status) };
}

/** One try at a commit whose content is chosen. A hook, the editor or an empty message may end it. */
export class CommitAttempt {
  constructor(
    private readonly git: Git,
    private readonly request: CommitRequest,
    private readonly content: CommitContent,
    private readonly authorship: Authorship,
  ) {}

  async run(): Promise<void> {
    const { git, authorship } = this;
    const { options, head, edits } = this.request;
    if (!options.has('noVerify')) await this.requireHook('pre-commit');
    const draft = await draftMessage(git, this.request);
    // Fails for an unknown committer before anyone has typed a message.
    signatureOf(git.repo, 'committer');
    const showsStatus = edits && (options.flag('status') ?? git.config.getBoolean('commit.status') ?? true);
    git.repo.writeState(MESSAGE_FILE, draft.text + (showsStatus ? await this.comments(draft) : ''));
    await this.requireChanges();
    const message = await this.finishMessage(draft);
    // Recording the commit forgets which conflicts were waiting for a resolution.
    await runRerere(git);
    const oid = await this.record(message);
    await runHook(git, 'post-commit', [], this.hookOptions());
    if (head && options.has('amend') && !options.has('noPostRewrite')) {
      await runHook(git, 'post-rewrite', ['amend'], { stdin: Input.of(`${head.oid} ${oid}\n`) });
    }
    if (!options.has('quiet')) await printCommitSummary(git, oid, authorship.showsDate, !head);
    await applyAutostash(git, MERGE_AUTOSTASH);
  }

  private hookOptions(): GitSpawnOptions {
    const { repo } = this.git;
    const { name, email, seconds, zone } = this.authorship.author;
    const { path } = this.content;
    return {
      variables: {
        GIT_INDEX_FILE: path === repo.indexPath ? repo.displayPath(path) : path,
        GIT_AUTHOR_NAME: name,
        GIT_AUTHOR_EMAIL: email,
        GIT_AUTHOR_DATE: `@${seconds} ${zone}`,
        ...(!this.request.edits && { GIT_EDITOR: ':' }),
      },
    };
  }

  private async requireHook(name: string, ...args: string[]): Promise<void> {
    if ((await runHook(this.git, name, args, this.hookOptions())) !== 0) throw new CommandFailure('');
  }

  private async comments(draft: Draft): Promise<string> {
    const { git, request } = this;
    const { text } = await previewCommit(git, request, this.content, 'editor');
    return formatInstructions(git, request, this.authorship, draft.text) + text;
  }

  private async requireChanges(): Promise<void> {
    const { git, request, content } = this;
    const { options, head, concluding, fixup } = request;
    const amends = options.has('amend');
    const isMerge = concluding === 'merge' || (amends && (head?.parents.length ?? 0) > 1);
    if (isMerge || options.has('allowEmpty') || (fixup && fixup.kind !== 'fixup')) return;
    const base = await readBase(git.repo, amends);
    if ((await diffTreeToIndex(git.repo, base?.tree, await content.read())).length) return;
    git.stdout.write((await previewCommit(git, request, content, 'commit')).text);
    if (amends) throw new CommandFailure(EMPTY_AMEND);
    throw new CommandFailure(concluding ? `${EMPTY_PICK}\nOtherwise, please use 'git ${concluding} --skip'` : '');
  }

  /** Passes the message file through the hooks and the editor. */
  private async finishMessage(draft: Draft): Promise<string> {
    const { git } = this;
    const { repo } = git;
    const { options, edits, cleanup, verbosity } = this.request;
    const path = repo.statePath(MESSAGE_FILE);
    await this.requireHook('prepare-commit-msg', repo.displayPath(path), ...draft.source);
    if (edits && (await launchEditor(git, path, 'text', this.hookOptions())) === undefined) {
      throw new CommandFailure('Please supply the message using either -m or -F option.');
    }
    if (!options.has('noVerify')) await this.requireHook('commit-msg', repo.displayPath(path));
    const text = repo.readState(MESSAGE_FILE);
    if (text === undefined) throw fatal('could not read commit message: No such file or directory');
    const message = cleanUpMessage(verbosity ? cutAtScissors(text, git.commentChar) : text, cleanup, git.commentChar);
    if (!options.has('allowEmptyMessage')) this.requireMessage(message, draft);
    return message;
  }

  private requireMessage(message: string, { template }: Draft): void {
    const { cleanup, fixup } = this.request;
    if (isEmptyMessage(message, cleanup)) throw new CommandFailure('Aborting commit due to empty commit message.');
    const unedited = template && cleanup !== 'verbatim' && cleanUpMessage(template, cleanup, this.git.commentChar);
    if (unedited && message.startsWith(unedited) && isEmptyMessage(message.slice(unedited.length), cleanup)) {
      throw new CommandFailure('Aborting commit; you did not edit the message.');
    }
    const rewords = fixup && fixup.kind !== 'fixup' && message.startsWith('amend! ');
    if (rewords && isEmptyMessage(splitMessage(message).body, cleanup)) {
      throw new CommandFailure('Aborting commit due to empty commit message body.');
    }
  }

  private async parents(): Promise<readonly Oid[]> {
    const { repo } = this.git;
    const { head, options, concluding } = this.request;
    if (!head || options.has('amend')) return head?.parents ?? [];
    if (concluding !== 'merge') return [head.oid];
    const all = [head.oid, ...readMergeHeads(repo)];
    return repo.readState('MERGE_MODE') === 'no-ff' ? all : independentCommits(repo, all);
  }

  private async record(message: string): Promise<Oid> {
    const { repo, env } = this.git;
    const { head, options, concluding } = this.request;
    if (repo.head() !== head?.oid) {
      throw fatal(`cannot lock ref 'HEAD': is at ${repo.head()} but expected ${head?.oid}`);
    }
    const oid = await repo.objects.writeCommit({
      tree: await buildTree(repo.objects, (await this.content.read()).files()),
      parents: await this.parents(),
      author: this.authorship.author,
      committer: signatureOf(repo, 'committer'),
      message,
    });
    const kind = head ? (options.has('amend') ? 'amend' : concluding) : 'initial';
    const action = env.get('GIT_REFLOG_ACTION') ?? (kind ? `commit (${kind})` : 'commit');
    repo.refs.update('HEAD', oid, `${action}: ${message.split('\n', 1)[0]}`);
    clearBranchState(repo);
    this.content.keep();
    return oid;
  }
}
