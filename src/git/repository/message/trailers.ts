import { splitKeepingEnds, splitLines } from '../../../text/lines.ts';
import { signatureOf } from '../identity.ts';
import type { Git } from '../invocation.ts';
import { cutAtScissors } from './cleanup.ts';

const TRAILER = /^[A-Za-z0-9-]+[ \t]*:/;
const WRITTEN_BY_GIT = /^(Signed-off-by: |\(cherry picked from commit )/;

/** The trailers that end a message, such as `Signed-off-by: ...`; none when its last paragraph is prose. */
export function trailerLines(message: string, comment: string): string[] {
  const lines = splitLines(message).filter((line) => !line.startsWith(comment));
  while (lines.at(-1)?.trim() === '') lines.pop();
  const start = lines.findLastIndex((line) => line.trim() === '') + 1;
  const block = start === 0 ? [] : lines.slice(start).filter((line) => !/^\s/.test(line));
  const trailers = block.filter((line) => TRAILER.test(line) || WRITTEN_BY_GIT.test(line));
  // Other lines are tolerated, up to three for each trailer, once git itself has written one.
  const tolerated = trailers.some((line) => WRITTEN_BY_GIT.test(line)) ? trailers.length * 3 : 0;
  return block.length - trailers.length <= tolerated ? trailers : [];
}

/** Adds a line to the message's trailers, above any closing comments, unless it is the last of them already. */
export function appendTrailer(text: string, trailer: string, comment: string): string {
  const lines = splitKeepingEnds(cutAtScissors(text, comment));
  const message = lines
    .slice(0, lines.findLastIndex((line) => line !== '\n' && !line.startsWith(comment)) + 1)
    .join('');
  const trailers = trailerLines(message, comment);
  if (trailers.at(-1) === trailer || message === `${trailer}\n`) return text;
  const complete = message.endsWith('\n') ? message : `${message}\n`;
  return `${complete}${trailers.length ? '' : '\n'}${trailer}\n${text.slice(message.length)}`;
}

/** What `--signoff` does. */
export function appendSignoff(git: Git, text: string): string {
  const { name, email } = signatureOf(git.repo, 'committer');
  return appendTrailer(text, `Signed-off-by: ${name} <${email}>`, git.commentChar);
}
