import { CommandFailure } from '../../../shell/command.ts';
import { checkOutFile, readWorkFile, removeWorkFile } from '../../changes/worktree/files.ts';
import { runHook } from '../../repository/hooks.ts';
import type { Git } from '../../repository/invocation.ts';
import type { Pathspec } from '../../repository/pathspec.ts';
import { requireKnownPaths } from '../../repository/pathspec-options.ts';
import { failure, fatal } from '../../store/failure.ts';
import { type Conflict, type Index, isValidPath } from '../../store/index/index.ts';
import { type Oid, sameVersion, ZERO_OID } from '../../store/objects/format.ts';
import { type FileMap, flattenTree } from '../../store/objects/trees.ts';
import type { LocalMerge } from './options.ts';

/** What `git restore`, or `git checkout` with paths, is to do. */
export interface RestoreRequest {
  readonly pathspec: Pathspec;
  /** A tree; by default the index is the source. */
  readonly source: Oid | undefined;
  readonly toIndex: boolean;
  readonly toWorkTree: boolean;
  /** Whether files that the source lacks are kept. */
  readonly overlay: boolean;
  /** The ways to deal with a conflicted file, which is otherwise an error. */
  readonly side: 'ours' | 'theirs' | undefined;
  readonly merge: LocalMerge | undefined;
  readonly skipsUnmerged: boolean;
  readonly quiet: boolean;
  /** Whether to say how many files were written. */
  readonly counts: boolean;
}

export function checkConflictOptions({ side, merge, skipsUnmerged }: RestoreRequest, forced: boolean): void {
  if ([side, merge, forced].filter(Boolean).length > 1) {
    throw fatal('git checkout: --ours/--theirs, --force and --merge are incompatible when\nchecking out of the index.');
  }
  if (skipsUnmerged && merge) throw fatal("options '--ignore-unmerged' and '-m' cannot be used together");
}

function conflictProblem({ side, merge, overlay }: RestoreRequest, conflict: Conflict): string | undefined {
  if (side) return conflict[side] || !overlay ? undefined : `does not have ${side.slice(0, -1)} version`;
  if (merge) return conflict.ours && conflict.theirs ? undefined : 'does not have all necessary versions';
  return 'is unmerged';
}

function checkConflicts(git: Git, request: RestoreRequest, index: Index, paths: readonly string[]): void {
  const errors: string[] = [];
  for (const path of paths) {
    const conflict = index.conflict(path);
    const problem = conflict && conflictProblem(request, conflict);
    if (problem && !request.skipsUnmerged) errors.push(`error: path '${path}' ${problem}`);
    else if (conflict && request.skipsUnmerged && !request.quiet) git.warn(`path '${path}' is unmerged`);
  }
  if (errors.length) throw new CommandFailure(errors.join('\n'));
}

/** Puts the source's files in `index`, and gives the paths at which that changed it. */
function takeFromSource(index: Index, files: FileMap, pathspec: Pathspec): Set<string> {
  const changed = new Set<string>();
  for (const [path, version] of files) {
    const staged = index.get(path);
    if (!pathspec.matches(path) || (sameVersion(staged, version) && !staged?.intentToAdd)) continue;
    if (!isValidPath(path)) throw failure(`invalid path '${path}'`);
    index.set(path, version);
    changed.add(path);
  }
  return changed;
}

class Restoration {
  written = 0;
  recreated = 0;

  constructor(
    private readonly git: Git,
    private readonly request: RestoreRequest,
  ) {}

  async restoreFile(index: Index, path: string, evenIfSame: boolean): Promise<void> {
    const { repo } = this.git;
    const { side, merge } = this.request;
    const conflict = index.conflict(path);
    const version = conflict ? side && conflict[side] : index.get(path);
    if (version) {
      if (!evenIfSame && !conflict && sameVersion(version, await readWorkFile(repo, path, version))) return;
      await checkOutFile(repo, path, version);
      this.written++;
    } else if (side && !this.request.overlay) removeWorkFile(repo, path);
    else if (conflict && merge) {
      const { recreateConflict } = await import('./merge-local.ts');
      await recreateConflict(this.git, path, conflict, merge);
      this.recreated++;
    }
  }

  report(): void {
    const { git, written, recreated } = this;
    const { source } = this.request;
    if (recreated) git.tell(`Recreated ${recreated} merge conflict${recreated === 1 ? '' : 's'}`);
    if (recreated && !written && !source) return;
    git.tell(
      `Updated ${written} path${written === 1 ? '' : 's'} from ${source ? git.repo.abbreviate(source) : 'the index'}`,
    );
  }
}

export async function restorePaths(git: Git, request: RestoreRequest): Promise<number> {
  const { repo } = git;
  const { pathspec, source, overlay } = request;
  repo.checkIndexUnlocked();
  const index = await repo.readIndex();
  const files = await flattenTree(repo.objects, source);
  const changed = takeFromSource(index, files, pathspec);
  const isAbsent = (path: string): boolean => source !== undefined && !files.has(path);
  const candidates = index.paths().filter((path) => !index.get(path)?.skipWorktree && !(overlay && isAbsent(path)));
  requireKnownPaths(pathspec, candidates);
  const paths = candidates.filter((path) => pathspec.matches(path));
  if (request.merge) for (const path of paths) index.unresolve(path);
  checkConflicts(git, request, index, paths);

  const restoration = new Restoration(git, request);
  for (const path of paths) {
    await git.process.yieldTurn();
    if (isAbsent(path)) {
      index.remove(path);
      if (request.toWorkTree) removeWorkFile(repo, path);
    } else if (request.toWorkTree) await restoration.restoreFile(index, path, changed.has(path));
  }
  if (request.counts) restoration.report();
  if (request.toIndex || (request.merge && !source)) await repo.writeIndex(index);
  const head = repo.head() ?? ZERO_OID;
  return (await runHook(git, 'post-checkout', [head, head, '0'])) ? 1 : 0;
}
