import { CommitAttempt, previewCommit } from '../operations/commit/attempt.ts';
import { determineAuthor } from '../operations/commit/author.ts';
import { CommitContent, chooseContent } from '../operations/commit/content.ts';
import { COMMIT_OPTIONS, readCommitRequest } from '../operations/commit/request.ts';
import { readStatusFormat } from '../print/status/settings.ts';
import { defineGitCommand } from '../repository/command.ts';
import { notInPlayground } from '../store/failure.ts';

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
