import { type FileVersion, Mode, type Oid, type TreeEntry } from './format.ts';
import type { ObjectStore } from './store.ts';

/** Every file under a tree, by its full path. */
export type FileMap = ReadonlyMap<string, FileVersion>;

/** In index order. An undefined tree, as on an unborn branch, is empty. */
export async function flattenTree(objects: ObjectStore, tree: Oid | undefined): Promise<Map<string, FileVersion>> {
  const files = new Map<string, FileVersion>();
  const visit = async (oid: Oid, prefix: string): Promise<void> => {
    for (const entry of await objects.readTree(oid)) {
      if (entry.mode === Mode.tree) await visit(entry.oid, `${prefix}${entry.name}/`);
      else files.set(prefix + entry.name, entry);
    }
  };
  if (tree) await visit(tree, '');
  return files;
}

/** Writes the trees that hold these files, and gives the top one. */
export async function buildTree(
  objects: Pick<ObjectStore, 'writeTree'>,
  files: Iterable<readonly [string, FileVersion]>,
): Promise<Oid> {
  const entries: TreeEntry[] = [];
  const folders = new Map<string, [string, FileVersion][]>();
  for (const [path, version] of files) {
    const slash = path.indexOf('/');
    if (slash < 0) {
      entries.push({ name: path, mode: version.mode, oid: version.oid });
      continue;
    }
    const name = path.slice(0, slash);
    const inner = folders.get(name) ?? [];
    folders.set(name, inner);
    inner.push([path.slice(slash + 1), version]);
  }
  for (const [name, inner] of folders) entries.push({ name, mode: Mode.tree, oid: await buildTree(objects, inner) });
  return objects.writeTree(entries);
}

/** The file or folder at a path; the empty path is the tree itself. */
export async function findInTree(objects: ObjectStore, tree: Oid, path: string): Promise<FileVersion | undefined> {
  let found: FileVersion | undefined = { mode: Mode.tree, oid: tree };
  for (const name of path.split('/').filter(Boolean)) {
    if (found?.mode !== Mode.tree) return undefined;
    const entries: readonly TreeEntry[] = await objects.readTree(found.oid);
    found = entries.find((entry) => entry.name === name);
  }
  return found;
}
