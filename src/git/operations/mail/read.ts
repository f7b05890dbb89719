import { splitKeepingEnds } from '../../../text/lines.ts';
import { decodeBase64, decodeCharset, decodeHeader, decodeQuotedPrintable } from '../../print/mail/headers.ts';
import { stripSpace } from '../../repository/message/message.ts';

export interface PatchMail {
  readonly name: string;
  readonly email: string;
  readonly date: string | undefined;
  readonly message: string;
  /** From the `---` line on. */
  readonly patch: string;
}

export interface ReadingRules {
  /** Which bracketed words stay at the start of the subject; by default none. */
  readonly keeps: 'all' | 'non-patch' | undefined;
  /** Drops all that comes before a `-- >8 --` line. */
  readonly scissors: boolean;
  readonly addsMessageId: boolean;
}

const MAIL_START = /^From [^\n]*\d\d:\d\d:\d\d [^\n]*\d{4}/;
const HEADER = /^([!-9;-~]+):(.*)/s;
const PATCH_START = /^(diff -|Index: |--- \S|---\s*$)/;
const SCISSORS = /^(?=.{8})[-\s#]*-\s*(>8|8<)\s*-[-\s]*$/;

/** Whether a file starts as a mailbox or a single mail does. */
export function looksLikeMail(text: string): boolean {
  const [head = ''] = text.trimStart().split(/\r?\n\r?\n/, 1);
  const lines = head.split('\n');
  return /^From:? /.test(head) || (lines.length > 1 && lines.every((line) => /^\s/.test(line) || HEADER.test(line)));
}

export function splitMailbox(text: string): string[] {
  const mails: string[] = [];
  for (const line of splitKeepingEnds(text.trimStart())) {
    if (mails.length === 0 || MAIL_START.test(line)) mails.push('');
    mails[mails.length - 1] += line;
  }
  return mails;
}

/** Takes the headers that `wanted` matches off the front of `lines`, and the blank lines after them. */
function takeHeaders(lines: string[], headers: Map<string, string>, wanted: RegExp): void {
  let at = MAIL_START.test(lines[0] ?? '') ? 1 : 0;
  while (wanted.test(lines[at] ?? '')) {
    const [, name = '', start = ''] = HEADER.exec(lines[at++] as string) ?? [];
    let value = start.trimEnd();
    while (/^[ \t]+\S/.test(lines[at] ?? '')) value += ` ${(lines[at++] as string).trim()}`;
    headers.set(name.toLowerCase(), decodeHeader(value.trim()));
  }
  while (lines[at]?.trim() === '') at++;
  lines.splice(0, at);
}

function decodeBody(body: string, headers: ReadonlyMap<string, string>): string {
  const encoding = headers.get('content-transfer-encoding')?.toLowerCase();
  const decoder =
    encoding === 'base64' ? decodeBase64 : encoding === 'quoted-printable' ? decodeQuotedPrintable : undefined;
  const charset = /charset="?([\w-]+)/i.exec(headers.get('content-type') ?? '')?.[1] ?? 'utf-8';
  return decoder ? decodeCharset(decoder(body), charset) : body;
}

function cleanSubject(subject: string, keeps: ReadingRules['keeps']): string {
  if (keeps === 'all') return subject;
  const [noise = ''] = /^(?:re:|[\s:]|\[[^\]]*\])*/i.exec(subject) ?? [];
  const kept = keeps ? (noise.match(/\[[^\]]*\] ?/g) ?? []).filter((tag) => !tag.includes('PATCH')) : [];
  return (kept.join('') + subject.slice(noise.length)).replace(/\s+/g, ' ');
}

/** `Name <address>`, `"Last, First" <address>` or `address (Name)`. */
function parseSender(from: string): { name: string; email: string } {
  const [whole = '', email = ''] = /<([^<>]*)>/.exec(from) ?? /(\S+@\S+)/.exec(from) ?? [];
  const unquoted = from
    .replace(whole, '')
    .replace(/"((?:\\.|[^"\\])*)"/g, (_, inner: string) => inner.replace(/\\(.)/g, '$1'));
  const name = unquoted
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^\((.*)\)$/, '$1');
  return { name: name && !/[@<>]/.test(name) ? name : email, email };
}

export function readMail(text: string, rules: ReadingRules): PatchMail {
  const headers = new Map<string, string>();
  const raw = splitKeepingEnds(text);
  takeHeaders(raw, headers, HEADER);
  const lines = splitKeepingEnds(decodeBody(raw.join(''), headers));
  const patchStart = lines.findIndex((line) => PATCH_START.test(line));
  const patch = patchStart < 0 ? '' : lines.splice(patchStart).join('');
  if (rules.scissors) lines.splice(0, lines.findLastIndex((line) => SCISSORS.test(line)) + 1);
  // Someone who passes on another's patch repeats these headers in the body.
  takeHeaders(lines, headers, /^(From|Subject|Date):/i);
  const id = rules.addsMessageId && headers.get('message-id');
  const subject = cleanSubject(headers.get('subject') ?? '', rules.keeps);
  const message = stripSpace(`${subject}\n\n${lines.join('')}${id ? `Message-Id: ${id}\n` : ''}`);
  return { ...parseSender(headers.get('from') ?? ''), date: headers.get('date'), message, patch };
}
