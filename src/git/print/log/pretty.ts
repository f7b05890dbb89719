import { decode } from '../../../text/bytes.ts';
import { joinLines } from '../../../text/lines.ts';
import { formatDate } from '../../repository/dates/format.ts';
import { subjectOf } from '../../repository/message/message.ts';
import type { Config } from '../../store/config/config.ts';
import { fatal, notInPlayground } from '../../store/failure.ts';
import type { Signature } from '../../store/objects/format.ts';
import { expandTabs } from '../text-layout.ts';
import type { FormatContext, LogEntry } from './entry.ts';

export type Layout = 'oneline' | 'short' | 'medium' | 'full' | 'fuller' | 'raw' | 'email';

export interface PrettyFormat {
  readonly layout: Layout | 'template';
  readonly template: string;
  /** A newline after each commit, rather than between commits. */
  readonly terminated: boolean;
}

export const REFERENCE_TEMPLATE = '%C(auto)%h (%s, %ad)';
const BUILT_IN = ['raw', 'medium', 'short', 'email', 'mboxrd', 'fuller', 'full', 'oneline', 'reference'];

/** The value of `--pretty`. A name may be cut short, and may be one that `pretty.NAME` defines. */
export function parsePrettyFormat(config: Config, text: string, seen: readonly string[] = []): PrettyFormat {
  const [, kind, template = text] = /^(t?format):(.*)$/s.exec(text) ?? [];
  if (kind || text === '' || text.includes('%')) return { layout: 'template', template, terminated: kind !== 'format' };
  const defined = config.entries().flatMap(({ key }) => /^pretty\.(.+)/.exec(key)?.[1] ?? []);
  const [name] = [...BUILT_IN, ...defined]
    .filter((known) => known.startsWith(text.toLowerCase()))
    .sort((a, b) => a.length - b.length);
  if (!name) throw fatal(`invalid --pretty format: ${seen[0] ?? text}`);
  if (seen.includes(text))
    throw fatal(`invalid --pretty format: '${seen[0]}' references an alias which points to itself`);
  if (!BUILT_IN.includes(name)) return parsePrettyFormat(config, config.get(`pretty.${name}`) ?? '', [...seen, text]);
  if (name === 'mboxrd') throw notInPlayground(`--pretty=${name}`);
  if (name === 'reference') return { layout: 'template', template: REFERENCE_TEMPLATE, terminated: true };
  return { layout: name as Layout, template: '', terminated: name === 'oneline' };
}

/** `Author:` and, in some layouts, its date; a tag's `Tagger:` too. */
export function formatPerson({ git, date }: FormatContext, layout: string, role: string, person: Signature): string {
  const who = `${role}: ${layout === 'fuller' ? '    ' : ''}${person.name} <${person.email}>\n`;
  const label = layout === 'medium' ? 'Date:   ' : layout === 'fuller' ? `${role}Date: ` : undefined;
  return label ? `${who}${label}${formatDate(person, date ?? 'default', git)}\n` : who;
}

export interface LayoutSettings {
  /** Columns between tab stops in the message; 0 keeps tabs. */
  readonly tabSize?: number;
  readonly useMailmap?: boolean;
  /** Marks what `--grep` and `--author` matched. */
  highlight?(text: string, field: 'message' | 'author' | 'committer'): string;
}

function formatMessage(message: string, layout: Layout, { tabSize, highlight }: LayoutSettings): string {
  const all = message.split('\n').map((line) => line.replace(/(?<![ \t\r])[ \t\r]+$/, ''));
  const lines = all.slice(Math.max(0, all.findIndex(Boolean)), all.findLastIndex(Boolean) + 1);
  const shown = layout === 'short' && lines.includes('') ? lines.slice(0, lines.indexOf('')) : lines;
  const size = tabSize ?? (layout === 'short' || layout === 'raw' ? 0 : 8);
  const expanded = shown.map((line) => expandTabs(line, size));
  return joinLines(expanded.map((line) => `    ${highlight?.(line, 'message') ?? line}`));
}

/** All that follows the commit's id in one of the named layouts. */
export async function formatLayout(
  context: FormatContext,
  { commit, parents }: LogEntry,
  layout: Layout,
  settings: LayoutSettings = {},
): Promise<string> {
  const { git, abbreviate, mailmap } = context;
  if (layout === 'oneline') return subjectOf(commit);
  if (layout === 'email') return (await import('../mail/compose.ts')).composeMessageMail(git, commit);
  const message = formatMessage(commit.message, layout, settings);
  const body = message && `\n${message}`;
  if (layout === 'raw') return `${decode((await git.repo.objects.read(commit.oid)).data).split('\n\n')[0]}\n${body}`;
  const person = (role: string, field: 'author' | 'committer'): string => {
    const who = settings.useMailmap ? mailmap.correct(commit[field]) : commit[field];
    const plain = `${who.name} <${who.email}>`;
    return formatPerson(context, layout, role, who).replace(plain, () => settings.highlight?.(plain, field) ?? plain);
  };
  const merge = parents.length > 1 ? `Merge: ${parents.map(abbreviate).join(' ')}\n` : '';
  return merge + person('Author', 'author') + (layout.startsWith('full') ? person('Commit', 'committer') : '') + body;
}
