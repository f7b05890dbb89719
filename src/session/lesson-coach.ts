import type { Snapshot } from '../fs/nodes.ts';
import type { Lesson } from '../lesson/lesson.ts';
import { MistakeFinder } from '../lesson/mistakes.ts';
import { playgroundRunner } from '../lesson/runner.ts';
import { type Miss, type Position, type Probed, Tutor } from '../lesson/tutor.ts';
import type { Outcome, World } from '../playground/playground.ts';
import type { Host } from '../shell/command.ts';
import type { ShellState } from '../shell/shell.ts';
import type { Checkpoint } from '../storage/timeline.ts';
import type { Opening } from './opening.ts';
import type { LessonView } from './protocol.ts';

type Place = Position<Snapshot, ShellState>;

/** What the learner last typed, and the output checks that it missed. */
export interface Attempt {
  readonly line: string;
  readonly misses: ReadonlyMap<string, Miss>;
}

/** Where a step's solutions lead. */
export interface Plan {
  readonly start: World;
  /** Set when the step began with it. */
  readonly opening?: Opening;
  /** For each solution, the state after each of its commands. Playing them may take seconds, so ask only when needed. */
  trails(): Promise<World[][]>;
}

/** What is learned about a step by playing it, once for each attempt and only when needed. */
interface StepGuide {
  readonly start: Place;
  trails(): Promise<Place[][]>;
  readonly mistakes: MistakeFinder<Snapshot, ShellState>;
}

function inputsOfChecks({ world, progress }: Place): unknown[] {
  return [world.files, world.shell.cwd, progress.author, progress.step];
}

/** Applies a lesson's rules to a workspace's checkpoints. */
export class LessonCoach {
  private readonly tutor: Tutor<Snapshot, ShellState>;
  private readonly guides = new WeakMap<Checkpoint, StepGuide>();
  private lastProbe: { inputs: readonly unknown[]; probed: Probed } | undefined;
  private opening: Opening | undefined;

  constructor(lesson: Lesson, host: Host) {
    this.tutor = new Tutor(lesson, playgroundRunner(host));
  }

  async start(opening?: Opening): Promise<Checkpoint> {
    if (!opening) return this.tutor.start();
    this.opening = opening;
    this.lastProbe = { inputs: inputsOfChecks(this.placeOf(opening.start)), probed: opening.probed };
    return opening.start;
  }

  async observe(
    before: Checkpoint,
    line: string,
    outcome: Outcome,
    world: World,
  ): Promise<{ checkpoint: Checkpoint; attempt: Attempt }> {
    const { position, misses } = await this.tutor.observe(this.placeOf(before), line, outcome, world);
    return { checkpoint: { ...position, stepStart: before.stepStart ?? before }, attempt: { line, misses } };
  }

  /** The checkpoint with at least this many of its step's hints open, the solution being the last. */
  withHints(checkpoint: Checkpoint, count: number): Checkpoint {
    const { world, progress } = this.placeOf(checkpoint);
    const hintsOpen = Math.min(count, (this.tutor.stepAt({ world, progress })?.hints.length ?? -1) + 1);
    if (hintsOpen <= progress.hintsOpen) return checkpoint;
    return { world, progress: { ...progress, hintsOpen }, stepStart: checkpoint.stepStart ?? checkpoint };
  }

  /** The start of the next step; undefined unless every check passes. */
  async advance(checkpoint: Checkpoint): Promise<Checkpoint | undefined> {
    const place = this.placeOf(checkpoint);
    const solved = this.tutor.stepAt(place) && (await this.tutor.evaluate(place)).every(({ passed }) => passed);
    return solved ? this.tutor.next(place) : undefined;
  }

  async view(checkpoint: Checkpoint, attempt: Attempt | undefined): Promise<LessonView> {
    const place = this.placeOf(checkpoint);
    const results = await this.tutor.evaluate(place, await this.probe(checkpoint));
    const mistake = await this.guideFor(checkpoint)?.mistakes.find(place, results, attempt?.line ?? '');
    return {
      step: Math.min(place.progress.step, this.tutor.lesson.steps.length),
      checks: results.map(({ check: { label }, passed }) => ({ label, passed, miss: attempt?.misses.get(label) })),
      hintsOpen: place.progress.hintsOpen,
      mistake: mistake?.advice,
      outcomes: place.progress.outcomes,
    };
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
        opening:
          guide.start.world.files === this.opening?.start.world.files && !guide.start.progress.step
            ? this.opening
            : undefined,
        trails: async () => (await guide.trails()).map((trail) => trail.map(({ world }) => world)),
      }
    );
  }

  /** Most lines only look around, and then the checks' commands need not run again. */
  async probe(checkpoint: Checkpoint): Promise<Probed> {
    const place = this.placeOf(checkpoint);
    const inputs = inputsOfChecks(place);
    const known = this.lastProbe;
    if (known?.inputs.every((input, i) => input === inputs[i])) return known.probed;
    const probed = await this.tutor.probeChecks(place);
    this.lastProbe = { inputs, probed };
    return probed;
  }

  private guideFor(checkpoint: Checkpoint): StepGuide | undefined {
    const stepStart = checkpoint.stepStart ?? checkpoint;
    const start = this.placeOf(stepStart);
    const step = this.tutor.stepAt(start);
    if (step && !this.guides.has(stepStart)) {
      let played: Promise<Place[][]> | undefined;
      const trails = (): Promise<Place[][]> => {
        played ??= this.tutor.trails(start);
        return played;
      };
      this.guides.set(stepStart, { start, trails, mistakes: new MistakeFinder(this.tutor, step, start, trails) });
    }
    return this.guides.get(stepStart);
  }

  /** Work that was saved as a sandbox counts as the first step. */
  private placeOf({ world, progress }: Checkpoint): Place {
    return { world, progress: progress ?? { step: 0, hintsOpen: 0, seen: [], author: world.shell, outcomes: [] } };
  }
}
