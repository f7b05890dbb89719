import {
  describePickOptionError,
  LACKING_PICK_OPTIONS,
  PICK_OPTIONS,
  runPickCommand,
} from '../operations/sequencer/front.ts';
import { defineGitCommand } from '../repository/command.ts';

export default defineGitCommand({
  summary: 'Make new commits that undo existing ones',
  usage: ['git revert [<options>] <commit>...', 'git revert (--continue | --skip | --abort | --quit)'],
  needs: 'work-tree',
  operands: ['revision'],
  options: {
    ...PICK_OPTIONS,
    reference: ['--reference', 'name the commit by short id, subject and date'],
  },
  lacking: LACKING_PICK_OPTIONS,
  describeOptionError: describePickOptionError,
  run: (git, options) =>
    runPickCommand(git, 'revert', options, {
      reference: options.flag('reference') ?? git.config.getBoolean('revert.reference'),
    }),
});
