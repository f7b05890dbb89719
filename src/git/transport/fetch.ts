import { displayWidth, padToWidth } from '../../text/width.ts';
import { isAncestor } from '../history/ancestry.ts';
import { screenWidth } from '../print/columns.ts';
import type { Git } from '../repository/invocation.ts';
import { tryUpdateRef } from '../repository/refs/guard.ts';
import type { Refspec } from '../repository/remotes/refspec.ts';
import type { Remote } from '../repository/remotes/remotes.ts';
import { setUpstream } from '../repository/remotes/tracking.ts';
import type { Repository } from '../repository/repository.ts';
import { workTreeUsing } from '../repository/work-trees.ts';
import { fatal } from '../store/failure.ts';
import { prettyRefName } from '../store/refs/names.ts';
import { connectToFetch, isBundlePath, offeredRefs } from './connection.ts';
import {
  ALL_TAGS,
  expandRefspec,
  planFetch,
  refsLeftDangling,
  staleRefs,
  tagsToFollow,
  type WantedRef,
  withoutDuplicates,
} from './fetch-plan.ts';
import { transferRecent } from './shallow.ts';
import { describeMove, summaryWidth } from './summary.ts';
import { type Transfer, transferHistory, unpackLimitOf } from './transfer.ts';

/** `prune`, `pruneTags` and `tags` fall back on the settings when undefined. */
export interface FetchOptions {
  readonly prune: boolean | undefined;
  readonly pruneTags: boolean | undefined;
  readonly tags: boolean | undefined;
  /** How many commits of history to keep, or to add to a shallow clone's. */
  readonly depth?: number;
  readonly deepen?: number;
  readonly force: boolean;
  readonly dryRun: boolean;
  readonly updateHeadOk: boolean;
  readonly setUpstream: boolean;
  readonly writeFetchHead: boolean;
  /** Below 0 is quiet. */
  readonly verbosity: number;
  /** What starts each reflog message. */
  readonly action: string;
}

interface Verdict {
  readonly mark: string;
  readonly summary: string;
  readonly note?: string;
  /** The reflog's words; without them the ref is left alone. */
  readonly logged?: string;
}

const KINDS: Readonly<Record<string, string>> = { heads: 'branch', tags: 'tag', remotes: 'remote-tracking branch' };
const ROLES = ['merge', 'not-for-merge', 'unlisted'] as const;
// The columns of a report's line that hold no name.
const FIXED_COLUMNS = 25;

