// Which commits a rebase moves, and where to.
import { CommandFailure } from '../../../shell/command.ts';
import { forkPoint, mergeBases } from '../../history/ancestry.ts';
import { resolveRefName } from '../../history/names.ts';
import { resolveCommit } from '../../history/resolve.ts';
import { UsageError } from '../../repository/command.ts';
import { signatureOf } from '../../repository/identity.ts';
import type { Git } from '../../repository/invocation.ts';
import { upstreamOf } from '../../repository/remotes/upstream.ts';
import type { Repository } from '../../repository/repository.ts';
import { workTreeUsing } from '../../repository/work-trees.ts';
import { fatal } from '../../store/failure.ts';
import { EMPTY_TREE, type Oid } from '../../store/objects/format.ts';
import { branchRef } from '../../store/refs/names.ts';
import type { RebaseOptions } from './request.ts';

export interface RebaseTarget {
  /** The tip of the commits to move. */
  readonly head: Oid;
  /** The full name of its branch, if it has one. */
  readonly ref: string | undefined;
  /** The branch or commit as typed, when it is to be checked out first. */
  readonly switchTo: string | undefined;
  /** Undefined with `--root`. */
  readonly upstream: Oid | undefined;
  readonly upstreamName: string;
  /** History from here back is left out as well. */
  readonly forkPoint: Oid | undefined;
  readonly onto: Oid;
  readonly ontoName: string;
  /** Set when `onto` only stands for "no parent". */
  readonly rootStandIn: Oid | undefined;
}

async function findCommit(git: Git, name: string): Promise<Oid | undefined> {
  const oid = await resolveCommit(git, name);
  return oid && git.repo.objects.has(oid) ? oid : undefined;
}

/** Undefined unless there is exactly one. */
export async function soleMergeBase(repo: Repository, one: Oid, other: Oid): Promise<Oid | undefined> {
  const [base, ...more] = await mergeBases(repo, one, other);
  return more.length ? undefined : base;
}

function configuredUpstream(git: Git): string {
  const branch = git.repo.currentBranch();
  const { ref } = upstreamOf(git.repo, branch);
  if (ref) return ref;
  git.print(`${branch ? 'There is no tracking information for the current branch.' : 'You are not currently on a branch.'}
Please specify which branch you want to rebase against.
See git-rebase(1) for details.

    git rebase '<branch>'
`);
  if (branch) {
    git.print(`If you wish to set tracking information for this branch you can do so with:

    git branch --set-upstream-to=${git.config.get(`branch.${branch}.remote`) ?? '<remote>'}/<branch> ${branch}
`);
  }
  throw new CommandFailure('');
}

async function readBranch(git: Git, name: string | undefined): Promise<Pick<RebaseTarget, 'head' | 'ref'>> {
  const { repo } = git;
  const branch = name ?? repo.currentBranch();
  const tip = branch === undefined ? undefined : repo.refs.resolve(branchRef(branch));
  const user = name !== undefined && tip ? workTreeUsing(repo, name) : undefined;
  if (user && !user.isCurrent) throw fatal(`'${name}' is already checked out at '${user.path}'`);
  if (branch !== undefined && tip) return { head: tip, ref: branchRef(branch) };
  const head = name === undefined ? repo.head() : await findCommit(git, name);
  if (!head) throw fatal(name === undefined ? 'Could not resolve HEAD to a commit' : `no such branch/commit '${name}'`);
  return { head, ref: undefined };
}

/** `A...B` means their merge base. */
async function readOnto(git: Git, name: string, keptBaseOf: string | undefined): Promise<Oid> {
  const [, left, right] = /^(.*?)\.\.\.(.*)$/.exec(name) ?? [];
  if (left === undefined) {
    const onto = await findCommit(git, name);
    if (!onto) throw fatal(`Does not point to a valid commit '${name}'`);
    return onto;
  }
  const [one, other] = [await findCommit(git, left || 'HEAD'), await findCommit(git, right || 'HEAD')];
  const base = one && other && (await soleMergeBase(git.repo, one, other));
  if (!base) throw fatal(`'${keptBaseOf ?? name}': need exactly one merge base${keptBaseOf ? ' with branch' : ''}`);
  return base;
}

export function writeRootStandIn(repo: Repository): Promise<Oid> {
  const people = { author: signatureOf(repo, 'author'), committer: signatureOf(repo, 'committer') };
  return repo.objects.writeCommit({ tree: EMPTY_TREE, parents: [], message: '', ...people });
}

export async function readTarget(git: Git, options: RebaseOptions): Promise<RebaseTarget> {
  const { repo } = git;
  const isRoot = options.has('root');
  const keepsBase = options.has('keepBase');
  if (isRoot && options.operands.length > 1) throw new UsageError();
  const [typed, switchTo] = isRoot ? ['--root', ...options.operands] : options.operands;
  const upstreamName = typed === '-' ? '@{-1}' : (typed ?? configuredUpstream(git));
  const upstream = isRoot ? undefined : await findCommit(git, upstreamName);
  if (!isRoot && !upstream) throw fatal(`invalid upstream '${upstreamName}'`);
  const rootStandIn = isRoot && !options.has('onto') ? await writeRootStandIn(repo) : undefined;
  const { head, ref } = await readBranch(git, switchTo);
  const ontoName =
    rootStandIn ??
    options.value('onto') ??
    (keepsBase ? `${upstreamName}...${switchTo ?? repo.currentBranch() ?? 'HEAD'}` : upstreamName);
  const onto = await readOnto(git, ontoName, keepsBase ? upstreamName : undefined);
  const seeksFork =
    options.flag('forkPoint') ??
    (typed === undefined && !keepsBase && git.config.getBoolean('rebase.forkPoint') !== false);
  const upstreamRef = seeksFork ? resolveRefName(git, upstreamName) : undefined;
  if (seeksFork && !upstreamRef) throw fatal(`No such ref: '${upstreamName}'`);
  return {
    head,
    ref,
    switchTo,
    upstream: keepsBase && options.flag('reapply') !== false ? onto : upstream,
    upstreamName,
    forkPoint: upstreamRef && (await forkPoint(repo, upstreamRef, head)),
    onto,
    ontoName,
    rootStandIn,
  };
}
