import type { Repository } from '../repository/repository.ts';
import type { Commit, Oid } from '../store/objects/format.ts';
import { DateQueue } from './queue.ts';

const FROM_ONE = 1;
const FROM_OTHERS = 2;
const BELOW_COMMON = 4;

/** Marks history from both sides, newest first, until all that is left lies below a commit that both reach. */
async function findCommon(
  { objects }: Repository,
  one: Oid,
  others: readonly Oid[],
): Promise<{ common: Commit[]; marks: Map<Oid, number> }> {
  const marks = new Map<Oid, number>();
  const queue = new DateQueue<Commit>();
  const common = new Set<Commit>();
  const marksOf = (oid: Oid): number => marks.get(oid) ?? 0;
  const isOpen = ({ oid }: Commit): boolean => !(marksOf(oid) & BELOW_COMMON);
  const mark = async (oid: Oid, bits: number): Promise<void> => {
    if ((marksOf(oid) & bits) === bits) return;
    marks.set(oid, marksOf(oid) | bits);
    const commit = await objects.readCommit(oid);
    queue.push(commit, commit.committer.seconds);
  };
  await mark(one, FROM_ONE);
  for (const other of others) await mark(other, FROM_OTHERS);
  while (queue.some(isOpen)) {
    const commit = queue.pop() as Commit;
    const bits = marksOf(commit.oid);
    const isCommon = bits === (FROM_ONE | FROM_OTHERS);
    if (isCommon) common.add(commit);
    for (const parent of commit.parents) await mark(parent, isCommon ? bits | BELOW_COMMON : bits);
  }
  return { common: [...common].filter(isOpen), marks };
}

/** Whether `ancestor` is one of these commits or lies in their history. */
export async function isAncestor(repo: Repository, ancestor: Oid, ...descendants: Oid[]): Promise<boolean> {
  if (descendants.length === 0 || descendants.includes(ancestor)) return descendants.length > 0;
  const { marks } = await findCommon(repo, ancestor, descendants);
  return Boolean((marks.get(ancestor) ?? 0) & FROM_OTHERS);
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
  const { common } = await findCommon(repo, one, others);
  const newestFirst = common.sort((a, b) => b.committer.seconds - a.committer.seconds).map(({ oid }) => oid);
  return independentCommits(repo, newestFirst);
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
