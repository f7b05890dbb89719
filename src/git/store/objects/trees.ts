import { EMPTY_TREE, type FileVersion, Mode, type Oid, type TreeEntry } from './format.ts';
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

/** Splits paths at their first slash. */
function groupByFolder<T>(paths: Iterable<readonly [string, T]>): {
  files: [string, T][];
  folders: Map<string, [string, T][]>;
} {
  const files: [string, T][] = [];
  const folders = new Map<string, [string, T][]>();
  for (const [path, value] of paths) {
    const slash = path.indexOf('/');
    if (slash < 0) {
      files.push([path, value]);
      continue;
    }
    const name = path.slice(0, slash);
    const inner = folders.get(name) ?? [];
    folders.set(name, inner);
    inner.push([path.slice(slash + 1), value]);
  }
  return { files, folders };
}

/** Writes the trees that hold these files, and gives the top one. */
export async function buildTree(
  objects: Pick<ObjectStore, 'writeTree'>,
  files: Iterable<readonly [string, FileVersion]>,
): Promise<Oid> {
  const { files: here, folders } = groupByFolder(files);
  const entries = here.map(([name, { mode, oid }]): TreeEntry => ({ name, mode, oid }));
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

/** The tree with these files put in, or taken out where undefined. Only the folders that they lie in are rewritten. */
export async function editTree(
  objects: ObjectStore,
  tree: Oid,
  edits: Iterable<readonly [string, FileVersion | undefined]>,
): Promise<Oid> {
  const entries = new Map<string, FileVersion>((await objects.readTree(tree)).map((entry) => [entry.name, entry]));
  const { files, folders } = groupByFolder(edits);
  for (const [name, inner] of folders) {
    const old = entries.get(name);
    const oid = await editTree(objects, old?.mode === Mode.tree ? old.oid : EMPTY_TREE, inner);
    if (oid !== EMPTY_TREE) entries.set(name, { mode: Mode.tree, oid });
    else if (old?.mode === Mode.tree) entries.delete(name);
  }
  for (const [name, version] of files) {
    if (version) entries.set(name, version);
    else if (entries.get(name)?.mode !== Mode.tree) entries.delete(name);
  }
  return entries.size
    ? objects.writeTree([...entries].map(([name, { mode, oid }]) => ({ name, mode, oid })))
    : EMPTY_TREE;
}
