import { Input } from '../../shell/streams.ts';
import { findLocalChanges } from '../changes/diff/local-changes.ts';
import { WorkTreeRefusal } from '../changes/worktree/refusal.ts';
import { switchWorkTree } from '../changes/worktree/update.ts';
import { isAncestor } from '../history/ancestry.ts';
import { runHook } from '../repository/hooks.ts';
import type { Git } from '../repository/invocation.ts';
import { tryUpdateRef } from '../repository/refs/guard.ts';
import type { Repository } from '../repository/repository.ts';
import { listWorkTrees } from '../repository/work-trees.ts';
import { parseBoolean } from '../store/config/config.ts';
import { ZERO_OID } from '../store/objects/format.ts';
import { flattenTree } from '../store/objects/trees.ts';
import { isValidRefName } from '../store/refs/names.ts';
import type { RefPush } from './push-plan.ts';
import { Sideband } from './sideband.ts';
import { transferHistory, unpackLimitOf } from './transfer.ts';

const CHECKED_OUT_ADVICE = `error: By default, updating the current branch in a non-bare repository
is denied, because it will make the index and work tree inconsistent
with what you pushed, and will require 'git reset --hard' to match
the work tree to HEAD.

You can set the 'receive.denyCurrentBranch' configuration variable
to 'ignore' or 'warn' in the remote repository to allow pushing into
its current branch; however, this is not recommended unless you
arranged to update its work tree to match what you pushed in some
other way.

To squelch this message and still keep the default behaviour, set
'receive.denyCurrentBranch' configuration variable to 'refuse'.`;

const DELETE_CURRENT_ADVICE = `error: By default, deleting the current branch is denied, because the next
'git clone' won't result in any file checked out, causing confusion.

You can set 'receive.denyDeleteCurrent' configuration variable to
'warn' or 'ignore' in the remote repository to allow deleting the
current branch, with or without a warning message.

To squelch this message, you can set it to 'refuse'.`;

/** The remote's side of a push. Its methods that give text give the reason for refusing a change. */
class Receiver {
  private readonly band: Sideband;

  constructor(
    private readonly git: Git,
    private readonly repo: Repository,
  ) {
    this.band = new Sideband(git);
  }

  async receive(pushes: readonly RefPush[], atomic: boolean): Promise<Map<RefPush, string>> {
    const { git, repo } = this;
    const tips = pushes.flatMap(({ to }) => (to === ZERO_OID ? [] : to));
    const unpackLimit = unpackLimitOf(repo, 'receive');
    const arrived = await transferHistory({ git, from: git.repo, to: repo, unpackLimit, quiet: true }, tips);
    if (await this.hook('pre-receive', [], pushes)) {
      for (const path of arrived) repo.volume.removeTree(path);
      this.band.close();
      return new Map(pushes.map((push) => [push, 'pre-receive hook declined']));
    }
    const before = repo.volume.snapshot();
    const refusals = new Map<RefPush, string>();
    for (const push of pushes) {
      const refusal = (await this.vet(push)) ?? (await this.apply(push));
      if (refusal) refusals.set(push, refusal);
      if (!refusal || !atomic) continue;
      repo.volume.restore(before);
      for (const other of pushes) if (other !== push) refusals.set(other, 'atomic push failure');
      break;
    }
    const accepted = pushes.filter((push) => !refusals.has(push) && push.from !== push.to);
    if (accepted.length) {
      await this.hook('post-receive', [], accepted);
      await this.hook(
        'post-update',
        accepted.map(({ name }) => name),
      );
    }
    this.band.close();
    return refusals;
  }

  private hook(name: string, args: readonly string[], pushes: readonly RefPush[] = []): Promise<number> {
    const { git, repo, band } = this;
    const stdin = Input.of(pushes.map(({ from, to, name }) => `${from} ${to} ${name}\n`).join(''));
    const variables = { GIT_DIR: '.', PWD: repo.gitDir };
    return runHook(git, name, args, { repo, env: repo.env, variables, stdin, stderr: band });
  }

  private refuse(message: string, reason: string): string {
    this.band.tell(message);
    return reason;
  }

