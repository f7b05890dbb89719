import { CommandFailure } from '../../../shell/command.ts';
import { encode } from '../../../text/bytes.ts';
import { splitLines } from '../../../text/lines.ts';
import { compareWithUpstream, summarizeComparison } from '../../history/upstream-comparison.ts';
import { parseColor } from '../../repository/color.ts';
import { formatDate, parseDateMode } from '../../repository/dates/format.ts';
import type { Git } from '../../repository/invocation.ts';
import { splitMessage } from '../../repository/message/message.ts';
import { destinationOf } from '../../repository/remotes/refspec.ts';
import { pushRemoteName, readRemote } from '../../repository/remotes/remotes.ts';
import { pushTargetOf, upstreamOf } from '../../repository/remotes/upstream.ts';
import { listWorkTrees } from '../../repository/work-trees.ts';
import { fatal, notInPlayground } from '../../store/failure.ts';
import { type Commit, formatSignature, type ObjectType, type Oid, type Tag } from '../../store/objects/format.ts';
import type { Ref } from '../../store/refs/store.ts';

/** A ref in a listing. A detached HEAD has a `label` that is shown in place of its name. */
export interface ListedRef extends Ref {
  readonly label?: string;
}

export interface AtomValue {
  readonly text: string;
  /** For sizes and dates, which sort as numbers. */
  readonly rank?: number;
}

/** One `%(field)` of a ref format. */
export type Atom = (ref: ListedRef) => Promise<AtomValue>;

interface Described {
  readonly oid: Oid;
  readonly type: ObjectType;
  readonly size: number;
  readonly commit?: Commit;
  readonly tag?: Tag;
}

/** A field's name and what follows its colon. */
interface Field {
  readonly git: Git;
  readonly name: string;
  readonly modifier: string;
}

type Reader<Subject> = (subject: Subject) => string | AtomValue | undefined | Promise<string | undefined>;

function badModifier({ name, modifier }: Field, showsModifier = true): CommandFailure {
  return fatal(`unrecognized %(${name}${showsModifier ? `:${modifier}` : ''}) argument: ${modifier}`);
}

function refNameStyle(field: Field): (name: string) => string {
  if (field.modifier === '') return (name) => name;
  if (field.modifier === 'short') return (name) => field.git.repo.refs.shorten(name);
  const [, side, digits] = /^([lr]?)strip=(-?\d+)$/.exec(field.modifier) ?? [];
  if (digits === undefined) throw badModifier(field);
  const count = Number(digits);
  const [start, end] = side === 'r' ? [0, -count || undefined] : [count, undefined];
  return (name) => name.split('/').slice(start, end).join('/');
}

function idStyle(field: Field): (oid: Oid) => string {
  if (field.modifier === '') return (oid) => oid;
  const short = /^short(?:=(\d+))?$/.exec(field.modifier);
  if (!short) throw badModifier(field);
  return (oid) => field.git.repo.abbreviate(oid, short[1] ? Math.max(4, Number(short[1])) : undefined);
}

function trackingReader(field: Field): (branch: string) => Promise<string | undefined> {
  const { repo } = field.git;
  const pushes = field.name === 'push';
  const words = field.modifier.split(',');
  const mode = words.findLast((word) => /^(track|trackshort|remotename|remoteref)$/.test(word));
  const style = mode ? undefined : refNameStyle(field);
  return async (branch) => {
    const target = (pushes ? pushTargetOf : upstreamOf)(repo, branch);
    const remote = pushes ? pushRemoteName(repo.config, branch) : repo.config.get(`branch.${branch}.remote`);
    if (style) return target.ref && style(target.ref);
    if (!pushes && !target.ref) return undefined;
    if (mode === 'remotename') {
      const keys = [`branch.${branch}.pushRemote`, 'remote.pushDefault', `branch.${branch}.remote`];
      return keys.some((key) => repo.config.get(key)) ? remote : undefined;
    }
    if (mode === 'remoteref' && !pushes) return repo.config.getAll(`branch.${branch}.merge`)[0];
    if (mode === 'remoteref') return destinationOf(readRemote(repo.config, remote ?? '').push, `refs/heads/${branch}`);
    const comparison = await compareWithUpstream(repo, branch, target);
    if (!comparison) return undefined;
    if (mode === 'trackshort')
      return comparison.gone ? '' : (comparison.behind ? '<' : '') + (comparison.ahead ? '>' : '') || '=';
    const summary = summarizeComparison(comparison);
    return !summary || words.includes('nobracket') ? summary : `[${summary}]`;
  };
}

function colorReader({ modifier }: Field, colored: boolean): Reader<ListedRef> {
  if (!modifier) throw fatal('expected format: %(color:<color>)');
  const color = parseColor(modifier);
  if (color !== undefined) return () => (colored ? color : '');
  throw new CommandFailure(
    `error: invalid color value: ${modifier}\nfatal: unrecognized color: %(color:${modifier})`,
    128,
  );
}

