import type { Lesson } from '../../lesson/lesson.ts';
import type { LessonView } from '../../session/protocol.ts';
import type { Emit } from '../contract.ts';

/** A step is done as soon as its checks pass, or, if it has none, once it is left. One that was jumped over is not. */
function isDone({ step, checks, solved, outcomes }: LessonView, index: number): boolean {
  if (index === step) return checks.length > 0 && solved;
  return index < step && outcomes[index] !== 'skipped';
}

/** Sends the events for what has changed between two views of a lesson. */
export function reportProgress({ title, steps }: Lesson, before: LessonView, after: LessonView, emit: Emit): void {
  for (const [index, step] of steps.entries()) {
    if (index < before.step || isDone(before, index) || !isDone(after, index)) continue;
    emit('dojo-step', { step: index + 1, steps: steps.length, title: step.title });
    if (index === steps.length - 1) emit('dojo-complete', { steps: steps.length, title });
  }
}
