import { Refusal } from '../client.ts';
import type { Outline, Place } from '../protocol.ts';

export const spacedCode = (code: string): string => `${code.slice(0, 3)} ${code.slice(3)}`;

export function duration(ms: number): string {
  const minutes = Math.floor(ms / 60_000);
  if (minutes < 1) return '<1 min';
  return minutes < 120 ? `${minutes} min` : `${Math.floor(minutes / 60)} h`;
}

/** `step 2`, with the lesson's title if the workshop has several. */
export function describePlace(lessons: readonly Outline[], { lesson, step }: Place): string {
  const outline = lessons.find(({ id }) => id === lesson);
  const where = step === outline?.steps.length ? 'the end' : `step ${step + 1}`;
  return lessons.length > 1 ? `${where} of “${outline?.title ?? lesson}”` : where;
}

export function describeFailure(error: unknown): string {
  return error instanceof Refusal
    ? error.message
    : 'The server could not be reached. Check your connection, then try again.';
}
