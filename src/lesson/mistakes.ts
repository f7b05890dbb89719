import type { Mistake, Step } from './lesson.ts';
import { shownLines } from './matching.ts';
import { tidyCommand } from './notation.ts';
import type { ShellPlace } from './runner.ts';
import type { CheckResult, Position, Tutor } from './tutor.ts';

// Trees rather than commits, whose ids hold the time and the learner's own wording.
const REPOSITORY_PROBES = [
  'git status --porcelain --branch',
  'git log -30 --format=%T',
  'git log --walk-reflogs --format=%T refs/stash --',
];

interface Likeness {
  /** What the step's own checks see. */
  readonly checks: string;
  /** The same, with the shape of the repository. */
  readonly whole: string;
}

/** A state on the way along a solution, and the command that led to it. */
interface Waypoint extends Likeness {
  readonly command: string;
}

function seenByChecks(results: readonly CheckResult[]): string {
  const probed = results.flatMap(({ outcomes }) => outcomes);
  return JSON.stringify(probed.map(shownLines)).replace(/\b[0-9a-f]{7,40}\b/g, 'ID');
}

/** Tells which known mistake, if any, a learner's state resembles. One serves one attempt at one step. */
export class MistakeFinder<Files, Memory extends ShellPlace> {
  private known: Promise<{ start: Likeness; mistakes: Map<Mistake, Likeness> }> | undefined;
  private onTrack: Promise<Waypoint[]> | undefined;

  constructor(
    private readonly tutor: Tutor<Files, Memory>,
    private readonly step: Step,
    private readonly start: Position<Files, Memory>,
    private readonly trails: () => Promise<Position<Files, Memory>[][]>,
  ) {}

  async find(
    position: Position<Files, Memory>,
    results: readonly CheckResult[],
    line: string,
  ): Promise<Mistake | undefined> {
    if (!this.step.mistakes.length || results.every(({ passed }) => passed)) return undefined;
    const typed = this.step.mistakes.filter(
      ({ exchanges }) => tidyCommand(exchanges.at(-1)?.command ?? '') === tidyCommand(line),
    );
    if (position.world.files === this.start.world.files && !typed.length) return undefined;
    this.known ??= this.playMistakes();
    const { start, mistakes } = await this.known;
    // The repository is only worth probing when the checks already see what they see after a mistake.
    const seen = seenByChecks(results);
    if (![...mistakes.values()].some(({ checks }) => checks === seen)) return undefined;
    const present = await this.likenessOf(position, results);
    for (const aspect of ['whole', 'checks'] as const) {
      const alike = [...mistakes]
        .filter(([, likeness]) => likeness[aspect] === present[aspect])
        .map(([mistake]) => mistake);
      const named = alike.find((mistake) => typed.includes(mistake));
      // A mistake that changes nothing can only be known by its command.
      const suspect = present[aspect] === start[aspect] ? aspect === 'whole' && named : (named ?? alike[0]);
      if (!suspect) continue;
      if (present[aspect] === start[aspect]) return suspect;
      // Half way along a solution is no mistake, even if stopping there would be.
      this.onTrack ??= this.playSolutions();
      const passed = (await this.onTrack).filter((waypoint) => waypoint[aspect] === present[aspect]);
      if (!passed.length) return suspect;
      // Unless it was the mistake's own command that left the learner there, such as a commit with nothing staged.
      if (aspect === 'whole' && named && passed.every(({ command }) => command !== tidyCommand(line))) return named;
    }
    return undefined;
  }

  private async likenessOf(position: Position<Files, Memory>, results?: readonly CheckResult[]): Promise<Likeness> {
    const checks = seenByChecks(results ?? (await this.tutor.evaluate(position)));
    const repository = await this.tutor.probe(position, REPOSITORY_PROBES);
    return { checks, whole: checks + JSON.stringify(repository) };
  }

  private async playMistakes(): Promise<{ start: Likeness; mistakes: Map<Mistake, Likeness> }> {
    const mistakes = new Map<Mistake, Likeness>();
    for (const mistake of this.step.mistakes) {
      mistakes.set(mistake, await this.likenessOf(await this.tutor.play(this.start, mistake)));
    }
    return { start: await this.likenessOf(this.start), mistakes };
  }

  private async playSolutions(): Promise<Waypoint[]> {
    const passed: Waypoint[] = [];
    const trails = await this.trails();
    for (const [i, { exchanges }] of this.step.solutions.entries()) {
      for (const [j, position] of (trails[i] ?? []).entries()) {
        passed.push({ ...(await this.likenessOf(position)), command: tidyCommand(exchanges[j]?.command ?? '') });
      }
    }
    return passed;
  }
}
