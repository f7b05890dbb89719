import { dirname, isWithin, joinPath } from '../../fs/path.ts';
import { readOperations } from '../../git/repository/operation.ts';
import type { Repository } from '../../git/repository/repository.ts';
import type { World } from '../../playground/playground.ts';
import { singleQuote } from '../../text/escapes.ts';
import type { Plan } from '../lesson/lesson-coach.ts';
import { WorldView } from './world-view.ts';

const underWay = (name: string, goOn = `git ${name} --continue`): string =>
  `A ${name} is under way. \`git status\` says what it is waiting for. When that is done, go on with \`${goOn}\`, or call it off with \`git ${name} --abort\`.`;

const NOTES = {
  nested:
    'One repository is inside another, which usually comes from a `git init` or `git clone` in the wrong folder. Undo takes it back.',
  rebase: underWay('rebase'),
  merge: underWay('merge', 'git commit'),
  cherryPick: underWay('cherry-pick'),
  revert: underWay('revert'),
  detached:
    'HEAD is detached: you are on a commit, not on a branch. `git switch -` goes back. To keep commits that you make here, name a branch for them with `git switch -c NAME`.',
};

type Situation = keyof typeof NOTES;

async function isNested(worldView: WorldView, { workTree, commonDir }: Repository): Promise<boolean> {
  if (!workTree || workTree === '/') return false;
  const holdsOne = worldView.volume
    .list(workTree)
    .some((name) => worldView.volume.isDirectory(joinPath(workTree, `${name}/.git`)));
  return (
    holdsOne || (await worldView.readRepository((outer) => outer.commonDir !== commonDir, dirname(workTree))) === true
  );
}

/** In the order in which they matter. */
async function situationsOf(worldView: WorldView): Promise<Situation[]> {
  const found = await worldView.readRepository(async (repo) => {
    const operations = readOperations(repo);
    const detached = !repo.currentBranch() && !operations.rebase && !operations.bisect;
    const holds = { ...operations, detached, nested: await isNested(worldView, repo) };
    return (Object.keys(NOTES) as Situation[]).filter((situation) => holds[situation]);
  });
  return found ?? [];
}

const asCode = (text: string): string => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);

/** What to tell a learner who is somewhere that no solution of the step goes. A sandbox has no plan. */
export async function noteForLost(worldView: WorldView, plan: Plan | undefined): Promise<string | undefined> {
  /** Whether it holds at the step's start, or anywhere along a solution. */
  async function isPlanned(holds: (place: WorldView) => Promise<boolean>): Promise<boolean> {
    if (!plan) return false;
    const holdsIn = (world: World): Promise<boolean> => holds(new WorldView(world, worldView.host));
    return (await holdsIn(plan.start)) || (await Promise.all((await plan.trails()).flat().map(holdsIn))).includes(true);
  }

  if (plan && !(await isPlanned(async (place) => isWithin(await place.projectRoot(), worldView.cwd)))) {
    const home = plan.start.shell.cwd;
    const path = /^[\w/.-]+$/.test(home) ? worldView.shortPath(home) : singleQuote(home);
    return `You have left this step's folder. ${asCode(`cd ${path}`)} takes you back.`;
  }
  for (const situation of await situationsOf(worldView)) {
    if (!(await isPlanned(async (place) => (await situationsOf(place)).includes(situation)))) return NOTES[situation];
  }
  return undefined;
}
