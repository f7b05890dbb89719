import { destinationOf } from '../repository/remotes/refspec.ts';
import { defaultRemoteName, type Remote } from '../repository/remotes/remotes.ts';
import type { Repository } from '../repository/repository.ts';
import { fatal } from '../store/failure.ts';
import { branchRef, prettyRefName } from '../store/refs/names.ts';
import { refsMeantBy } from './push-plan.ts';

function pushMode({ config }: Repository): string {
  const mode = config.get('push.default') ?? 'simple';
  if (/^(nothing|matching|simple|upstream|tracking|current)$/.test(mode)) return mode.replace('tracking', 'upstream');
  throw fatal(
    `malformed value for push.default: ${mode}; must be one of nothing, matching, simple, upstream or current`,
  );
}

function requireUpstream({ config }: Repository, branch: string, remote: string): string {
  const [merge, another] = config.getAll(`branch.${branch}.merge`);
  if (another) throw fatal(`The current branch ${branch} has multiple upstream branches, refusing to push.`);
  if (merge && config.get(`branch.${branch}.remote`)) return merge;
  throw fatal(`The current branch ${branch} has no upstream branch.
To push the current branch and set the remote as upstream, use

    git push --set-upstream ${remote} ${branch}

To have this happen automatically for branches without a tracking
upstream, see 'push.autoSetupRemote' in 'git help config'.
`);
}

function differentNames({ config }: Repository, remote: string, upstream: string): Error {
  const permanently = "\nTo choose either option permanently, see push.default in 'git help config'.\n";
  const avoid = `
To avoid automatically configuring an upstream branch when its name
won't match the local branch, see option 'simple' of branch.autoSetupMerge
in 'git help config'.
`;
  return fatal(`The upstream branch of your current branch does not match
the name of your current branch.  To push to the upstream branch
on the remote, use

    git push ${remote} HEAD:${upstream.replace(/^refs\/heads\//, '')}

To push to the branch of the same name on the remote, use

    git push ${remote} HEAD
${config.get('push.default') ? '' : permanently}${config.get('branch.autoSetupMerge') === 'simple' ? '' : avoid}`);
}

/** What a bare `git push` sends, by `push.default`, and whether `push.autoSetupRemote` makes that the upstream. */
export function defaultPush(repo: Repository, remote: string): { refspec: string; setsUpstream: boolean } {
  const { config } = repo;
  const mode = pushMode(repo);
  if (mode === 'matching') return { refspec: ':', setsUpstream: false };
  if (mode === 'nothing') throw fatal('You didn\'t specify any refspecs to push, and push.default is "nothing".');
  const branch = repo.currentBranch();
  if (branch === undefined) {
    throw fatal(`You are not currently on a branch.
To push the history leading to the current (detached HEAD)
state now, use

    git push ${remote} HEAD:<name-of-remote-branch>
`);
  }
  const sameRemote = remote === defaultRemoteName(config, branch);
  if (mode === 'upstream' && !sameRemote) {
    throw fatal(`You are pushing to remote '${remote}', which is not the upstream of
your current branch '${branch}', without telling me what to push
to update which remote branch.`);
  }
  const ref = branchRef(branch);
  const setsUpstream = config.getBoolean('push.autoSetupRemote') === true && !config.get(`branch.${branch}.merge`);
  const destination = mode === 'current' || !sameRemote || setsUpstream ? ref : requireUpstream(repo, branch, remote);
  if (mode === 'simple' && destination !== ref) throw differentNames(repo, remote, destination);
  return { refspec: `${ref}:${destination}`, setsUpstream };
}

/** Gives a lone ref name the destination that `remote.NAME.push` or `push.default=upstream` has for it. */
export function completeRefspec(repo: Repository, remote: Remote, word: string): string {
  const [ref, rival] = word.includes(':') ? [] : refsMeantBy(repo.refs.list(), word);
  if (!ref || rival) return word;
  const mapping = remote.push.find((refspec) => destinationOf([refspec], ref.name));
  if (mapping) return `${mapping.force ? '+' : ''}${ref.name}:${destinationOf([mapping], ref.name)}`;
  const followsUpstream = ref.name.startsWith('refs/heads/') && pushMode(repo) === 'upstream';
  const merge = followsUpstream && repo.config.get(`branch.${prettyRefName(ref.name)}.merge`);
  return merge ? `${ref.name}:${merge}` : word;
}
