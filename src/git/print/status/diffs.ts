import { diffIndexToWorkTree, diffTreeToIndex, type FileChange } from '../../changes/diff/changes.ts';
import { selectChanges } from '../../changes/diff/select.ts';
import { type DiffSettings, defaultDiffSettings } from '../../changes/diff/settings.ts';
import type { Git } from '../../repository/invocation.ts';
import { scissors } from '../../repository/message/cleanup.ts';
import { commentOut } from '../../repository/message/message.ts';
import { formatDiff } from '../diff/format.ts';
import { configuredRenames, isCommittable, type Status } from './collect.ts';

/** What `-v` adds to a long status: the staged diff, and with `-vv` the unstaged one. Paths do not limit them. */
export async function formatStatusDiffs(
  git: Git,
  status: Status,
  verbosity: number,
  forEditor: boolean,
): Promise<string> {
  const { repo } = git;
  const { base, index, unstaged, query } = status;
  const renames = query.renames ?? configuredRenames(repo);
  const usual = defaultDiffSettings(git, {
    detects: renames ? (renames.copies ? 'copies' : 'renames') : 'nothing',
    renameScore: renames ? renames.minimumScore : undefined,
    ...(forEditor && { color: false }),
  });
  const heading = (text: string): string => (forEditor ? commentOut(text, git.commentChar) : text);
  const show = async (changes: FileChange[], prefixes: DiffSettings['prefixes']): Promise<string> =>
    formatDiff(git, await selectChanges(repo, changes, usual), { ...usual, prefixes });

  const labelsStaged = verbosity > 1 && isCommittable(status);
  let text = forEditor ? scissors(git.commentChar) : '';
  if (labelsStaged) text += heading(`${forEditor ? '\n' : ''}Changes to be committed:\n`);
  text += await show(await diffTreeToIndex(repo, base?.tree, index), labelsStaged ? ['c/', 'i/'] : usual.prefixes);
  if (verbosity < 2 || unstaged.length === 0) return text;
  text += heading(`${'-'.repeat(50)}\nChanges not staged for commit:\n`);
  return text + (await show(await diffIndexToWorkTree(repo, index), ['i/', 'w/']));
}
