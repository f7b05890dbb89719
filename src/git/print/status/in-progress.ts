import { splitLines } from '../../../text/lines.ts';
import { resolveRevision } from '../../history/resolve.ts';
import type { Git } from '../../repository/invocation.ts';
import type { Operations, PickState, RebaseState } from '../../repository/operation.ts';
import type { Repository } from '../../repository/repository.ts';

export interface Situation {
  readonly hasConflicts: boolean;
  /** Whether there are unstaged changes, or a commit is being made: either may mean that a commit is being split. */
  readonly maySplit: boolean;
  readonly amending: boolean;
  readonly hints: boolean;
}

// How many commands of a rebase git shows on either side of the current one.
const SHOWN_COMMANDS = 2;

/** The hints as lines of a status, or none when they are off. */
export function hintLines({ hints }: Pick<Situation, 'hints'>, ...texts: string[]): string[] {
  return hints ? texts.map((text) => `  (${text})`) : [];
}

function describeMerge(situation: Situation): string[] {
  if (!situation.hasConflicts) {
    return [
      'All conflicts fixed but you are still merging.',
      ...hintLines(situation, 'use "git commit" to conclude merge'),
    ];
  }
  return [
    'You have unmerged paths.',
    ...hintLines(situation, 'fix conflicts and run "git commit"', 'use "git merge --abort" to abort the merge'),
  ];
}

function describeAm(repo: Repository, situation: Situation): string[] {
  const isEmpty = repo.readState('rebase-apply/patch') === '';
  const skip = 'use "git am --skip" to skip this patch';
  const ways = isEmpty
    ? [skip, 'use "git am --allow-empty" to record this patch as an empty commit']
    : ['fix conflicts and then run "git am --continue"', skip];
  return [
    'You are in the middle of an am session.',
    ...(isEmpty ? ['The current patch is empty.'] : []),
    ...hintLines(situation, ...ways, 'use "git am --abort" to restore the original branch'),
  ];
}

async function formatCommand(git: Git, line: string): Promise<string> {
  const [verb = '', name, ...rest] = line.split(' ');
  const oid = name && !/^(exec|x|label|l)$/.test(verb) && (await resolveRevision(git, name, { quiet: true }));
  return `   ${oid ? `${verb} ${git.repo.abbreviate(oid)} ${rest.join(' ')}` : line}`;
}

async function describeTodo(git: Git, situation: Situation): Promise<string[]> {
  const { repo } = git;
  const read = (name: string): string[] =>
    splitLines(repo.readState(`rebase-merge/${name}`) ?? '')
      .filter((line) => !line.startsWith(git.commentChar) && line.trim())
      .map((line) => line.trim());
  const format = (lines: string[]): Promise<string[]> => Promise.all(lines.map((line) => formatCommand(git, line)));
  const [done, todo] = [read('done'), read('git-rebase-todo')];
  const noun = (lines: string[]): string => (lines.length === 1 ? 'command' : 'commands');
  const lines = repo.hasState('rebase-merge/git-rebase-todo') ? [] : ['git-rebase-todo is missing.'];
  lines.push(done.length ? `Last ${noun(done)} done (${done.length} ${noun(done)} done):` : 'No commands done.');
  lines.push(...(await format(done.slice(-SHOWN_COMMANDS))));
  if (done.length > SHOWN_COMMANDS) {
    lines.push(...hintLines(situation, `see more in file ${repo.displayPath(repo.statePath('rebase-merge/done'))}`));
  }
  if (todo.length === 0) return [...lines, 'No commands remaining.'];
  return [
    ...lines,
    `Next ${noun(todo)} to do (${todo.length} remaining ${noun(todo)}):`,
    ...(await format(todo.slice(0, SHOWN_COMMANDS))),
    ...hintLines(situation, 'use "git rebase --edit-todo" to view and edit'),
  ];
}

