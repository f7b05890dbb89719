import { normalizePath } from '../../fs/path.ts';
import type { Git } from '../repository/invocation.ts';
import type { Repository } from '../repository/repository.ts';
import { fatal } from '../store/failure.ts';
import type { Stage } from '../store/index/index.ts';
import type { ObjectType, Oid } from '../store/objects/format.ts';
import { findInTree } from '../store/objects/trees.ts';
import { expandBranchName } from './names.ts';

export interface ResolveOptions {
  /** No warnings about ambiguous names. */
  readonly quiet?: boolean;
  /** Settles a short id that several objects share. */
  readonly prefer?: 'commit' | 'tree';
}

export interface NamedObject {
  readonly oid: Oid;
  /** Both are known for `rev:path` and `:path`. */
  readonly path?: string;
  readonly mode?: number;
}

/** `rev:path`, `:path` or `:2:path`; the revision is empty for the index. */
export interface PathName {
  readonly revision: string;
  readonly stage: Stage;
  /** From the top of the tree. */
  readonly path: string;
}

/** Longer text names nothing: no path or ref is this long. */
const MAX_REVISION_LENGTH = 4096;

export function parsePathName(repo: Repository, text: string): PathName | undefined {
  const [, revision, rest] = /^((?:[^:{]|\{[^}]*\})*):(.*)$/s.exec(text) ?? [];
  if (revision === undefined || rest === undefined) return undefined;
  const staged = revision === '' && /^[0-3]:/.test(rest);
  const stage = (staged ? Number(rest[0]) : 0) as Stage;
  const typed = staged ? rest.slice(2) : rest;
  if (!/^\.\.?\//.test(typed)) return { revision, stage, path: typed };
  if (!repo.workTree) throw fatal("relative path syntax can't be used outside working tree");
  const path = normalizePath(repo.prefix + typed);
  if (/^\.\.(\/|$)/.test(path)) throw fatal(`'${typed}' is outside repository at '${repo.workTree}'`);
  return { revision, stage, path: path === '.' ? '' : path };
}

/** The commit that an object is or tags. Like git, it prints an error for any other kind of object. */
export async function peelToCommit(git: Git, oid: Oid): Promise<Oid | undefined> {
  const { objects } = git.repo;
  const peeled = await objects.peel(oid);
  const type = peeled && (await objects.read(peeled)).type;
  if (type && type !== 'commit') git.error(`object ${oid} is a ${type}, not a commit`);
  return type === 'commit' ? peeled : undefined;
}

/** The commits that refs name, in the order of the refs, and then HEAD's. */
export async function allRefTips({ refs, objects }: Repository): Promise<Oid[]> {
  const named = [...refs.list().map(({ oid }) => oid), refs.resolve('HEAD') ?? []].flat();
  return (await Promise.all(named.map((oid) => objects.peel(oid, 'commit')))).flatMap((oid) => oid ?? []);
}

async function resolveShortId(git: Git, text: string, { quiet, prefer }: ResolveOptions): Promise<Oid | undefined> {
  if (!/^[0-9a-f]{4,40}$/i.test(text)) return undefined;
  const { objects } = git.repo;
  const candidates = objects.idsStartingWith(text.toLowerCase());
  if (candidates.length < 2) return candidates[0];
  const fitting: Oid[] = [];
  for (const oid of candidates) if (prefer && (await objects.peel(oid, prefer))) fitting.push(oid);
  if (fitting.length === 1) return fitting[0];
  const listed = fitting.length ? fitting : candidates;
  if (!quiet) await (await import('./ambiguity.ts')).reportAmbiguousId(git, text.toLowerCase(), listed);
  return undefined;
}

/** A name without `~`, `^` or `:`. */
async function resolveName(git: Git, text: string, options: ResolveOptions): Promise<Oid | undefined> {
  const { repo } = git;
  const [, logged, selector] = /^(.*)@\{(?!-|(?:u|upstream|push)\}$)(.+)\}$/is.exec(text) ?? [];
  if (logged !== undefined && selector) {
    return (await import('./reflog-selector.ts')).resolveSelector(git, logged, selector, Boolean(options.quiet));
  }
  const name = expandBranchName(repo, text);
  if (/^[0-9a-f]{40}$/i.test(name)) return name.toLowerCase();
  const [ref, rival] = repo.refs.expand(name);
  if (!ref) {
    const described = /.-g([0-9a-f]+)$/i.exec(name)?.[1];
    return resolveShortId(git, described ?? name, described ? { ...options, prefer: 'commit' } : options);
  }
  const isAmbiguous = rival || (await resolveShortId(git, name, { quiet: true }));
  if (isAmbiguous && !options.quiet && git.config.getBoolean('core.warnAmbiguousRefs') !== false) {
    git.warn(`refname '${text}' is ambiguous.`);
  }
  return ref.oid;
}

