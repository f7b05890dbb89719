import { defineGitCommand, UsageError } from '../repository/command.ts';
import { commentOut, stripSpace } from '../repository/message/message.ts';
import { chosenMode } from '../repository/plumbing.ts';

export default defineGitCommand({
  summary: 'Tidy text from standard input as git tidies a commit message',
  usage: ['git stripspace [-s | --strip-comments]', 'git stripspace [-c | --comment-lines]'],
  needs: 'nothing',
  options: {
    strip: ['-s, --strip-comments', 'also remove comment lines'],
    comment: ['-c, --comment-lines', 'turn every line into a comment instead'],
  },
  async run(git, options) {
    const mode = chosenMode(options, 'strip', 'comment');
    if (options.operands.length) throw new UsageError();
    const text = await git.stdin.readText();
    if (mode === 'comment') git.stdout.write(commentOut(text.replace(/(?<=[^\n])$/, '\n'), git.commentChar));
    else git.stdout.write(stripSpace(text, mode && git.commentChar));
  },
});
