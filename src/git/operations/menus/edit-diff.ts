import { diffIndexToWorkTree } from '../../changes/diff/changes.ts';
import { PLUMBING_SETTINGS } from '../../changes/diff/settings.ts';
import { formatDiff } from '../../print/diff/format.ts';
import { launchEditor } from '../../repository/editor.ts';
import type { Git } from '../../repository/invocation.ts';
import type { Pathspec } from '../../repository/pathspec.ts';
import { fatal } from '../../store/failure.ts';

const PATCH_FILE = 'ADD_EDIT.patch';
// Git gives more context than usual, so that the patch still applies after editing.
const CONTEXT_LINES = 7;

/** `git add -e`: opens the unstaged diff in the editor and stages what is saved. */
export async function stageEditedDiff(git: Git, pathspec: Pathspec): Promise<number> {
  const { repo } = git;
  const path = repo.statePath(PATCH_FILE);
  const changes = await diffIndexToWorkTree(repo, await repo.readIndex(), pathspec);
  repo.writeState(PATCH_FILE, await formatDiff(git, changes, { ...PLUMBING_SETTINGS, context: CONTEXT_LINES }));
  const edited = await launchEditor(git, path);
  if (edited === undefined) throw fatal('editing patch failed');
  if (edited === '') throw fatal('Empty patch. Aborted.');
  const exitCode = await git.runGit(['apply', '--recount', '--cached', path], { cwd: repo.root });
  if (exitCode !== 0) throw fatal(`Could not apply '${repo.displayPath(path)}'`);
  repo.removeState(PATCH_FILE);
  return 0;
}
