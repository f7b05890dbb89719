import LightningFS from '@isomorphic-git/lightning-fs';
import DefaultBackend from '@isomorphic-git/lightning-fs/src/DefaultBackend.js';
import { type IDBPDatabase, openDB, unwrap } from 'idb';
import { type RecordStore, SavedElsewhere } from './record-store.ts';

const STORE = 'files';
const DIRECTORY_KEY = '!root';
const REVISION_KEY = '!revision';

/**
 * The database under lightning-fs. Its own writes a file and the directory in separate transactions, so a full quota
 * leaves a phantom file. This one holds changes back until `flush`, then stores them in one transaction, and only if no
 * other tab has stored since this one read the directory.
 */
class AtomicDatabase {
  private revision = 0;
  private readonly pending = new Map<number, Uint8Array | undefined>();

  constructor(private readonly database: IDBPDatabase) {}

  async isBehind(): Promise<boolean> {
    return ((await this.database.get(STORE, REVISION_KEY)) ?? 0) !== this.revision;
  }

  async loadSuperblock(): Promise<unknown> {
    const { store } = this.database.transaction(STORE);
    const [revision, directory] = await Promise.all([store.get(REVISION_KEY), store.get(DIRECTORY_KEY)]);
    this.revision = revision ?? 0;
    this.pending.clear();
    return directory;
  }

  async saveSuperblock(directory: unknown): Promise<void> {
    const transaction = unwrap(this.database).transaction(STORE, 'readwrite');
    const store = transaction.objectStore(STORE);
    const stored = store.get(REVISION_KEY);
    await new Promise((resolve, reject) => {
      const giveUp = (reason: unknown): void => {
        reject(reason);
        transaction.abort();
      };
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
      stored.onsuccess = () => {
        if ((stored.result ?? 0) === this.revision) transaction.commit();
        else giveUp(new SavedElsewhere());
      };
      // The writes set out with the read, and are taken back if it shows that another tab came first.
      try {
        for (const [inode, data] of this.pending) data ? store.put(data, inode) : store.delete(inode);
        store.put(directory, DIRECTORY_KEY);
        store.put(this.revision + 1, REVISION_KEY);
      } catch (error) {
        giveUp(error);
      }
    });
    this.revision++;
    this.pending.clear();
  }

  readFile(inode: number): Promise<Uint8Array | undefined> {
    return this.database.get(STORE, inode);
  }

  writeFile(inode: number, data: Uint8Array): void {
    this.pending.set(inode, data);
  }

  unlink(inode: number): void {
    this.pending.set(inode, undefined);
  }
}

/**
 * lightning-fs without its timers and its lock. Off a secure origin the lock is a five-second lease, which a reload
 * would have to wait out; `AtomicDatabase` keeps tabs apart instead.
 */
class ExplicitBackend extends DefaultBackend {
  override saveSuperblock = (): void => {};

  override async init(name: string, options: object): Promise<void> {
    await super.init(name, options);
    this._mutex = { has: async () => true };
  }

  override async deactivate(): Promise<void> {}
}

class LightningStore implements RecordStore {
  private fs: LightningFS.PromisifiedFS;
  /** Set when a commit failed: lightning-fs then lists a file that was never stored. */
  private spoiled = false;
  /** Set for good by a failed commit, which may be the only sign of another tab. */
  private hasFailed = false;

  constructor(
    private readonly name: string,
    private readonly database: AtomicDatabase,
    private readonly hasOtherTab: () => boolean,
  ) {
    this.fs = this.mount();
  }

  refresh(): Promise<string[]> {
    this.fs = this.mount();
    this.spoiled = false;
    return this.fs.readdir('/');
  }

  async read(name: string): Promise<Uint8Array | undefined> {
    const data: unknown = await this.fs.readFile(`/${name}`).catch(() => undefined);
    return data instanceof Uint8Array ? data : undefined;
  }

  async isBehind(): Promise<boolean> {
    return (this.hasFailed || this.hasOtherTab()) && this.database.isBehind();
  }

  async commit(name: string, bytes: Uint8Array, obsolete: readonly string[]): Promise<void> {
    if (this.spoiled) {
      if (await this.isBehind()) throw new SavedElsewhere();
      await this.refresh();
    }
    try {
      await this.fs.writeFile(`/${name}`, bytes);
      for (const old of obsolete) await this.fs.unlink(`/${old}`);
      await this.fs.flush();
    } catch (error) {
      this.spoiled = this.hasFailed = true;
      throw error;
    }
  }

  private mount(): LightningFS.PromisifiedFS {
    const options = { db: this.database, backend: new ExplicitBackend(), lockDbName: 'vcs-dojo-lock', defer: true };
    return new LightningFS(this.name, options as unknown as LightningFS.Options).promises;
  }
}

/**
 * A workspace's records, in an IndexedDB database of its own. Until `hasOtherTab` says that another tab has it open,
 * only a commit looks for that tab's work.
 */
export async function openLightningStore(
  workspace: string,
  hasOtherTab: () => boolean = () => true,
): Promise<RecordStore> {
  const name = `vcs-dojo/${workspace}`;
  const database = await openDB(name, 1, {
    upgrade: (created) => void created.createObjectStore(STORE),
    // Never stand in the way of the learner clearing the site's data.
    blocking: () => database.close(),
  });
  return new LightningStore(name, new AtomicDatabase(database), hasOtherTab);
}
