import type { Zone } from '../../text/zone.ts';

export type StandardStream = 0 | 1 | 2;

/** A program that Python starts. A number names one of Python's own standard streams, which the child inherits. */
export interface Child {
  readonly argv: readonly string[];
  readonly env: Readonly<Record<string, string>>;
  readonly cwd: string;
  readonly stdin: 0 | Uint8Array;
  readonly stdout: 1 | 2 | 'capture';
  readonly stderr: 1 | 2 | 'capture' | 'stdout';
}

export interface ChildResult {
  readonly exitCode: number;
  readonly stdout: Uint8Array;
  readonly stderr: Uint8Array;
}

/** All that a Python process can learn or affect besides files. Every call answers at once. */
export interface Outside {
  /** What the glue is told when the process starts. */
  readonly launch: object;
  readonly zone: Zone;
  /** Undefined for a stream that is no terminal. */
  terminalSize(stream: StandardStream): { readonly columns: number; readonly rows: number } | undefined;
  /** Milliseconds since 1970. */
  now(): number;
  /** Milliseconds on a clock that never stands still. */
  elapsed(): number;
  random(): number;
  /** Empty at the end of standard input. */
  read(limit: number): Uint8Array;
  write(stream: 1 | 2, data: Uint8Array): void;
  /** Whether this is the path of one of the shell's own programs. */
  isProgram(path: string): boolean;
  run(child: Child): ChildResult;
  /** Python asks this every few dozen bytecodes. True once for a Ctrl-C. */
  takeInterrupt(): boolean;
}
