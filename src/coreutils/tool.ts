import { attempt, FsError } from '../fs/errors.ts';
import { absolutePath } from '../fs/path.ts';
import type { Volume } from '../fs/volume.ts';
import { CommandFailure, type Process } from '../shell/command.ts';
import type { ParsedOptions } from '../shell/options.ts';
import { Input, type Output } from '../shell/streams.ts';
import { curlyQuoted, quotedBeforeColon } from './quote.ts';

const STANDARD_OUTPUTS = new Map<string, 'stdout' | 'stderr'>([
  ['/dev/stdout', 'stdout'],
  ['/dev/stderr', 'stderr'],
]);

const DEVICE_CHUNK_BYTES = 4096;

/** Tutorials make their binary files from these. */
function endlessDevice(process: Process, name: string): Input | undefined {
  if (!/^\/dev\/(zero|u?random)$/.test(name)) return undefined;
  return new Input(async () => {
    await process.yieldTurn();
    const zeros = new Uint8Array(DEVICE_CHUNK_BYTES);
    return name === '/dev/zero' ? zeros : zeros.map(() => process.host.random() * 256);
  });
}

/** One run of a utility: its arguments, and the ways of reading and complaining that the GNU tools share. */
export class Tool<Key extends string = string> {
  exitCode = 0;
  readonly volume: Volume;
  readonly operands: readonly string[];

  constructor(
    readonly process: Process,
    readonly options: ParsedOptions<Key>,
    private readonly troubleCode: number,
  ) {
    this.volume = process.volume;
    this.operands = options.operands;
  }

  /** The absolute path of a name as typed. */
  path(name: string): string {
    return absolutePath(this.process.cwd, name);
  }

  print(data: string | Uint8Array): void {
    if (data.length) this.process.stdout.write(data);
  }

  /** Writes `name: message` to stderr. */
  warn(message: string): void {
    this.process.stderr.write(`${this.process.name}: ${message}\n`);
  }

  /** Warns, and makes the tool fail once it has done the rest of its work. */
  complain(message: string, exitCode: number = this.troubleCode): void {
    this.warn(message);
    this.exitCode = Math.max(this.exitCode, exitCode);
  }

  /** To be thrown. */
  failure(message: string, exitCode: number = this.troubleCode): CommandFailure {
    return new CommandFailure(`${this.process.name}: ${message}`, exitCode);
  }

  /** A failure that points to `--help`. */
  misuse(message: string, exitCode?: number): CommandFailure {
    return this.failure(`${message}\nTry '${this.process.name} --help' for more information.`, exitCode);
  }

  /** The operands, once there are neither too few nor too many. */
  expectOperands(least: number, most: number = Number.POSITIVE_INFINITY): readonly string[] {
    const { operands } = this;
    const last = operands.at(-1);
    if (operands.length < least)
      throw this.misuse(`missing operand${last === undefined ? '' : ` after ${curlyQuoted(last)}`}`);
    if (operands.length > most) throw this.misuse(`extra operand ${curlyQuoted(operands[most] ?? '')}`);
    return operands;
  }

  /** Runs a file operation. If it fails, complains `action: reason` and gives undefined. */
  attempt<T>(action: string, operation: () => T): T | undefined {
    const result = attempt(operation);
    if (!(result instanceof FsError)) return result;
    this.complain(`${action}: ${result.message}`);
    return undefined;
  }

  /** Like `attempt`, for an operation without a result. */
  succeeds(action: string, operation: () => void): boolean {
    return (
      this.attempt(action, () => {
        operation();
        return true;
      }) ?? false
    );
  }

  /** A file to read, or stdin for `-`. */
  open(name: string): Input | FsError {
    if (name === '-' || name === '/dev/stdin') return this.process.stdin;
    const device = endlessDevice(this.process, name);
    return device ?? attempt(() => Input.ofFile(this.volume.readFile(this.path(name))));
  }

  /** Opens each name in turn, or stdin if there are none, and complains about those it cannot read. */
  *inputs(
    names: readonly string[] = this.operands,
    describe: (name: string, error: FsError) => string = quotedBeforeColon,
  ): Generator<{ name: string; input: Input }> {
    for (const name of names.length ? names : ['-']) {
      const input = this.open(name);
      if (input instanceof FsError) this.complain(`${describe(name, input)}: ${input.message}`);
      else yield { name, input };
    }
  }

  /** Like `open`, for a tool that cannot go on without the file. */
  openOrFail(name: string): Input {
    const input = this.open(name);
    if (input instanceof FsError) throw this.failure(`${quotedBeforeColon(name)}: ${input.message}`);
    return input;
  }

  /** Creates or replaces a file, under the umask. */
  writeFile(name: string, content: string | Uint8Array, mode = 0o666): void {
    this.volume.writeFile(this.path(name), content, mode & ~this.process.umask);
  }

  /** Opens a file for writing, emptying it unless `append` is set. Throws `FsError`. */
  create(name: string, append = false): Output {
    const kept = STANDARD_OUTPUTS.has(name) || (append && this.volume.isFile(this.path(name)));
    if (!kept) this.writeFile(name, '');
    return this.appender(name);
  }

  /** Writes to the end of a file. */
  appender(name: string): Output {
    const standard = STANDARD_OUTPUTS.get(name);
    if (standard) return this.process[standard];
    return { isTerminal: false, write: (data) => this.volume.appendFile(this.path(name), data) };
  }

  /** Asks a yes-or-no question, as `-i` does. */
  async confirm(question: string): Promise<boolean> {
    this.process.stderr.write(`${this.process.name}: ${question}? `);
    return /^y/i.test((await this.process.stdin.readLine()) ?? '');
  }
}
