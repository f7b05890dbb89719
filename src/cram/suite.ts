import { absolutePath, joinPath, normalizePath } from '../fs/path.ts';
import { CommandFailure, type Process } from '../shell/command.ts';
import { decode } from '../text/bytes.ts';
import { decodeUserFile, UnreadableText } from '../text/user-file.ts';

/** What makes a test print the same for everyone. */
export const PLAIN_LOCALE = { LANG: 'C', LC_ALL: 'C', LANGUAGE: 'C', TZ: 'GMT', COLUMNS: '80' };

export interface TestPath {
  /** As it is shown. */
  readonly name: string;
  readonly absolute: string;
}

/** The files named, and the `.t` files in the folders named, each once. Hidden files and folders are passed over. */
export function findTests({ volume, cwd }: Process, operands: readonly string[]): TestPath[] {
  const inFolder = (folder: string): string[] => {
    if (/(^|\/)\.[^/]*$/.test(folder)) return [];
    const paths = volume.list(absolutePath(cwd, folder)).map((name) => joinPath(folder, name));
    const folders = paths.filter((path) => volume.lstat(absolutePath(cwd, path)).kind === 'directory');
    const files = paths.filter((path) => /\/[^./][^/]*\.t$/.test(path) && volume.isFile(absolutePath(cwd, path)));
    return [...files, ...folders.flatMap(inFolder)];
  };
  const tests = new Map<string, TestPath>();
  for (const operand of operands) {
    const node = volume.find(absolutePath(cwd, operand));
    if (!node) throw new CommandFailure(`no such file: ${operand}`, 2);
    for (const path of node.kind === 'directory' ? inFolder(operand) : [operand]) {
      const absolute = normalizePath(absolutePath(cwd, path));
      if (!tests.has(absolute)) tests.set(absolute, { name: normalizePath(path), absolute });
    }
  }
  return [...tests.values()];
}

/** A test as editors save it reads like a clean one; one that holds raw bytes on purpose keeps them. */
export function decodeTest(bytes: Uint8Array): string {
  try {
    return decodeUserFile(bytes);
  } catch (error) {
    if (error instanceof UnreadableText) return decode(bytes);
    throw error;
  }
}

/** Makes an empty folder under `$TMPDIR`. */
export function makeScratchFolder({ volume, env, host }: Process, prefix: string): string {
  const named = env.get('TMPDIR') ?? '';
  const parent = named.startsWith('/') && volume.isDirectory(named) ? named : '/tmp';
  const path = joinPath(parent, prefix + host.random().toString(36).slice(2, 10));
  volume.makeDirectories(parent);
  volume.makeDirectory(path, 0o700);
  return path;
}

/** Mercurial's tools take `-h` as well, which GNU's do not. */
export function spellOutHelp(args: readonly string[]): string[] {
  return args.map((arg) => (arg === '-h' ? '--help' : arg));
}
