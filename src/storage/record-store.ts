/** Another tab saved to the same workspace first. Nothing was written. */
export class SavedElsewhere extends Error {}

/** Named records of one workspace. */
export interface RecordStore {
  /** Catches up with what is stored, and gives the names. */
  refresh(): Promise<string[]>;
  /** Undefined when its contents are gone. */
  read(name: string): Promise<Uint8Array | undefined>;
  /** Whether another tab is known to have saved since the last `refresh` or `commit`. */
  isBehind(): Promise<boolean>;
  /** Adds one record and removes others, all or nothing. Throws `SavedElsewhere` when behind. */
  commit(name: string, bytes: Uint8Array, obsolete: readonly string[]): Promise<void>;
}
