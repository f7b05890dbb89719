import { Mode, type Oid } from '../store/objects/format.ts';
import { buildTree, flattenTree } from '../store/objects/trees.ts';
import { signatureOf } from './identity.ts';
import type { Repository } from './repository.ts';

export const USUAL_NOTES_REF = 'refs/notes/commits';

/** The blob that annotates each object. */
export type Notes = Map<Oid, Oid>;

export function defaultNotesRef({ env, config }: Repository): string {
  return env.get('GIT_NOTES_REF') ?? config.get('core.notesRef') ?? USUAL_NOTES_REF;
}

export function fullNotesRef(name: string): string {
  return `refs/notes/${name.replace(/^(refs\/)?notes\//, '')}`;
}

export async function readNotes({ refs, objects }: Repository, ref: string): Promise<Notes> {
  const tip = refs.resolve(ref);
  const files = await flattenTree(objects, tip && (await objects.peel(tip, 'tree')));
  // Git spreads many notes over folders named for the first digits of the ids.
  return new Map([...files].map(([path, { oid }]) => [path.replaceAll('/', ''), oid]));
}

export async function commitNotes(repo: Repository, ref: string, notes: Notes, subject: string): Promise<void> {
  const { refs, objects } = repo;
  const tip = refs.resolve(ref);
  const files = [...notes].map(([object, oid]) => [object, { mode: Mode.file, oid }] as const);
  const oid = await objects.writeCommit({
    tree: await buildTree(objects, files),
    parents: tip ? [tip] : [],
    author: signatureOf(repo, 'author'),
    committer: signatureOf(repo, 'committer'),
    message: `${subject}\n`,
  });
  refs.update(ref, oid, `notes: ${subject}`);
}
