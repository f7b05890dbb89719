// What cp, mv and ln share: pairing each source with where it goes, and deciding whether to replace what is there.
import { attempt, FsError } from '../../fs/errors.ts';
import type { VolumeNode } from '../../fs/nodes.ts';
import { basename, dirname, joinPath } from '../../fs/path.ts';
import { quoted } from '../quote.ts';
import type { Tool } from '../tool.ts';
import type { Entry } from './walk.ts';

export const DESTINATION_OPTIONS = {
  force: ['-f, --force', 'replace what is in the way without asking'],
  interactive: ['-i, --interactive', 'ask before replacing'],
  into: ['-t, --target-directory <folder>', 'put every source into this folder'],
  exact: ['-T, --no-target-directory', 'never treat the last name as a folder to go into'],
  verbose: ['-v, --verbose', 'say what is done'],
} as const;

export const OVERWRITE_OPTIONS = {
  ...DESTINATION_OPTIONS,
  keep: ['-n, --no-clobber', 'never replace a file'],
  update: ['-u, --update', 'replace a file only with a newer one'],
} as const;

export interface Transfer {
  readonly source: string;
  readonly destination: string;
}

function requireFolder(tool: Tool, name: string, role: string): void {
  const node = attempt(() => tool.volume.stat(tool.path(name)));
  if (!(node instanceof FsError) && node.kind === 'directory') return;
  throw tool.failure(
    `${role} ${quoted(name)}: ${(node instanceof FsError ? node : new FsError('ENOTDIR', name)).message}`,
  );
}

export function planTransfers(
  tool: Tool,
  operands: readonly string[] = tool.operands,
  exact = tool.options.has('exact'),
): Transfer[] {
  const [first, second, third] = operands;
  const into = tool.options.value('into');
  if (first === undefined) throw tool.misuse('missing file operand');
  if (into === undefined) {
    if (second === undefined) throw tool.misuse(`missing destination file operand after ${quoted(first)}`);
    if (exact && third !== undefined) throw tool.misuse(`extra operand ${quoted(third)}`);
    const single = exact || (third === undefined && !tool.volume.isDirectory(tool.path(second)));
    if (single) return [{ source: first, destination: second }];
  }
  const folder = into ?? operands.at(-1) ?? '';
  requireFolder(tool, folder, into === undefined ? 'target' : 'target directory');
  const sources = into === undefined ? operands.slice(0, -1) : operands;
  return sources.map((source) => ({
    source,
    destination: joinPath(folder, basename(source).replace(/^(\.\.|\/)$/, '.')),
  }));
}

/** Where a name lies, with every symlink but a final one resolved; undefined when its folder does not exist. */
export function locationOf(tool: Tool, name: string): string | undefined {
  const { volume } = tool;
  const path = tool.path(name);
  if (volume.findLink(path)?.kind === 'directory') return volume.realPath(path);
  return volume.isDirectory(dirname(path)) ? joinPath(volume.realPath(dirname(path)), basename(path)) : undefined;
}

/** Whether `source` may take the place of `existing`, having said why not where the real tools do. */
export async function mayOverwrite(
  tool: Tool,
  source: Entry,
  destination: string,
  existing: VolumeNode,
): Promise<boolean> {
  const isFolder = source.node.kind === 'directory';
  const policy = tool.options.last('force', 'interactive', 'keep');
  if (policy === 'keep') return false;
  if (!isFolder && tool.options.has('update') && source.node.mtime <= existing.mtime) return false;
  if (policy === 'interactive' && !(await tool.confirm(`overwrite ${quoted(destination)}`))) return false;
  if (isFolder === (existing.kind === 'directory')) return true;
  tool.complain(
    isFolder
      ? `cannot overwrite non-directory ${quoted(destination)} with directory ${quoted(source.name)}`
      : `cannot overwrite directory ${quoted(destination)} with non-directory`,
  );
  return false;
}

/** A destination need not exist, but a file in place of one of its folders is complained about. */
export function isReachable(tool: Tool, destination: string): boolean {
  const error = attempt(() => tool.volume.lstat(tool.path(destination)));
  if (!(error instanceof FsError) || error.code === 'ENOENT') return true;
  tool.complain(`cannot stat ${quoted(destination)}: ${error.message}`);
  return false;
}
