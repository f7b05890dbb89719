import type { Memory, MemoryStore } from './memory.ts';

/** The name that a lesson's work, or without one the sandbox's, is saved under. */
export function workspaceOf(lessonId?: string): string {
  return lessonId === undefined ? 'sandbox' : `lesson/${lessonId}`;
}

/** What goes into an export. */
export function listWork(store: MemoryStore): { workspaces: string[]; pageData: Memory } {
  const { progress, lastLesson } = store.read();
  return { workspaces: [undefined, ...Object.keys(progress)].map(workspaceOf), pageData: { progress, lastLesson } };
}
