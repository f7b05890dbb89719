import {
  describePickOptionError,
  LACKING_PICK_OPTIONS,
  PICK_OPTIONS,
  runPickCommand,
} from '../operations/sequencer/front.ts';
import { defineGitCommand } from '../repository/command.ts';

export default defineGitCommand({
  summary: 'Copy the changes of existing commits onto the current branch',
  usage: ['git cherry-pick [<options>] <commit>...', 'git cherry-pick (--continue | --skip | --abort | --quit)'],
  needs: 'work-tree',
  operands: ['revision'],
  options: {
    ...PICK_OPTIONS,
    recordOrigin: ['-x', 'say in the message which commit it was copied from'],
    fastForward: ['--ff', 'reuse a commit whose parent is HEAD'],
    allowEmpty: ['--allow-empty', 'copy commits that change nothing'],
    allowEmptyMessage: ['--allow-empty-message', 'copy commits that have no message'],
    keepRedundant: ['--keep-redundant-commits', 'also keep commits whose changes are here already'],
  },
  lacking: LACKING_PICK_OPTIONS,
  describeOptionError: describePickOptionError,
  run: (git, options) =>
    runPickCommand(git, 'cherry-pick', options, {
      recordOrigin: options.has('recordOrigin') || undefined,
      fastForward: options.has('fastForward') || undefined,
      allowEmpty: options.has('allowEmpty') || options.has('keepRedundant') || undefined,
      allowEmptyMessage: options.has('allowEmptyMessage') || undefined,
      redundant: options.has('keepRedundant') ? 'keep' : undefined,
    }),
});
