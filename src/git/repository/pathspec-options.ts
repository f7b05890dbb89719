import { attempt, FsError } from '../../fs/errors.ts';
import { CommandFailure } from '../../shell/command.ts';
import type { ParsedOptions } from '../../shell/options.ts';
import { fatal } from '../store/failure.ts';
import type { Git } from './invocation.ts';
import { type Pathspec, parsePathspec } from './pathspec.ts';
import { unquotePath } from './quote.ts';

export const PATHSPEC_FILE_OPTIONS = {
  pathspecFile: ['--pathspec-from-file <file>', 'read the paths from a file, or from stdin with -'],
  pathspecNul: ['--pathspec-file-nul', 'paths in that file end in NUL, not newline'],
} as const;

/** The paths in a list of lines, which may be quoted, or of records that end in NUL. */
export function splitPathList(text: string, nulTerminated: boolean): string[] {
  const records = text.split(nulTerminated ? '\0' : /\r?\n/);
  if (records.at(-1) === '') records.pop();
  return nulTerminated ? records : records.map(unquotePath);
}

/** The pathspec in `args`, or in the file that `--pathspec-from-file` names. */
export async function readPathspec<Key extends string>(
  git: Git,
  options: ParsedOptions<Key | keyof typeof PATHSPEC_FILE_OPTIONS>,
  args: readonly string[] = options.operands,
): Promise<Pathspec> {
  const file = options.value('pathspecFile');
  if (file === undefined) {
    if (options.has('pathspecNul')) throw fatal("the option '--pathspec-file-nul' requires '--pathspec-from-file'");
    return parsePathspec(git.repo, args);
  }
  if (args.length) throw fatal("'--pathspec-from-file' and pathspec arguments cannot be used together");
  const text = file === '-' ? await git.stdin.readText() : attempt(() => git.volume.readText(git.resolvePath(file)));
  if (text instanceof FsError) throw fatal(`could not open '${file}' for reading: ${text.message}`);
  return parsePathspec(git.repo, splitPathList(text, options.has('pathspecNul')));
}

/** Fails, naming each item of the pathspec that matches none of these paths. */
export function requireKnownPaths(pathspec: Pathspec, known: Iterable<string>, advice: readonly string[] = []): void {
  const unknown = new Set(pathspec.unmatched(known).map((item) => item.original));
  const errors = [...unknown].map((name) => `error: pathspec '${name}' did not match any file(s) known to git`);
  if (errors.length) throw new CommandFailure([...errors, ...advice].join('\n'));
}
