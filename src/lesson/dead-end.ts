// Tells when a step can no longer be solved. That no solution works from here is too little: the learner may be half way
// along a route of their own. It counts only if they came into the step like that, or something needed has gone since.

import { singleQuote } from '../text/escapes.ts';
import type { Waypoint } from './compared-state.ts';
import type { Block } from './lesson.ts';
import type { ShellPlace } from './runner.ts';
import type { Position, Tutor } from './tutor.ts';

const STASHES = '$(git stash list --format=%H)';
const FILE_NAMES = 'find . -name .git -prune -o -type f -print';
/** The refs, the commits, and the contents of the index and the work tree. Outside a repository, the files' names. */
const HOLDINGS = `if [ -d .hg ]; then hg log -T '{node}\\n'
elif git for-each-ref --format='%(refname)'; then
  git rev-list --all ${STASHES}; git ls-files --stage | cut -c8-47; git add -A; git ls-files --stage | cut -c8-47
else ${FILE_NAMES}; fi`;
/** Where such things can still be found. A content that only the reflog holds is there, but a commit is not. */
const ELSEWHERE = `${FILE_NAMES}; git rev-list --objects --all --reflog ${STASHES} | grep ' ' | cut -c1-40`;

/** Called between commands. It lets other work go first, and throws once the answer is no longer wanted. */
export type Pause = () => Promise<void>;

export class DeadEndFinder<Files, Memory extends ShellPlace> {
  private startedSolvable: boolean | undefined;
  private needed: string[] | undefined;

  constructor(
    private readonly tutor: Tutor<Files, Memory>,
    private readonly start: Position<Files, Memory>,
    private readonly trails: () => Promise<Waypoint<Files, Memory>[][]>,
    private readonly isSolved: (position: Position<Files, Memory>) => Promise<boolean>,
  ) {}

  /** `isDamaged` says that something is known to be wrong already. */
  async isDeadEnd(position: Position<Files, Memory>, isDamaged: boolean, pause: Pause): Promise<boolean> {
    // A lesson's own setup leads into its first step, which its author has proved.
    this.startedSolvable ??= this.start.progress.step === 0 || (await this.canSolve(this.start, pause));
    if (position.world.files === this.start.world.files) return !this.startedSolvable;
    const isInDoubt = isDamaged || !this.startedSolvable || (await this.hasLostSomething(position, pause));
    return isInDoubt && !(await this.canSolve(position, pause));
  }

  /** Where the block ends, or as much of its end as is left to do, if that solves the step. */
  async finish(
    position: Position<Files, Memory>,
    { exchanges }: Block,
    pause?: Pause,
  ): Promise<Position<Files, Memory> | undefined> {
    for (let from = 0; from < exchanges.length; from++) {
      let reached = position;
      for (const { command } of exchanges.slice(from)) {
        await pause?.();
        reached = (await this.tutor.type(reached, command)).position;
      }
      if (await this.isSolved(reached)) return reached;
    }
    return undefined;
  }

  private async canSolve(position: Position<Files, Memory>, pause: Pause): Promise<boolean> {
    const folder = position.progress.author.cwd;
    const places = [position];
    // To have wandered into another folder is no dead end.
    if (position.world.shell.cwd !== folder)
      places.push((await this.tutor.type(position, `cd ${singleQuote(folder)}`)).position);
    for (const place of places) {
      for (const solution of this.tutor.stepAt(place)?.solutions ?? []) {
        if (await this.finish(place, solution, pause)) return true;
      }
    }
    return false;
  }

  /** What the step began with and every solution keeps throughout. */
  private async findNeeded(pause: Pause): Promise<string[]> {
    let needed = [...(await this.list(this.start, [HOLDINGS]))];
    for (const { state } of (await this.trails()).flat()) {
      await pause();
      const kept = await this.list(state.position, [HOLDINGS, ELSEWHERE]);
      needed = needed.filter((item) => kept.has(item));
    }
    return needed;
  }

  private async hasLostSomething(position: Position<Files, Memory>, pause: Pause): Promise<boolean> {
    this.needed ??= await this.findNeeded(pause);
    await pause();
    const present = await this.list(position, [HOLDINGS, ELSEWHERE]);
    return this.needed.some((item) => !present.has(item));
  }

  private async list(position: Position<Files, Memory>, scripts: readonly string[]): Promise<Set<string>> {
    const [listed] = await this.tutor.probe(position, [`{ ${scripts.join('\n')}\n} 2>/dev/null`]);
    return new Set(listed?.output.split('\n'));
  }
}
