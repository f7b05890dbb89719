// A stash that a merge or a rebase makes and applies by itself. Its id waits in a state file, not on the stash list.
import { Capture, DISCARD } from '../../../shell/streams.ts';
import type { Git } from '../../repository/invocation.ts';
import { fatal } from '../../store/failure.ts';

export const MERGE_AUTOSTASH = 'MERGE_AUTOSTASH';

/** Does nothing when there are no local changes. */
export async function createAutostash(git: Git, file: string): Promise<void> {
  const { repo } = git;
  const stdout = new Capture();
  if ((await git.runGit(['stash', 'create', 'autostash'], { stdout })) !== 0) throw fatal('Cannot autostash');
  const oid = stdout.text().trim();
  if (oid === '') return;
  repo.writeState(file, `${oid}\n`);
  git.print(`Created autostash: ${repo.abbreviate(oid)}`);
  // Loaded late, since commit, reset and switch import this file only to end an autostash.
  const { resetToCommit } = await import('../tree-merge/checkout.ts');
  if (!(await resetToCommit(git, repo.head(), 'tracked'))) throw fatal('could not reset --hard');
}

/** The id of the stash that was waiting, if any; it is now the caller's to apply or keep. */
export function takeAutostash({ repo }: Git, file: string): string | undefined {
  const oid = repo.readState(file)?.trim();
  repo.removeState(file);
  return oid || undefined;
}

async function keep(git: Git, oid: string, why: string): Promise<void> {
  if ((await git.runGit(['stash', 'store', '-m', 'autostash', '-q', oid])) !== 0) git.error(`cannot store ${oid}`);
  else
    git.tell(
      `${why}\nYour changes are safe in the stash.\nYou can run "git stash pop" or "git stash drop" at any time.`,
    );
}

export async function applyTaken(git: Git, oid: string | undefined): Promise<void> {
  if (!oid) return;
  const exitCode = await git.runGit(['stash', 'apply', oid], { stdout: DISCARD, stderr: DISCARD });
  if (exitCode === 0) git.tell('Applied autostash.');
  else await keep(git, oid, 'Applying autostash resulted in conflicts.');
}

export function applyAutostash(git: Git, file: string): Promise<void> {
  return applyTaken(git, takeAutostash(git, file));
}

/** Moves it to the stash list, for when its operation is dropped rather than finished. */
export async function saveAutostash(git: Git, file: string): Promise<void> {
  const oid = takeAutostash(git, file);
  if (oid) await keep(git, oid, 'Autostash exists; creating a new stash entry.');
}
