import type { Volume } from '../fs/volume.ts';
import type { OptionTable } from './options.ts';
import type { Stdio } from './streams.ts';

export type Environment = ReadonlyMap<string, string>;

/** The screen and keyboard behind the streams that say `isTerminal`. */
export interface Terminal {
  readonly columns: number;
  readonly rows: number;
  /** Lets the learner edit the text of the file at `path`. Resolves to the saved text, or null on Cancel. */
  edit(path: string, text: string): Promise<string | null>;
}

/** The interpreter behind `python` and `hg`. It is large, so all playgrounds share one through their host. */
export interface Python {
  /** How long it has spent loading so far, which a time limit should not count. */
  readonly loadingMilliseconds: number;
  run(process: Process): Promise<number>;
}

/** The world outside the playground, injected so that tests can pin it. */
export interface Host {
  /** Milliseconds since 1970. */
  now(): number;
  /** In [0, 1). */
  random(): number;
  readonly terminal?: Terminal;
  readonly python?: Python;
  /**
   * For work that cannot await: aborts the running command's signal at once if that is due. False when it has no way
   * to tell. It may take a millisecond.
   */
  listenForInterrupt?(): boolean;
}

export interface SpawnOptions extends Partial<Stdio> {
  readonly env?: Environment;
  readonly cwd?: string;
  /** Set for a part of the caller's own work, such as the fetch within `git pull`, which nobody asked for by name. */
  readonly internal?: boolean;
}

/** What a running program sees. */
export interface Process extends Stdio {
  /** The name it was called by. */
  readonly name: string;
  readonly args: readonly string[];
  readonly env: Environment;
  /** Absolute, with symlinks resolved. */
  readonly cwd: string;
  readonly umask: number;
  readonly volume: Volume;
  readonly host: Host;
  /** Aborts on Ctrl-C. */
  readonly signal: AbortSignal;
  /** Runs a program or an executable file as `execvp` would, and gives its exit code. It inherits what is not given. */
  spawn(argv: readonly string[], options?: SpawnOptions): Promise<number>;
  /** Tells a lesson's checks what the arguments came to once aliases and the like were resolved. */
  resolvedTo?(argv: readonly string[]): void;
  /** The path that `spawn` would run for this name, if any. */
  which(name: string): string | undefined;
  /**
   * Await this in every loop that input can make long; it is cheap. It waits for a slow reader of stdout, lets the
   * page hear keys, and throws `Interrupted` after Ctrl-C.
   */
  yieldTurn(): Promise<void>;
}

export interface CompletionRequest {
  /** The finished words after the command's name. */
  readonly args: readonly string[];
  /** The word being typed, unquoted. */
  readonly word: string;
  readonly cwd: string;
  readonly env: Environment;
  readonly volume: Volume;
  readonly host: Host;
}

export interface Completions {
  /** Whole words; the shell keeps those that start with the word being typed. */
  readonly words: readonly string[];
  /** Whether file names are candidates too. */
  readonly paths: boolean;
}

export interface Command {
  /** One line for `help` and the reference. */
  readonly summary: string;
  /** What follows the name, such as `[OPTION]... FILE...`. */
  readonly usage: string;
  readonly options?: OptionTable;
  run(process: Process): Promise<number>;
  /** Without it, Tab offers the flags in `options` and file names. */
  complete?(request: CompletionRequest): Promise<Completions>;
}

/** The programs in /usr/bin. Each is loaded on first use, which keeps the first download small. */
export type Programs = ReadonlyMap<string, () => Promise<Command>>;

/**
 * A user's error, as opposed to a bug: the shell writes `message` and a newline to stderr, unless it is empty, and the
 * program ends with `exitCode`.
 */
export class CommandFailure extends Error {
  constructor(
    message: string,
    readonly exitCode = 1,
  ) {
    super(message);
  }
}

/** Even for a module that it has, a browser answers `import()` only in a later task. A failure is not kept. */
function loadingOnce<T>(load: () => Promise<T>): () => Promise<T> {
  let loaded: T | undefined;
  return async () => (loaded ??= await load());
}

/** Names the default exports of an `import.meta.glob` after their files. */
export function byFileName<T>(modules: Record<string, () => Promise<T>>): Map<string, () => Promise<T>> {
  return new Map(Object.entries(modules).map(([path, load]) => [path.replace(/^.*\/|\.ts$/g, ''), loadingOnce(load)]));
}
