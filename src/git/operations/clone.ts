import { resetWorkTree } from '../changes/worktree/update.ts';
import { runHook } from '../repository/hooks.ts';
import type { Git } from '../repository/invocation.ts';
import { writePackedRefs } from '../repository/refs/packed.ts';
import { destinationOf, parseRefspec } from '../repository/remotes/refspec.ts';
import { setUpstream } from '../repository/remotes/tracking.ts';
import type { Repository } from '../repository/repository.ts';
import { fatal } from '../store/failure.ts';
import { type Oid, ZERO_OID } from '../store/objects/format.ts';
import { branchRef, prettyRefName } from '../store/refs/names.ts';
import type { Ref } from '../store/refs/store.ts';
import { guessHeadBranch } from '../transport/connection.ts';
import { ALL_TAGS, expandRefspec, tagsToFollow } from '../transport/fetch-plan.ts';
import { transferRecent } from '../transport/shallow.ts';
import { copyEverything, transferHistory, unpackLimitOf } from '../transport/transfer.ts';
import { explainDetachedHead } from './checkout/detaching.ts';

export interface CloneOptions {
  readonly url: string;
  readonly remote: string;
  readonly branch: string | undefined;
  readonly mirror: boolean;
  readonly singleBranch: boolean;
  readonly tags: boolean;
  readonly checkout: boolean;
  readonly submodules: boolean;
  readonly depth: number | undefined;
  /** A plain path copies every object, reachable or not. */
  readonly local: boolean;
  readonly isBundle: boolean;
  readonly quiet: boolean;
}

/** The branch or tag to start on. */
function chooseStart(other: Repository, { branch, remote }: CloneOptions): Ref | undefined {
  if (branch === undefined) return guessHeadBranch(other);
  for (const name of [branchRef(branch), `refs/tags/${branch}`]) {
    const oid = other.refs.resolve(name);
    if (oid) return { name, oid };
  }
  throw fatal(`Remote branch ${branch} not found in upstream ${remote}`);
}

function chooseRefspec(repo: Repository, start: Ref | undefined, options: CloneOptions): string | undefined {
  const folder = repo.isBare ? 'refs/heads/' : `refs/remotes/${options.remote}/`;
  if (!options.singleBranch) return options.mirror ? '+refs/*:refs/*' : `+refs/heads/*:${folder}*`;
  return start && `+${start.name}:${start.name.replace(/^refs\/heads\//, () => folder)}`;
}

function configureRemote(
  { localConfig, isBare }: Repository,
  refspec: string | undefined,
  options: CloneOptions,
): void {
  const set = (key: string, value: string): void => localConfig.add(`remote.${options.remote}.${key}`, value);
  set('url', options.url);
  if (!options.tags) set('tagOpt', '--no-tags');
  if (refspec && (options.mirror || !isBare)) set('fetch', refspec);
  if (options.mirror) set('mirror', 'true');
}

async function copyRefs(
  git: Git,
  other: Repository,
  refspec: string | undefined,
  head: Oid | undefined,
  options: CloneOptions,
): Promise<void> {
  const { repo } = git;
  const allTags = options.tags && !options.singleBranch && !options.mirror;
  const refspecs = [...(refspec ? [parseRefspec(refspec, 'fetch')] : []), ...(allTags ? [ALL_TAGS] : [])];
  const wanted = refspecs.flatMap((one) => expandRefspec(other.refs.list(), one, 'unlisted'));
  const tips = [...wanted.map(({ oid }) => oid), ...(head ? [head] : [])];
  // A clone keeps its pack, however small.
  const transfer = { git, from: other, to: repo, unpackLimit: 1, quiet: options.quiet };
  if (options.depth) await transferRecent(transfer, tips, options.depth);
  else if (options.local) await copyEverything(transfer);
  else if (!options.isBundle) await transferHistory(transfer, tips);
  else if (!(await (await import('../transport/bundle.ts')).unbundle(transfer, tips)))
    throw fatal('remote did not send all necessary objects');
  const followed = options.tags && options.singleBranch ? await tagsToFollow(repo, other, []) : [];
  const rest = [...tips, ...followed.map(({ oid }) => oid)];
  await transferHistory({ ...transfer, unpackLimit: unpackLimitOf(repo, 'fetch') }, rest);
  const refs = new Map([...wanted, ...followed].map(({ name, local = name, oid }) => [local, { name: local, oid }]));
  if (refs.size) await writePackedRefs(repo, [...refs.values()]);
}

async function checkOut(git: Git): Promise<number> {
  const { repo } = git;
  const head = repo.head();
  if (!head) {
    git.warn('remote HEAD refers to nonexistent ref, unable to checkout');
    return 0;
  }
  if (repo.currentBranch() === undefined) explainDetachedHead(git, head);
  await resetWorkTree(repo, await repo.headFiles());
  return runHook(git, 'post-checkout', [ZERO_OID, head, '1']);
}

/** Fills the new, empty repository of `git` from `other`. Gives the exit code. */
export async function cloneInto(git: Git, other: Repository, options: CloneOptions): Promise<number> {
  const { repo } = git;
  const { remote } = options;
  const start = chooseStart(other, options);
  const head = start?.oid ?? other.head();
  const refspec = chooseRefspec(repo, start, options);
  const isEmpty = !head && !other.refs.list().length;
  if (isEmpty) git.warn('You appear to have cloned an empty repository.');
  configureRemote(repo, refspec, options);
  await copyRefs(git, other, refspec, head, options);
  if (options.local && !options.quiet) git.tell('done.');

  const message = `clone: from ${options.url}`;
  const theirBranch = guessHeadBranch(other)?.name;
  const tracker = theirBranch && refspec && destinationOf([parseRefspec(refspec, 'fetch')], theirBranch);
  if (tracker && !repo.isBare) repo.refs.setSymbolic(`refs/remotes/${remote}/HEAD`, tracker, message);
  const branch = start?.name ?? other.refs.follow('HEAD');
  if (branch.startsWith('refs/heads/')) {
    repo.refs.setSymbolic('HEAD', branch);
    if (head) repo.refs.update('HEAD', head, message);
    if (!repo.isBare) setUpstream(git, prettyRefName(branch), { remote, merge: branch }, true);
  } else if (head) {
    repo.refs.update('HEAD', (await repo.objects.peel(head, 'commit')) ?? head, message, { noDeref: true });
  }
  if (!options.checkout || repo.isBare || isEmpty) return 0;
  const code = await checkOut(git);
  if (code !== 0 || !options.submodules) return code;
  return git.runGit(['submodule', 'update', '--init', '--recursive', ...(options.quiet ? ['-q'] : [])]);
}
