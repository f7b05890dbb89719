import { paint } from '../../repository/color.ts';
import { type DateStyle, formatDate } from '../../repository/dates/format.ts';
import { splitMessage } from '../../repository/message/message.ts';
import type { Signature } from '../../store/objects/format.ts';
import type { FormatContext, LogEntry, ReflogPlace } from './entry.ts';

const DATE_STYLES: Readonly<Record<string, DateStyle>> = {
  D: 'rfc',
  r: 'relative',
  t: 'unix',
  i: 'iso',
  I: 'iso-strict',
  s: 'short',
  h: 'human',
};

/** The placeholders that `expandField` knows, after the `%`. */
export const FIELD_PATTERN = '[HhTtPpdDSesfbBNm]|[ac][nNeElLdDrtiIsh]|g[dDnNeEs]|G[?GSKFPT]';

/** `main@{2}`, or `main@{DATE}` when a date was typed or a date format asked for. */
export function formatSelector({ git, date, isDateAsked }: FormatContext, place: ReflogPlace, short = false): string {
  const { ref, steps, entry, selectedBy } = place;
  const byDate = selectedBy ? selectedBy === 'date' : isDateAsked;
  return `${short ? git.repo.refs.shorten(ref) : ref}@{${byDate ? formatDate(entry.who, date ?? 'default', git) : steps}}`;
}

/** The subject as a file name, as in `format-patch`. */
export function sanitizeSubject(subject: string): string {
  const words = subject.match(/[A-Za-z0-9._]+/g) ?? [];
  return words
    .join('-')
    .replace(/\.+/g, '.')
    .replace(/(?<![.-])[.-]+$/, '');
}

function expandPerson({ git, date, mailmap }: FormatContext, stored: Signature, part: string): string {
  const person = 'NEL'.includes(part) ? mailmap.correct(stored) : stored;
  if (part === 'n' || part === 'N') return person.name;
  if (part === 'e' || part === 'E') return person.email;
  if (part === 'l' || part === 'L') return person.email.split('@')[0] ?? '';
  return formatDate(person, DATE_STYLES[part] ?? date ?? 'default', git);
}

function expandReflog(context: FormatContext, place: ReflogPlace | undefined, part: string): string {
  if (!place) return '';
  if (part === 's') return place.entry.message;
  return /d/i.test(part) ? formatSelector(context, place, part === 'd') : expandPerson(context, place.entry.who, part);
}

/** The text for one placeholder; `colored` is set after `%C(auto)`. */
export function expandField(context: FormatContext, entry: LogEntry, field: string, colored: boolean): string {
  const { abbreviate, decorations, commitColor = '' } = context;
  const { commit, parents } = entry;
  const [letter, part = ''] = field;
  switch (letter) {
    case 'H':
    case 'h':
      return paint(colored ? commitColor : '', letter === 'h' ? abbreviate(commit.oid) : commit.oid);
    case 'T':
      return commit.tree;
    case 't':
      return abbreviate(commit.tree);
    case 'P':
      return parents.join(' ');
    case 'p':
      return parents.map(abbreviate).join(' ');
    case 'a':
      return expandPerson(context, commit.author, part);
    case 'c':
      return expandPerson(context, commit.committer, part);
    case 'g':
      return expandReflog(context, entry.reflog, part);
    case 'd':
    case 'D':
      return decorations?.format(commit.oid, colored, letter === 'D' ? ['', ''] : undefined) ?? '';
    case 'S':
      return entry.source ?? '';
    case 'm':
      return entry.boundary ? '-' : entry.equivalent ? '=' : entry.left ? '<' : '>';
    case 's':
      return splitMessage(commit.message).subject;
    case 'f':
      return sanitizeSubject(commit.message.trimStart().split('\n')[0] ?? '');
    case 'b':
      return splitMessage(commit.message).body;
    case 'B':
      return commit.message;
    case 'N':
      return [...(context.notes?.get(commit.oid)?.values() ?? [])].join('');
    default:
      // The playground's commits have no signature or encoding.
      return field === 'G?' ? 'N' : '';
  }
}
