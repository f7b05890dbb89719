import { NO_BYTES } from '../../../text/bytes.ts';
import { attributesOf } from '../../repository/attributes.ts';
import type { Git } from '../../repository/invocation.ts';
import type { Pathspec } from '../../repository/pathspec.ts';
import type { Repository } from '../../repository/repository.ts';
import { fatal, notInPlayground } from '../../store/failure.ts';
import { foldersAbove, type Index } from '../../store/index/index.ts';
import { EMPTY_BLOB, type FileVersion, Mode } from '../../store/objects/format.ts';
import { differsInWorkTree, findWorkNode, readWorkFile, type WorkFile } from './files.ts';
import { lostEndings } from './line-endings.ts';

/** The index entry that a work-tree file is read against: the merged one, or ours in a conflict. */
export function stagedVersion(index: Index, path: string): FileVersion | undefined {
  return index.get(path) ?? index.get(path, 2) ?? index.stages(path)[0];
}

/** Git's warning, or with `core.safecrlf` its refusal, when a file would not come back with the same line endings. */
function checkLineEndings(git: Git, path: string, file: WorkFile): void {
  const node = findWorkNode(git.repo, path);
  const lost = node?.kind === 'file' && lostEndings(git.repo, path, node.data, file.data);
  if (!lost) return;
  const { config } = git;
  const refuses = config.get('core.safecrlf') === 'warn' ? undefined : config.getBoolean('core.safecrlf');
  if (refuses) throw fatal(`${lost.from} would be replaced by ${lost.to} in ${path}`);
  if (refuses === false) return;
  git.warn(
    `in the working copy of '${path}', ${lost.from} will be replaced by ${lost.to} the next time Git touches it`,
  );
}

export async function stageQuietly(repo: Repository, index: Index, path: string, file: WorkFile): Promise<void> {
  const filter = attributesOf(repo, path).get('filter');
  if (typeof filter === 'string' && repo.config.subsections('filter').includes(filter)) {
    throw notInPlayground(`the ${filter} filter on ${path}`);
  }
  if (file.mode !== Mode.gitlink) await repo.objects.write('blob', file.data);
  index.set(path, file);
}

/** Stores a work-tree file and puts it in `index`, warning if its line endings will change. */
export async function stageFile(git: Git, index: Index, path: string, file: WorkFile): Promise<void> {
  checkLineEndings(git, path, file);
  await stageQuietly(git.repo, index, path, file);
}

/** Makes a file known without staging its content, as `git add -N` does. */
export async function markIntentToAdd(repo: Repository, index: Index, path: string, mode: number): Promise<void> {
  await repo.objects.write('blob', NO_BYTES);
  index.set(path, { mode, oid: EMPTY_BLOB }, { intentToAdd: true });
}

/** The tracked paths that are unmerged or differ in the work tree. */
export async function listUnstaged(repo: Repository, index: Index, pathspec?: Pathspec): Promise<string[]> {
  const paths: string[] = [];
  for (const path of index.paths()) {
    if (pathspec && !pathspec.matches(path)) continue;
    const entry = index.get(path);
    if (!entry || (await differsInWorkTree(repo, entry))) paths.push(path);
  }
  return paths;
}

/** Makes `index` agree with the work tree at these paths, removals included. */
export async function stagePaths(git: Git, index: Index, paths: Iterable<string>): Promise<void> {
  for (const path of paths) {
    await git.process.yieldTurn();
    const file = await readWorkFile(git.repo, path, stagedVersion(index, path));
    if (file) await stageFile(git, index, path, file);
    else index.remove(path);
  }
}

/** Git reaches nothing through a symlink or inside a tracked nested repository. */
export function checkReachable(repo: Repository, index: Index, pathspec: Pathspec): void {
  for (const { path, original } of pathspec.items) {
    for (const folder of foldersAbove(path)) {
      if (findWorkNode(repo, folder)?.kind === 'symlink') {
        throw fatal(`pathspec '${original}' is beyond a symbolic link`);
      }
      if (index.get(folder)?.mode === Mode.gitlink && path !== `${folder}/`) {
        throw fatal(`Pathspec '${original}' is in submodule '${folder}'`);
      }
    }
  }
}

/** Says which items name only entries marked `--skip-worktree`, which git will not update. True if any do. */
export function reportSkipped(git: Git, index: Index, pathspec: Pathspec): boolean {
  if (pathspec.isEmpty || !index.entries().some((entry) => entry.skipWorktree)) return false;
  const unknown = pathspec.unmatched(index.paths());
  const items = pathspec.unmatched(index.paths().filter((path) => !index.get(path)?.skipWorktree));
  const names = items.filter((item) => !unknown.includes(item)).map((item) => item.original);
  if (names.length === 0) return false;
  git.tell(`The following paths and/or pathspecs matched paths that exist
outside of your sparse-checkout definition, so will not be
updated in the index:
${names.join('\n')}`);
  git.hint(
    `If you intend to update such entries, try one of the following:
* Use the --sparse option.
* Disable or modify the sparsity rules.
Disable this message with "git config advice.updateSparsePath false"`,
    'updateSparsePath',
  );
  return true;
}
