import { packArchive, unpackArchive } from '../../storage/archive.ts';
import type { RecordStore } from '../../storage/record-store.ts';
import { presentOf, pushCheckpoint, type Timeline } from '../../storage/timeline.ts';
import type { ImportResult } from '../protocol.ts';
import { SavedWorkspace } from './workspace.ts';

type OpenStore = (workspace: string) => Promise<RecordStore>;

/** `open` holds the timelines that are in memory, which stand in for the stored ones. */
export async function exportWork(
  openStore: OpenStore,
  open: ReadonlyMap<string, Timeline>,
  names: readonly string[],
  pageData: unknown,
): Promise<Uint8Array> {
  const workspaces = new Map(open);
  for (const name of names) {
    const timeline = open.get(name) ?? (await new SavedWorkspace().open(() => openStore(name)));
    if (timeline) workspaces.set(name, timeline);
  }
  return packArchive({ workspaces, pageData });
}

export async function importWork(openStore: OpenStore, file: Uint8Array): Promise<ImportResult> {
  const { workspaces, pageData } = unpackArchive(file);
  for (const [name, imported] of workspaces) {
    const saved = new SavedWorkspace();
    const existing = await saved.open(() => openStore(name));
    await saved.save(existing ? pushCheckpoint(existing, presentOf(imported)) : imported);
    if (!saved.isSaving)
      throw new Error(
        `The import stopped at "${name}", which this browser could not save. What it held before is unchanged.`,
      );
  }
  return { workspaces: [...workspaces.keys()], pageData };
}
