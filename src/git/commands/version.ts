import { defineGitCommand } from '../repository/command.ts';
import { GIT_VERSION } from '../repository/version.ts';

export default defineGitCommand({
  summary: 'Show which version of git the playground follows',
  usage: ['git version'],
  needs: 'nothing',
  options: {},
  lacking: '--build-options',
  async run(git) {
    git.print(`git version ${GIT_VERSION}`);
  },
});