/** The fields that tell of the ref itself. */
function refReader(field: Field, colored: boolean): Reader<ListedRef> | undefined {
  const { repo } = field.git;
  switch (field.name) {
    case 'refname': {
      const style = refNameStyle(field);
      return ({ name, label }) => label ?? style(name);
    }
    case 'symref': {
      const style = refNameStyle(field);
      return ({ name }) => repo.refs.symbolicTarget(name) && style(repo.refs.follow(name));
    }
    case 'upstream':
    case 'push': {
      const read = trackingReader(field);
      return ({ name }) => (name.startsWith('refs/heads/') ? read(name.slice('refs/heads/'.length)) : undefined);
    }
    case 'HEAD':
      return ({ name }) => (repo.refs.follow('HEAD') === name ? '*' : ' ');
    case 'worktreepath': {
      const trees = listWorkTrees(repo).filter((tree) => !tree.isBare);
      return ({ name }) => trees.find((tree) => tree.repo.refs.symbolicTarget('HEAD') === name)?.path;
    }
    case 'color':
      return colorReader(field, colored);
    default:
      return undefined;
  }
}

function personReader(field: Field, role: string, part: string): Reader<Described> {
  const dateMode = part === 'date' ? parseDateMode(field.modifier || 'default') : 'default';
  if (part === 'email' && !/^(trim|localpart|)$/.test(field.modifier)) throw badModifier(field, false);
  return ({ commit, tag }) => {
    const { author, committer } = commit ?? {};
    const person = { author, committer, tagger: tag?.tagger, creator: committer ?? tag?.tagger }[role];
    if (!person) return undefined;
    if (part === 'date') return { text: formatDate(person, dateMode, field.git), rank: person.seconds };
    if (part !== 'email') return part === 'name' ? person.name : formatSignature(person);
    return field.modifier === ''
      ? `<${person.email}>`
      : field.modifier === 'trim'
        ? person.email
        : person.email.split('@')[0];
  };
}

function messageStyle(field: Field): (message: string) => string | Promise<string> {
  const part = field.name === 'contents' ? field.modifier : [field.name, field.modifier].filter(Boolean).join(':');
  const lines = /^lines=(\d+)$/.exec(part)?.[1];
  if (part === '') return (message) => message;
  if (part === 'subject' || part === 'body') return (message) => splitMessage(message)[part];
  if (part === 'size') return (message) => `${encode(message).length}`;
  if (lines) return (message) => splitLines(message).slice(0, Number(lines)).join('\n    ');
  if (part === 'subject:sanitize') {
    return async (message) => (await import('../log/placeholders.ts')).sanitizeSubject(splitMessage(message).subject);
  }
  if (/^(signature|trailers)/.test(part)) throw notInPlayground(`%(contents:${part})`);
  throw badModifier(field, false);
}

/** The fields that tell of an object. */
function objectReader(field: Field): Reader<Described> | undefined {
  const [, role, part = ''] = /^(author|committer|tagger|creator(?=date|$))(name|email|date|)$/.exec(field.name) ?? [];
  if (role) return personReader(field, role, part);
  if (/^(subject|body|contents)$/.test(field.name)) {
    const style = messageStyle(field);
    return async ({ commit, tag }) => {
      const message = (commit ?? tag)?.message;
      return message === undefined ? undefined : style(message.replace(/^\n+/, ''));
    };
  }
  if (/^(objectname|tree|parent)$/.test(field.name)) {
    const style = idStyle(field);
    if (field.name === 'objectname') return ({ oid }) => style(oid);
    return ({ commit }) => commit && (field.name === 'tree' ? [commit.tree] : commit.parents).map(style).join(' ');
  }
  return field.modifier ? undefined : PLAIN_FIELDS.get(field.name);
}

const counted = (rank: number): AtomValue => ({ text: `${rank}`, rank });

const PLAIN_FIELDS = new Map<string, Reader<Described>>([
  ['objecttype', ({ type }) => type],
  ['objectsize', ({ size }) => counted(size)],
  ['numparent', ({ commit }) => commit && counted(commit.parents.length)],
  ['object', ({ tag }) => tag?.object],
  ['type', ({ tag }) => tag?.type],
  ['tag', ({ tag }) => tag?.name],
]);

async function describe({ repo }: Git, oid: Oid): Promise<Described> {
  const { type, data } = await repo.objects.read(oid);
  const commit = type === 'commit' ? await repo.objects.readCommit(oid) : undefined;
  return { oid, type, size: data.length, commit, tag: type === 'tag' ? await repo.objects.readTag(oid) : undefined };
}

/** `text` is what stands between the brackets; a leading `*` asks about the object that a tag names. */
export function compileAtom(git: Git, text: string, colored = false): Atom {
  const [, star, name = '', modifier = ''] = /^(\*?)([^:]*):?(.*)$/s.exec(text) ?? [];
  if (!name) throw fatal(`malformed field name: ${text}`);
  const field = { git, name, modifier };
  const ofRef = refReader(field, colored);
  const ofObject = ofRef ? undefined : objectReader(field);
  if (/^(raw|trailers|deltabase|flag|objectsize:disk)\b/.test(text)) throw notInPlayground(`%(${text})`);
  if (!ofRef && !ofObject) throw fatal(`unknown field name: ${text}`);
  const read = async (ref: ListedRef): Promise<string | AtomValue | undefined> => {
    if (ofRef) return ofRef(ref);
    const object = await describe(git, ref.oid);
    if (!star) return ofObject?.(object);
    return object.tag && ofObject?.(await describe(git, object.tag.object));
  };
  return async (ref) => {
    const value = (await read(ref)) ?? '';
    return typeof value === 'string' ? { text: value } : value;
  };
}
