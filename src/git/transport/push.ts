import { Input } from '../../shell/streams.ts';
import { isAncestor } from '../history/ancestry.ts';
import { runHook } from '../repository/hooks.ts';
import type { Git } from '../repository/invocation.ts';
import { tryUpdateRef } from '../repository/refs/guard.ts';
import { destinationOf } from '../repository/remotes/refspec.ts';
import type { Remote } from '../repository/remotes/remotes.ts';
import { setUpstream } from '../repository/remotes/tracking.ts';
import type { Repository } from '../repository/repository.ts';
import { type Oid, ZERO_OID } from '../store/objects/format.ts';
import { prettyRefName, refCandidates } from '../store/refs/names.ts';
import { connect } from './connection.ts';
import { findSources, type PushSelection, planPush, type RefPush } from './push-plan.ts';
import { explainFailedPush, isRejected, type PushResult, printPushResults } from './push-report.ts';
import { receivePush } from './receive.ts';

/** One `--force-with-lease`. Without `ref` it covers every ref; without `expected`, the remote-tracking branch says. */
export interface Lease {
  readonly ref?: string;
  readonly expected?: Oid;
}

export interface PushOptions extends PushSelection {
  readonly force: boolean;
  readonly leases: readonly Lease[];
  readonly forceIfIncludes: boolean;
  readonly dryRun: boolean;
  readonly atomic: boolean;
  readonly setUpstream: boolean;
  readonly runsHook: boolean;
  readonly porcelain: boolean;
  /** Below 0 is quiet. */
  readonly verbosity: number;
}

/** The number by which git's message on a failed atomic push names each kind of rejection. */
const REJECTION_NUMBERS: Readonly<Record<string, number>> = {
  'non-fast-forward': 2,
  'already exists': 3,
  'fetch first': 5,
  'needs force': 6,
  'stale info': 7,
  'remote ref updated since checkout': 9,
};

const HUNG_UP = 'fatal: the remote end hung up unexpectedly';

/** Why the change would lose something of the remote's, if it would. */
async function findLoss(repo: Repository, { name, from, to }: RefPush): Promise<string | undefined> {
  if (from === ZERO_OID || to === ZERO_OID) return undefined;
  if (name.startsWith('refs/tags/')) return 'already exists';
  if (!repo.objects.has(from)) return 'fetch first';
  const [older, newer] = await Promise.all([from, to].map((oid) => repo.objects.peel(oid, 'commit')));
  if (!older || !newer) return 'needs force';
  return (await isAncestor(repo, older, newer)) ? undefined : 'non-fast-forward';
}

async function findBreach(
  repo: Repository,
  remote: Remote,
  push: RefPush,
  lease: Lease,
  options: PushOptions,
): Promise<string | undefined> {
  const tracker = destinationOf(remote.fetch, push.name);
  const expected = lease.expected ?? (tracker && repo.refs.resolve(tracker)) ?? ZERO_OID;
  if (expected !== push.from) return 'stale info';
  if (!options.forceIfIncludes || lease.expected || expected === ZERO_OID) return undefined;
  const visited = repo.refs.readLog(push.source).flatMap(({ to }) => (repo.objects.has(to) ? to : []));
  return (await isAncestor(repo, expected, ...visited)) ? undefined : 'remote ref updated since checkout';
}

async function judge(repo: Repository, remote: Remote, push: RefPush, options: PushOptions): Promise<PushResult> {
  if (push.from === push.to && push.to !== ZERO_OID) return { ...push, status: 'up to date' };
  const { leases } = options;
  const lease =
    leases.find(({ ref }) => ref && refCandidates(ref).includes(push.name)) ?? leases.find(({ ref }) => !ref);
  const breach = lease && (await findBreach(repo, remote, push, lease, options));
  const objection = breach ?? (await findLoss(repo, push));
  if (!objection) return { ...push, status: 'ok' };
  if (!options.force && !push.force && (!lease || breach)) return { ...push, status: 'rejected', note: objection };
  return { ...push, status: 'ok', note: push.from === ZERO_OID || push.to === ZERO_OID ? undefined : 'forced update' };
}

