import { CommandFailure } from '../../../shell/command.ts';
import { parseOptions } from '../../../shell/options.ts';
import { MATCHING_OPTIONS, selectPatches } from '../../changes/patch/options.ts';
import { type Outcome, updateWorkTree } from '../../changes/worktree/update.ts';
import { runHook } from '../../repository/hooks.ts';
import { signatureOf } from '../../repository/identity.ts';
import { Git } from '../../repository/invocation.ts';
import { appendSignoff } from '../../repository/message/trailers.ts';
import { clearBranchState } from '../../repository/operation.ts';
import { fatal } from '../../store/failure.ts';
import { type Oid, sameVersion } from '../../store/objects/format.ts';
import { buildTree, flattenTree } from '../../store/objects/trees.ts';
import { formatAuthorScript, parseAuthorScript } from '../sequencer/author-script.ts';
import { stagedPaths } from '../tree-merge/checkout.ts';
import { type AmSettings, type MailQueue, mailName } from './queue.ts';
import { readMail } from './read.ts';
import { mergePatches } from './three-way.ts';

type EmptyMailAction = 'stop' | 'drop' | 'keep';

const NOTHING_STAGED = `No changes - did you forget to use 'git add'?
If there is nothing left to stage, chances are that something else
already introduced the same changes; you might want to skip this patch.`;
const STILL_UNMERGED = `You still have unmerged paths in your index.
You should 'git add' each file with resolved conflicts to mark them as such.
You might run \`git rm\` on a file to accept "deleted by them" for it.`;

export interface RunSettings extends AmSettings {
  readonly onEmpty: EmptyMailAction;
  readonly ignoresDate: boolean;
  readonly committerDateIsAuthorDate: boolean;
}

/** Turns the queued mails into commits. It stops by throwing, which leaves the queue for the user to go on with. */
export class MailApplier {
  constructor(
    private readonly git: Git,
    private readonly queue: MailQueue,
    private readonly settings: RunSettings,
  ) {}

  private get subject(): string {
    return this.queue.read('final-commit').split('\n', 1)[0] ?? '';
  }

  /** With `retries`, the first mail is tried again as it was left rather than read afresh. */
  async run(retries = false): Promise<void> {
    const { queue } = this;
    queue.remove('dirtyindex');
    const dirty = await this.staged();
    if (dirty.length) {
      queue.write('dirtyindex', 't\n');
      throw fatal(`Dirty index: cannot apply patches (dirty: ${dirty.join(' ')})`);
    }
    for (const first = queue.next; queue.next <= queue.last; queue.moveTo(queue.next + 1)) {
      await this.git.process.yieldTurn();
      if (!retries || queue.next > first) this.open();
      await this.applyCurrent();
    }
    queue.destroy();
  }

  /** `--continue` and `--allow-empty`. */
  async resolve(allowsEmpty: boolean): Promise<void> {
    const { git, queue } = this;
    if (!queue.has('final-commit'))
      throw fatal(`cannot resume: ${git.repo.displayPath(queue.pathOf('final-commit'))} does not exist.`);
    this.say(`Applying: ${this.subject}`);
    if ((await this.staged()).length === 0) {
      if (!allowsEmpty || queue.read('patch')) throw await this.stop(NOTHING_STAGED);
      git.print('No changes - recorded it as an empty commit.');
    }
    if ((await git.repo.readIndex()).unmergedPaths().length) throw await this.stop(STILL_UNMERGED);
    await this.commit();
    queue.moveTo(queue.next + 1);
    await this.run();
  }

  async skip(): Promise<void> {
    await this.unwindTo(this.git.repo.head());
    this.queue.moveTo(this.queue.next + 1);
    await this.run();
  }

  async abort(): Promise<void> {
    const { git, queue } = this;
    const { refs } = git.repo;
    const hasMoved = queue.read('abort-safety').trim() !== (git.repo.head() ?? '');
    if (hasMoved && !queue.has('dirtyindex'))
      git.warn("You seem to have moved HEAD since the last 'am' failure.\nNot rewinding to ORIG_HEAD");
    if (!hasMoved && !queue.has('dirtyindex')) {
      const start = refs.resolve('ORIG_HEAD');
      await this.unwindTo(start);
      if (start) refs.update('HEAD', start, 'am --abort');
      else if (git.repo.head()) refs.delete(refs.follow('HEAD'));
    }
    queue.destroy();
  }

