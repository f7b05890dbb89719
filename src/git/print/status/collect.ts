import { compareBytewise } from '../../../text/bytes.ts';
import { diffIndexToWorkTree, diffTreeToIndex, type FileChange } from '../../changes/diff/changes.ts';
import { detectRenames, type RenameOptions } from '../../changes/diff/renames.ts';
import { openNestedRepository } from '../../changes/worktree/files.ts';
import { listUntracked } from '../../changes/worktree/untracked.ts';
import { type Operations, readOperations } from '../../repository/operation.ts';
import type { Pathspec } from '../../repository/pathspec.ts';
import type { Repository } from '../../repository/repository.ts';
import { parseBoolean } from '../../store/config/config.ts';
import type { Conflict, Index } from '../../store/index/index.ts';
import { type Commit, Mode } from '../../store/objects/format.ts';
import type { UntrackedMode } from './settings.ts';

/** How a tracked nested repository differs from its entry. */
export interface NestedState {
  readonly newCommits: boolean;
  readonly modified: boolean;
  readonly untracked: boolean;
}

export interface UnstagedChange extends FileChange {
  readonly nested?: NestedState;
}

export interface UnmergedPath {
  readonly path: string;
  readonly conflict: Conflict;
  /** As the short format has it, such as `UU` or `AA`. */
  readonly code: (typeof CONFLICT_CODES)[number];
  /** 0 when the file is missing. */
  readonly workMode: number;
}

export interface StatusQuery {
  readonly pathspec?: Pathspec;
  /** By default the stored one. */
  readonly index?: Index;
  /** Compare with HEAD's parent, as for a commit that will replace HEAD. */
  readonly amending?: boolean;
  readonly untracked?: UntrackedMode;
  readonly ignored?: 'traditional' | 'matching';
  /** What does not count as a change in a submodule; each includes those before it. */
  readonly overlooks?: 'untracked' | 'dirty' | 'all';
  /** By default what the settings say; false finds none. */
  readonly renames?: RenameOptions | false;
}

/** Every list is in path order. */
export interface Status {
  readonly query: StatusQuery;
  readonly index: Index;
  /** What the index is compared with; undefined before the first commit. */
  readonly base: Commit | undefined;
  readonly operations: Operations;
  readonly staged: readonly FileChange[];
  readonly unstaged: readonly UnstagedChange[];
  readonly unmerged: readonly UnmergedPath[];
  readonly untracked: readonly string[];
  readonly ignored: readonly string[];
}

/** By which stages exist: 1 for the base, 2 for ours, 4 for theirs. */
const CONFLICT_CODES = ['DD', 'AU', 'UD', 'UA', 'DU', 'AA', 'UU'] as const;

function describeUnmerged(index: Index, { path, after }: FileChange): UnmergedPath {
  const stages = index.stages(path).reduce((bits, { stage }) => bits | (1 << (stage - 1)), 0);
  return {
    path,
    conflict: index.conflict(path) ?? {},
    code: CONFLICT_CODES[stages - 1] ?? 'UU',
    workMode: after?.mode ?? 0,
  };
}

export function configuredRenames({ config }: Repository): RenameOptions | false {
  const setting = config.get('status.renames') ?? config.get('diff.renames') ?? 'true';
  const limit = config.getInteger('status.renameLimit') ?? config.getInteger('diff.renameLimit');
  return parseBoolean(setting) !== false && { copies: /^cop(y|ies)$/i.test(setting), limit };
}

/** Adds what has changed inside tracked nested repositories, which their entries alone do not show. */
async function withNestedChanges(
  repo: Repository,
  index: Index,
  changes: readonly FileChange[],
  { pathspec, untracked, overlooks }: StatusQuery,
): Promise<UnstagedChange[]> {
  const byPath = new Map<string, UnstagedChange>(changes.map((change) => [change.path, change]));
  for (const entry of index.entries()) {
    const { path, mode, stage } = entry;
    const inner =
      mode === Mode.gitlink && !stage && pathspec?.matches(path) !== false && openNestedRepository(repo, path);
    if (inner && overlooks === 'all') byPath.delete(path);
    if (!inner || overlooks === 'all') continue;
    const status = await collectStatus(inner, { untracked: overlooks ? 'no' : untracked });
    const modified =
      overlooks !== 'dirty' && status.staged.length + status.unstaged.length + status.unmerged.length > 0;
    const nested = { newCommits: byPath.has(path), modified, untracked: status.untracked.length > 0 };
    const change = byPath.get(path) ?? { status: 'M', path, before: entry, after: entry };
    if (Object.values(nested).includes(true)) byPath.set(path, { ...change, nested });
  }
  return [...byPath.values()].sort((a, b) => compareBytewise(a.path, b.path));
}

export async function readBase(repo: Repository, amending: boolean): Promise<Commit | undefined> {
  const head = await repo.headCommit();
  const parent = head?.parents[0];
  return amending ? (parent === undefined ? undefined : repo.objects.readCommit(parent)) : head;
}

export async function collectStatus(repo: Repository, query: StatusQuery = {}): Promise<Status> {
  const { pathspec, untracked = 'normal', ignored, renames = configuredRenames(repo) } = query;
  const index = query.index ?? (await repo.readIndex());
  const base = await readBase(repo, query.amending ?? false);
  const settle = async (changes: readonly FileChange[]): Promise<FileChange[]> => {
    const merged = changes.filter(({ status }) => status !== 'U');
    return renames ? detectRenames(repo, merged, renames) : merged;
  };
  const inWorkTree = await diffIndexToWorkTree(repo, index, pathspec);
  return {
    query,
    index,
    base,
    operations: readOperations(repo),
    staged: await settle(await diffTreeToIndex(repo, base?.tree, index, pathspec)),
    unstaged: await withNestedChanges(repo, index, await settle(inWorkTree), query),
    unmerged: inWorkTree.filter(({ status }) => status === 'U').map((change) => describeUnmerged(index, change)),
    ...(untracked === 'no'
      ? { untracked: [], ignored: [] }
      : listUntracked(repo, index, { pathspec, collapse: untracked === 'normal', ignored })),
  };
}

/** A merge can be committed even when it changes nothing. */
export function isCommittable({ staged, unmerged, operations }: Status): boolean {
  return staged.length > 0 || (operations.merge && unmerged.length === 0);
}
