import { isAncestor } from '../history/ancestry.ts';
import { resolveRevision } from '../history/resolve.ts';
import type { Git } from '../repository/invocation.ts';
import { isExcluded, type Refspec, sourcesOf, translateRef } from '../repository/remotes/refspec.ts';
import type { Repository } from '../repository/repository.ts';
import { fatal } from '../store/failure.ts';
import { type Oid, ZERO_OID } from '../store/objects/format.ts';
import { refCandidates } from '../store/refs/names.ts';
import type { Ref } from '../store/refs/store.ts';

/** One change asked of the remote. `ZERO_OID` stands for a ref that is not there, before or after. */
export interface RefPush {
  /** The full name on the remote. */
  readonly name: string;
  readonly from: Oid;
  readonly to: Oid;
  /** The local ref's full name, or the revision as typed. */
  readonly source: string;
  readonly force: boolean;
}

export interface PushSelection {
  readonly refspecs: readonly Refspec[];
  readonly followTags: boolean;
  readonly prune: boolean;
}

const DELETION: Ref = { name: '(delete)', oid: ZERO_OID };

/** A lone `:` pushes the branches that both sides have. */
const isMatching = ({ source, destination }: Refspec): boolean => source === '' && destination === '';
const isExplicit = (refspec: Refspec): boolean => !refspec.pattern && !refspec.negative && !isMatching(refspec);

