import { type IDBPDatabase, openDB } from 'idb';
import type { InstallationStore } from '../python/assets.ts';

const STORE = 'installations';
/** An installation takes about 50 MB, which must never be what leaves a learner's work without room. */
const MIN_FREE_BYTES = 200e6;

/** Only a secure context can tell. */
async function hasRoom(): Promise<boolean> {
  const { quota = Infinity, usage = 0 } = (await navigator.storage?.estimate?.()) ?? {};
  return quota - usage > MIN_FREE_BYTES;
}

/** Keeps the latest installation of Python in IndexedDB, which unlike the Cache API also exists over plain HTTP. */
export function pythonStore(site: string): InstallationStore {
  async function withDatabase<T>(use: (database: IDBPDatabase) => Promise<T>): Promise<T> {
    const database = await openDB(`vcs-dojo-python/${site}`, 1, { upgrade: (made) => made.createObjectStore(STORE) });
    return use(database).finally(() => database.close());
  }
  return {
    read: (key) => withDatabase((database) => database.get(STORE, key)),
    write: (key, installation) =>
      withDatabase(async (database) => {
        await database.clear(STORE);
        if (await hasRoom()) await database.put(STORE, installation, key);
      }),
  };
}
