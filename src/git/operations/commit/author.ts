import { compilePosixRegex, RegexSyntaxError } from '../../../text/posix-regex.ts';
import { allRefTips } from '../../history/resolve.ts';
import { listCommits } from '../../history/walk.ts';
import { parseApproximateDate } from '../../repository/dates/approximate.ts';
import { signatureOf, withoutCrud } from '../../repository/identity.ts';
import type { Git } from '../../repository/invocation.ts';
import { fatal } from '../../store/failure.ts';
import type { Commit, Signature } from '../../store/objects/format.ts';
import type { CommitRequest } from './request.ts';
import { formatPerson } from './summary.ts';

export interface Authorship {
  readonly author: Signature;
  /** Whether the date was chosen or inherited, which git then points out. */
  readonly showsDate: boolean;
}

type Person = Pick<Signature, 'name' | 'email'>;

function compileAuthorPattern(text: string): RegExp {
  try {
    return compilePosixRegex(text, { syntax: 'basic', ignoreCase: true });
  } catch (error) {
    throw error instanceof RegexSyntaxError ? fatal(`header, '${text}': ${error.message}`) : error;
  }
}

/** `Name <email>`, or else a pattern for the newest author who matches it. */
async function findPerson(git: Git, text: string): Promise<Person> {
  if (text.includes('>')) {
    const [, name, email = ''] = /^([^<]*)<([^>]*)>/.exec(text) ?? [];
    if (name === undefined) throw fatal('malformed --author parameter');
    if (name.trim() === '') throw fatal(`empty ident name (for <${email}>) not allowed`);
    return { name: withoutCrud(name), email: withoutCrud(email) };
  }
  const pattern = compileAuthorPattern(text);
  const matches = ({ author }: Commit): boolean => pattern.test(formatPerson(author));
  const [found] = await listCommits(git.repo, { include: await allRefTips(git.repo), matches, maxCount: 1 });
  if (!found) throw fatal(`--author '${text}' is not 'Name <email>' and matches no existing author`);
  return { name: found.author.name, email: found.author.email };
}

async function inheritedAuthor(
  { repo }: Git,
  { options, concluding, reused }: CommitRequest,
): Promise<Signature | undefined> {
  if (options.has('resetAuthor')) return undefined;
  const picked = concluding && concluding !== 'merge' ? repo.refs.resolve('CHERRY_PICK_HEAD') : undefined;
  return (picked ? await repo.objects.readCommit(picked) : reused?.commit)?.author;
}

export async function determineAuthor(git: Git, request: CommitRequest): Promise<Authorship> {
  const [named, date] = [request.options.value('author'), request.options.value('date')];
  const person = named === undefined ? undefined : await findPerson(git, named);
  const inherited = await inheritedAuthor(git, request);
  const when = date === undefined ? undefined : parseApproximateDate(date, git);
  if (date !== undefined && !when) throw fatal(`invalid date format: ${date}`);
  const usual = inherited ?? signatureOf(git.repo, 'author', person !== undefined);
  return { author: { ...usual, ...person, ...when }, showsDate: inherited !== undefined || when !== undefined };
}
