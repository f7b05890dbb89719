import { isWithin } from '../../../fs/path.ts';
import { CommandFailure } from '../../../shell/command.ts';
import { compareBytewise } from '../../../text/bytes.ts';
import { IgnoreRules } from '../../repository/ignore.ts';
import { Pathspec } from '../../repository/pathspec.ts';
import type { Repository } from '../../repository/repository.ts';
import { type Conflict, foldersAbove, type Index, type IndexEntry, isValidPath } from '../../store/index/index.ts';
import { type FileVersion, Mode, sameVersion } from '../../store/objects/format.ts';
import type { FileMap } from '../../store/objects/trees.ts';
import { checkOutFile, findWorkNode, readWorkFile, removeWorkFile } from './files.ts';
import { type Obstacle, WorkTreeRefusal } from './refusal.ts';
import { listUntracked } from './untracked.ts';

export interface UpdateOptions {
  /**
   * Words a refusal: "would be overwritten by ACTION", as `checkout` or `merge`. Without it the wording is that of
   * git's plumbing and of `git reset`, which name only the first path.
   */
  readonly action?: string;
  /** What may be lost: nothing by default, changes to `tracked` files, or `everything` in the way. */
  readonly discard?: 'tracked' | 'everything';
  /** Ignored files are overwritten unless this is set. */
  readonly keepIgnored?: boolean;
  /** Leave the files alone; unless something is discarded, they are still checked. */
  readonly indexOnly?: boolean;
  /** Only check. */
  readonly dryRun?: boolean;
  /** Hears of a folder that stays because it has content, where an entry was removed. */
  warn?(message: string): void;
}

/** What becomes of a path: a new version, removal, or a refusal because of what is staged for it. */
export type Outcome = FileVersion | 'remove' | 'refuse';

/** Finds the work that a plan would destroy. */
class Inspection {
  readonly obstacles: Obstacle[] = [];
  private readonly refused = new Set<string>();
  private readonly rules: IgnoreRules;

  constructor(
    private readonly repo: Repository,
    private readonly index: Index,
    private readonly plan: ReadonlyMap<string, Outcome>,
    private readonly options: UpdateOptions,
  ) {
    this.rules = new IgnoreRules(repo, { standard: !options.keepIgnored });
  }

  async check(path: string, outcome: Outcome): Promise<void> {
    // Git does not look inside a path that it has refused.
    if (foldersAbove(path).some((folder) => this.refused.has(folder))) return;
    const found = this.obstacles.length;
    const entry = this.index.get(path);
    if (outcome === 'refuse') this.obstacles.push({ kind: 'staged', path });
    else if (this.mayHoldUntracked(path, outcome)) await this.checkVacant(path, outcome);
    if (entry && this.obstacles.length === found) await this.checkUnchanged(entry);
    if (this.obstacles.length > found) this.refused.add(path);
  }

  /** A path that is not tracked, or a folder that stands in place of a conflicted or doomed file. */
  private mayHoldUntracked(path: string, outcome: Outcome): boolean {
    const [entry] = this.index.stages(path);
    if (this.options.indexOnly || !entry) return !this.options.indexOnly;
    const isFolder = entry.mode !== Mode.gitlink && findWorkNode(this.repo, path)?.kind === 'directory';
    return isFolder && (entry.stage > 0 || outcome === 'remove');
  }

  /** A missing file is no obstacle: nothing of it can be lost. */
  private async checkUnchanged(entry: IndexEntry): Promise<boolean> {
    const { path } = entry;
    if (this.options.discard || entry.mode === Mode.gitlink) return true;
    const isMissing = !findWorkNode(this.repo, path) && this.fileAbove(path) === undefined;
    if (isMissing || (!entry.intentToAdd && sameVersion(entry, await readWorkFile(this.repo, path, entry))))
      return true;
    this.obstacles.push({ kind: 'unstaged', path });
    return false;
  }

  private async checkVacant(path: string, outcome: FileVersion | 'remove'): Promise<void> {
    const occupied = this.fileAbove(path) ?? path;
    const node = findWorkNode(this.repo, occupied);
    const isFolder = node?.kind === 'directory';
    if (!node || (isFolder && outcome !== 'remove' && outcome.mode === Mode.gitlink)) return;
    if (isFolder && isWithin(path, this.repo.prefix)) this.obstacles.push({ kind: 'workingFolder', path });
    else if (this.options.discard === 'everything' || this.rules.isIgnored(occupied, isFolder)) return;
    else if (isFolder) await this.checkFolder(path);
    else if (!(this.index.has(occupied) && this.plan.get(occupied) === 'remove')) {
      this.obstacles.push({ kind: outcome === 'remove' ? 'untrackedRemoved' : 'untracked', path: occupied });
    }
  }

  private async checkFolder(path: string): Promise<void> {
    for (const entry of this.index.hasFolder(path) ? this.index.entries() : []) {
      if (entry.stage === 0 && isWithin(path, entry.path) && !(await this.checkUnchanged(entry))) return;
    }
    const { untracked } = listUntracked(this.repo, this.index, { pathspec: Pathspec.of([path]), rules: this.rules });
    if (untracked.length) this.obstacles.push({ kind: 'folder', path });
  }

