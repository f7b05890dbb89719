import { hunkLines } from '../../../diff/hunks.ts';
import { WHITESPACE_KEYS } from '../../../diff/lines.ts';
import { encode } from '../../../text/bytes.ts';
import type { Pathspec } from '../../repository/pathspec.ts';
import type { Repository } from '../../repository/repository.ts';
import type { Commit } from '../../store/objects/format.ts';
import { hashObject } from '../../store/objects/store.ts';
import { diffTrees } from './changes.ts';
import { compareContents } from './file-diff.ts';
import { PLUMBING_SETTINGS } from './settings.ts';

/**
 * Equal for two commits that make the same change, whatever its line numbers and whitespace; undefined for a merge.
 * It is for comparing only, and is not the number that `git patch-id` prints.
 */
export async function patchId(repo: Repository, commit: Commit, pathspec?: Pathspec): Promise<string | undefined> {
  const [parent, secondParent] = commit.parents;
  if (secondParent) return undefined;
  const oldTree = parent && (await repo.objects.readCommit(parent)).tree;
  let text = '';
  for (const change of await diffTrees(repo, oldTree, commit.tree, pathspec)) {
    const { path, before, after } = change;
    const diff = await compareContents(repo, change, { ...PLUMBING_SETTINGS, indentHeuristic: false });
    text += `\0${path}\0${before?.mode === after?.mode ? '' : `${before?.mode} ${after?.mode}`}`;
    if (diff.isBinary) text += `${before?.oid} ${after?.oid}`;
    for (const { sign, text: line } of diff.hunks.flatMap((hunk) => hunkLines(hunk, diff.oldLines, diff.newLines))) {
      text += WHITESPACE_KEYS.all(sign + line);
    }
  }
  return hashObject('blob', encode(text));
}
