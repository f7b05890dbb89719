import { decode } from '../../../text/bytes.ts';
import type { Repository } from '../../repository/repository.ts';
import { Mode, type Oid } from '../../store/objects/format.ts';
import { flattenTree } from '../../store/objects/trees.ts';
import { changeBetween, type DiffFile, type FileChange, readContent } from './changes.ts';
import { compareContents } from './file-diff.ts';
import { detectRenames } from './renames.ts';
import type { DiffSettings, Pickaxe } from './settings.ts';

function reversed(change: FileChange): FileChange {
  const { status, before, after } = change;
  return status === 'U' ? change : changeBetween(after, before);
}

function under(folder: string, change: FileChange): FileChange {
  const shorten = (file: DiffFile | undefined): DiffFile | undefined =>
    file && { ...file, path: file.path.slice(folder.length) };
  return {
    ...change,
    path: change.path.slice(folder.length),
    before: shorten(change.before),
    after: shorten(change.after),
  };
}

async function isPicked(
  repo: Repository | undefined,
  change: FileChange,
  { kind, pattern }: Pickaxe,
  settings: DiffSettings,
): Promise<boolean> {
  if (change.status === 'U' || change.before?.oid === change.after?.oid) return false;
  if (kind === 'count') {
    const everywhere = new RegExp(pattern, `${pattern.flags.replace('g', '')}g`);
    const count = async (file: DiffFile | undefined): Promise<number> =>
      decode(await readContent(repo, file))
        .match(everywhere)
        ?.filter(Boolean).length ?? 0;
    return (await count(change.before)) !== (await count(change.after));
  }
  const { hunks, oldLines, newLines } = await compareContents(repo, change, settings);
  const matches = (lines: readonly string[]): boolean =>
    lines.some((line) => line.replace(/\n$/, '').search(pattern) >= 0);
  return hunks
    .flatMap((hunk) => hunk.edits)
    .some(
      (edit) =>
        matches(oldLines.slice(edit.oldStart, edit.oldEnd)) || matches(newLines.slice(edit.newStart, edit.newEnd)),
    );
}

function filterByStatus(changes: FileChange[], filter: string): FileChange[] {
  const kept = changes.filter(
    ({ status }) => (filter.includes(status) || !/[A-Z]/.test(filter)) && !filter.includes(status.toLowerCase()),
  );
  return filter.includes('*') && kept.length ? changes : kept;
}

async function unchangedFiles(repo: Repository, tree: Oid, changes: readonly FileChange[]): Promise<DiffFile[]> {
  const files = await flattenTree(repo.objects, tree);
  for (const { path } of changes) files.delete(path);
  return [...files].map(([path, { mode, oid }]) => ({ path, mode, oid }));
}

/**
 * The changes as the settings have them shown: swapped, limited to a folder, with renames found, and filtered by `-S`,
 * `-G` and `--diff-filter`. `--find-copies-harder` takes its sources from `oldTree`.
 */
export async function selectChanges(
  repo: Repository | undefined,
  found: readonly FileChange[],
  settings: DiffSettings,
  oldTree?: Oid,
): Promise<FileChange[]> {
  const { relativeTo: folder, detects, pickaxe, filter } = settings;
  let changes = settings.reverse ? found.map(reversed) : [...found];
  if (settings.ignoresSubmodules)
    changes = changes.filter(({ before, after }) => (after ?? before)?.mode !== Mode.gitlink);
  if (folder) changes = changes.filter(({ path }) => path.startsWith(folder)).map((change) => under(folder, change));
  if (detects !== 'nothing') {
    changes = await detectRenames(repo, changes, {
      minimumScore: settings.renameScore,
      limit: settings.renameLimit,
      copies: detects === 'copies',
      unchanged: settings.copiesHarder && repo && oldTree && !folder ? await unchangedFiles(repo, oldTree, found) : [],
    });
  }
  if (pickaxe) {
    const picked: FileChange[] = [];
    for (const change of changes) if (await isPicked(repo, change, pickaxe, settings)) picked.push(change);
    if (!pickaxe.keepsAll || picked.length === 0) changes = picked;
  }
  return filter ? filterByStatus(changes, filter) : changes;
}
