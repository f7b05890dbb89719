import type { Lesson } from '../../lesson/lesson.ts';
import type { LessonView } from '../../session/protocol.ts';

export const DEAD_END =
  'From here, this step can no longer be solved with its own commands alone. Undo may help. Or let a prepared start set it up afresh: the steps that you have done stay done.';

/** What a screen reader should hear about the change from one state of a lesson to the next; empty if nothing. */
export function announceProgress(lesson: Lesson, before: LessonView, after: LessonView): string {
  if (after.step !== before.step) {
    const step = lesson.steps[after.step];
    return step ? `Step ${after.step + 1} of ${lesson.steps.length}: ${step.title}.` : 'Lesson complete.';
  }
  const news = after.checks.flatMap(({ label, passed, miss }, index) => {
    const earlier = before.checks[index];
    if (passed !== earlier?.passed) return `${passed ? 'Done' : 'No longer done'}: ${label}.`;
    return miss && miss.actual !== earlier.miss?.actual ? `Not yet: ${label}. ${miss.reason}` : [];
  });
  if (after.solved && !before.solved) news.push('All checks pass. Control+Enter goes on.');
  if (after.mistake && after.mistake !== before.mistake) news.push(`Not quite. ${after.mistake}`);
  if (after.deadEnd && !before.deadEnd) news.push(DEAD_END);
  return news.join(' ');
}
