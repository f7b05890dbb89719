import { diffFileMaps } from '../../changes/diff/changes.ts';
import { Application, findPatchBase } from '../../changes/patch/apply.ts';
import type { FilePatch } from '../../changes/patch/parse.ts';
import type { Git } from '../../repository/invocation.ts';
import { quotePath } from '../../repository/quote.ts';
import { Index } from '../../store/index/index.ts';
import { EMPTY_TREE, Mode } from '../../store/objects/format.ts';
import { buildTree } from '../../store/objects/trees.ts';
import { checkOutMerge } from '../tree-merge/checkout.ts';
import { readMergeSettings } from '../tree-merge/settings.ts';
import { mergeTrees } from '../tree-merge/trees.ts';

/** The files that the patches were made from, as far as their `index` lines tell. */
async function reconstructBase(git: Git, patches: readonly FilePatch[]): Promise<Index | undefined> {
  const current = await git.repo.readIndex();
  const base = new Index();
  for (const patch of patches) {
    const { before, hunks } = patch;
    if (!before) continue;
    const oid = (await findPatchBase(git, patch)) ?? (hunks.length ? undefined : current.get(before.path)?.oid);
    if (!oid) {
      const cause = hunks.length
        ? `sha1 information is lacking or useless (${before.path}).`
        : `mode change for ${before.path}, which is not in current HEAD`;
      git.error(`${cause}\nerror: could not build fake ancestor`);
      return undefined;
    }
    base.set(before.path, { mode: before.mode ?? Mode.file, oid });
  }
  return base;
}

/** `git am -3`: applies the patches to the files they were made from, and merges that into HEAD. True if it is clean. */
export async function mergePatches(
  git: Git,
  patches: readonly FilePatch[],
  subject: string,
  quiet: boolean,
): Promise<boolean> {
  const { repo } = git;
  const say = (line: string): void => void (quiet || git.print(line));
  const index = await reconstructBase(git, patches);
  if (!index) return false;
  const base = await buildTree(repo.objects, index.files());
  say('Using index info to reconstruct a base tree...');
  for (const { status, path } of diffFileMaps(await repo.headFiles(), index.files())) {
    if (status === 'A' || status === 'M') say(`${status}\t${quotePath(git.config, path)}`);
  }
  const application = new Application(git, index, { target: 'index' });
  if (!(await application.check(patches))) {
    git.error('Did you hand edit your patch?\nIt does not apply to blobs recorded in its index.');
    return false;
  }
  await application.write();
  say('Falling back to patching base and 3-way merge...');
  const ours = (await repo.headCommit())?.tree ?? EMPTY_TREE;
  const merge = await mergeTrees(repo, {
    trees: { base, ours, theirs: await buildTree(repo.objects, index.files()) },
    labels: { base: 'constructed merge base', ours: 'HEAD', theirs: subject },
    settings: readMergeSettings(git.config),
  });
  const isClean = (await checkOutMerge(git, ours, quiet ? { ...merge, messages: [] } : merge)) && merge.clean;
  if (!isClean) git.error('Failed to merge in the changes.');
  return isClean;
}
