import { CommandFailure } from '../../shell/command.ts';
import type { ParsedOptions } from '../../shell/options.ts';
import { listStale } from '../changes/worktree/refresh.ts';
import { WorkTreeRefusal } from '../changes/worktree/refusal.ts';
import { markIntentToAdd } from '../changes/worktree/stage.ts';
import { resetWorkTree, switchWorkTree } from '../changes/worktree/update.ts';
import { verifyNotPath, verifyPath } from '../history/arguments.ts';
import { peelToCommit, resolveRevision } from '../history/resolve.ts';
import { MERGE_AUTOSTASH, saveAutostash } from '../operations/stash/autostash.ts';
import { defineGitCommand } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { subjectOf } from '../repository/message/message.ts';
import { clearBranchState } from '../repository/operation.ts';
import type { Pathspec } from '../repository/pathspec.ts';
import { PATHSPEC_FILE_OPTIONS, readPathspec } from '../repository/pathspec-options.ts';
import { fatal } from '../store/failure.ts';
import type { Index } from '../store/index/index.ts';
import { type Commit, EMPTY_TREE, type Oid, sameVersion } from '../store/objects/format.ts';
import { type FileMap, flattenTree } from '../store/objects/trees.ts';

const OPTIONS = {
  soft: ['--soft', 'move the branch only; the index and files stay'],
  mixed: ['--mixed', 'move the branch and reset the index; the files stay (the default)'],
  hard: ['--hard', 'move the branch and reset the index and the files'],
  keep: ['--keep', 'like --hard, but keep local changes, or refuse'],
  merge: ['--merge', 'like --hard, but keep unstaged changes, or refuse'],
  patch: ['-p, --patch', 'choose the changes to unstage, hunk by hunk'],
  intent: ['-N, --intent-to-add', 'keep tracking the files that leave the index'],
  quiet: ['-q, --quiet', 'say nothing unless it fails'],
  noRefresh: ['--no-refresh', 'do not look for unstaged changes afterwards'],
  ...PATHSPEC_FILE_OPTIONS,
} as const;
type Options = ParsedOptions<keyof typeof OPTIONS>;
type ResetMode = 'soft' | 'mixed' | 'hard' | 'keep' | 'merge';

async function splitOperands(
  git: Git,
  { operands, separator }: Options,
): Promise<[name: string, paths: readonly string[]]> {
  const [first, ...rest] = operands;
  if (first === undefined || separator === 0) return ['HEAD', operands];
  if (separator === 1) return [first, rest];
  if (await resolveRevision(git, first, { prefer: rest.length ? 'tree' : 'commit' })) {
    verifyNotPath(git, first);
    return [first, rest];
  }
  await verifyPath(git, first, true);
  return ['HEAD', operands];
}

async function resolveSource(git: Git, name: string, treeWillDo: boolean): Promise<{ tree: Oid; commit?: Commit }> {
  const { objects } = git.repo;
  if (name === 'HEAD' && !git.repo.head()) return { tree: EMPTY_TREE };
  const oid = await resolveRevision(git, name, { prefer: treeWillDo ? 'tree' : 'commit' });
  if (!oid) throw fatal(`Failed to resolve '${name}' as a valid ${treeWillDo ? 'tree' : 'revision'}.`);
  const peeled = treeWillDo ? await objects.peel(oid, 'tree') : await peelToCommit(git, oid);
  if (!peeled) throw fatal(`Could not parse object '${name}'.`);
  if (treeWillDo) return { tree: peeled };
  const commit = await objects.readCommit(peeled);
  return { tree: commit.tree, commit };
}

async function resetIndex(git: Git, files: FileMap, pathspec: Pathspec, keepsTracking: boolean): Promise<Index> {
  const { repo } = git;
  const index = await repo.readIndex();
  for (const { path, mode } of index.entries()) {
    if (files.has(path) || !pathspec.matches(path)) continue;
    if (keepsTracking) await markIntentToAdd(repo, index, path, mode);
    else index.remove(path);
  }
  for (const [path, version] of files) {
    const staged = index.get(path);
    if (!sameVersion(staged, version) && pathspec.matches(path)) {
      index.set(path, version, { skipWorktree: staged?.skipWorktree });
    }
  }
  await repo.writeIndex(index);
  return index;
}

