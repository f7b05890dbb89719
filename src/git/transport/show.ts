import { compareBytewise } from '../../text/bytes.ts';
import { isAncestor } from '../history/ancestry.ts';
import type { Git } from '../repository/invocation.ts';
import { isExcluded, parseRefspec, sourcesOf } from '../repository/remotes/refspec.ts';
import type { Remote } from '../repository/remotes/remotes.ts';
import type { Repository } from '../repository/repository.ts';
import { parseBoolean } from '../store/config/config.ts';
import { ZERO_OID } from '../store/objects/format.ts';
import { connect, guessHeadBranch } from './connection.ts';
import { expandRefspec, staleRefs } from './fetch-plan.ts';
import { findSources, planPush, type RefPush } from './push-plan.ts';

type Row = readonly string[];

const branchName = (ref: string): string => ref.replace(/^refs\/heads\//, '');

/** Rows in order, with every cell but the last of a row padded to its column. */
function printTable(git: Git, [one, many]: readonly [string, string], rest: string, rows: readonly Row[]): void {
  if (rows.length) git.print(`  ${rows.length > 1 ? many : one}${rest}`);
  const widths = [0, 1, 2].map((i) => rows.reduce((widest, row) => Math.max(widest, row[i]?.length ?? 0), 0));
  for (const row of rows.toSorted((a, b) => compareBytewise(a.join('\0'), b.join('\0')))) {
    git.print(`    ${row.map((cell, i) => (i < row.length - 1 ? cell.padEnd(widths[i] ?? 0) : cell)).join(' ')}`);
  }
}

function branchRows(repo: Repository, remote: Remote, other: Repository | undefined): Row[] {
  if (!other) {
    const stored = repo.refs.list().filter(({ name }) => !repo.refs.symbolicTarget(name));
    return stored.flatMap(({ name }) => sourcesOf(remote.fetch, name).map((source) => [branchName(source)]));
  }
  const offered = other.refs.list();
  const wanted = remote.fetch.flatMap((refspec) => expandRefspec(offered, refspec, 'unlisted', true));
  const stateOf = (name: string, local = ''): string => {
    if (isExcluded(remote.fetch, name)) return 'skipped';
    return repo.refs.resolve(local) ? 'tracked' : `new (next fetch will store in remotes/${remote.name})`;
  };
  return [
    ...wanted.map(({ name, local }) => [branchName(name), stateOf(name, local)]),
    ...staleRefs(repo, remote.fetch, offered).map((name) => [
      branchName(name),
      "stale (use 'git remote prune' to remove)",
    ]),
  ];
}

function pullRows({ config }: Repository, remote: Remote): Row[] {
  const branches = config
    .subsections('branch')
    .filter((branch) => config.get(`branch.${branch}.remote`) === remote.name && config.get(`branch.${branch}.merge`));
  const rebasing = (branch: string): string | undefined => {
    const mode = config.get(`branch.${branch}.rebase`) ?? 'false';
    if (/^(i|interactive)$/.test(mode)) return 'rebases interactively onto';
    if (/^(m|merges)$/.test(mode)) return 'rebases interactively (with merges) onto';
    return parseBoolean(mode) ? 'rebases onto' : undefined;
  };
  const merging = `${branches.some(rebasing) ? ' ' : ''}merges with`;
  return branches.map((branch) => {
    const merge = branchName(config.getAll(`branch.${branch}.merge`)[0] ?? '');
    return [branch, `${rebasing(branch) ?? merging} remote ${merge}`];
  });
}

async function describePush(repo: Repository, { from, to }: RefPush): Promise<string> {
  if (to === ZERO_OID) return 'delete';
  if (from === to) return 'up to date';
  if (from === ZERO_OID) return 'create';
  const [older, newer] = await Promise.all([from, to].map((oid) => repo.objects.peel(oid, 'commit')));
  return older && newer && (await isAncestor(repo, older, newer)) ? 'fast-forwardable' : 'local out of date';
}

async function pushRows(git: Git, remote: Remote, other: Repository | undefined): Promise<Row[]> {
  const refspecs = remote.push.length ? remote.push : [parseRefspec(':', 'push')];
  const verb = (force: boolean): string => (force ? 'forces to' : 'pushes to');
  if (!other) {
    return refspecs.map(({ source, destination, force }) => {
      const from = source || (destination ? '(delete)' : '(matching)');
      return [from, verb(force), destination || from];
    });
  }
  const sources = await findSources(git, refspecs);
  const pushes =
    sources && (await planPush(git, other.refs.list(), sources, { refspecs, followTags: false, prune: false }));
  const rowOf = async (push: RefPush): Promise<Row> => [
    push.to === ZERO_OID ? '(none)' : branchName(push.source),
    verb(push.force),
    branchName(push.name),
    `(${await describePush(git.repo, push)})`,
  ];
  return Promise.all((pushes ?? []).map(rowOf));
}

/** `git remote show`; it contacts the remote only if it `queries`. */
export async function showRemote(git: Git, remote: Remote, queries: boolean): Promise<void> {
  const { repo } = git;
  const other = queries ? connect(git, remote.url) : undefined;
  const unasked = queries ? '' : ' (status not queried)';
  git.print(`* remote ${remote.name}\n  Fetch URL: ${remote.url}`);
  for (const url of remote.pushUrls) git.print(`  Push  URL: ${url}`);
  git.print(`  HEAD branch: ${other ? branchName(guessHeadBranch(other)?.name ?? '(unknown)') : '(not queried)'}`);
  printTable(git, ['Remote branch', 'Remote branches'], `:${unasked}`, branchRows(repo, remote, other));
  printTable(git, ['Local branch', 'Local branches'], " configured for 'git pull':", pullRows(repo, remote));
  if (repo.config.getBoolean(`remote.${remote.name}.mirror`)) git.print("  Local refs will be mirrored by 'git push'");
  else
    printTable(
      git,
      ['Local ref', 'Local refs'],
      ` configured for 'git push'${unasked}:`,
      await pushRows(git, remote, other),
    );
}
