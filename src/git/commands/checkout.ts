import type { ParsedOptions } from '../../shell/options.ts';
import { verifyNotPath } from '../history/arguments.ts';
import { RESTORE_OPTIONS, SWITCH_OPTIONS } from '../operations/checkout/options.ts';
import { checkBranchToMake, readSwitchRequest, type SwitchRequest } from '../operations/checkout/request.ts';
import { checkConflictOptions, type RestoreRequest, restorePaths } from '../operations/checkout/restore.ts';
import { switchBranch } from '../operations/checkout/switch.ts';
import { defineGitCommand } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import type { Pathspec } from '../repository/pathspec.ts';
import { readPathspec } from '../repository/pathspec-options.ts';
import { fatal } from '../store/failure.ts';

const OPTIONS = {
  create: ['-b <branch>', 'make a new branch and switch to it'],
  forceCreate: ['-B <branch>', 'the same, moving the branch if it exists'],
  ...SWITCH_OPTIONS,
  ...RESTORE_OPTIONS,
} as const;
type Options = ParsedOptions<keyof typeof OPTIONS>;

async function checkOutPaths(
  git: Git,
  options: Options,
  switching: SwitchRequest,
  pathspec: Pathspec,
): Promise<number> {
  const { target, newBranch, track, detach, merge, quiet } = switching;
  const [first, second] = pathspec.items;
  if (first && newBranch && !second && !target?.commit) {
    throw fatal(`'${first.original}' is not a commit and a branch '${newBranch.name}' cannot be created from it`);
  }
  if (first && detach) throw fatal(`git checkout: --detach does not take a path argument '${first.original}'`);
  const request: RestoreRequest = {
    pathspec,
    source: target?.tree,
    toIndex: true,
    toWorkTree: true,
    overlay: options.flag('overlay') ?? true,
    side: options.last('ours', 'theirs'),
    merge,
    skipsUnmerged: options.has('force'),
    quiet,
    counts: !quiet && options.separator === undefined,
  };
  checkConflictOptions(request, options.has('force'));
  if (newBranch) checkBranchToMake(git, newBranch);
  if (track || detach) throw fatal(`'--${track ? 'track' : 'detach'}' cannot be used with updating paths`);
  if (newBranch) throw fatal(`Cannot update paths and switch to branch '${newBranch.name}' at the same time.`);
  if (!options.has('patch')) return restorePaths(git, request);
  if (merge) throw fatal("options '--merge' and '--patch' cannot be used together");
  const { runPatchMode } = await import('../operations/hunks/interactive.ts');
  return runPatchMode(git, 'checkout', pathspec, target?.name);
}

export default defineGitCommand({
  summary: 'Switch branches, or restore files',
  usage: [
    'git checkout [<options>] <branch-or-commit>',
    'git checkout (-b | -B) <new-branch> [<start>]',
    'git checkout [<options>] [<commit>] [--] <pathspec>...',
  ],
  needs: 'work-tree',
  options: OPTIONS,
  operands: ['revision', 'path'],
  lacking: '-l --recurse-submodules --progress --ignore-skip-worktree-bits',
  async run(git, options, args) {
    const { operands, separator } = options;
    const patches = options.has('patch');
    if (patches && options.has('overlay')) throw fatal("options '-p' and '--overlay' cannot be used together");
    if (separator !== undefined && separator > 1) throw fatal(`only one reference expected, ${separator} given.`);
    const rules = { mayBePath: separator === undefined, mayBeGuessed: operands.length === 1 && !patches };
    const request = await readSwitchRequest(git, options, 'checkout', rules);
    const paths = operands.slice(request.target ? 1 : 0);
    if (request.target && paths.length && separator === undefined) verifyNotPath(git, operands[0] ?? '');
    const pathspec = await readPathspec(git, options, paths);
    if (patches || !pathspec.isEmpty) return checkOutPaths(git, options, request, pathspec);
    if (options.flag('overlay') !== undefined) throw fatal("'--[no]-overlay' cannot be used with switching branches");
    if (options.last('ours', 'theirs')) throw fatal("'--ours/--theirs' cannot be used with switching branches");
    // Git takes the short cut only for this exact spelling.
    return switchBranch(git, request, args.length === 2 && args[0] === '-b');
  },
});
