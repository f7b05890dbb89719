import { installedHost } from '../cli/host.ts';
import { absolutePath, dirname } from '../fs/path.ts';
import { Playground, type World } from '../playground/playground.ts';
import type { Host } from '../shell/command.ts';

export interface CommandResult {
  /** Stdout and stderr, in the order they were written. */
  readonly output: string;
  readonly exitCode: number;
}

export interface PlaygroundOptions {
  /** The clock, in milliseconds since 1970. With it and `TZ` fixed, commits get the same ids on every run. */
  readonly now?: () => number;
}

/** A shell with git, hg, Python and the usual tools, on files that exist only in memory. */
export interface HeadlessPlayground {
  readonly cwd: string;
  /** Runs shell text with no terminal and no input, after any that is running. The signal is Ctrl-C. */
  run(source: string, options?: { readonly signal?: AbortSignal }): Promise<CommandResult>;
  /** A relative path starts at `cwd`. */
  readFile(path: string): string;
  /** Makes the folders that lead to the file too. */
  writeFile(path: string, content: string | Uint8Array): void;
  /** An independent copy of the files and the shell as they are now. It takes no longer for a large repository. */
  fork(): HeadlessPlayground;
}

function headless(host: Host, world?: World): HeadlessPlayground {
  let playground = new Playground({ host, world });
  let queue: Promise<unknown> = Promise.resolve();
  const absolute = (path: string): string => absolutePath(playground.shell.cwd, path);

  async function run(source: string, signal: AbortSignal | undefined): Promise<CommandResult> {
    const result = await playground.run(source, signal);
    // `exit` ends only the text that holds it.
    if (playground.shell.exited) playground = new Playground({ host, world: playground.capture() });
    return result;
  }

  return {
    get cwd(): string {
      return playground.shell.cwd;
    },
    run(source, { signal } = {}): Promise<CommandResult> {
      const result = queue.then(() => run(source, signal));
      queue = result.catch(() => {});
      return result;
    },
    readFile: (path) => playground.volume.readText(absolute(path)),
    writeFile(path, content): void {
      playground.volume.makeDirectories(dirname(absolute(path)));
      // The volume shares what it is given, and the caller may use its buffer again.
      playground.volume.writeFile(absolute(path), typeof content === 'string' ? content : new Uint8Array(content));
    },
    fork: () => headless(host, playground.capture()),
  };
}

/** A new machine with an empty home folder, an identity, and `main` as git's default branch. */
export function createPlayground({ now }: PlaygroundOptions = {}): HeadlessPlayground {
  const host = installedHost();
  return headless({ ...host, now: now ?? host.now });
}
