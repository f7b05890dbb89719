import { joinPath } from '../../fs/path.ts';
import type { Volume } from '../../fs/volume.ts';
import type { Environment, Host, Process, SpawnOptions } from '../../shell/command.ts';
import type { Input, Output } from '../../shell/streams.ts';
import { Config, userConfigSources } from '../store/config/config.ts';
import { fatal } from '../store/failure.ts';
import { paint, stderrPalette } from './color.ts';
import { discoverRepository } from './discovery.ts';
import type { Repository, RepositoryContext } from './repository.ts';

export interface GitSpawnOptions extends SpawnOptions {
  /** Added to the environment; an undefined value removes the variable. */
  readonly variables?: Readonly<Record<string, string | undefined>>;
}

/** One run of git: its process, its repository and its ways of speaking. */
export class Git implements RepositoryContext {
  readonly volume: Volume;
  readonly host: Host;
  readonly stdin: Input;
  readonly stdout: Output;
  readonly stderr: Output;
  private discovered: { repo: Repository | undefined } | undefined;

  /** `cwd` and `env` differ from the process's after `-C` and `-c`. */
  constructor(
    readonly process: Process,
    readonly cwd: string = process.cwd,
    readonly env: Environment = process.env,
  ) {
    this.volume = process.volume;
    this.host = process.host;
    this.stdin = process.stdin;
    this.stdout = process.stdout;
    this.stderr = process.stderr;
  }

  findRepo(): Repository | undefined {
    this.discovered ??= { repo: discoverRepository(this) };
    return this.discovered.repo;
  }

  get repo(): Repository {
    const repo = this.findRepo();
    if (repo) return repo;
    const named = this.env.get('GIT_DIR');
    throw fatal(
      `not a git repository${named === undefined ? ' (or any of the parent directories): .git' : `: '${named}'`}`,
    );
  }

  get config(): Config {
    return this.findRepo()?.config ?? new Config(this.volume, this.env, userConfigSources(this.env));
  }

  get commentChar(): string {
    const setting = this.config.get('core.commentChar');
    return setting?.length === 1 ? setting : '#';
  }

  /** The absolute path of a file named on the command line. */
  resolvePath(path: string): string {
    return joinPath(this.cwd, path);
  }

  /** A line on stdout. */
  print(line = ''): void {
    this.stdout.write(`${line}\n`);
  }

  /** A line on stderr. */
  tell(line = ''): void {
    this.stderr.write(`${line}\n`);
  }

  warn(message: string): void {
    this.tell(`warning: ${message}`);
  }

  /** An `error:` line that does not end the command. */
  error(message: string): void {
    this.tell(`error: ${message}`);
  }

  /** Whether `advice.NAME` is on. */
  advises(name: string): boolean {
    return this.config.getBoolean(`advice.${name}`) !== false;
  }

  /** Each line after `hint: `, unless `advice.ADVICE` is off. */
  hint(text: string, advice?: string): void {
    if (advice && !this.advises(advice)) return;
    const color = stderrPalette(this, 'advice', { hint: 'yellow' }).hint;
    for (const line of text.replace(/\n$/, '').split('\n')) this.tell(paint(color, `hint: ${line}`));
  }

  spawn(argv: readonly string[], { variables = {}, ...options }: GitSpawnOptions = {}): Promise<number> {
    const env = new Map(options.env ?? this.env);
    for (const [name, value] of Object.entries(variables)) {
      if (value === undefined) env.delete(name);
      else env.set(name, value);
    }
    return this.process.spawn(argv, { cwd: this.cwd, ...options, env });
  }

  /** Runs another git command, as real git does for `pull`, `stash` and parts of `rebase`. */
  runGit(args: readonly string[], options?: GitSpawnOptions): Promise<number> {
    return this.spawn(['/usr/bin/git', ...args], { ...options, internal: true });
  }

  /** Runs a command line from a setting or a todo list at the top of the work tree, with `args` after it. */
  runShell(command: string, args: readonly string[] = [], options?: GitSpawnOptions): Promise<number> {
    const argv = ['/bin/sh', '-c', args.length ? `${command} "$@"` : command, command, ...args];
    return this.spawn(argv, { cwd: this.findRepo()?.workTree ?? this.cwd, ...options });
  }
}
