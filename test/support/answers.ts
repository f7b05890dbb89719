// Puts answers to a lesson through the same coach that judges a learner.

import type { Lesson } from '../../src/lesson/lesson.ts';
import { playgroundRunner } from '../../src/lesson/runner.ts';
import { LessonCoach } from '../../src/session/lesson/lesson-coach.ts';
import type { LessonView } from '../../src/session/protocol.ts';
import type { Host } from '../../src/shell/command.ts';
import type { Checkpoint } from '../../src/storage/timeline.ts';

export interface Answer {
  readonly step: string;
  readonly kind: 'fair' | 'wrong';
  readonly commands: readonly string[];
  readonly why: string;
}

const noPause = async () => {};

export class Learner {
  readonly coach: LessonCoach;
  private readonly runner;
  private readonly starts: Checkpoint[] = [];

  constructor(
    readonly lesson: Lesson,
    host: Host,
  ) {
    this.coach = new LessonCoach(lesson, host);
    this.runner = playgroundRunner(host);
  }

  /** `onLine` hears each line's view as it would be once the learner has paused. */
  async type(from: Checkpoint, commands: readonly string[], onLine?) {
    let checkpoint = from;
    await this.coach.view(from, undefined);
    for (const text of commands) {
      const { world, outcome } = await this.runner.type(checkpoint.world, text);
      const observed = await this.coach.observe(checkpoint, { text, outcome, attended: false }, world);
      checkpoint = observed.checkpoint;
      await this.coach.view(checkpoint, observed.attempt);
      if (onLine) onLine(await this.coach.review(checkpoint, noPause), text, outcome);
    }
    return checkpoint;
  }

  /** As the shown solutions leave it. */
  async startOf(step: number): Promise<Checkpoint> {
    this.starts[step] ??= step ? (await this.solve(await this.startOf(step - 1))).start : await this.coach.start();
    return this.starts[step];
  }

  /** Types as much of the end of the shown solution as it takes, and goes on to the next step. */
  async solve(start: Checkpoint) {
    const { title, solutions } = this.lesson.steps[start.progress.step];
    const commands = solutions[0]?.exchanges.map(({ command }) => command) ?? [];
    for (const from of [commands.length, ...commands.keys()]) {
      const next = await this.coach.advance(await this.type(start, commands.slice(from)));
      if (next) return next;
    }
    throw new Error(`the shown solution of "${title}" does not work`);
  }

  /** Throws unless the shown solutions lead to the end with no prepared start. */
  async finish(from: Checkpoint): Promise<void> {
    for (let start = from; this.lesson.steps[start.progress.step]; ) {
      const next = await this.solve(start);
      if (next.prepared) throw new Error(`the setup of "${this.lesson.steps[next.start.progress.step].title}" fails`);
      start = next.start;
    }
  }

  /** Gives what is wrong with the verdict, if anything, and the advice that was shown. */
  async judge({ step, kind, commands }: Answer): Promise<{ fault?: string; advice: string[] }> {
    const index = this.lesson.steps.findIndex(({ title }) => title === step);
    if (index < 0) throw new Error(`there is no step "${step}"`);
    const advice = new Set<string>();
    let last: LessonView;
    const end = await this.type(await this.startOf(index), commands, (view, text) => {
      last = view;
      if (view.mistake) advice.add(`after \`${text}\`: ${view.mistake}`);
      if (view.deadEnd) advice.add(`after \`${text}\`: (dead end)`);
    });
    const next = await this.coach.advance(end);
    const verdict = (fault?: string) => ({ fault, advice: [...advice] });
    if (kind === 'wrong') return verdict(next && 'accepted');
    if (!next) return verdict(`rejected: ${last.checks.find(({ passed }) => !passed)?.label ?? last.mistake}`);
    if (next.prepared) return verdict("accepted, but the next step's setup fails");
    return this.finish(next.start).then(
      () => verdict(),
      (error) => verdict(`accepted, but later ${error.message}`),
    );
  }
}