  /** A `receive.deny...` setting: `ignore`, `warn`, `refuse` or `updateinstead`; undefined when it is not set. */
  private policy(name: string): string | undefined {
    const setting = this.repo.config.get(`receive.${name}`)?.toLowerCase();
    const denies = setting === undefined ? undefined : parseBoolean(setting);
    return denies === undefined ? setting : denies ? 'refuse' : 'ignore';
  }

  private vetCheckedOut(name: string): string | undefined {
    const policy = this.policy('denyCurrentBranch');
    if (policy === 'warn') this.band.tell('warning: updating the current branch');
    if (policy && policy !== 'refuse') return undefined;
    const message = `error: refusing to update checked out branch: ${name}${policy ? '' : `\n${CHECKED_OUT_ADVICE}`}`;
    return this.refuse(message, 'branch is currently checked out');
  }

  private vetDeletion(name: string): string | undefined {
    if (name.startsWith('refs/heads/') && this.repo.config.getBoolean('receive.denyDeletes')) {
      return this.refuse(`error: denying ref deletion for ${name}`, 'deletion prohibited');
    }
    const policy = name === this.repo.refs.follow('HEAD') ? this.policy('denyDeleteCurrent') : 'ignore';
    if (policy === 'warn') this.band.tell('warning: deleting the current branch');
    if (policy === 'warn' || policy === 'ignore') return undefined;
    const message = `${policy ? '' : `${DELETE_CURRENT_ADVICE}\n`}error: refusing to delete the current branch: ${name}`;
    return this.refuse(message, 'deletion of the current branch prohibited');
  }

  private async vetRewind({ name, from, to }: RefPush): Promise<string | undefined> {
    const { repo } = this;
    if (!name.startsWith('refs/heads/') || !repo.config.getBoolean('receive.denyNonFastForwards')) return undefined;
    if ((await repo.objects.read(to)).type === 'commit' && (await isAncestor(repo, from, to))) return undefined;
    return this.refuse(`error: denying non-fast-forward ${name} (you should pull first)`, 'non-fast-forward');
  }

  private async vet(push: RefPush): Promise<string | undefined> {
    const { name, from, to } = push;
    if (!/^refs\/.+\//.test(name) || !isValidRefName(name)) {
      return this.refuse(`error: refusing to create funny ref '${name}' remotely`, 'funny refname');
    }
    const tree = listWorkTrees(this.repo).find(({ isBare, repo }) => !isBare && repo.refs.follow('HEAD') === name);
    let refusal = tree && this.vetCheckedOut(name);
    if (from !== ZERO_OID) refusal ??= to === ZERO_OID ? this.vetDeletion(name) : await this.vetRewind(push);
    if (refusal) return refusal;
    if (await this.hook('update', [name, from, to]))
      return this.refuse(`error: hook declined to update ${name}`, 'hook declined');
    return tree && this.policy('denyCurrentBranch') === 'updateinstead' ? this.updateFiles(tree.repo, push) : undefined;
  }

  private async updateFiles(repo: Repository, { to }: RefPush): Promise<string | undefined> {
    const { staged, unstaged } = await findLocalChanges(repo);
    if (unstaged || staged) return `Working directory has ${unstaged ? 'unstaged' : 'staged'} changes`;
    try {
      await switchWorkTree(
        repo,
        await repo.headFiles(),
        await flattenTree(repo.objects, await repo.objects.peel(to, 'tree')),
      );
      return undefined;
    } catch (error) {
      if (!(error instanceof WorkTreeRefusal)) throw error;
      this.git.tell(error.message);
      return 'Could not update working tree to new HEAD';
    }
  }

  private async apply({ name, from, to }: RefPush): Promise<string | undefined> {
    if (to !== ZERO_OID) {
      const problem = await tryUpdateRef(this.repo, name, to, 'push');
      return problem && this.refuse(`error: ${problem}`, 'failed to update ref');
    }
    if (from === ZERO_OID) this.band.tell('warning: deleting a non-existent ref');
    this.repo.refs.delete(name);
    return undefined;
  }
}

/** Has `other` take the changes, by its own rules and hooks. Gives its reason for each one that it refused. */
export function receivePush(
  git: Git,
  other: Repository,
  pushes: readonly RefPush[],
  atomic: boolean,
): Promise<Map<RefPush, string>> {
  return new Receiver(git, other).receive(pushes, atomic);
}
