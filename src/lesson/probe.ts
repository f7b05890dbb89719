// Tries a step with answers that its author did not write.

import { ComparedState, type Waypoint } from './compared-state.ts';
import { LessonError } from './errors.ts';
import type { StepGuide } from './guide.ts';
import type { Block, Exchange, Solution } from './lesson.ts';
import { fenced, prompted, tidyCommand } from './notation.ts';
import type { TypedLine } from './output-checks.ts';
import type { ShellPlace } from './runner.ts';
import type { Tutor } from './tutor.ts';
import { NEAR_MISSES, type NearMiss, nearMisses, respell } from './variants.ts';
import { explainUnsolved } from './verify.ts';

const indent = (text: string): string => text.replace(/^/gm, '    ');
const listed = (commands: readonly string[]): string => indent(commands.map(prompted).join('\n'));

function blockOf(line: number, commands: readonly string[]): Block {
  return { line, exchanges: commands.map((command) => ({ line, command, expected: [] })) };
}

/** A mark names a command by its first line, so that a here-document need not be repeated. */
const nameOf = ({ command }: Exchange): string => tidyCommand(command.split('\n')[0] ?? '');

export class StepProber<Files, Memory extends ShellPlace> {
  readonly errors: LessonError[] = [];
  readonly warnings: LessonError[] = [];
  private readonly usedMarks = new Set<string>();

  constructor(
    private readonly tutor: Tutor<Files, Memory>,
    private readonly guide: StepGuide<Files, Memory>,
  ) {}

  async probe(): Promise<void> {
    const { step } = this.guide;
    if (!step.checks.length) return;
    for (const solution of step.solutions) {
      await this.tryRespellings(solution);
      await this.tryNearMisses(solution);
    }
    await this.tryMistakes();
    for (const mark of step.harmless) {
      for (const kind of mark.expected.length ? mark.expected : ['']) {
        const message = `no near miss "${kind}" of this command passes; the kinds are ${Object.keys(NEAR_MISSES).join(', ')}`;
        if (!this.usedMarks.has(`${kind} ${nameOf(mark)}`)) this.warnings.push(new LessonError(mark.line, message));
      }
    }
  }

  private async tryRespellings({ line, exchanges }: Solution): Promise<void> {
    for (const { manner, commands } of respell(exchanges)) {
      const end = await this.tutor.play(this.guide.start, blockOf(line, commands));
      const explanation = await explainUnsolved(this.tutor, this.guide, end);
      const message = `typed ${manner}, this solution ${explanation}\n  It was typed as:\n${listed(commands)}`;
      if (explanation) this.errors.push(new LessonError(line, message));
    }
  }

  private async tryNearMisses({ line, exchanges }: Solution): Promise<void> {
    for (const miss of nearMisses(exchanges)) {
      const end = await this.tutor.play(this.guide.start, blockOf(line, miss.commands));
      if (!(await this.guide.passesPlainly(end)) || (await this.endsAsASolution(new ComparedState(this.tutor, end))))
        continue;
      const isMarked = ({ expected }: Exchange): boolean => expected.includes(miss.kind);
      if (this.guide.step.harmless.some((mark) => nameOf(mark) === nameOf(miss.exchange) && isMarked(mark)))
        this.usedMarks.add(`${miss.kind} ${nameOf(miss.exchange)}`);
      else this.reportNearMiss(miss);
    }
  }

  /** Then the slip made no difference, as when a `git status` is left out. */
  private async endsAsASolution(end: ComparedState<Files, Memory>): Promise<boolean> {
    for (const trail of await this.guide.trails()) {
      if (await end.resembles((trail.at(-1) as Waypoint<Files, Memory>).state, 'outline', 'content')) return true;
    }
    return false;
  }

  private reportNearMiss({ kind, exchange, commands }: NearMiss): void {
    const mark = fenced('cram harmless "WHY"', [prompted(nameOf(exchange)), kind]);
    const lines = [
      `with ${NEAR_MISSES[kind]} here, this solution still passes:`,
      listed(commands),
      '  Add a check or an invariant that it fails. If it is a fair answer, say so in this step:',
      indent(mark),
    ];
    this.errors.push(new LessonError(exchange.line, lines.join('\n')));
  }

  private async tryMistakes(): Promise<void> {
    for (const mistake of this.guide.step.mistakes) {
      let last: TypedLine | undefined;
      const end = await this.guide.play(this.guide.start, mistake, async (line) => {
        last = line;
      });
      const { mistake: found } = await this.guide.judge(end, last);
      if (found?.advice === mistake.advice) continue;
      const reason = found
        ? `the advice of line ${found.line} instead; tell them apart with a "cram when" block`
        : 'no advice, since it looks like a solution under way or its "cram when" block does not hold';
      this.warnings.push(new LessonError(mistake.line, `a learner who makes this mistake gets ${reason}`));
    }
  }
}
