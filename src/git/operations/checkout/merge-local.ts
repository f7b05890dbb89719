import { mergeText } from '../../../diff/merge.ts';
import { CommandFailure } from '../../../shell/command.ts';
import { decode, encode } from '../../../text/bytes.ts';
import { readContent } from '../../changes/diff/changes.ts';
import { countsAsBinary } from '../../changes/diff/file-diff.ts';
import { writeWorkFile } from '../../changes/worktree/files.ts';
import { WorkTreeRefusal } from '../../changes/worktree/refusal.ts';
import { listUnstaged, stagePaths } from '../../changes/worktree/stage.ts';
import { resetWorkTree } from '../../changes/worktree/update.ts';
import type { Git } from '../../repository/invocation.ts';
import { fatal } from '../../store/failure.ts';
import { type Conflict, Index } from '../../store/index/index.ts';
import { Mode, type Oid } from '../../store/objects/format.ts';
import { buildTree, flattenTree } from '../../store/objects/trees.ts';
import { stagedPaths } from '../tree-merge/checkout.ts';
import { type MergeSettings, readMergeSettings } from '../tree-merge/settings.ts';
import { mergeTrees } from '../tree-merge/trees.ts';
import type { LocalMerge } from './options.ts';

function settingsFor({ config }: Git, { style }: LocalMerge): MergeSettings {
  return { ...readMergeSettings(config), ...(style && { style }) };
}

/** `git checkout -m BRANCH`: moves to the tree `to`, and merges the unstaged changes into its files. */
export async function mergeLocalChanges(
  git: Git,
  from: Oid,
  to: Oid,
  names: { readonly base: string; readonly ours: string },
  how: LocalMerge,
): Promise<void> {
  const { repo } = git;
  const staged = await stagedPaths(repo, from);
  if (staged.length) throw fatal(`cannot continue with staged changes in the following files:\n${staged.join(' ')}`);
  const local = await repo.readIndex();
  await stagePaths(git, local, await listUnstaged(repo, local));
  const { tree, conflicts } = await mergeTrees(repo, {
    trees: { base: from, ours: to, theirs: await buildTree(repo.objects, local.files()) },
    labels: { ...names, theirs: 'local' },
    settings: settingsFor(git, how),
  });
  await resetWorkTree(repo, await flattenTree(repo.objects, tree), { discard: 'tracked' }).catch((error: unknown) => {
    throw error instanceof WorkTreeRefusal ? new CommandFailure(error.message, 128) : error;
  });
  const index = Index.of(await flattenTree(repo.objects, to));
  for (const [path, conflict] of conflicts) index.setConflict(path, conflict);
  await repo.writeIndex(index);
}

/** `git checkout -m FILE`: writes the file with its conflict markers again. */
export async function recreateConflict(git: Git, path: string, conflict: Conflict, how: LocalMerge): Promise<void> {
  const read = (side: keyof Conflict): Promise<Uint8Array> => readContent(git.repo, conflict[side]);
  const [base, ours, theirs] = [await read('base'), await read('ours'), await read('theirs')];
  const mode = conflict.ours?.mode ?? Mode.file;
  if (countsAsBinary(undefined, [base, ours, theirs])) {
    git.warn(`Cannot merge binary files: ${path} (ours vs. theirs)`);
    writeWorkFile(git.repo, path, mode, ours);
    return;
  }
  const labels = { base: 'base', ours: 'ours', theirs: 'theirs' };
  const { text } = mergeText(decode(base), decode(ours), decode(theirs), {
    labels,
    style: settingsFor(git, how).style,
  });
  writeWorkFile(git.repo, path, mode, encode(text));
}
