import { defineGitCommand } from '../command.ts';

export default defineGitCommand({
  summary: 'Show which version of git the playground follows',
  usage: ['git version'],
  needs: 'nothing',
  options: {},
  lacking: '--build-options',
  async run(git) {
    git.print('git version 2.39.5');
  },
});
