// A learner may finish a step and go straight on with the next, which can undo what the first one's checks look for.

import { ComparedState } from './compared-state.ts';
import type { ShellPlace } from './runner.ts';
import type { Position, Tutor } from './tutor.ts';

/** One state, as this step and as the next one sees it. */
interface Overlap<Files, Memory extends ShellPlace> {
  readonly here: ComparedState<Files, Memory>;
  readonly next: ComparedState<Files, Memory>;
}

/** Tells whether a state lies on the way through the next step. One serves one attempt at one step. */
export class NextStep<Files, Memory extends ShellPlace> {
  private entrance: Promise<Overlap<Files, Memory> | undefined> | undefined;
  private route: Promise<Overlap<Files, Memory>[]> | undefined;

  /** `solved` is where the shown solution of the present step ends. */
  constructor(
    private readonly tutor: Tutor<Files, Memory>,
    private readonly start: ComparedState<Files, Memory>,
    private readonly solved: () => Promise<ComparedState<Files, Memory> | undefined>,
  ) {}

  /** False if its setup changes files or folder, since then there is nothing to work on before it begins. */
  async isOpen(): Promise<boolean> {
    return (await this.enter()) !== undefined;
  }

  /** `passedOnce` says that the learner has been seen to solve the present step, so less proof is needed. */
  async isUnderWay(present: ComparedState<Files, Memory>, passedOnce: boolean): Promise<boolean> {
    const entrance = await this.enter();
    const overlap = entrance && (await this.overlapOf(present));
    if (!overlap) return false;
    if (passedOnce && (await overlap.next.passes()) && !(await entrance.next.passes())) return true;
    if (!passedOnce && (await present.resembles(this.start, 'outline', 'content'))) return false;
    this.route ??= this.walk(entrance);
    for (const { here, next } of await this.route) {
      const isThere = passedOnce ? present.resembles(here, 'outline') : present.resembles(here, 'outline', 'content');
      if ((await isThere) && (await overlap.next.resembles(next))) return true;
    }
    return false;
  }

  private enter(): Promise<Overlap<Files, Memory> | undefined> {
    this.entrance ??= this.solved().then(async (end) => {
      const hasNext = end && this.tutor.lesson.steps[end.position.progress.step + 1];
      const overlap = hasNext && (await end.passes()) ? await this.overlapOf(end) : undefined;
      if (!overlap || overlap.next.position.progress.author.cwd !== end?.position.progress.author.cwd) return undefined;
      return (await end.resembles(this.inThisStep(overlap.next.position), 'outline', 'content')) ? overlap : undefined;
    });
    return this.entrance;
  }

  private async walk({ next }: Overlap<Files, Memory>): Promise<Overlap<Files, Memory>[]> {
    const route: Overlap<Files, Memory>[] = [];
    for (const solution of this.tutor.stepAt(next.position)?.solutions ?? []) {
      for (const { state } of await next.walk(solution)) {
        const overlap = await this.overlapOf(this.inThisStep(state.position));
        if (overlap) route.push(overlap);
      }
    }
    return route;
  }

  private inThisStep({ world }: Position<Files, Memory>): ComparedState<Files, Memory> {
    return new ComparedState(this.tutor, { world, progress: this.start.position.progress });
  }

  private async overlapOf(here: ComparedState<Files, Memory>): Promise<Overlap<Files, Memory> | undefined> {
    const entered = await this.tutor.tryNext(here.position);
    return entered && { here, next: new ComparedState(this.tutor, entered) };
  }
}
