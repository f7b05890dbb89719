import { joinPath } from '../../fs/path.ts';
import type { Git } from '../repository/invocation.ts';
import { fatal } from '../store/failure.ts';
import { findInTree } from '../store/objects/trees.ts';
import { type PathName, parsePathName, resolveRevision } from './resolve.ts';

function existsOnDisk({ repo, volume, cwd }: Git, path: string): boolean {
  return volume.findLink(joinPath(repo.workTree ?? cwd, path)) !== undefined;
}

async function explainTreePath(git: Git, { revision, path }: PathName): Promise<string> {
  const { objects, prefix } = git.repo;
  const root = await resolveRevision(git, revision, { quiet: true, prefer: 'tree' });
  if (!root) return `invalid object name '${revision}'.`;
  if (existsOnDisk(git, path)) return `path '${path}' exists on disk, but not in '${revision}'`;
  const tree = await objects.peel(root, 'tree');
  const full = prefix + path;
  if (!tree || !prefix || !(await findInTree(objects, tree, full)))
    return `path '${path}' does not exist in '${revision}'`;
  return `path '${full}' exists, but not '${path}'\nhint: Did you mean '${revision}:${full}' aka '${revision}:./${path}'?`;
}

async function explainIndexPath(git: Git, { stage, path }: PathName): Promise<string> {
  const index = await git.repo.readIndex();
  const [other] = index.stages(path);
  if (other) {
    return `path '${path}' is in the index, but not at stage ${stage}\nhint: Did you mean ':${other.stage}:${path}'?`;
  }
  const [near] = index.stages(git.repo.prefix + path);
  if (near) {
    const spellings = `':${near.stage}:${near.path}' aka ':${near.stage}:./${path}'`;
    return `path '${near.path}' is in the index, but not '${path}'\nhint: Did you mean ${spellings}?`;
  }
  if (existsOnDisk(git, path)) return `path '${path}' exists on disk, but not in the index`;
  return `path '${path}' does not exist (neither on disk nor in the index)`;
}

/** For a name that did not resolve: throws git's explanation if it has the form `rev:path` or `:path`. */
export async function failOnMisspeltPath(git: Git, text: string): Promise<void> {
  const named = text.startsWith(':/') ? undefined : parsePathName(git.repo, text);
  if (named) throw fatal(await (named.revision ? explainTreePath : explainIndexPath)(git, named));
}
