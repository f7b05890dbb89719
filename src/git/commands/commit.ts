import { defineGitCommand } from '../command.ts';
import { CommitAttempt, previewCommit } from '../commit/attempt.ts';
import { determineAuthor } from '../commit/author.ts';
import { CommitContent, chooseContent } from '../commit/content.ts';
import { COMMIT_OPTIONS, readCommitRequest } from '../commit/request.ts';
import { notInPlayground } from '../failure.ts';
import { readStatusFormat } from '../status/settings.ts';

export default defineGitCommand({
  summary: 'Record the staged changes',
  usage: ['git commit [-a] [--amend] [-m <message>] [<options>] [--] [<pathspec>...]'],
  needs: 'work-tree',
  options: COMMIT_OPTIONS,
  operands: ['path'],
  lacking: '-S --gpg-sign',
  async run(git, options) {
    const request = await readCommitRequest(git, options);
    const dryRun = readStatusFormat(options) !== undefined || options.has('dryRun');
    if (!dryRun && !options.has('noSign') && git.config.getBoolean('commit.gpgSign')) {
      throw notInPlayground('commit.gpgSign');
    }
    const content = new CommitContent(git.repo);
    try {
      await chooseContent(git, request, content, dryRun);
      if (dryRun) {
        const { text, committable } = await previewCommit(git, request, content, 'commit');
        git.stdout.write(text);
        return committable ? 0 : 1;
      }
      await new CommitAttempt(git, request, content, await determineAuthor(git, request)).run();
      return 0;
    } finally {
      content.discard();
    }
  },
});
