import { compareBytewise } from '../../../text/bytes.ts';
import { diffTrees, type FileChange } from '../../changes/diff/changes.ts';
import { selectChanges } from '../../changes/diff/select.ts';
import type { DiffSettings } from '../../changes/diff/settings.ts';
import { formatDate } from '../../repository/dates/format.ts';
import { signatureOf } from '../../repository/identity.ts';
import type { Git } from '../../repository/invocation.ts';
import { splitMessage, subjectOf } from '../../repository/message/message.ts';
import { appendSignoff } from '../../repository/message/trailers.ts';
import type { Pathspec } from '../../repository/pathspec.ts';
import { type Commit, type Oid, type Signature, ZERO_OID } from '../../store/objects/format.ts';
import { formatDiff } from '../diff/format.ts';
import { wrap } from '../text-layout.ts';
import { formatFromHeader, formatSubjectHeader, hasNonAscii } from './headers.ts';

/** Mail is read in narrow windows, and quoted in replies. */
export const MAIL_WIDTH = 72;
/** The date on the line that starts each mail is fixed; it marks the file as git's. */
const MARKER_DATE = 'Mon Sep 17 00:00:00 2001';
const MIME_HEADERS = 'MIME-Version: 1.0\nContent-Type: text/plain; charset=UTF-8\nContent-Transfer-Encoding: 8bit\n';

export interface MailStyle {
  readonly settings: DiffSettings;
  readonly pathspec: Pathspec;
  /** Whole lines, such as `To: ...`. */
  readonly extraHeaders: string;
  readonly signature: string;
  readonly signsOff: boolean;
  readonly hidesIds: boolean;
}

interface Letter {
  readonly oid: Oid;
  readonly from: Signature;
  readonly subjectHeader: string;
  readonly isEightBit: boolean;
  readonly body: string;
}

function formatLetter(
  git: Git,
  { oid, from, subjectHeader, isEightBit, body }: Letter,
  style: Pick<MailStyle, 'signature' | 'hidesIds' | 'extraHeaders'>,
): string {
  const signature = style.signature && `-- \n${style.signature.replace(/\n?$/, '\n')}\n`;
  return (
    `From ${style.hidesIds ? ZERO_OID : oid} ${MARKER_DATE}\n${formatFromHeader(from)}` +
    `Date: ${formatDate(from, 'rfc', git)}\n${subjectHeader}${isEightBit ? MIME_HEADERS : ''}${style.extraHeaders}\n${body}${signature}`
  );
}

async function changesBetween(
  { repo }: Git,
  base: Oid | undefined,
  tip: Commit,
  style: MailStyle,
): Promise<FileChange[]> {
  const oldTree = base && (await repo.objects.readCommit(base)).tree;
  return selectChanges(repo, await diffTrees(repo, oldTree, tip.tree, style.pathspec), style.settings, oldTree);
}

function letterOf({ oid, author, message }: Commit, tag: string): Letter {
  const { subject, body } = splitMessage(message);
  return {
    oid,
    from: author,
    subjectHeader: formatSubjectHeader(tag, subject),
    isEightBit: hasNonAscii(message),
    body: body.replace(/[ \t\r]+$/gm, '').replace(/(?<=[^\n])\n*$/, '\n'),
  };
}

/** A commit that changes nothing gives no mail. */
export async function composePatchMail(git: Git, commit: Commit, tag: string, style: MailStyle): Promise<string> {
  const { settings } = style;
  const diff = await formatDiff(git, await changesBetween(git, commit.parents[0], commit, style), settings);
  if (diff === '') return '';
  const message = style.signsOff ? appendSignoff(git, commit.message) : commit.message;
  const letter = letterOf({ ...commit, message }, tag);
  const body = `${letter.body}${settings.formats.includes('stat') ? '---\n' : letter.body && '\n'}${diff}`;
  return formatLetter(git, { ...letter, body }, style);
}

/** The headers and the message alone, as `git log --pretty=email` prints them. */
export function composeMessageMail(git: Git, commit: Commit): string {
  return formatLetter(git, letterOf(commit, '[PATCH] '), { signature: '', hidesIds: false, extraHeaders: '' });
}

function formatShortlog(commits: readonly Commit[]): string {
  const authors = [...new Set(commits.map(({ author }) => author.name))].sort(compareBytewise);
  const sections = authors.map((name) => {
    const own = commits.filter(({ author }) => author.name === name);
    const subjects = own.map(
      (commit) => `${wrap(subjectOf(commit), { width: MAIL_WIDTH, firstIndent: 2, indent: 4 })}\n`,
    );
    return `${name} (${own.length}):\n${subjects.join('')}\n`;
  });
  return sections.join('');
}

/** `commits` are oldest first. */
export async function composeCoverLetter(
  git: Git,
  commits: readonly Commit[],
  tag: string,
  style: MailStyle,
): Promise<string> {
  const tip = commits.at(-1) as Commit;
  const inSeries = new Set(commits.map(({ oid }) => oid));
  const [base, rival] = new Set(commits.flatMap(({ parents }) => parents).filter((oid) => !inSeries.has(oid)));
  const settings: DiffSettings = { ...style.settings, formats: ['stat', 'summary'] };
  const stat =
    base && !rival ? `${await formatDiff(git, await changesBetween(git, base, tip, style), settings)}\n` : '';
  const letter = {
    oid: tip.oid,
    from: signatureOf(git.repo, 'committer'),
    subjectHeader: formatSubjectHeader(tag, '*** SUBJECT HERE ***'),
    isEightBit: commits.some(({ message, author, committer }) => hasNonAscii(message + author.name + committer.name)),
    body: `*** BLURB HERE ***\n\n${formatShortlog(commits)}${stat}`,
  };
  return formatLetter(git, letter, style);
}
