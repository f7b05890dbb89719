import type { DirectoryNode } from '../../../fs/nodes.ts';
import { compareBytewise } from '../../../text/bytes.ts';
import { IgnoreRules } from '../../repository/ignore.ts';
import { Pathspec } from '../../repository/pathspec.ts';
import type { Repository } from '../../repository/repository.ts';
import type { Index } from '../../store/index/index.ts';
import { Mode } from '../../store/objects/format.ts';
import { findWorkNode, openNestedRepository } from './files.ts';

export interface UntrackedOptions {
  readonly pathspec?: Pathspec;
  /** By default the standard ones. */
  readonly rules?: IgnoreRules;
  /** Name a folder that holds nothing tracked instead of its files, as `git status` does; or choose which folders. */
  readonly collapse?: boolean | ((folder: string) => boolean);
  /** With `collapse`, name such a folder even when it holds no untracked file. */
  readonly emptyFolders?: boolean;
  /** Also find ignored paths, in one of the ways of `git status --ignored`, or `both` a folder and its files. */
  readonly ignored?: 'traditional' | 'matching' | 'both';
}

/** Sorted paths. Those of folders and nested repositories end in a slash. */
export interface UntrackedPaths {
  readonly untracked: string[];
  readonly ignored: string[];
}

/** What the work tree holds and the index does not. */
export function listUntracked(repo: Repository, index: Index, options: UntrackedOptions = {}): UntrackedPaths {
  const { pathspec = new Pathspec(), rules = new IgnoreRules(repo), collapse, emptyFolders } = options;
  const collapses = typeof collapse === 'function' ? collapse : (): boolean => collapse === true;
  const untracked: string[] = [];
  const ignored: string[] = [];

  const report = (path: string, isIgnored: boolean): void => {
    if (!isIgnored) untracked.push(path);
    else if (options.ignored) ignored.push(path);
  };

  const visitUntrackedFolder = (path: string, folder: DirectoryNode): void => {
    const base = `${path}/`;
    const isIgnored = rules.isIgnored(path, true);
    if (isIgnored && !options.ignored) return;
    const isRepository = folder.entries.has('.git') && openNestedRepository(repo, path);
    if (isIgnored && options.ignored === 'matching') report(base, true);
    else if (isRepository) {
      if (pathspec.matches(base)) report(base, isIgnored);
    } else if (collapses(base) && pathspec.matches(base)) collapseFolder(base, folder, isIgnored);
    else visit(base, folder);
  };

  const collapseFolder = (base: string, folder: DirectoryNode, isIgnored: boolean): void => {
    const [untrackedBefore, ignoredBefore] = [untracked.length, ignored.length];
    visit(base, folder);
    const holdsUntracked = untracked.splice(untrackedBefore).length > 0;
    const holdsIgnored = ignored.length > ignoredBefore;
    // Git names no folder that stands where a tracked file was.
    if (index.has(base.slice(0, -1))) return;
    if (holdsUntracked) report(base, false);
    else if (holdsIgnored && options.ignored === 'traditional') ignored.splice(ignoredBefore, Infinity, base);
    else if (holdsIgnored && options.ignored === 'both') ignored.splice(ignoredBefore, isIgnored ? Infinity : 0, base);
    else if (emptyFolders) report(base, isIgnored);
  };

  const visit = (base: string, folder: DirectoryNode): void => {
    for (const [name, node] of folder.entries) {
      if (name === '.git') continue;
      const path = base + name;
      if (node.kind !== 'directory') {
        if (!index.has(path) && pathspec.matches(path)) report(path, rules.isIgnored(path, false));
      } else if (pathspec.mayMatchUnder(path) && !index.stages(path).some(({ mode }) => mode === Mode.gitlink)) {
        if (index.hasFolder(path)) visit(`${path}/`, node);
        else visitUntrackedFolder(path, node);
      }
    }
  };

  const top = findWorkNode(repo, '');
  if (top?.kind === 'directory') visit('', top);
  return { untracked: untracked.sort(compareBytewise), ignored: ignored.sort(compareBytewise) };
}