async function resetMixed(git: Git, options: Options, files: FileMap, pathspec: Pathspec): Promise<void> {
  const index = await resetIndex(git, files, pathspec, options.has('intent'));
  const stale = options.last('quiet', 'noRefresh') || !git.repo.workTree ? [] : await listStale(git.repo, index);
  if (stale.length) git.print('Unstaged changes after reset:');
  for (const { letter, path } of stale) git.print(`${letter}\t${path}`);
}

async function resetFiles(git: Git, mode: ResetMode, name: string, files: FileMap): Promise<void> {
  const { repo } = git;
  const refusal = (cause: string): CommandFailure =>
    new CommandFailure(`${cause}\nfatal: Could not reset index file to revision '${name}'.`, 128);
  if (mode === 'keep' && !repo.head()) throw refusal('error: You do not have a valid HEAD.');
  const warn = (message: string): void => git.warn(message);
  try {
    if (mode === 'keep') await switchWorkTree(repo, await repo.headFiles(), files, { warn });
    if (mode === 'keep') await resetWorkTree(repo, files, { discard: 'tracked', indexOnly: true });
    else await resetWorkTree(repo, files, { discard: mode === 'hard' ? 'everything' : undefined, warn });
  } catch (error) {
    throw error instanceof WorkTreeRefusal ? refusal(error.message) : error;
  }
}

async function checkMode(git: Git, options: Options, mode: ResetMode, pathspec: Pathspec): Promise<void> {
  const { repo } = git;
  if (!pathspec.isEmpty && mode !== 'mixed') throw fatal(`Cannot do ${mode} reset with paths.`);
  if (!pathspec.isEmpty && options.has('mixed')) {
    git.warn("--mixed with paths is deprecated; use 'git reset -- <paths>' instead.");
  }
  if (mode === 'mixed' && repo.isBare) throw fatal('mixed reset is not allowed in a bare repository');
  if (mode !== 'mixed' && mode !== 'soft') void repo.root;
  if (options.has('intent') && mode !== 'mixed') throw fatal("the option '-N' requires '--mixed'");
  if (mode !== 'soft' && mode !== 'keep') return;
  if (repo.hasState('MERGE_HEAD') || (await repo.readIndex()).unmergedPaths().length) {
    throw fatal(`Cannot do a ${mode} reset in the middle of a merge.`);
  }
}

function moveBranch({ repo, env }: Git, name: string, commit: Commit): void {
  const action = env.get('GIT_REFLOG_ACTION');
  const old = repo.head();
  if (old) repo.refs.update('ORIG_HEAD', old, `${action ?? 'reset'}: updating ORIG_HEAD`);
  else repo.refs.delete('ORIG_HEAD');
  repo.refs.update('HEAD', commit.oid, action === undefined ? `reset: moving to ${name}` : `${action}: updating HEAD`);
}

export default defineGitCommand({
  summary: 'Move the current branch, or unstage changes',
  usage: [
    'git reset [--soft | --mixed | --hard | --keep | --merge] [-q] [<commit>]',
    'git reset [-p] [-q] [<commit>] [--] <pathspec>...',
  ],
  needs: 'repository',
  options: OPTIONS,
  operands: ['revision', 'path'],
  lacking: '--recurse-submodules',
  async run(git, options) {
    const { repo } = git;
    const [name, paths] = await splitOperands(git, options);
    const pathspec = await readPathspec(git, options, paths);
    const { tree, commit } = await resolveSource(git, name, !pathspec.isEmpty || options.has('patch'));
    const chosen = options.last('soft', 'mixed', 'hard', 'keep', 'merge');
    if (options.has('patch')) {
      if (chosen) throw fatal("options '--patch' and '--{hard,mixed,soft}' cannot be used together");
      const { runPatchMode } = await import('../operations/hunks/interactive.ts');
      return runPatchMode(git, 'reset', pathspec, name);
    }
    const mode = chosen ?? 'mixed';
    await checkMode(git, options, mode, pathspec);
    if (mode === 'mixed') await resetMixed(git, options, await flattenTree(repo.objects, tree), pathspec);
    else if (mode !== 'soft') await resetFiles(git, mode, name, await flattenTree(repo.objects, tree));
    if (commit) moveBranch(git, name, commit);
    if (commit && mode === 'hard' && !options.has('quiet')) {
      git.print(`HEAD is now at ${repo.abbreviate(commit.oid)} ${subjectOf(commit)}`.trimEnd());
    }
    if (pathspec.isEmpty) {
      clearBranchState(repo);
      await saveAutostash(git, MERGE_AUTOSTASH);
    }
    return 0;
  },
});
