import { basename } from '../../../fs/path.ts';
import { Capture } from '../../../shell/streams.ts';
import type { Git } from '../../repository/invocation.ts';
import { fatal } from '../../store/failure.ts';
import { type DiffFile, readContent } from './changes.ts';

/** The file as a `diff.DRIVER.textconv` command prints it. */
export async function convertToText(
  git: Git,
  command: string,
  file: DiffFile | undefined,
): Promise<DiffFile | undefined> {
  if (!file) return undefined;
  const folder = git.repo.statePath(`textconv-${file.oid}`);
  const path = `${folder}/${basename(file.path)}`;
  const stdout = new Capture();
  git.volume.makeDirectories(folder);
  try {
    git.volume.writeFile(path, await readContent(git.repo, file));
    if ((await git.runShell(command, [path], { stdout })) !== 0) throw fatal('unable to read files to diff');
  } finally {
    git.volume.removeTree(folder);
  }
  return { ...file, data: stdout.bytes() };
}