  private fileAbove(path: string): string | undefined {
    return foldersAbove(path).find((folder) => (findWorkNode(this.repo, folder)?.kind ?? 'directory') !== 'directory');
  }
}

/**
 * Carries out a plan on the files and on `index`, then stores the index with `conflicts` in it. It first checks every
 * path, and throws a `WorkTreeRefusal` rather than lose work.
 */
export async function updateWorkTree(
  repo: Repository,
  index: Index,
  plan: ReadonlyMap<string, Outcome>,
  options: UpdateOptions,
  conflicts: ReadonlyMap<string, Conflict> = new Map(),
): Promise<Index> {
  repo.checkIndexUnlocked();
  const steps = [...plan].sort(([a], [b]) => compareBytewise(a, b));
  const invalid = steps.filter(([path, outcome]) => typeof outcome !== 'string' && !isValidPath(path));
  if (invalid.length) throw new CommandFailure(invalid.map(([path]) => `error: invalid path '${path}'`).join('\n'));
  if (repo.workTree) {
    const inspection = new Inspection(repo, index, plan, options);
    for (const [path, outcome] of steps) await inspection.check(path, outcome);
    if (inspection.obstacles.length) throw new WorkTreeRefusal(repo, inspection.obstacles, options.action);
  }
  if (options.dryRun) return index;
  for (const [path, outcome] of steps) {
    if (outcome !== 'remove' || !index.has(path)) continue;
    const isNested = index.get(path)?.mode === Mode.gitlink;
    index.remove(path);
    if (options.indexOnly) continue;
    removeWorkFile(repo, path);
    if (!findWorkNode(repo, path)) continue;
    options.warn?.(
      isNested ? `unable to rmdir '${path}': Directory not empty` : `unable to unlink '${path}': Is a directory`,
    );
  }
  for (const [path, outcome] of steps) {
    if (typeof outcome === 'string') continue;
    index.set(path, outcome, { skipWorktree: index.get(path)?.skipWorktree });
    if (!options.indexOnly) await checkOutFile(repo, path, outcome);
  }
  for (const [path, conflict] of conflicts) index.setConflict(path, conflict);
  index.resolved.clear();
  await repo.writeIndex(index);
  return index;
}

/** The two-tree rules of `git read-tree -m`; undefined leaves the path as it is. */
function carryOver(
  index: Index,
  path: string,
  before: FileVersion | undefined,
  after: FileVersion | undefined,
  discards: boolean,
): Outcome | undefined {
  const staged = index.get(path);
  const unchanged = sameVersion(before, after);
  if (index.conflict(path)) return unchanged || discards ? (after ?? 'remove') : 'refuse';
  if (unchanged) return undefined;
  if (!staged && !after) return 'remove';
  if (sameVersion(staged, after)) return undefined;
  return sameVersion(staged, before) ? (after ?? 'remove') : 'refuse';
}

/**
 * Moves the index and the files from one tree to another, carrying local changes along, as a switch of branches or a
 * fast-forward does. For a merge that stops, `to` holds the files with their markers and `conflicts` their stages.
 */
export async function switchWorkTree(
  repo: Repository,
  from: FileMap,
  to: FileMap,
  options: UpdateOptions = {},
  conflicts?: ReadonlyMap<string, Conflict>,
): Promise<Index> {
  const index = await repo.readIndex();
  // Before the first checkout there is no index, which is not the same as every file being staged for removal.
  const base: FileMap = repo.volume.isFile(repo.indexPath) ? from : new Map();
  const plan = new Map<string, Outcome>();
  for (const path of new Set([...base.keys(), ...to.keys(), ...index.unmergedPaths()])) {
    const outcome = carryOver(index, path, base.get(path), to.get(path), options.discard !== undefined);
    if (outcome) plan.set(path, outcome);
  }
  return updateWorkTree(repo, index, plan, options, conflicts);
}

/**
 * Makes the index and the files those of a tree. By default this is `git reset --hard`. With options that discard
 * nothing it is `git reset --merge`, which keeps unstaged changes.
 */
export async function resetWorkTree(
  repo: Repository,
  to: FileMap,
  options: UpdateOptions = { discard: 'everything' },
): Promise<Index> {
  const index = await repo.readIndex();
  const plan = new Map<string, Outcome>();
  const restoresFiles = options.discard && !options.indexOnly;
  for (const path of index.paths()) if (!to.has(path)) plan.set(path, 'remove');
  for (const [path, version] of to) {
    const staged = index.get(path);
    const isStale =
      !sameVersion(staged, version) ||
      staged?.intentToAdd ||
      (restoresFiles && !staged?.skipWorktree && !sameVersion(version, await readWorkFile(repo, path, staged)));
    if (isStale) plan.set(path, version);
  }
  return updateWorkTree(repo, index, plan, options);
}
