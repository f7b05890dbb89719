import type { Repository } from '../repository/repository.ts';
import type { Oid } from '../store/objects/format.ts';
import { HistoryWindow, type Members } from './window.ts';

/** Whether `ancestor` is one of these commits or lies in their history. */
export async function isAncestor(repo: Repository, ancestor: Oid, ...descendants: Oid[]): Promise<boolean> {
  if (descendants.length === 0 || descendants.includes(ancestor)) return descendants.length > 0;
  const window = new HistoryWindow(repo);
  const [sought, tips] = [await window.add([ancestor]), await window.add(descendants)];
  for (; ; await window.widen()) {
    if (sought.every(window.reachedFrom(tips))) return true;
    // No line leads back up to a commit from its own ancestors.
    if (window.hasEdgeWithin(window.reachedFrom(sought))) return false;
  }
}

/** Without repeats and without those that another one reaches, in the order given. */
export async function independentCommits(repo: Repository, commits: readonly Oid[]): Promise<Oid[]> {
  const distinct = [...new Set(commits)];
  const kept: Oid[] = [];
  for (const oid of distinct) {
    if (!(await isAncestor(repo, oid, ...distinct.filter((other) => other !== oid)))) kept.push(oid);
  }
  return kept;
}

/** The best common ancestors of `one` and a merge of the others, newest first. */
export async function mergeBases(repo: Repository, one: Oid, ...others: Oid[]): Promise<Oid[]> {
  const window = new HistoryWindow(repo);
  const [first, rest] = [await window.add([one]), await window.add(others)];
  for (; ; await window.widen()) {
    const [isOurs, isTheirs] = [window.reachedFrom(first), window.reachedFrom(rest)];
    const isShared: Members = (commit) => isOurs(commit) && isTheirs(commit);
    if (!window.hasEdgeWithin(isShared)) continue;
    const shared = window.commits.filter(isShared);
    const outdone = new Set(shared.flatMap(({ parents }) => parents));
    const highest = shared.filter((commit) => !outdone.has(commit)).map(({ commit }) => commit);
    const newestFirst = highest.sort((a, b) => b.committer.seconds - a.committer.seconds).map(({ oid }) => oid);
    // One of them can still reach another through history beyond the window.
    return independentCommits(repo, newestFirst);
  }
}

/** The best ancestors that all the commits share. */
export async function octopusMergeBases(repo: Repository, commits: readonly Oid[]): Promise<Oid[]> {
  let bases = commits.slice(0, 1);
  for (const commit of commits.slice(1)) {
    bases = (await Promise.all(bases.map((base) => mergeBases(repo, commit, base)))).flat();
  }
  return independentCommits(repo, bases);
}

/** Where `commit` left the ref's history, counting what only the ref's log remembers. */
export async function forkPoint(repo: Repository, ref: string, commit: Oid): Promise<Oid | undefined> {
  const logged = repo.refs.readLog(ref).flatMap(({ from, to }, i) => (i ? [to] : [from, to]));
  const known = logged.length ? logged : [repo.refs.resolve(ref) ?? ''];
  const tips = [...new Set(known)].filter((oid) => repo.objects.has(oid));
  const [base, ...more] = await mergeBases(repo, commit, ...tips);
  return base && more.length === 0 && tips.includes(base) ? base : undefined;
}
