import { defineGitCommand } from '../repository/command.ts';
import blame from './blame.ts';

export default defineGitCommand({
  ...blame,
  summary: 'The same as blame, with tabs between the columns',
  usage: ['git annotate [<options>] [<rev-opts>] [<rev>] [--] <file>'],
  run: (git, _, args) => git.runGit(['blame', '-c', ...args]),
});