/** The refs that a name may mean. Branches, tags and nearly full names hide any other. */
export function refsMeantBy(refs: readonly Ref[], name: string): Ref[] {
  const candidates = refCandidates(name);
  const all = refs.filter((ref) => candidates.includes(ref.name));
  const strong = all.filter((ref) => /^refs\/(heads|tags)\//.test(ref.name) || candidates.indexOf(ref.name) < 2);
  return strong.length ? strong : all;
}

async function findSource(git: Git, local: readonly Ref[], source: string): Promise<Ref | undefined> {
  if (source === '') return DELETION;
  const [ref, rival] = refsMeantBy(local, source);
  if (ref && !rival) return ref;
  const oid = rival ? undefined : await resolveRevision(git, source);
  if (oid) return { name: source, oid };
  git.error(`src refspec ${source} ${rival ? 'matches more than one' : 'does not match any'}`);
  return undefined;
}

/** What each refspec that names one ref would send. Undefined, after git's errors, if any names nothing. */
export async function findSources(git: Git, refspecs: readonly Refspec[]): Promise<Map<Refspec, Ref> | undefined> {
  const local = git.repo.refs.list();
  const explicit = refspecs.filter(isExplicit);
  const sources = new Map<Refspec, Ref>();
  for (const refspec of explicit) {
    const source = await findSource(git, local, refspec.source);
    if (source) sources.set(refspec, source);
  }
  return sources.size === explicit.length ? sources : undefined;
}

async function explainUnqualified(git: Git, source: Ref, destination: string): Promise<void> {
  git.error(`The destination you provided is not a full refname (i.e.,
starting with "refs/"). We tried to guess what you meant by:

- Looking for a ref that matches '${destination}' on the remote side.
- Checking if the <src> being pushed ('${source.name}')
  is a ref in "refs/{heads,tags}/". If so we add a corresponding
  refs/{heads,tags}/ prefix on the remote side.

Neither worked, so we gave up. You must fully qualify the ref.`);
  const { type } = await git.repo.objects.read(source.oid);
  const aim = {
    commit: 'create a new branch',
    tag: 'create a new tag',
    tree: 'tag a new tree',
    blob: 'tag a new blob',
  }[type];
  const refspec = `${source.name}:refs/${type === 'commit' ? 'heads' : 'tags'}/${destination}`;
  const advice = `The <src> part of the refspec is a ${type} object.\nDid you mean to ${aim} by pushing to\n'${refspec}'?`;
  git.hint(advice, 'pushUnqualifiedRefName');
}

async function findDestination(
  git: Git,
  theirs: readonly Ref[],
  source: Ref,
  typed: string | undefined,
): Promise<string | undefined> {
  const { refs } = git.repo;
  const final = refs.resolve(source.name) && refs.follow(source.name);
  const destination = typed ?? final;
  if (!destination || (typed === undefined && final !== source.name && !destination.startsWith('refs/heads/'))) {
    throw fatal(`${source.name} cannot be resolved to branch`);
  }
  const [known, rival] = refsMeantBy(theirs, destination);
  const folder = /^refs\/(heads|tags)\//.exec(final ?? '')?.[0];
  if (rival) git.error(`dst refspec ${destination} matches more than one`);
  else if (known || destination.startsWith('refs/')) return known?.name ?? destination;
  else if (source === DELETION) git.error(`unable to delete '${destination}': remote ref does not exist`);
  else if (folder) return folder + destination;
  else await explainUnqualified(git, source, destination);
  return undefined;
}

/** The annotated tags that the remote lacks, on commits that it has or is about to have. */
async function tagsToSend(repo: Repository, tips: ReadonlyMap<string, Oid>): Promise<Ref[]> {
  const peeled = await Promise.all([...tips.values()].map((oid) => repo.objects.peel(oid, 'commit')));
  const commits = peeled.flatMap((oid) => oid ?? []);
  const tags: Ref[] = [];
  for (const tag of repo.refs.list('refs/tags/')) {
    const commit = tips.has(tag.name) ? undefined : await repo.objects.peel(tag.oid, 'commit');
    if (commit && commit !== tag.oid && (await isAncestor(repo, commit, ...commits))) tags.push(tag);
  }
  return tags;
}

/** Changes to the remote's refs in their order, then new refs. Undefined, after git's errors, if one is unclear. */
export async function planPush(
  git: Git,
  theirs: readonly Ref[],
  sources: ReadonlyMap<Refspec, Ref>,
  { refspecs, followTags, prune }: PushSelection,
): Promise<RefPush[] | undefined> {
  const { repo } = git;
  const existing = new Map(theirs.map(({ name, oid }) => [name, oid]));
  const pushes = new Map<string, RefPush>();
  const add = (name: string, source: Ref, force: boolean): void => {
    if (!pushes.has(name))
      pushes.set(name, { name, from: existing.get(name) ?? ZERO_OID, to: source.oid, source: source.name, force });
  };
  let sound = true;
  for (const [refspec, source] of sources) {
    const name = await findDestination(git, theirs, source, refspec.destination);
    const clashes =
      name !== undefined && pushes.has(name) && (existing.has(name) || pushes.get(name)?.source !== source.name);
    if (clashes) git.error(`dst ref ${name} receives from more than one src`);
    if (name === undefined || clashes) sound = false;
    else add(name, source, refspec.force);
  }
  if (!sound) return undefined;

  const patterns = refspecs
    .filter(({ pattern, negative }) => pattern && !negative)
    .map((refspec) => ({ ...refspec, destination: refspec.destination ?? refspec.source }));
  const matching = refspecs.find(isMatching);
  const local = repo.refs.list();
  for (const ref of local.filter(({ name }) => !isExcluded(refspecs, name))) {
    for (const { source, destination, force } of patterns) {
      const name = translateRef(ref.name, source, destination);
      if (name) add(name, ref, force);
    }
    if (matching && ref.name.startsWith('refs/heads/') && existing.has(ref.name)) add(ref.name, ref, matching.force);
  }
  const tips = new Map([...existing, ...[...pushes.values()].map(({ name, to }) => [name, to] as const)]);
  for (const tag of followTags ? await tagsToSend(repo, tips) : []) add(tag.name, tag, false);
  for (const { name } of prune ? theirs : []) {
    const source = sourcesOf(patterns, name)[0] ?? (matching && name.startsWith('refs/heads/') ? name : undefined);
    if (source && !repo.refs.resolve(source)) add(name, DELETION, false);
  }
  const added = [...pushes.values()].filter(({ name }) => !existing.has(name));
  return [...theirs.flatMap(({ name }) => pushes.get(name) ?? []), ...added];
}
