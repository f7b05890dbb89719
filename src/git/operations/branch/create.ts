import { CommandFailure } from '../../../shell/command.ts';
import { expandBranchName } from '../../history/names.ts';
import { peelToCommit, resolveRevision } from '../../history/resolve.ts';
import type { Git } from '../../repository/invocation.ts';
import {
  branchesMirroredBy,
  configuredTrackMode,
  setUpTracking,
  type TrackMode,
} from '../../repository/remotes/tracking.ts';
import { workTreeUsing } from '../../repository/work-trees.ts';
import { fatal } from '../../store/failure.ts';
import type { Oid } from '../../store/objects/format.ts';
import { branchRef, isValidBranchName } from '../../store/refs/names.ts';

export interface CreateOptions {
  /** An existing branch is moved. */
  readonly force?: boolean;
  /** Even if it is checked out, as `checkout -B` may. */
  readonly allowCurrent?: boolean;
  /** By default, what `branch.autoSetupMerge` says. */
  readonly track?: TrackMode;
  readonly quiet?: boolean;
  readonly createLog?: boolean;
}

const MISSING_UPSTREAM_ADVICE = `
If you are planning on basing your work on an upstream
branch that already exists at the remote, you may need to
run "git fetch" to retrieve it.

If you are planning to push out a new local branch that
will track its remote counterpart, you may want to use
"git push -u" to set the upstream config as you push.
Disable this message with "git config advice.setUpstreamFailure false"`;

/** The local branch that `@{-1}` and the like stand for; `@` alone is an ordinary name here. */
export function readBranchName({ repo }: Git, text: string): string {
  return text === '@' ? text : expandBranchName(repo, text);
}

/** Fails as git does unless a branch of this name may be made or moved. Tells whether it exists. */
export function checkNewBranch(git: Git, text: string, { force, allowCurrent }: CreateOptions = {}): boolean {
  const name = readBranchName(git, text);
  if (!isValidBranchName(name)) throw fatal(`'${text}' is not a valid branch name`);
  if (!git.repo.refs.resolve(branchRef(name))) return false;
  if (!force) throw fatal(`a branch named '${name}' already exists`);
  const user = allowCurrent ? undefined : workTreeUsing(git.repo, name);
  if (user) throw fatal(`cannot force update the branch '${name}' checked out at '${user.path}'`);
  return true;
}

/** The commit to start from, and the local or remote-tracking branch that `start` names, which `mustBeBranch` demands. */
export async function resolveStartPoint(
  git: Git,
  start: string,
  mustBeBranch: boolean,
): Promise<{ oid: Oid; ref: string | undefined }> {
  const { repo } = git;
  const object = await resolveRevision(git, start);
  if (!object && !mustBeBranch) throw fatal(`not a valid object name: '${start}'`);
  if (!object) {
    git.tell(`fatal: the requested upstream branch '${start}' does not exist`);
    git.hint(MISSING_UPSTREAM_ADVICE, 'setUpstreamFailure');
    throw new CommandFailure('', 128);
  }
  const [named, rival] = repo.refs.expand(expandBranchName(repo, start));
  if (rival && repo.config.getBoolean('core.warnAmbiguousRefs') !== false) {
    throw fatal(`ambiguous object name: '${start}'`);
  }
  const final = named && repo.refs.follow(named.name);
  const ref = final && (final.startsWith('refs/heads/') || branchesMirroredBy(repo, final).length) ? final : undefined;
  if (!ref && mustBeBranch)
    throw fatal(`cannot set up tracking information; starting point '${start}' is not a branch`);
  const oid = await peelToCommit(git, object);
  if (!oid) throw fatal(`not a valid branch point: '${start}'`);
  return { oid, ref };
}

/** Makes or moves a branch at `start`, a revision as typed, and sets up what it tracks. */
export async function createBranch(git: Git, text: string, start: string, options: CreateOptions = {}): Promise<void> {
  const name = readBranchName(git, text);
  const exists = checkNewBranch(git, text, options);
  const track = options.track ?? configuredTrackMode(git.repo);
  const { oid, ref } = await resolveStartPoint(git, start, track === 'direct');
  const message = `branch: ${exists ? 'Reset to' : 'Created from'} ${start}`;
  git.repo.refs.update(branchRef(name), oid, message, { createLog: options.createLog });
  if (ref) setUpTracking(git, name, ref, track, options.quiet ?? false);
}
