import type { Snapshot } from '../../fs/nodes.ts';
import { withCurrentFunctions } from '../../lesson/author-functions.ts';
import type { Pause } from '../../lesson/dead-end.ts';
import { StepGuide, type Verdict } from '../../lesson/guide.ts';
import type { Lesson } from '../../lesson/lesson.ts';
import type { Miss } from '../../lesson/miss.ts';
import { findMiss, type TypedLine } from '../../lesson/output-checks.ts';
import { type LineOutcome, playgroundRunner } from '../../lesson/runner.ts';
import { type Position, type Probed, Tutor } from '../../lesson/tutor.ts';
import type { World } from '../../playground/playground.ts';
import type { Host } from '../../shell/command.ts';
import type { ShellState } from '../../shell/shell.ts';
import type { Checkpoint } from '../../storage/timeline.ts';
import type { LessonView } from '../protocol.ts';
import type { Opening } from './opening.ts';

type Place = Position<Snapshot, ShellState>;
type Guide = StepGuide<Snapshot, ShellState>;

/** What the learner last typed, and by label the output checks that it missed. */
export interface Attempt {
  readonly line: TypedLine;
  readonly misses: ReadonlyMap<string, Miss | undefined>;
}

/** Where a step's solutions lead. */
export interface Plan {
  readonly start: World;
  /** Set when the step began with it. */
  readonly opening?: Opening;
  /** For each solution, the state after each of its commands. Playing them may take seconds, so ask only when needed. */
  trails(): Promise<World[][]>;
}

/** Applies a lesson's rules to a workspace's checkpoints. */
export class LessonCoach {
  private readonly tutor: Tutor<Snapshot, ShellState>;
  private readonly guides = new WeakMap<Checkpoint, Guide>();
  /** For a saved shell, by step, the same with today's functions. Checks are cached on its identity. */
  private readonly authors = new WeakMap<ShellState, ShellState[]>();
  private opening: Opening | undefined;
  /** What the last view was made from. */
  private attempt: Attempt | undefined;
  /** Where the last review found a dead end. It is shown until another review finds none. */
  private deadEnd: { readonly guide: Guide; readonly files: Snapshot } | undefined;

  constructor(lesson: Lesson, host: Host) {
    this.tutor = new Tutor(lesson, playgroundRunner(host));
  }

  async start(opening?: Opening): Promise<Checkpoint> {
    this.opening = opening;
    return opening?.start ?? this.tutor.start();
  }

  async observe(
    before: Checkpoint,
    typed: { readonly text: string; readonly outcome: LineOutcome; readonly attended: boolean },
    world: World,
  ): Promise<{ checkpoint: Checkpoint; attempt: Attempt }> {
    const [place, guide] = [this.placeOf(before), this.guideFor(before)];
    const line = this.tutor.lineFrom(before.world, typed.text, typed.outcome, typed.attended);
    const observed = await this.tutor.observe(place, line, world);
    const position = (await guide?.remember(place, line, observed)) ?? observed;
    const misses = new Map<string, Miss | undefined>();
    for (const check of guide?.step.checks ?? []) {
      if (guide && !position.progress.seen.includes(check.label))
        misses.set(check.label, await findMiss(guide.step, check, line));
    }
    return { checkpoint: { ...position, stepStart: before.stepStart ?? before }, attempt: { line, misses } };
  }

  /** The checkpoint with at least this many of its step's hints open, the solution being the last. */
  withHints(checkpoint: Checkpoint, count: number): Checkpoint {
    const { world, progress } = this.placeOf(checkpoint);
    const hintsOpen = Math.min(count, (this.tutor.stepAt({ world, progress })?.hints.length ?? -1) + 1);
    if (hintsOpen <= progress.hintsOpen) return checkpoint;
    return { world, progress: { ...progress, hintsOpen }, stepStart: checkpoint.stepStart ?? checkpoint };
  }

  /**
   * The start of the next step; undefined unless this one is solved. It is `prepared` when its setup does not run on
   * the learner's files.
   */
  async advance(checkpoint: Checkpoint): Promise<{ start: Checkpoint; prepared: boolean } | undefined> {
    const place = this.placeOf(checkpoint);
    if (!(await this.guideFor(checkpoint)?.judge(place))?.solved) return undefined;
    const own = await this.tutor.tryNext(place);
    const start = own ?? (await this.tutor.jumpTo(place.progress.step + 1, this.tutor.earnedBy(place)));
    return { start, prepared: !own };
  }