const kindOf = (ref: string): string | undefined => KINDS[/^refs\/(heads|tags|remotes)\//.exec(ref)?.[1] ?? ''];

/** One fetch from one remote. */
class Fetch {
  private readonly repo: Repository;
  private readonly shownUrl: string;
  private readonly transfer: Transfer;
  private announced = false;
  private nameWidth = 10;
  private summaryWidth = 0;

  constructor(
    private readonly git: Git,
    private readonly remote: Remote,
    private readonly other: Repository,
    private readonly options: FetchOptions,
  ) {
    this.repo = git.repo;
    this.transfer = {
      git,
      from: other,
      to: git.repo,
      unpackLimit: unpackLimitOf(git.repo, 'fetch'),
      quiet: options.verbosity < 0,
    };
    this.shownUrl = remote.url.replace(/\/+$/, '').replace(/(?<=..)\.git$/, '');
  }

  async run(given: readonly Refspec[]): Promise<boolean> {
    const { repo, other, options } = this;
    const prunes = options.prune ?? this.setting('prune');
    const tagsToo = prunes && (options.pruneTags ?? this.setting('pruneTags')) ? [ALL_TAGS] : [];
    const remote = { ...this.remote, fetch: [...this.remote.fetch, ...tagsToo] };
    const refspecs = given.length ? [...given, ...tagsToo] : [];
    const offered = offeredRefs(other);
    const plan = planFetch(repo, remote, offered, refspecs);
    const tagOpt = repo.config.get(`remote.${remote.name}.tagOpt`);
    const allTags = options.tags ?? (tagOpt === '--tags' ? true : tagOpt === '--no-tags' ? false : undefined);
    const follows = allTags === undefined && plan.stores;
    const tags = allTags ? expandRefspec(offered, ALL_TAGS, 'not-for-merge') : [];
    const wanted = withoutDuplicates([
      ...plan.wanted,
      ...(follows ? await tagsToFollow(repo, other, plan.wanted) : tags),
    ]);
    this.checkFetchable(wanted);
    if (prunes) this.prune(staleRefs(repo, refspecs.length ? refspecs : remote.fetch, offered));
    await this.changeDepth(plan.wanted);
    if (!(await this.store(wanted))) return false;
    if (options.setUpstream) this.adoptUpstream(wanted);
    return !follows || this.store(await tagsToFollow(repo, other, []));
  }

  private async changeDepth(wanted: readonly WantedRef[]): Promise<void> {
    const { repo, other } = this;
    const { depth, deepen, dryRun } = this.options;
    if (dryRun) return;
    if (depth)
      await transferRecent(
        this.transfer,
        wanted.map(({ oid }) => oid),
        depth,
      );
    const edge = [...repo.objects.shallowCommits()].filter((oid) => other.objects.has(oid));
    if (deepen) await transferRecent(this.transfer, edge, deepen + 1);
  }

  private setting(name: string): boolean {
    const { config } = this.repo;
    return config.getBoolean(`remote.${this.remote.name}.${name}`) ?? config.getBoolean(`fetch.${name}`) ?? false;
  }

  private checkFetchable(wanted: readonly WantedRef[]): void {
    for (const { oid, local } of wanted) {
      const guarded = local?.startsWith('refs/heads/') && !this.options.updateHeadOk;
      const user = guarded && local && workTreeUsing(this.repo, prettyRefName(local));
      if (user) throw fatal(`refusing to fetch into branch '${local}' checked out at '${user.path}'`);
      if (!this.other.objects.has(oid)) throw fatal(`remote error: upload-pack: not our ref ${oid}`);
    }
  }

  private prune(stale: readonly string[]): void {
    const { repo, options } = this;
    const dangling = refsLeftDangling(repo, stale);
    this.summaryWidth = summaryWidth(
      repo,
      stale.flatMap((name) => repo.refs.resolve(name) ?? []),
    );
    for (const name of stale) {
      const orphans = dangling.filter((symbolic) => repo.refs.follow(symbolic) === name);
      if (!options.dryRun) repo.refs.delete(name);
      this.report({ mark: '-', summary: '[deleted]' }, '(none)', name);
      for (const orphan of options.verbosity < 0 ? [] : orphans) {
        this.git.tell(`   (${orphan} ${options.dryRun ? 'will' : 'has'} become dangling)`);
      }
    }
  }

  /** Tells whether every ref could be stored. */
  private async store(wanted: readonly WantedRef[]): Promise<boolean> {
    const { git, repo, options } = this;
    const tips = wanted.map(({ oid }) => oid);
    if (isBundlePath(git, this.remote.url) && !(await (await import('./bundle.ts')).unbundle(this.transfer, tips))) {
      git.error(`${this.remote.url} did not send all necessary objects\n`);
      return false;
    }
    await transferHistory(this.transfer, tips);
    this.fitColumns(wanted);
    const refs: WantedRef[] = [];
    for (const ref of wanted) {
      const mergeable = ref.role !== 'merge' || (await repo.objects.peel(ref.oid, 'commit'));
      refs.push(mergeable ? ref : { ...ref, role: 'not-for-merge' });
    }
    const ordered = ROLES.flatMap((role) => refs.filter((ref) => ref.role === role));
    if (options.writeFetchHead && !options.dryRun) this.listInFetchHead(ordered);
    const blocked = ordered.some(({ local }) => local && !repo.refs.resolve(local) && repo.refs.obstacleTo(local));
    let succeeded = true;
    for (const ref of ordered) {
      if (ref.local) succeeded = (await this.update(ref, ref.local)) && succeeded;
      else if (options.writeFetchHead)
        this.report({ mark: '*', summary: kindOf(ref.name) ?? 'branch' }, ref.name, 'FETCH_HEAD');
    }
    if (blocked && !succeeded) {
      const cure = `'git remote prune ${this.remote.name}' to remove any old, conflicting branches`;
      git.error(`some local refs could not be updated; try running\n ${cure}`);
    }
    return succeeded;
  }

  private listInFetchHead(refs: readonly WantedRef[]): void {
    const lines = refs.map(({ name, oid, role }) => {
      const what = name === 'HEAD' ? '' : `${kindOf(name) ?? ''} '${prettyRefName(name)}' of `.trimStart();
      return role === 'unlisted' ? '' : `${oid}\t${role === 'merge' ? '' : role}\t${what}${this.shownUrl}\n`;
    });
    this.repo.volume.appendFile(this.repo.statePath('FETCH_HEAD'), lines.join(''));
  }

  private async judge({ name, oid, force }: WantedRef, local: string): Promise<Verdict> {
    const { repo } = this;
    const old = repo.refs.resolve(local);
    const forced = force || this.options.force;
    if (old === oid) return { mark: '=', summary: '[up to date]' };
    if (old && local.startsWith('refs/tags/')) {
      if (forced) return { mark: 't', summary: '[tag update]', logged: 'updating tag' };
      return { mark: '!', summary: '[rejected]', note: 'would clobber existing tag' };
    }
    const from = old && (await repo.objects.peel(old, 'commit'));
    const to = await repo.objects.peel(oid, 'commit');
    if (!from || !to) {
      const kind = /^refs\/(heads|tags)\//.test(name) ? kindOf(name) : 'ref';
      return { mark: '*', summary: `[new ${kind}]`, logged: `storing ${kind === 'branch' ? 'head' : kind}` };
    }
    if (await isAncestor(repo, from, to)) {
      return { mark: ' ', summary: describeMove(repo, from, oid, false), logged: 'fast-forward' };
    }
    if (!forced) return { mark: '!', summary: '[rejected]', note: 'non-fast-forward' };
    return { mark: '+', summary: describeMove(repo, from, oid, true), note: 'forced update', logged: 'forced-update' };
  }

  private async update(ref: WantedRef, local: string): Promise<boolean> {
    const { dryRun, action, verbosity } = this.options;
    let verdict = await this.judge(ref, local);
    const problem =
      verdict.logged && !dryRun && (await tryUpdateRef(this.repo, local, ref.oid, `${action}: ${verdict.logged}`));
    if (problem) {
      this.git.error(problem);
      verdict = { ...verdict, mark: '!', note: 'unable to update local ref' };
    }
    if (verdict.mark !== '=' || verbosity > 0) this.report(verdict, ref.name, local);
    return verdict.mark !== '!';
  }

  /** A name too long for its line does not widen the column. */
  private fitColumns(wanted: readonly WantedRef[]): void {
    this.summaryWidth = summaryWidth(
      this.repo,
      wanted.map(({ oid }) => oid),
    );
    for (const { name, oid, local } of wanted) {
      if (!local || name === 'HEAD' || (!this.options.verbosity && this.repo.refs.resolve(local) === oid)) continue;
      const width = displayWidth(prettyRefName(name));
      const fits = FIXED_COLUMNS + width + displayWidth(prettyRefName(local)) < screenWidth(this.git);
      if (fits) this.nameWidth = Math.max(this.nameWidth, width);
    }
  }

  private report({ mark, summary, note }: Verdict, from: string, to: string): void {
    if (this.options.verbosity < 0) return;
    if (!this.announced) this.git.tell(`From ${this.shownUrl}`);
    this.announced = true;
    // Git leaves a remote HEAD that is stored in a ref of ours without a name.
    const source = from === 'HEAD' && to !== 'FETCH_HEAD' ? '' : prettyRefName(from);
    const names = `${padToWidth(source, this.nameWidth)} -> ${prettyRefName(to)}`;
    this.git.tell(` ${mark} ${summary.padEnd(this.summaryWidth)} ${names}${note ? `  (${note})` : ''}`);
  }

  private adoptUpstream(wanted: readonly WantedRef[]): void {
    const { git, remote } = this;
    const [source, rival] = wanted.filter(({ local }) => !local);
    const branch = this.repo.currentBranch();
    if (rival) git.warn('multiple branches detected, incompatible with --set-upstream');
    else if (!source)
      git.warn('no source branch found.\nyou need to specify exactly one branch with the --set-upstream option');
    else if (branch === undefined) {
      const name = source.name.replace(/^refs\/heads\//, '');
      git.warn(
        `could not set upstream of HEAD to '${name}' from '${remote.name}' when it does not point to any branch.`,
      );
    } else if (/^(HEAD$|refs\/heads\/)/.test(source.name)) {
      setUpstream(git, branch, { remote: remote.name, merge: source.name }, true, remote.name);
    } else
      git.warn(
        kindOf(source.name) ? `not setting upstream for a remote ${kindOf(source.name)}` : 'unknown branch type',
      );
  }
}

/** Appends to FETCH_HEAD, and tells whether every ref could be stored. */
export async function fetchFrom(
  git: Git,
  remote: Remote,
  refspecs: readonly Refspec[],
  options: FetchOptions,
): Promise<boolean> {
  const { repo } = git;
  const fetch = new Fetch(git, remote, await connectToFetch(git, remote.url, options.verbosity < 0), options);
  const recurses =
    repo.workTree &&
    repo.hasState('modules') &&
    !/^(no|false|off)$/.test(repo.config.get('fetch.recurseSubmodules') ?? '');
  if (!recurses) return fetch.run(refspecs);
  const oldTips = repo.refs.list().map(({ oid }) => oid);
  if (!(await fetch.run(refspecs))) return false;
  await (await import('./fetch-submodules.ts')).fetchSubmodules(git, oldTips, options.verbosity < 0);
  return true;
}
