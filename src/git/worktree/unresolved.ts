import type { Git } from '../invocation.ts';

/** Git's error and hint for a command that conflicts stand in the way of; `doing` reads as `Committing`. */
export function reportUnresolved(git: Git, doing: string): void {
  git.error(`${doing} is not possible because you have unmerged files.`);
  git.hint(
    "Fix them up in the work tree, and then use 'git add/rm <file>'\nas appropriate to mark resolution and make a commit.",
    'resolveConflict',
  );
}
