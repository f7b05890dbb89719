import type { Remote } from 'comlink';
import type { SessionApi } from '../../session/protocol.ts';
import { Connection } from '../connection/connection.ts';
import { startSessionWorker } from '../connection/start-worker.ts';
import { downloadExport } from '../download.ts';
import { type MemoryStore, toMemory } from './memory.ts';
import { listWork, workspaceOf } from './saved-work.ts';

async function inWorker<T>(request: (api: Remote<SessionApi>) => Promise<T>): Promise<T> {
  const connection: Connection = new Connection(startSessionWorker(), (reason) =>
    connection.close(new Error(`That did not work: ${reason.message}.`)),
  );
  try {
    return await connection.call(request);
  } finally {
    connection.close(new Error('the transfer is over'));
  }
}

/** Each gives what to tell the learner, or throws it. */
export async function exportWork(store: MemoryStore): Promise<string> {
  const { workspaces, pageData } = listWork(store);
  downloadExport(await inWorker((api) => api.exportWork(workspaces, pageData)));
  return 'Exported. The file is among your downloads.';
}

export async function importWork(store: MemoryStore, file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const { workspaces, pageData } = await inWorker((api) => api.importWork(bytes));
  const { progress, lastLesson } = toMemory(pageData);
  // A lesson that was only opened over there brings no work, and must not set back the progress made here.
  const imported = Object.entries(progress).filter(([id]) => workspaces.includes(workspaceOf(id)));
  const here = store.read();
  store.write({
    progress: { ...here.progress, ...Object.fromEntries(imported) },
    lastLesson: lastLesson ?? here.lastLesson,
  });
  if (workspaces.length === 0) return 'That file holds no work, so nothing has changed.';
  const count = workspaces.length === 1 ? 'one workspace' : `${workspaces.length} workspaces`;
  return `Imported ${count}. If you had work in the same lesson here, Undo in that lesson brings it back.`;
}
