import { branchRef } from '../../store/refs/names.ts';
import type { Repository } from '../repository.ts';
import { destinationOf } from './refspec.ts';
import { pushRemoteName, readRemote } from './remotes.ts';

/** The full name of a local ref, which need not exist; or, in git's words, why there is none. */
export type TrackedRef =
  { readonly ref: string; readonly problem?: undefined } | { readonly ref?: undefined; readonly problem: string };

const DETACHED: TrackedRef = { problem: 'HEAD does not point to a branch' };

/** What `BRANCH@{upstream}` names. `branch` is a short name, or undefined for a detached HEAD. */
export function upstreamOf({ config, refs }: Repository, branch: string | undefined): TrackedRef {
  if (branch === undefined) return DETACHED;
  const remote = config.get(`branch.${branch}.remote`);
  const [merge] = config.getAll(`branch.${branch}.merge`);
  if (remote === undefined || merge === undefined) {
    const exists = refs.resolve(branchRef(branch));
    return { problem: exists ? `no upstream configured for branch '${branch}'` : `no such branch: '${branch}'` };
  }
  const stored = destinationOf(readRemote(config, remote).fetch, merge);
  const ref = stored ?? (remote === '.' ? (refs.expand(merge)[0]?.name ?? merge) : undefined);
  return ref ? { ref } : { problem: `upstream branch '${merge}' not stored as a remote-tracking branch` };
}

/** What `BRANCH@{push}` names: the remote-tracking ref of where `git push` would send the branch. */
export function pushTargetOf(repo: Repository, branch: string | undefined): TrackedRef {
  if (branch === undefined) return DETACHED;
  const remote = readRemote(repo.config, pushRemoteName(repo.config, branch));
  const trackerOf = (destination: string): TrackedRef => {
    const ref = destinationOf(remote.fetch, destination);
    if (ref) return { ref };
    return { problem: `push destination '${destination}' on remote '${remote.name}' has no local tracking branch` };
  };
  if (remote.push.length) {
    const destination = destinationOf(remote.push, branchRef(branch));
    if (destination) return trackerOf(destination);
    return { problem: `push refspecs for '${remote.name}' do not include '${branch}'` };
  }
  const mode = repo.config.get('push.default') ?? 'simple';
  const namesake = trackerOf(branchRef(branch));
  if (mode === 'nothing') return { problem: "push has no destination (push.default is 'nothing')" };
  if (mode === 'matching' || mode === 'current') return namesake;
  const upstream = upstreamOf(repo, branch);
  if (mode !== 'simple' || !upstream.ref) return upstream;
  if (!namesake.ref || namesake.ref === upstream.ref) return namesake;
  return { problem: "cannot resolve 'simple' push to a single destination" };
}
