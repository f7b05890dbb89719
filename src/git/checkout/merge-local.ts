import { mergeText } from '../../diff/merge.ts';
import { decode, encode } from '../../text/bytes.ts';
import { readContent } from '../diff/changes.ts';
import { notInPlayground } from '../failure.ts';
import type { Conflict } from '../index/index.ts';
import type { Git } from '../invocation.ts';
import { Mode, type Oid } from '../objects/format.ts';
import type { FileMap } from '../objects/trees.ts';
import { writeWorkFile } from '../worktree/files.ts';
import type { LocalMerge } from './options.ts';

export async function mergeLocalChanges(
  _git: Git,
  _base: Oid,
  _to: FileMap,
  _labels: object,
  _merge: LocalMerge,
): Promise<void> {
  throw notInPlayground('git checkout --merge <branch>');
}

export async function recreateConflict(
  git: Git,
  path: string,
  conflict: Conflict,
  { style }: LocalMerge,
): Promise<void> {
  const read = async (side: keyof Conflict): Promise<string> => decode(await readContent(git.repo, conflict[side]));
  const labels = { base: 'base', ours: 'ours', theirs: 'theirs' };
  const { text } = mergeText(await read('base'), await read('ours'), await read('theirs'), { labels, style });
  writeWorkFile(git.repo, path, conflict.ours?.mode ?? Mode.file, encode(text));
}
