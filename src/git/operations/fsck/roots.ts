import type { Git } from '../../repository/invocation.ts';
import type { Repository } from '../../repository/repository.ts';
import { listWorkTrees } from '../../repository/work-trees.ts';
import { formatTree, Mode, type Oid, type TreeEntry, ZERO_OID } from '../../store/objects/format.ts';
import { hashObject } from '../../store/objects/store.ts';
import { buildTree } from '../../store/objects/trees.ts';
import type { Link } from './object-graph.ts';

/** A ref or a reflog entry that keeps an object alive. */
export interface Root {
  readonly oid: Oid;
  /** The error for when the object is not there. */
  readonly complaint: string;
}

function workTreeRepos({ repo }: Git): Repository[] {
  return listWorkTrees(repo).map((tree) => tree.repo);
}

/** Every ref, and the HEAD of every work tree. */
export function refRoots(git: Git): Root[] {
  const refs = [...git.repo.refs.list()];
  for (const repo of workTreeRepos(git)) {
    const oid = repo.head();
    if (oid) refs.push({ name: 'HEAD', oid });
    else git.tell(`notice: HEAD points to an unborn branch (${repo.currentBranch()})`);
  }
  if (refs.length === 0) git.tell('notice: No default references');
  return refs.map(({ name, oid }) => ({ oid, complaint: `${name}: invalid sha1 pointer ${oid}` }));
}

export function reflogRoots(git: Git): Root[] {
  return workTreeRepos(git).flatMap(({ refs }, at) =>
    (at ? ['HEAD'] : refs.loggedRefs()).flatMap((name) =>
      refs
        .readLog(name)
        .flatMap(({ from, to }) => [from, to].filter((oid) => oid !== ZERO_OID))
        .map((oid) => ({ oid, complaint: `${name}: invalid reflog entry ${oid}` })),
    ),
  );
}

/** The staged blobs, and the stored trees that the staged files make up, which real git's index remembers. */
export async function indexLinks(git: Git): Promise<Link[]> {
  const links: Link[] = [];
  const writeTree = async (entries: readonly TreeEntry[]): Promise<Oid> => {
    const oid = hashObject('tree', formatTree(entries));
    if (git.repo.objects.isStored(oid)) links.push({ type: 'tree', oid });
    return oid;
  };
  for (const repo of workTreeRepos(git)) {
    const index = await repo.readIndex();
    for (const { mode, oid } of index.entries()) if (mode !== Mode.gitlink) links.push({ type: 'blob', oid });
    await buildTree({ writeTree }, index.files());
  }
  return links;
}

/** What keeps objects alive: refs, every HEAD and index, and what is left of the commits in reflogs. */
export async function keepingRoots(git: Git): Promise<Oid[]> {
  const logged = reflogRoots(git).filter(({ oid }) => git.repo.objects.has(oid));
  const roots = [...git.repo.refs.list(), ...logged, ...(await indexLinks(git))].map(({ oid }) => oid);
  return roots.concat(workTreeRepos(git).flatMap((repo) => repo.head() ?? []));
}
