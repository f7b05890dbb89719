import { compilePosixRegex, RegexSyntaxError } from '../../text/posix-regex.ts';
import type { Git } from '../repository/invocation.ts';
import type { Oid } from '../store/objects/format.ts';
import { listCommits } from './walk.ts';

/** The newest commit whose message matches, for `:/text` and `rev^{/text}`. `!-` negates, and `!!` is a plain `!`. */
export async function searchMessages(git: Git, text: string, tips: readonly Oid[]): Promise<Oid | undefined> {
  if (/^!(?![-!])/.test(text)) return undefined;
  const negated = text.startsWith('!-');
  try {
    const pattern = compilePosixRegex(text.replace(/^!-?/, ''), { syntax: 'extended' });
    const [found] = await listCommits(git.repo, {
      include: tips,
      maxCount: 1,
      matches: ({ message }) => pattern.test(message) !== negated,
      pause: () => git.process.yieldTurn(),
    });
    return found?.oid;
  } catch (error) {
    if (error instanceof RegexSyntaxError) return undefined;
    throw error;
  }
}
