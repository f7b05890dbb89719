import * as v from 'valibot';

/**
 * One value in localStorage, the only lasting storage that no worker can read; Python in a lesson can reach a worker's
 * IndexedDB and make requests that carry cookies. Where storage is missing or full, the value lasts for this visit.
 */
export class StoredValue<T> {
  private unsaved: T | undefined;
  private readonly key: string;

  constructor(
    name: string,
    private readonly schema: v.GenericSchema<unknown, T>,
    private readonly empty: T,
    private readonly storage: () => Pick<Storage, 'getItem' | 'setItem'> = () => localStorage,
  ) {
    this.key = `vcs-dojo/workshop/1/${name}`;
  }

  /** Reads afresh each time, as another tab may have written since. */
  read(): T {
    try {
      return this.unsaved ?? v.parse(this.schema, JSON.parse(this.storage().getItem(this.key) ?? ''));
    } catch {
      return this.empty;
    }
  }

  update(change: (value: T) => T): T {
    const value = change(this.read());
    try {
      this.storage().setItem(this.key, JSON.stringify(value));
      this.unsaved = undefined;
    } catch {
      this.unsaved = value;
    }
    return value;
  }
}
