import type { Invocation } from '../shell/invocations.ts';
import { type Aspect, type ComparedState, type Waypoint, withoutIds } from './compared-state.ts';
import type { Mistake } from './lesson.ts';
import { tidyCommand } from './notation.ts';
import type { TypedLine } from './output-checks.ts';
import type { ShellPlace } from './runner.ts';
import type { Tutor } from './tutor.ts';

const wordsOf = ({ forms }: Invocation): readonly string[] => forms.at(-1) ?? [];

/** The program, its subcommand and its flags, with what came of them. Messages and the like may differ. */
function gistOf(invocation: Invocation): string {
  const [program, first, ...rest] = wordsOf(invocation);
  const output = invocation.output();
  const telling = output.trim() ? rest.filter((word) => word.startsWith('-')).sort() : rest;
  return JSON.stringify([program, first, telling, withoutIds([{ output, exitCode: invocation.exitCode }])]);
}

/** Whether the learner's line ended in the same command as the written one, to the same effect. */
function repeats(line: TypedLine | undefined, written: TypedLine): boolean {
  if (!line) return false;
  if (tidyCommand(line.text) === tidyCommand(written.text)) return line.outcome.exitCode === written.outcome.exitCode;
  const last = written.outcome.invocations.at(-1);
  const alike = line.outcome.invocations.filter((each) => last && wordsOf(each)[1] === wordsOf(last)[1]);
  return last !== undefined && alike.some((each) => gistOf(each) === gistOf(last));
}

/** Can be told without playing the mistake. */
function mayRepeat(line: TypedLine | undefined, { exchanges }: Mistake): boolean {
  const written = tidyCommand(exchanges.at(-1)?.command ?? '');
  const names = (invocation: Invocation): boolean => written.includes(wordsOf(invocation).slice(0, 2).join(' '));
  return line !== undefined && (written === tidyCommand(line.text) || line.outcome.invocations.some(names));
}

/** Tells which known mistake, if any, a learner has made. Where in doubt it names none: false advice is worse. */
export class MistakeFinder<Files, Memory extends ShellPlace> {
  private readonly played = new Map<Mistake, Promise<Waypoint<Files, Memory> | undefined>>();

  constructor(
    private readonly tutor: Tutor<Files, Memory>,
    private readonly start: ComparedState<Files, Memory>,
    private readonly trails: () => Promise<Waypoint<Files, Memory>[][]>,
  ) {}

  /** `line` is what the learner last typed. */
  async find(present: ComparedState<Files, Memory>, line: TypedLine | undefined): Promise<Mistake | undefined> {
    const mistakes = this.tutor.stepAt(this.start.position)?.mistakes ?? [];
    const named = mistakes.filter((mistake) => mayRepeat(line, mistake));
    const untouched = present.position.world.files === this.start.position.world.files;
    for (const mistake of new Set(untouched ? named : [...named, ...mistakes])) {
      if (await this.wasMade(mistake, present, line)) return mistake;
    }
    return undefined;
  }

  private async wasMade(mistake: Mistake, present: ComparedState<Files, Memory>, line?: TypedLine): Promise<boolean> {
    const end = await this.play(mistake);
    if (!end || !(await present.resembles(end.state))) return false;
    const repeated = repeats(line, end.line);
    // The same error from the same command speaks for itself, whatever the learner has put in the files.
    const aspects: Aspect[] = repeated && end.line.outcome.exitCode ? ['outline'] : ['outline', 'content'];
    const fits = mistake.condition
      ? await this.tutor.holds(present.position, mistake.condition)
      : await present.resembles(end.state, ...aspects, 'cause');
    if (!fits) return false;
    // To be at the start or half way along a solution is no mistake, even if stopping there would be. It takes the
    // mistake's own command, such as a commit with nothing staged, and one that no solution has at that point.
    let isOnTrack = await present.resembles(this.start, ...aspects);
    if (isOnTrack && !repeated) return false;
    for (const waypoint of (await this.trails()).flat()) {
      if (!(await present.resembles(waypoint.state, ...aspects))) continue;
      if (repeats(line, waypoint.line)) return false;
      isOnTrack = true;
    }
    return repeated || !isOnTrack;
  }

  private play(mistake: Mistake): Promise<Waypoint<Files, Memory> | undefined> {
    const end = this.played.get(mistake) ?? this.start.walk(mistake).then((trail) => trail.at(-1));
    this.played.set(mistake, end);
    return end;
  }
}
