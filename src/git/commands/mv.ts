import { attempt, FsError } from '../../fs/errors.ts';
import { isWithin, joinPath } from '../../fs/path.ts';
import { linkModule, moduleAt, modulesFile, stageModulesFile } from '../changes/submodules.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { describeOutside, pathFromTop } from '../repository/pathspec.ts';
import type { Repository } from '../repository/repository.ts';
import { fatal } from '../store/failure.ts';
import type { Index } from '../store/index/index.ts';
import { Mode } from '../store/objects/format.ts';

interface Move {
  readonly source: string;
  readonly target: string;
  /** A file that moves along with its folder, so that only its index entry is left to rename. */
  readonly carried?: boolean;
}

function resolve(repo: Repository, name: string): string {
  const path = pathFromTop(repo, name);
  if (path === undefined) throw fatal(describeOutside(repo, name));
  return path;
}

function listMoves(repo: Repository, names: readonly string[], destination: string): Move[] {
  const sources = names.map((name) => resolve(repo, name.replace(/(?<=[^/])\/+$/, '')));
  const target = resolve(repo, destination);
  const kindOf = (path: string): string | undefined => repo.volume.findLink(repo.workPath(path))?.kind;
  if (kindOf(target) === 'directory') {
    return sources.map((source) => ({ source, target: joinPath(target, source.slice(source.lastIndexOf('/') + 1)) }));
  }
  const [source = '', ...others] = sources;
  if (others.length) throw fatal(`destination '${target}' is not a directory`);
  return [{ source, target: kindOf(source) === 'directory' ? target.replace(/\/$/, '') : target }];
}

/** Git's reason for refusing the move, if it has one. */
function objection(repo: Repository, index: Index, { source, target }: Move, force: boolean): string | undefined {
  const from = repo.volume.findLink(repo.workPath(source));
  const to = repo.volume.findLink(repo.workPath(target));
  if (!from || source === '') return 'bad source';
  // Git finds nothing to move in a folder that is named `.` or `..`.
  if (source.endsWith('/')) return 'source directory is empty';
  if (isWithin(source, target)) return 'can not move directory into itself';
  if (from.kind === 'directory') {
    if (to) return 'cannot move directory over file';
    return index.hasFolder(source) || index.has(source) ? undefined : 'source directory is empty';
  }
  if (!index.has(source)) return 'not under version control';
  if (index.conflict(source)) return 'conflicted';
  if (to && !force) return 'destination exists';
  if (to?.kind === 'directory') return 'Cannot overwrite';
  return target.endsWith('/') ? 'destination directory does not exist' : undefined;
}

async function carryOut(
  git: Git,
  index: Index,
  { source, target, carried }: Move,
  skipsErrors: boolean,
): Promise<void> {
  const { repo } = git;
  const result = carried || attempt(() => git.volume.rename(repo.workPath(source), repo.workPath(target)));
  if (result instanceof FsError) {
    if (skipsErrors) return;
    throw fatal(`renaming '${source}' failed: ${result.message}`);
  }
  const entry = index.get(source);
  if (!entry) return;
  index.remove(source);
  index.set(target, entry, entry);
  const module = entry.mode === Mode.gitlink && moduleAt(repo, source);
  if (!module) return;
  if (git.volume.isFile(repo.workPath(`${target}/.git`))) linkModule(repo, { ...module, path: target });
  modulesFile(repo).set(`submodule.${module.name}.path`, target);
  await stageModulesFile(repo, index);
}

export default defineGitCommand({
  summary: 'Move or rename files, and stage the move',
  usage: ['git mv [<options>] <source>... <destination>'],
  needs: 'work-tree',
  options: {
    force: ['-f, --force', 'overwrite a file at the destination'],
    skip: ['-k', 'skip moves that would fail'],
    dryRun: ['-n, --dry-run', 'only say what would be moved'],
    verbose: ['-v, --verbose', 'name each file as it is moved'],
  },
  operands: ['path'],
  lacking: '--sparse',
  async run(git, options) {
    const { repo } = git;
    if (options.operands.length < 2) throw new UsageError();
    repo.checkIndexUnlocked();
    const index = await repo.readIndex();
    const dryRun = options.has('dryRun');
    const pending = listMoves(repo, options.operands.slice(0, -1), options.operands.at(-1) ?? '');
    const accepted = new Map<string, Move>();
    // A folder's files join the end of the list while it is being read.
    for (const move of pending) {
      const { source, target } = move;
      if (dryRun) git.print(`Checking rename of '${source}' to '${target}'`);
      const clash = accepted.has(target) ? 'multiple sources for the same target' : undefined;
      const reason = objection(repo, index, move, options.has('force')) ?? clash;
      if (reason && !options.has('skip')) throw fatal(`${reason}, source=${source}, destination=${target}`);
      if (reason) continue;
      if (options.has('verbose') && git.volume.findLink(repo.workPath(target))) git.warn(`overwriting '${target}'`);
      accepted.set(target, move);
      for (const path of index.hasFolder(source) ? index.paths() : []) {
        if (isWithin(source, path))
          pending.push({ source: path, target: target + path.slice(source.length), carried: true });
      }
    }
    for (const move of accepted.values()) {
      if (dryRun || options.has('verbose')) git.print(`Renaming ${move.source} to ${move.target}`);
      if (!dryRun) await carryOut(git, index, move, options.has('skip'));
    }
    if (!dryRun) await repo.writeIndex(index);
  },
});
