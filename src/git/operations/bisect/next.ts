import { CommandFailure } from '../../../shell/command.ts';
import { counted } from '../../../text/plural.ts';
import { differsOnPaths } from '../../changes/commit-selection.ts';
import { isAncestor, mergeBases } from '../../history/ancestry.ts';
import { listCommits, RevisionWalk } from '../../history/walk.ts';
import { Bisection } from '../../repository/bisect-state.ts';
import type { Git } from '../../repository/invocation.ts';
import { parsePathspec } from '../../repository/pathspec.ts';
import type { Oid } from '../../store/objects/format.ts';
import { chooseCommit, estimateSteps, type Suspect } from './halving.ts';

export type Outcome = 'waiting' | 'testing' | 'testing-merge-base' | 'found' | 'only-skipped';

export async function checkOutForTest(git: Git, oid: Oid): Promise<void> {
  const bisection = new Bisection(git.repo);
  git.repo.writeState('BISECT_EXPECTED_REV', `${oid}\n`);
  if (!bisection.checksOut) git.repo.writeState('BISECT_HEAD', `${oid}\n`);
  else if (await git.runGit(['checkout', '-q', oid, '--'])) throw new CommandFailure('');
  git.print(await bisection.describe(oid));
}

function badMergeBase({ expected, terms, good }: Bisection, bad: Oid): CommandFailure {
  if (expected !== bad) {
    return new CommandFailure(`Some ${terms.good} revs are not ancestors of the ${terms.bad} rev.
git bisect cannot work properly in this case.
Maybe you mistook ${terms.good} and ${terms.bad} revs?`);
  }
  const pair = `${terms.bad}/${terms.good}`;
  const meanings: Record<string, string> = {
    'bad/good': 'This means the bug has been fixed',
    'new/old': 'The property has changed',
  };
  const meaning = meanings[pair] ?? `This means the first '${terms.good}' commit is`;
  return new CommandFailure(
    `The merge base ${bad} is ${terms.bad}.\n${meaning} between ${bad} and [${good.join(' ')}].`,
    3,
  );
}

/** When a good commit is on another line of history, the place where the lines part must be tested first. */
async function untestedMergeBase(git: Git, bisection: Bisection, bad: Oid): Promise<Oid | undefined> {
  const { repo } = git;
  const { good, skipped, terms } = bisection;
  if (repo.hasState('BISECT_ANCESTORS_OK') || good.length === 0) return undefined;
  const inLine = await Promise.all(good.map((oid) => isAncestor(repo, oid, bad)));
  for (const base of inLine.every(Boolean) ? [] : await mergeBases(repo, bad, ...good)) {
    if (base === bad) throw badMergeBase(bisection, bad);
    if (good.includes(base)) continue;
    if (!skipped.includes(base)) return base;
    git.warn(`the merge base between ${bad} and [${good.join(' ')}] must be skipped.
So we cannot be sure the first ${terms.bad} commit is between ${base} and ${bad}.
We continue anyway.`);
  }
  repo.writeState('BISECT_ANCESTORS_OK', '');
  return undefined;
}

async function listSuspects(git: Git, { good, paths }: Bisection, bad: Oid): Promise<Suspect[]> {
  const { repo } = git;
  const firstParent = repo.hasState('BISECT_FIRST_PARENT');
  const differs = paths.length ? differsOnPaths(repo, parsePathspec(repo, paths)) : undefined;
  const pause = (): Promise<void> => git.process.yieldTurn();
  const walk = new RevisionWalk(repo, { include: [bad], exclude: good, firstParent, differs, sparse: true, pause });
  const suspects: Suspect[] = [];
  for await (const { commit, parents, unchanged } of walk) {
    suspects.push({ oid: commit.oid, parents: firstParent ? parents.slice(0, 1) : parents, counts: !unchanged });
  }
  return suspects;
}

async function reportOnlySkipped(git: Git, bisection: Bisection, bad: Oid, possible: readonly Oid[]): Promise<void> {
  const term = bisection.terms.bad;
  git.print(`There are only 'skip'ped commits left to test.\nThe first ${term} commit could be any of:`);
  git.print(`${possible.join('\n')}\nWe cannot bisect more!`);
  bisection.log('# only skipped commits left to test');
  for (const { oid } of await listCommits(git.repo, { include: [bad], exclude: bisection.good })) {
    bisection.log(`# possible first ${term} commit: ${await bisection.describe(oid)}`);
  }
}

async function reportCulprit(git: Git, bisection: Bisection, bad: Oid): Promise<void> {
  git.print(`${bad} is the first ${bisection.terms.bad} commit`);
  await git.runGit(['diff-tree', '--pretty', '--stat', '--summary', '--cc', bad, '--']);
  bisection.log(`# first ${bisection.terms.bad} commit: ${await bisection.describe(bad)}`);
}

/** Checks out the next commit to test, or names the first bad one. */
export async function bisectFrom(git: Git, bad: Oid): Promise<Outcome> {
  const bisection = new Bisection(git.repo);
  const base = await untestedMergeBase(git, bisection, bad);
  if (base) {
    git.print('Bisecting: a merge base must be tested');
    await checkOutForTest(git, base);
    return 'testing-merge-base';
  }
  const suspects = await listSuspects(git, bisection, bad);
  const pause = (): Promise<void> => git.process.yieldTurn();
  const { oid, total, reach, passedOver } = await chooseCommit(suspects, new Set(bisection.skipped), bad, pause);
  if (passedOver.length && (!oid || oid === bad)) {
    await reportOnlySkipped(git, bisection, bad, oid ? [...passedOver, oid] : passedOver);
    return 'only-skipped';
  }
  if (suspects.length === 0) {
    git.print(`${bad} was both ${bisection.terms.good} and ${bisection.terms.bad}`);
    throw new CommandFailure('');
  }
  if (!oid) throw new CommandFailure('No testable commit found.\nMaybe you started with bad path arguments?', 4);
  if (oid === bad) {
    await reportCulprit(git, bisection, bad);
    return 'found';
  }
  const steps = counted(estimateSteps(total), 'step');
  git.print(`Bisecting: ${counted(total - reach - 1, 'revision')} left to test after this (roughly ${steps})`);
  await checkOutForTest(git, oid);
  return 'testing';
}

/** Goes on if both ends are known, and otherwise says which is missing. */
export async function bisectIfReady(git: Git): Promise<Outcome> {
  const bisection = new Bisection(git.repo);
  const { bad, good } = bisection;
  if (bad && good.length) return bisectFrom(git, bad);
  const missing = good.length
    ? `bad commit, ${counted(good.length, 'good commit')} known`
    : 'both good and bad commits';
  const status = `status: waiting for ${bad ? 'good commit(s), bad commit known' : missing}`;
  git.print(status);
  bisection.log(`# ${status}`);
  return 'waiting';
}
