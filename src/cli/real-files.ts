import { readFileSync, statSync } from 'node:fs';
import { CliError } from './command.ts';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file',
  EEXIST: 'it already exists',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  ENOTDIR: 'no such file',
};

export function describeSystemError(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}

/** Reads a file that the user named. One that is too big is refused before it is read. */
export function readNamedFile(path: string, maxBytes: number): Uint8Array {
  try {
    if (statSync(path).size <= maxBytes) return new Uint8Array(readFileSync(path));
  } catch (error) {
    throw new CliError(`cannot read ${path}: ${describeSystemError(error)}`);
  }
  throw new CliError(`cannot read ${path}: it is larger than the limit of ${maxBytes} bytes`);
}