function runPrePush(git: Git, remote: Remote, url: string, results: readonly PushResult[]): Promise<number> {
  const offered = results.filter(({ status, note }) => status === 'ok' || /^(already|fetch|needs)/.test(note ?? ''));
  const stdin = Input.of(offered.map(({ source, to, name, from }) => `${source} ${to} ${name} ${from}\n`).join(''));
  return runHook(git, 'pre-push', [remote.name, url], { stdin, stdout: git.stdout });
}

async function deliver(
  git: Git,
  other: Repository,
  results: readonly PushResult[],
  options: PushOptions,
): Promise<readonly PushResult[]> {
  const rejected = results.find(isRejected);
  if (options.atomic && rejected) {
    git.error(
      `atomic push failed for ref ${rejected.name}. status: ${REJECTION_NUMBERS[rejected.note ?? '']}\n\n${HUNG_UP}`,
    );
    return results.map((result) =>
      result.status === 'ok' ? { ...result, status: 'rejected', note: 'atomic push failed' } : result,
    );
  }
  const sent = results.filter(({ status }) => status === 'ok');
  if (options.dryRun || !sent.length) return results;
  const refusals = await receivePush(git, other, sent, options.atomic);
  return results.map((result) =>
    refusals.has(result) ? { ...result, status: 'remote rejected', note: refusals.get(result) } : result,
  );
}

function adoptUpstream(git: Git, remote: Remote, { source, name }: PushResult, options: PushOptions): void {
  const local = git.repo.refs.follow(source);
  if (!local.startsWith('refs/heads/') || !name.startsWith('refs/heads/')) return;
  const [branch, quiet] = [prettyRefName(local), options.verbosity < 0];
  if (!options.dryRun) setUpstream(git, branch, { remote: remote.name, merge: name }, quiet, remote.name);
  else if (!quiet) git.print(`Would set upstream of '${branch}' to '${prettyRefName(name)}' of '${remote.name}'`);
}

async function updateTracker(git: Git, remote: Remote, { name, to }: PushResult, verbose: boolean): Promise<void> {
  const tracker = destinationOf(remote.fetch, name);
  if (!tracker) return;
  if (verbose) git.tell(`updating local tracking ref '${tracker}'`);
  if (to === ZERO_OID) return git.repo.refs.delete(tracker);
  const problem = await tryUpdateRef(git.repo, tracker, to, 'update by push');
  if (problem) git.error(`update_ref failed for ref '${tracker}': ${problem}`);
}

/** Undefined when the push was given up before anything was offered. */
async function attemptPush(
  git: Git,
  remote: Remote,
  url: string,
  options: PushOptions,
): Promise<readonly PushResult[] | undefined> {
  const sources = await findSources(git, options.refspecs);
  if (!sources) return undefined;
  const other = connect(git, url);
  const theirs = other.refs.list();
  const pushes = await planPush(git, theirs, sources, options);
  if (!pushes) return undefined;
  const results = await Promise.all(pushes.map((push) => judge(git.repo, remote, push, options)));
  if (options.runsHook && (await runPrePush(git, remote, url, results))) return undefined;
  if (theirs.length || pushes.length) return deliver(git, other, results, options);
  git.tell(`No refs in common and none specified; doing nothing.\nPerhaps you should specify a branch.\n${HUNG_UP}`);
  return undefined;
}

/** Pushes to one of the remote's URLs and reports on it. Tells whether all went through. */
export async function pushTo(git: Git, remote: Remote, url: string, options: PushOptions): Promise<boolean> {
  const { verbosity, porcelain } = options;
  if (verbosity > 0) git.tell(`Pushing to ${url}`);
  const outcome = await attemptPush(git, remote, url, options);
  const results = outcome ?? [];
  const failed = !outcome || results.some(isRejected);
  if (verbosity >= 0 || failed)
    printPushResults(git, url, results, porcelain ? 'porcelain' : verbosity > 0 ? 'verbose' : 'plain');
  const settled = results.filter((result) => !isRejected(result));
  if (options.setUpstream) for (const result of settled) adoptUpstream(git, remote, result, options);
  if (!options.dryRun) for (const result of settled) await updateTracker(git, remote, result, verbosity > 0);
  if (porcelain && outcome) git.print('Done');
  else if (!failed && verbosity >= 0 && !results.some(({ status }) => status === 'ok'))
    git.tell('Everything up-to-date');
  if (failed) explainFailedPush(git, url, results);
  return !failed;
}
