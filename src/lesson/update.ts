import { compileExpectation, matchExpectations } from '../cram/matcher.ts';
import type { Outcome } from '../playground/playground.ts';
import type { LineEdit } from '../text/user-file.ts';
import { lessonLines } from './front-matter.ts';
import type { Block, Check, Exchange, Step } from './lesson.ts';
import { runsAsExpected, shownLines } from './matching.ts';
import { loosen, spellOutput } from './notation.ts';
import { awaitedOutputs, type TypedLine } from './output-checks.ts';
import { parseLesson } from './parse.ts';
import type { Runner, ShellPlace } from './runner.ts';
import { TRANSCRIPT_MARGIN } from './transcript.ts';
import { type Position, Tutor } from './tutor.ts';

interface Played<Files, Memory> {
  readonly end: Position<Files, Memory>;
  readonly typed: readonly TypedLine[];
}

class Updater<Files, Memory extends ShellPlace> {
  /** By the line of the command. */
  readonly edits = new Map<number, LineEdit>();
  private readonly lines: readonly string[];
  private readonly tutor: Tutor<Files, Memory>;

  constructor(source: string, runner: Runner<Files, Memory>) {
    this.lines = lessonLines(source);
    this.tutor = new Tutor(parseLesson(source), runner, (exchange, outcome) => this.acceptSetup(exchange, outcome));
  }

  async updateSteps(onStep: (step: Step) => void): Promise<void> {
    let position = await this.tutor.start();
    for (let step = this.tutor.stepAt(position); step; step = this.tutor.stepAt(position)) {
      onStep(step);
      const [shown, ...alternatives] = step.solutions;
      let end = position;
      if (shown && !this.tutor.canJudge(step)) end = await this.tutor.play(position, shown);
      else if (shown) {
        for (const alternative of alternatives) await this.updateSolution(position, alternative);
        const played = await this.updateSolution(position, shown);
        await this.updateChecks(played);
        end = played.end;
      }
      position = await this.tutor.next(end);
    }
  }

  /** A setup that fails is broken, and writing its failure down would only hide that. */
  private async acceptSetup(exchange: Exchange, outcome: Outcome): Promise<boolean> {
    if (await runsAsExpected(exchange, outcome)) return true;
    if (outcome.exitCode !== 0 && !exchange.expected.includes(`[${outcome.exitCode}]`)) return false;
    await this.accept(exchange, outcome);
    return true;
  }

  private async updateSolution(start: Position<Files, Memory>, solution: Block): Promise<Played<Files, Memory>> {
    let end = start;
    const typed = [];
    for (const exchange of solution.exchanges) {
      const { position, line } = await this.tutor.type(end, exchange.command);
      await this.accept(exchange, line.outcome);
      typed.push(line);
      end = position;
    }
    return { end, typed };
  }

  private async updateChecks({ end, typed }: Played<Files, Memory>): Promise<void> {
    for (const { check, passed, outcomes } of await this.tutor.evaluate(end)) {
      if (passed) continue;
      if (check.kind === 'output') await this.updateOutputCheck(check, typed);
      else for (const [i, exchange] of check.exchanges.entries()) await this.accept(exchange, outcomes[i] as Outcome);
    }
  }

  /** Takes the output of the solution's last command that the check waits for. */
  private async updateOutputCheck(check: Check, typed: Played<Files, Memory>['typed']): Promise<void> {
    for (const { text, outcome } of typed.toReversed()) {
      for (const exchange of check.exchanges) {
        const [printed] = await awaitedOutputs(exchange, text, outcome);
        if (printed) return this.accept(exchange, printed.all);
      }
    }
  }

  private async accept({ line, command, expected, exact }: Exchange, outcome: Outcome): Promise<void> {
    // In a transcript, one command is both a solution and a check.
    if (this.edits.has(line)) return;
    const start = line - 1 + command.split('\n').length;
    const expectations = await Promise.all(
      expected.map(async (text, i) => ({
        ...(await compileExpectation(text, { ellipsis: true })),
        line: this.lines[start + i] ?? '',
      })),
    );
    const actual = shownLines(outcome);
    const margin = exact ? TRANSCRIPT_MARGIN : '';
    const spelled = actual.map((text) => margin + loosen(spellOutput(text, { asciiOnly: exact })));
    const { matched, merged } = matchExpectations(expectations, actual, spelled);
    if (!matched) this.edits.set(line, { start, removed: expected.length, added: merged });
  }
}

/**
 * The edits that put under each command what it really prints: in solutions, in setups that list their output, and in
 * the checks that the shown solution fails. Lines that still match stay as they are written.
 */
export async function findUpdates<Files, Memory extends ShellPlace>(
  source: string,
  runner: Runner<Files, Memory>,
  onStep: (step: Step) => void = () => {},
): Promise<LineEdit[]> {
  const updater = new Updater(source, runner);
  await updater.updateSteps(onStep);
  return [...updater.edits.values()];
}
