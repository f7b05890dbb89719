export interface Sql {
  query<Row>(statement: string, parameters?: unknown[]): Promise<Row[]>;
  /** Runs several statements, which take no parameters. */
  script(statements: string): Promise<void>;
}

/** PostgreSQL, whether embedded or a server. Everything above this speaks one dialect to both. */
export interface Database extends Sql {
  transaction<T>(work: (sql: Sql) => Promise<T>): Promise<T>;
  /** After `onLost`, nothing more is heard until this is called again. */
  listen(channel: string, hear: (payload: string) => void, onLost: () => void): Promise<void>;
  close(): Promise<void>;
}

/** Makes a value when it is first wanted, and again after a failure or `forget`. */
export class OnDemand<T> {
  private made: Promise<T> | undefined;

  constructor(private readonly make: () => Promise<T>) {}

  get(): Promise<T> {
    this.made ??= this.make().catch((error: unknown) => {
      this.forget();
      throw error;
    });
    return this.made;
  }

  forget(): void {
    this.made = undefined;
  }
}
