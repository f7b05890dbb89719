import { findLesson } from './built-in-lessons.ts';
import type { Memory, MemoryStore } from './memory.ts';

/** The name that a lesson's work, or without one the sandbox's, is saved under. */
export function workspaceOf(lessonId?: string): string {
  if (lessonId === undefined) return 'sandbox';
  const edition = findLesson(lessonId)?.edition;
  return `lesson/${lessonId}${edition ? `/${edition}` : ''}`;
}

/** What goes into an export. */
export function listWork(store: MemoryStore): { workspaces: string[]; pageData: Memory } {
  const { progress, lastLesson } = store.read();
  return { workspaces: [undefined, ...Object.keys(progress)].map(workspaceOf), pageData: { progress, lastLesson } };
}
