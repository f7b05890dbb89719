// The messages that `git merge` proposes.

import { listCommits } from '../../history/walk.ts';
import { formatCommit } from '../../print/log/printer.ts';
import type { Git } from '../../repository/invocation.ts';
import { subjectOf } from '../../repository/message/message.ts';
import type { Oid } from '../../store/objects/format.ts';
import { wildmatch } from '../../store/wildmatch.ts';
import type { MergeHead } from './heads.ts';

/** In the order that a title lists them, each with its plural. */
const KINDS = {
  branch: 'branches',
  'remote-tracking branch': 'remote-tracking branches',
  tag: 'tags',
  commit: 'commits',
};

interface Origin {
  /** The repository, `.` for this one; or the whole description when it names no ref. */
  readonly source: string;
  readonly kind?: string;
  readonly item?: string;
}

function originOf({ description }: MergeHead): Origin {
  const [, what, source] = /^(.*?) of (.*)$/.exec(description) ?? [];
  if (what === undefined || source === undefined) return { source: description };
  const [, kind = 'commit', item = what] = /^(branch|remote-tracking branch|tag) (.*)$/.exec(what) ?? [];
  return { source, kind, item };
}

function describeSource(source: string, origins: readonly Origin[]): string {
  const lists = Object.entries(KINDS).flatMap(([kind, plural]) => {
    const items = origins.filter((origin) => origin.kind === kind).map((origin) => origin.item);
    if (items.length < 2) return items.map((item) => `${kind} ${item}`);
    return `${plural} ${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
  });
  if (lists.length === 0) return source;
  const head = origins.some((origin) => !origin.kind) ? ['HEAD'] : [];
  return [...head, ...lists].join(', ') + (source === '.' ? '' : ` of ${source}`);
}

function title(git: Git, heads: readonly MergeHead[], into: string): string {
  const origins = heads.map(originOf);
  const sources = [...new Set(origins.map((origin) => origin.source))];
  const parts = sources.map((source) =>
    describeSource(
      source,
      origins.filter((origin) => origin.source === source),
    ),
  );
  const configured = git.config.getAll('merge.suppressDest');
  const unnamed = configured.length ? configured.slice(configured.lastIndexOf('') + 1) : ['main', 'master'];
  const isUnnamed = unnamed.some((pattern) => wildmatch(pattern, into, { pathname: true }));
  return `Merge ${parts.join('; ')}${isUnnamed ? '' : ` into ${into}`}\n`;
}

function shortName(head: MergeHead): string {
  const { source, kind, item } = originOf(head);
  if (item === undefined) return source;
  const name = kind === 'tag' ? `tag ${item}` : item;
  return source === '.' ? name.replace(/^'(.*)'$/, '$1') : `${name} of ${source}`;
}

async function tagMessages(git: Git, heads: readonly MergeHead[]): Promise<string> {
  const tags = heads.filter(({ oid, named }) => oid !== named);
  let text = '';
  for (const head of tags) {
    const heading = tags.length > 1 ? `${git.commentChar} ${shortName(head)}\n` : '';
    text += `\n${heading}${(await git.repo.objects.readTag(head.named)).message}`;
  }
  return text;
}

async function shortLog({ repo }: Git, ours: Oid, head: MergeHead, limit: number): Promise<string> {
  const commits = await listCommits(repo, { include: [head.oid], exclude: [ours], maxParents: 1 });
  const isCut = commits.length > limit;
  const lines = [
    ...commits.slice(0, limit).map((commit) => subjectOf(commit) || commit.oid),
    ...(isCut ? ['...'] : []),
  ];
  return `\n* ${shortName(head)}:${isCut ? ` (${commits.length} commits)` : ''}\n${lines.map((line) => `  ${line}\n`).join('')}`;
}

export interface MessageChoices {
  /** From `-m` or `-F`; it stands in for the title. */
  readonly given: string | undefined;
  readonly into: string | undefined;
  /** How many subjects `--log` lists. */
  readonly logLength: number;
}

/** Without a final newline. */
export async function mergeMessage(
  git: Git,
  ours: Oid,
  heads: readonly MergeHead[],
  choices: MessageChoices,
): Promise<string> {
  const { given, into = git.repo.currentBranch() ?? 'HEAD', logLength } = choices;
  if (given !== undefined && logLength === 0) return given;
  let text = (given?.replace(/\n?$/, '\n') ?? title(git, heads, into)) + (await tagMessages(git, heads));
  for (const head of logLength > 0 ? heads : []) text += await shortLog(git, ours, head, logLength);
  return text.replace(/\n$/, '');
}

export async function squashMessage(git: Git, ours: Oid, heads: readonly MergeHead[]): Promise<string> {
  let text = 'Squashed commit of the following:\n';
  for (const commit of await listCommits(git.repo, { include: heads.map((head) => head.oid), exclude: [ours] })) {
    text += `\n${await formatCommit(git, commit, 'medium')}`;
  }
  return text;
}