  async view(checkpoint: Checkpoint, attempt: Attempt | undefined): Promise<LessonView> {
    this.attempt = attempt;
    const verdict = await this.guideFor(checkpoint)?.judge(this.placeOf(checkpoint), attempt?.line, { quick: true });
    return this.describe(checkpoint, verdict);
  }

  /** The last view again, with what takes too long to find out before the prompt. */
  async review(checkpoint: Checkpoint, pause: Pause): Promise<LessonView> {
    const [place, guide] = [this.placeOf(checkpoint), this.guideFor(checkpoint)];
    const { files } = place.world;
    const verdict = await guide?.judge(place, this.attempt?.line);
    if (guide && verdict && (this.deadEnd?.guide !== guide || this.deadEnd.files !== files))
      this.deadEnd = (await guide.isDeadEnd(place, verdict, pause)) ? { guide, files } : undefined;
    return this.describe(checkpoint, verdict);
  }

  /** Whether the shown solution works from how the step began. */
  async suitsSolution(checkpoint: Checkpoint): Promise<boolean> {
    const guide = this.guideFor(checkpoint);
    const end = (await guide?.trails())?.[0]?.at(-1)?.state.position;
    return !guide || !end || guide.passesPlainly(end);
  }

  /** Undefined for a step that the lesson lacks. */
  async jumpTo(checkpoint: Checkpoint, step: number): Promise<Checkpoint | undefined> {
    return this.tutor.lesson.steps[step] && this.tutor.jumpTo(step, this.placeOf(checkpoint).progress.outcomes);
  }

  /** Undefined once the lesson is finished. */
  plan(checkpoint: Checkpoint): Plan | undefined {
    const guide = this.guideFor(checkpoint);
    return (
      guide && {
        start: guide.start.world,
        opening: this.openingOf(guide.start),
        trails: async () => (await guide.trails()).map((trail) => trail.map(({ state }) => state.position.world)),
      }
    );
  }

  async probe(checkpoint: Checkpoint): Promise<Probed> {
    return (await this.guideFor(checkpoint)?.probeChecks(this.placeOf(checkpoint))) ?? [];
  }

  private describe(checkpoint: Checkpoint, verdict: Verdict | undefined): LessonView {
    const { step, hintsOpen, outcomes } = this.placeOf(checkpoint).progress;
    const { solved = false, results = [], mistake, broken } = verdict ?? {};
    return {
      step: Math.min(step, this.tutor.lesson.steps.length),
      checks: results.map(({ check: { label }, passed }) => ({ label, passed, miss: this.attempt?.misses.get(label) })),
      solved,
      hintsOpen,
      mistake: (mistake ?? broken)?.advice,
      deadEnd: (!solved && this.deadEnd && this.deadEnd.guide === this.guideFor(checkpoint)) || undefined,
      outcomes,
    };
  }

  private openingOf({ world, progress }: Place): Opening | undefined {
    return world.files === this.opening?.start.world.files && !progress.step ? this.opening : undefined;
  }

  private guideFor(checkpoint: Checkpoint): Guide | undefined {
    const stepStart = checkpoint.stepStart ?? checkpoint;
    const start = this.placeOf(stepStart);
    const step = this.tutor.stepAt(start);
    if (step && !this.guides.has(stepStart))
      this.guides.set(stepStart, new StepGuide(this.tutor, step, start, this.openingOf(start)?.probed));
    return this.guides.get(stepStart);
  }

  /** Work that was saved as a sandbox counts as the first step. */
  private placeOf({ world, progress: saved }: Checkpoint): Place {
    const progress = saved ?? { step: 0, hintsOpen: 0, seen: [], author: world.shell, outcomes: [] };
    const byStep = this.authors.get(progress.author) ?? [];
    const author = byStep[progress.step] ?? withCurrentFunctions(progress.author, this.tutor.lesson, progress.step);
    byStep[progress.step] = author;
    this.authors.set(progress.author, byStep);
    return { world, progress: { ...progress, author } };
  }
}
