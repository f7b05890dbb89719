import { SWITCH_OPTIONS } from '../operations/checkout/options.ts';
import { readSwitchRequest } from '../operations/checkout/request.ts';
import { switchBranch } from '../operations/checkout/switch.ts';
import { defineGitCommand } from '../repository/command.ts';
import { fatal } from '../store/failure.ts';

export default defineGitCommand({
  summary: 'Switch to another branch',
  usage: [
    'git switch [<options>] <branch>',
    'git switch (-c | -C) <new-branch> [<start>]',
    'git switch --detach [<commit>]',
  ],
  needs: 'work-tree',
  options: {
    create: ['-c, --create <branch>', 'make a new branch and switch to it'],
    forceCreate: ['-C, --force-create <branch>', 'the same, moving the branch if it exists'],
    discardChanges: ['--discard-changes', 'throw away changes to tracked files'],
    ...SWITCH_OPTIONS,
  },
  operands: ['branch'],
  lacking: '--recurse-submodules --progress',
  async run(git, options) {
    if (options.operands.length > 1) throw fatal('only one reference expected');
    const request = await readSwitchRequest(git, options, 'switch', { mayBePath: false, mayBeGuessed: true });
    const discard = request.discard ?? (options.has('discardChanges') ? 'tracked' : undefined);
    return switchBranch(git, { ...request, discard }, true);
  },
});