/** Whether HEAD was moved back after the rebase stopped to edit a commit. */
function isSplitting(repo: Repository): boolean {
  const stoppedAt = repo.readState('rebase-merge/amend')?.trim();
  const start = repo.readState('rebase-merge/orig-head')?.trim();
  const origHead = repo.refs.resolve('ORIG_HEAD');
  if (repo.currentBranch() !== undefined || !stoppedAt || !start || !origHead) return false;
  return stoppedAt === start ? repo.head() !== stoppedAt : origHead !== start;
}

function describeRebase(repo: Repository, rebase: RebaseState, situation: Situation): string[] {
  const where = rebase.branch && `branch '${rebase.branch}' on '${repo.abbreviate(rebase.onto ?? '')}'`;
  const rebasing = `You are currently rebasing${where ? ` ${where}` : ''}.`;
  const during = where ? `while rebasing ${where}` : 'during a rebase';
  const say = (line: string, ...hints: string[]): string[] => [line, ...hintLines(situation, ...hints)];
  if (situation.hasConflicts) {
    return say(
      rebasing,
      'fix conflicts and then run "git rebase --continue"',
      'use "git rebase --skip" to skip this patch',
      'use "git rebase --abort" to check out the original branch',
    );
  }
  if (!rebase.interactive || repo.hasState('MERGE_MSG')) {
    return say(rebasing, 'all conflicts fixed: run "git rebase --continue"');
  }
  if (situation.maySplit && isSplitting(repo)) {
    const hint = 'Once your working directory is clean, run "git rebase --continue"';
    return say(`You are currently splitting a commit ${during}.`, hint);
  }
  const hints = [
    'use "git commit --amend" to amend the current commit',
    'use "git rebase --continue" once you are satisfied with your changes',
  ];
  return say(`You are currently editing a commit ${during}.`, ...(situation.amending ? [] : hints));
}

function describePick(
  repo: Repository,
  verb: 'cherry-pick' | 'revert',
  pick: PickState,
  situation: Situation,
): string[] {
  const resume = `run "git ${verb} --continue"`;
  const resolved = pick.commit ? `all conflicts fixed: ${resume}` : `${resume} to continue`;
  return [
    pick.commit
      ? `You are currently ${verb}ing commit ${repo.abbreviate(pick.commit)}.`
      : `${verb === 'revert' ? 'Revert' : 'Cherry-pick'} currently in progress.`,
    ...hintLines(
      situation,
      situation.hasConflicts ? `fix conflicts and ${resume}` : resolved,
      `use "git ${verb} --skip" to skip this patch`,
      `use "git ${verb} --abort" to cancel the ${verb} operation`,
    ),
  ];
}

function describeBisect(repo: Repository, start: string, situation: Situation): string[] {
  const name = /^[0-9a-f]{40}$/.test(start) ? repo.abbreviate(start) : start;
  return [
    `You are currently bisecting${name && `, started from branch '${name}'`}.`,
    ...hintLines(situation, 'use "git bisect reset" to get back to the original branch'),
  ];
}

/** The paragraphs of a long status about what is under way. */
export async function describeOperations(git: Git, operations: Operations, situation: Situation): Promise<string[][]> {
  const { repo } = git;
  const { merge, am, rebase, cherryPick, revert, bisect } = operations;
  const todo = rebase?.interactive ? await describeTodo(git, situation) : [];
  const paragraphs: string[][] = [];
  if (merge) paragraphs.push(todo, describeMerge(situation));
  else if (am) paragraphs.push(describeAm(repo, situation));
  else if (rebase) paragraphs.push([...todo, ...describeRebase(repo, rebase, situation)]);
  else if (cherryPick) paragraphs.push(describePick(repo, 'cherry-pick', cherryPick, situation));
  else if (revert) paragraphs.push(describePick(repo, 'revert', revert, situation));
  if (bisect) paragraphs.push(describeBisect(repo, bisect.start, situation));
  return paragraphs.filter((lines) => lines.length);
}
