import { RESTORE_OPTIONS, readMergeOption } from '../operations/checkout/options.ts';
import { checkConflictOptions, type RestoreRequest, restorePaths } from '../operations/checkout/restore.ts';
import { resolveTarget } from '../operations/checkout/target.ts';
import { defineGitCommand } from '../repository/command.ts';
import { readPathspec } from '../repository/pathspec-options.ts';
import { fatal } from '../store/failure.ts';

export default defineGitCommand({
  summary: 'Discard changes to files, or unstage them',
  usage: ['git restore [<options>] [--source=<commit>] [--] <pathspec>...'],
  needs: 'work-tree',
  options: {
    staged: ['-S, --staged', 'restore the index, by default from HEAD'],
    workTree: ['-W, --worktree', 'restore the files, by default from the index (the default)'],
    source: ['-s, --source <commit>', 'take the content from this commit or tree'],
    ignoreUnmerged: ['--ignore-unmerged', 'pass over conflicted files'],
    ...RESTORE_OPTIONS,
  },
  operands: ['path'],
  lacking: '--recurse-submodules --progress --ignore-skip-worktree-bits',
  async run(git, options) {
    const patches = options.has('patch');
    const merge = readMergeOption(options);
    if (patches && options.has('overlay')) throw fatal("options '-p' and '--overlay' cannot be used together");
    const toIndex = options.has('staged');
    const toWorkTree = options.flag('workTree') ?? options.flag('staged') === undefined;
    const name = options.value('source') ?? (toIndex ? 'HEAD' : undefined);
    const source = name === undefined ? undefined : await resolveTarget(git, name);
    if (name !== undefined && !source) throw fatal(`could not resolve ${name}`);
    const pathspec = await readPathspec(git, options);
    if (pathspec.isEmpty && !patches) throw fatal('you must specify path(s) to restore');
    const request: RestoreRequest = {
      pathspec,
      source: source?.tree,
      toIndex,
      toWorkTree,
      overlay: options.has('overlay'),
      side: options.last('ours', 'theirs'),
      merge,
      skipsUnmerged: options.has('ignoreUnmerged'),
      quiet: options.has('quiet'),
      counts: false,
    };
    checkConflictOptions(request, false);
    if (patches && merge) throw fatal("options '--merge' and '--patch' cannot be used together");
    if (!toIndex && !toWorkTree) throw fatal("neither '--staged' or '--worktree' is specified");
    if (!toWorkTree && request.side) throw fatal("'--ours' or '--theirs' cannot be used with --staged");
    if (!toWorkTree && merge) throw fatal("'--merge' or '--conflict' cannot be used with --staged");
    if (!patches) return restorePaths(git, request);
    const { runPatchMode } = await import('../operations/hunks/interactive.ts');
    return runPatchMode(git, !toIndex ? 'restore' : toWorkTree ? 'checkout' : 'reset', pathspec, name);
  },
});
