import type { Function as FunctionNode } from 'unbash';
import { attempt } from '../fs/errors.ts';
import { absolutePath } from '../fs/path.ts';
import { CLOSED_OUTPUT, type Descriptors } from './descriptors.ts';
import type { EvaluationCost } from './expand/arithmetic.ts';
import { MAX_CALL_DEPTH, pastLimit } from './limits.ts';
import type { Machine } from './machine.ts';
import { Input, type Output } from './streams.ts';
import { Variables } from './variables.ts';

/** The text that syntax nodes point into. */
export interface Source {
  readonly text: string;
  readonly firstLine: number;
  /** The file it was read from, when that is not the shell's own script. */
  readonly file?: string;
}

export interface ShellFunction {
  readonly definition: FunctionNode;
  readonly source: Source;
  readonly exported: boolean;
}

/** A running function or sourced file. */
export interface Frame {
  readonly name: string;
  readonly file: string | undefined;
}

/** The state of one shell process. A subshell works on a copy. */
export class Context {
  variables = new Variables();
  functions = new Map<string, ShellFunction>();
  aliases = new Map<string, string>();
  /** The options of `set -o` and `shopt` that are on. */
  options = new Set<string>();
  /** Commands by signal name, such as `EXIT`. */
  traps = new Map<string, string>();
  /** Programs found on PATH so far. Bash shows them in `type` and `hash`; here they are never used for finding. */
  hashed = new Map<string, { readonly path: string; readonly hits: number }>();
  descriptors: Descriptors = new Map();
  /** As the user reached it, symlinks and all. */
  cwd = '/';
  /** What `pushd` has put aside, newest first. */
  folderStack: readonly string[] = [];
  umask = 0o022;
  status = 0;
  pipeStatus: readonly number[] = [0];
  /** The status of the last `$(...)` in the command being expanded. */
  substitutionStatus: number | undefined;
  lastArgument = '';
  /** The last simple command outside a trap, as typed. */
  command = '';
  /** `$0`. */
  name = 'bash';
  positional: readonly string[] = [];
  /** Where the commands come from. A `program` is one builtin, run as its namesake in /usr/bin. */
  mode: 'interactive' | 'script' | 'string' | 'stdin' | 'program' = 'script';
  /** Debian's `sh` is dash, which words its errors differently and has another `echo`. */
  dialect: 'bash' | 'sh' = 'bash';
  source: Source = { text: '', firstLine: 1 };
  /** Where in `source` the running command is. */
  position = 0;
  frames: readonly Frame[] = [];
  depth = 0;
  subshellLevel = 0;
  substitutionLevel = 0;
  loopDepth = 0;
  /** Set where a failure is expected, as after `if`, so that `set -e` lets it pass. */
  testing = false;
  inTrap = false;
  /** When `$SECONDS` was 0. */
  startTime: number;
  /** How far `getopts` has read into a bundle such as `-abc`. */
  bundleOffset = 0;
  /** Set while an arithmetic expression is being evaluated. */
  arithmeticEffort: EvaluationCost | undefined;
  /** What closes the process substitutions of the running commands. */
  cleanups: (() => Promise<void>)[] = [];

  constructor(readonly machine: Machine) {
    this.startTime = machine.host.now();
  }

  fork(): Context {
    return Object.assign(new Context(this.machine), this, {
      variables: this.variables.copy(),
      functions: new Map(this.functions),
      aliases: new Map(this.aliases),
      hashed: new Map(this.hashed),
      options: new Set(this.options),
      traps: new Map([...this.traps].filter(([signal]) => signal === 'ERR' && this.options.has('errtrace'))),
      descriptors: new Map(this.descriptors),
      depth: this.deeper(),
      subshellLevel: this.subshellLevel + 1,
      cleanups: [],
    });
  }

  /** The depth of something called from here. */
  deeper(): number {
    if (this.depth >= MAX_CALL_DEPTH) this.machine.halt(pastLimit(MAX_CALL_DEPTH, 'nested calls'));
    return this.depth + 1;
  }

  /** Runs `action` with some fields changed, and puts them back. */
  async with<T>(changes: Partial<Context>, action: () => Promise<T>): Promise<T> {
    const saved = Object.fromEntries(Object.keys(changes).map((key) => [key, this[key as keyof Context]]));
    Object.assign(this, changes);
    try {
      return await action();
    } finally {
      Object.assign(this, saved);
    }
  }

  get stdin(): Input {
    return this.descriptors.get(0)?.input ?? Input.of('');
  }

  get stdout(): Output {
    return this.descriptors.get(1)?.output ?? CLOSED_OUTPUT;
  }

  get expandsAliases(): boolean {
    return this.mode === 'interactive' || this.dialect === 'sh' || this.options.has('expand_aliases');
  }

  get line(): number {
    return this.source.firstLine + this.source.text.slice(0, this.position).split('\n').length - 1;
  }

  get physicalCwd(): string {
    const real = attempt(() => this.machine.volume.realPath(this.cwd));
    return typeof real === 'string' ? real : this.cwd;
  }

  pathTo(path: string): string {
    return absolutePath(this.cwd, path);
  }

  setOption(name: string, on: boolean): void {
    if (on) this.options.add(name);
    else this.options.delete(name);
  }

  /** Writes to stderr. When that is closed or full there is nowhere left to complain. */
  warn(text: string): void {
    attempt(() => this.descriptors.get(2)?.output?.write(text));
  }

  /** Prints a message under the shell's name. `origin` names text that is not a file, such as `eval` or `-c`. */
  report(message: string, origin?: string): void {
    const name = this.source.file ?? this.name;
    if (this.mode === 'program') this.warn(`${message}\n`);
    else if (this.mode === 'interactive') this.warn(`bash: ${message}\n`);
    else if (this.dialect === 'sh') this.warn(`${name}: ${this.line}: ${message}\n`);
    else this.warn(`${name}: ${origin ? `${origin}: ` : ''}line ${this.line}: ${message}\n`);
  }
}
