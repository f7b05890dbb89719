import { CommandFailure } from '../../../shell/command.ts';
import type { ParsedOptions } from '../../../shell/options.ts';
import { parseBoolean } from '../../store/config/config.ts';
import { failure } from '../../store/failure.ts';
import { branchRef } from '../../store/refs/names.ts';
import type { Git } from '../invocation.ts';
import type { Repository } from '../repository.ts';
import { sourcesOf } from './refspec.ts';
import { readRemote, remoteNames } from './remotes.ts';

/** `direct` is `--track`, and `never` is `--no-track`; `remote`, `always` and `simple` come from settings. */
export type TrackMode = 'never' | 'remote' | 'always' | 'simple' | 'inherit' | 'direct';

/** A branch on a remote, or on `.` for this repository. */
export interface RemoteBranch {
  readonly remote: string;
  /** Its full name there. */
  readonly merge: string;
}

/** Reads `--track[=<mode>]` and `--no-track`; undefined when neither was given. */
export function readTrackOption<Key extends string>(options: ParsedOptions<Key>, key: Key): TrackMode | undefined {
  if (!options.has(key)) return options.flag(key) === false ? 'never' : undefined;
  const mode = options.value(key) ?? 'direct';
  if (mode === 'direct' || mode === 'inherit') return mode;
  throw failure('option `--track\' expects "direct" or "inherit"', 129);
}

export function configuredTrackMode({ config }: Repository): TrackMode {
  const setting = config.get('branch.autoSetupMerge') ?? 'true';
  if (setting === 'always' || setting === 'inherit' || setting === 'simple') return setting;
  return parseBoolean(setting) ? 'remote' : 'never';
}

/** The remote branches that a remote-tracking ref mirrors. */
export function branchesMirroredBy({ config }: Repository, ref: string): RemoteBranch[] {
  return remoteNames(config).flatMap((remote) =>
    sourcesOf(readRemote(config, remote).fetch, ref)
      .slice(0, 1)
      .map((merge) => ({ remote, merge })),
  );
}

/** Records a branch's upstream and, unless quiet, says so. `shownRemote` is what the message puts before the slash. */
export function setUpstream(
  git: Git,
  branch: string,
  { remote, merge }: RemoteBranch,
  quiet: boolean,
  shownRemote: string | undefined = remote === '.' ? undefined : remote,
): void {
  const { config, localConfig } = git.repo;
  if (!shownRemote && merge === branchRef(branch)) {
    git.warn(`not setting branch '${branch}' as its own upstream`);
    return;
  }
  const rebases = ['always', shownRemote ? 'remote' : 'local'].includes(config.get('branch.autoSetupRebase') ?? '');
  localConfig.set(`branch.${branch}.remote`, remote);
  localConfig.unset(`branch.${branch}.merge`);
  localConfig.add(`branch.${branch}.merge`, merge);
  if (rebases) localConfig.set(`branch.${branch}.rebase`, 'true');
  const name = `${shownRemote ? `${shownRemote}/` : ''}${merge.replace(/^refs\/heads\//, '')}`;
  if (!quiet) git.print(`branch '${branch}' set up to track '${name}'${rebases ? ' by rebasing' : ''}.`);
}

function inheritUpstream(git: Git, branch: string, from: string, quiet: boolean): void {
  const remote = git.config.get(`branch.${from}.remote`);
  const merge = git.config.get(`branch.${from}.merge`);
  if (remote !== undefined && merge !== undefined) setUpstream(git, branch, { remote, merge }, quiet, remote);
  else {
    const missing = remote === undefined ? 'remote' : 'merge configuration';
    git.warn(`asked to inherit tracking from '${from}', but no ${missing} is set`);
  }
}

function refuseAmbiguousMirror(git: Git, ref: string, mirrored: readonly RemoteBranch[]): never {
  git.tell(`fatal: not tracking: ambiguous information for ref '${ref}'`);
  const advice = `There are multiple remotes whose fetch refspecs map to the remote
tracking ref '${ref}':
${mirrored.map(({ remote }) => `  ${remote}\n`).join('')}
This is typically a configuration error.

To support setting up tracking branches, ensure that
different remotes' fetch refspecs map into different
tracking namespaces.`;
  git.hint(advice, 'ambiguousFetchRefspec');
  throw new CommandFailure('', 128);
}

/** Makes `branch` follow `startRef`, a local or remote-tracking branch, as far as the mode asks for it. */
export function setUpTracking(git: Git, branch: string, startRef: string, mode: TrackMode, quiet: boolean): void {
  if (mode === 'never') return;
  if (mode === 'inherit') {
    inheritUpstream(git, branch, startRef.replace(/^refs\/heads\//, ''), quiet);
    return;
  }
  const mirrored = branchesMirroredBy(git.repo, startRef);
  if (mirrored.length > 1) refuseAmbiguousMirror(git, startRef, mirrored);
  const local = mode === 'always' || mode === 'direct' ? { remote: '.', merge: startRef } : undefined;
  const upstream = mirrored[0] ?? local;
  if (upstream && (mode !== 'simple' || upstream.merge === branchRef(branch)))
    setUpstream(git, branch, upstream, quiet);
}