/** Applies `^{kind}`; `text` is the whole name, for the error. */
async function applyPeel(git: Git, oid: Oid, kind: string, text: string): Promise<Oid | undefined> {
  const { objects } = git.repo;
  if (!objects.has(oid)) return undefined;
  if (kind === 'object') return oid;
  if (kind === '') return objects.peel(oid);
  const wanted = (kind.startsWith('/') ? 'commit' : kind) as ObjectType;
  const peeled = await objects.peel(oid, wanted);
  if (peeled && kind.startsWith('/')) return (await import('./search.ts')).searchMessages(git, kind.slice(1), [peeled]);
  if (peeled) return peeled;
  const end = (await objects.peel(oid, 'tree')) ? 'tree' : 'blob';
  git.error(`${text}: expected ${wanted} type, but the object dereferences to ${end} type`);
  return undefined;
}

/** Applies `~n` or `^n`. */
async function applyStep(git: Git, oid: Oid, step: string): Promise<Oid | undefined> {
  const { objects } = git.repo;
  const number = Number(step.slice(1) || 1);
  let current = await peelToCommit(git, oid);
  if (current && number && step.startsWith('^')) return (await objects.readCommit(current)).parents[number - 1];
  for (let taken = 0; current && taken < number; taken++) current = (await objects.readCommit(current)).parents[0];
  return current;
}

const STEP = /\^\{(?:commit|tag|tree|blob|object|\/.*?|)\}(?=$|[~^])|[~^]\d*/gsy;

async function resolveExpression(git: Git, text: string, options: ResolveOptions): Promise<Oid | undefined> {
  const name = /^(?:@\{[^}]*\}|[^~^])*/.exec(text)?.[0] ?? '';
  const steps = text.slice(name.length).match(STEP) ?? [];
  if (name === '' || name + steps.join('') !== text) return undefined;
  const [first] = steps;
  const prefer = first === '^{tree}' ? 'tree' : first && !/\{(blob|tag|object|)\}/.test(first) ? 'commit' : undefined;
  let oid = await resolveName(git, name, first ? { ...options, prefer } : options);
  let spelled = name;
  for (const step of steps) {
    if (!oid) break;
    spelled += step;
    oid = await (step.endsWith('}') ? applyPeel(git, oid, step.slice(2, -1), spelled) : applyStep(git, oid, step));
  }
  return oid;
}

/** As `resolveRevision`, with the path and mode of a file that is named through a tree or the index. */
export async function resolveObject(
  git: Git,
  text: string,
  options: ResolveOptions = {},
): Promise<NamedObject | undefined> {
  const { repo } = git;
  if (text.length > MAX_REVISION_LENGTH) return undefined;
  const isSearch = /^:\/./s.test(text);
  const named = isSearch ? undefined : parsePathName(repo, text);
  if (!named) {
    const oid = isSearch
      ? await (await import('./search.ts')).searchMessages(git, text.slice(2), (await allRefTips(repo)).reverse())
      : await resolveExpression(git, text, options);
    return oid ? { oid } : undefined;
  }
  const { revision, stage, path } = named;
  if (revision === '') return (await repo.readIndex()).get(path, stage);
  const root = await resolveExpression(git, revision, { ...options, prefer: 'tree' });
  const tree = root && (await repo.objects.peel(root, 'tree'));
  const found = tree && !path.startsWith('/') ? await findInTree(repo.objects, tree, path) : undefined;
  return found && { oid: found.oid, mode: found.mode, path };
}

/**
 * The object that any of git's revision syntax names; undefined when it names none. As in git, forty hex digits
 * resolve whether or not the object exists, and a missing upstream or too short a reflog is fatal.
 */
export async function resolveRevision(git: Git, text: string, options?: ResolveOptions): Promise<Oid | undefined> {
  return (await resolveObject(git, text, options))?.oid;
}

/** Follows tags. For a tree or a blob it prints git's `error: object ... is a tree, not a commit`, unless quiet. */
export async function resolveCommit(git: Git, text: string, options?: ResolveOptions): Promise<Oid | undefined> {
  const oid = await resolveRevision(git, text, { prefer: 'commit', ...options });
  return oid && (options?.quiet ? git.repo.objects.peel(oid, 'commit') : peelToCommit(git, oid));
}

/** Follows tags and commits. */
export async function resolveTree(git: Git, text: string, options?: ResolveOptions): Promise<Oid | undefined> {
  const oid = await resolveRevision(git, text, { prefer: 'tree', ...options });
  return oid && git.repo.objects.peel(oid, 'tree');
}
