import { CommandFailure } from '../../../shell/command.ts';
import { mergeBases } from '../../history/ancestry.ts';
import { expandBranchName } from '../../history/names.ts';
import { resolveCommit, resolveRevision } from '../../history/resolve.ts';
import type { Git } from '../../repository/invocation.ts';
import { destinationOf } from '../../repository/remotes/refspec.ts';
import { readRemote, remoteNames } from '../../repository/remotes/remotes.ts';
import type { Repository } from '../../repository/repository.ts';
import { fatal } from '../../store/failure.ts';
import type { Commit, Oid } from '../../store/objects/format.ts';
import { branchRef } from '../../store/refs/names.ts';

/** What the first operand of a checkout names. */
export interface Target {
  /** As typed, but with `@{-1}` spelled out. */
  readonly name: string;
  readonly isBranch: boolean;
  /** Undefined for a tree. */
  readonly commit: Commit | undefined;
  readonly tree: Oid;
}

/** `A...B` stands for the merge base, if there is just one. */
async function resolveWithMergeBase(git: Git, text: string): Promise<Oid | undefined> {
  const dots = text.indexOf('...');
  if (dots < 0) return resolveRevision(git, text);
  const left = await resolveCommit(git, text.slice(0, dots) || 'HEAD');
  const right = await resolveCommit(git, text.slice(dots + 3) || 'HEAD');
  const bases = left && right ? await mergeBases(git.repo, left, right) : [];
  return bases.length === 1 ? bases[0] : undefined;
}

/** A branch wins over a tag of the same name. Undefined when the text names nothing. */
export async function resolveTarget(git: Git, text: string): Promise<Target | undefined> {
  const { refs, objects } = git.repo;
  const named = await resolveWithMergeBase(git, text);
  if (!named) return undefined;
  const expanded = expandBranchName(git.repo, text);
  const tip = refs.resolve(branchRef(expanded));
  const tree = await objects.peel(tip ?? named, 'tree');
  if (!tree) throw fatal(`reference is not a tree: ${text}`);
  const commit = await objects.peel(tip ?? named, 'commit');
  return {
    name: tip || /^@\{-\d+\}$/.test(text) ? expanded : text,
    isBranch: tip !== undefined,
    commit: commit === undefined ? undefined : await objects.readCommit(commit),
    tree,
  };
}

function ambiguousRemoteHint(command: string): string {
  return `If you meant to check out a remote tracking branch on, e.g. 'origin',
you can do so by fully qualifying the name with the --track option:

    git ${command} --track origin/<name>

If you'd like to always have checkouts of an ambiguous <name> prefer
one remote, e.g. the 'origin' remote, consider setting
checkout.defaultRemote=origin in your config.`;
}

/** The remote-tracking refs for a branch of this name; only that of `checkout.defaultRemote` if it has one. */
export function remoteBranchesNamed({ config, refs }: Repository, name: string): string[] {
  const candidates = remoteNames(config).flatMap((remote) => {
    const ref = destinationOf(readRemote(config, remote).fetch, branchRef(name));
    return ref && refs.resolve(ref) ? { remote, ref } : [];
  });
  const preferred = candidates.find(({ remote }) => remote === config.get('checkout.defaultRemote'));
  return (preferred ? [preferred] : candidates).map(({ ref }) => ref);
}

/** The one remote-tracking ref for a branch of this name, from which a local branch can be made. */
export function guessRemoteBranch(git: Git, name: string, command: string): string | undefined {
  const candidates = remoteBranchesNamed(git.repo, name);
  if (candidates.length <= 1) return candidates[0];
  git.hint(ambiguousRemoteHint(command), 'checkoutAmbiguousRemoteBranchName');
  throw fatal(`'${name}' matched multiple (${candidates.length}) remote tracking branches`);
}

/** How `git switch` refuses to detach HEAD without being told to. */
export function refuseNonBranch(git: Git, { name }: Target): never {
  const [ref, rival] = git.repo.refs.expand(expandBranchName(git.repo, name));
  const full = ref && !rival ? git.repo.refs.follow(ref.name) : undefined;
  const [, area, short] = /^refs\/(tags|remotes)\/(.*)/.exec(full ?? '') ?? [];
  const known = area ? `${area === 'tags' ? 'tag' : 'remote branch'} '${short}'` : `'${full}'`;
  git.tell(`fatal: a branch is expected, got ${full ? known : `commit '${name}'`}`);
  git.hint('If you want to detach HEAD at the commit, try again with the --detach option.', 'suggestDetachingHead');
  throw new CommandFailure('', 128);
}