  /** Puts back what is staged or committed since `commit`, and leaves other edits in the work tree alone. */
  private async unwindTo(commit: Oid | undefined): Promise<void> {
    const { repo } = this.git;
    const index = await repo.readIndex();
    const target = await flattenTree(repo.objects, commit && (await repo.objects.readCommit(commit)).tree);
    const plan = new Map<string, Outcome>();
    for (const path of new Set([...index.paths(), ...target.keys()])) {
      if (index.conflict(path) || !sameVersion(index.get(path), target.get(path)))
        plan.set(path, target.get(path) ?? 'remove');
    }
    await updateWorkTree(repo, index, plan, { discard: 'tracked' });
    clearBranchState(repo);
  }

  private say(line: string): void {
    if (!this.settings.quiet) this.git.print(line);
  }

  private async staged(): Promise<string[]> {
    return stagedPaths(this.git.repo, (await this.git.repo.headCommit())?.tree);
  }

  private async stop(reason?: string): Promise<CommandFailure> {
    const { git, queue } = this;
    const isEmpty = queue.read('patch') === '' && (await this.staged()).length === 0;
    if (reason) git.print(reason);
    git.print('When you have resolved this problem, run "git am --continue".');
    git.print('If you prefer to skip this patch, run "git am --skip" instead.');
    if (isEmpty && git.advises('amWorkDir'))
      git.print('To record the empty patch as an empty commit, run "git am --allow-empty".');
    git.print('To restore the original branch and stop patching, run "git am --abort".');
    return new CommandFailure('', 128);
  }

  private open(): void {
    const { git, queue, settings } = this;
    const { name, email, date = '', message, patch } = readMail(queue.read(mailName(queue.next)), settings);
    queue.write('patch', patch);
    queue.write('author-script', formatAuthorScript(name, email, date));
    queue.write('final-commit', settings.signsOff ? appendSignoff(git, message) : message);
  }

  private async applyCurrent(): Promise<void> {
    const { git, queue, settings } = this;
    const isEmpty = queue.read('patch') === '';
    if (isEmpty && settings.onEmpty === 'stop') throw await this.stop('Patch is empty.');
    if (isEmpty) this.say(`${settings.onEmpty === 'drop' ? 'Skipping' : 'Creating an empty commit'}: ${this.subject}`);
    if (isEmpty && settings.onEmpty === 'drop') return;
    await this.runHook('applypatch-msg', git.repo.displayPath(queue.pathOf('final-commit')));
    if (!isEmpty) this.say(`Applying: ${this.subject}`);
    if (isEmpty || (await this.applyPatch())) await this.commit();
  }

  /** False when there turns out to be nothing to commit. */
  private async applyPatch(): Promise<boolean> {
    const { git, queue, settings } = this;
    const top = new Git(git.process, git.repo.root, git.env);
    const file = git.repo.displayPath(queue.pathOf('patch'));
    const exitCode = await top.runGit([
      'apply',
      '--index',
      ...(settings.threeWay ? ['-q'] : []),
      ...settings.applyArgs,
      file,
    ]);
    if (exitCode === 0) return true;
    if (settings.threeWay && exitCode === 1) {
      const { selected } = selectPatches(top, parseOptions(MATCHING_OPTIONS, settings.applyArgs), queue.read('patch'));
      if (await mergePatches(top, selected, this.subject, settings.quiet)) {
        if ((await this.staged()).length) return true;
        this.say('No changes -- Patch already applied.');
        return false;
      }
    }
    git.print(`Patch failed at ${mailName(queue.next)} ${this.subject}`);
    git.hint("Use 'git am --show-current-patch=diff' to see the failed patch", 'amWorkDir');
    throw await this.stop();
  }

  private async runHook(name: string, ...args: string[]): Promise<void> {
    if ((await runHook(this.git, name, args)) !== 0) throw new CommandFailure('');
  }

  private async commit(): Promise<void> {
    const { git, queue, settings } = this;
    const { repo } = git;
    await this.runHook('pre-applypatch');
    const head = repo.head();
    if (!head && !settings.quiet) git.tell('applying to an empty history');
    const env = new Map([...git.env, ...Object.entries(parseAuthorScript(queue.read('author-script')))]);
    if (settings.ignoresDate) env.delete('GIT_AUTHOR_DATE');
    if (settings.committerDateIsAuthorDate) env.set('GIT_COMMITTER_DATE', env.get('GIT_AUTHOR_DATE') ?? '');
    const sources = { env, host: git.host, config: git.config };
    const oid = await repo.objects.writeCommit({
      tree: await buildTree(repo.objects, (await repo.readIndex()).files()),
      parents: head ? [head] : [],
      author: signatureOf(sources, 'author'),
      committer: signatureOf(sources, 'committer'),
      message: queue.read('final-commit'),
    });
    repo.refs.update('HEAD', oid, `${git.env.get('GIT_REFLOG_ACTION') ?? 'am'}: ${this.subject}`);
    await runHook(git, 'post-applypatch');
  }
}
