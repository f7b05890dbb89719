import { isExecutable } from '../../fs/nodes.ts';
import { basename, dirname, joinPath, normalizePath } from '../../fs/path.ts';
import type { Context } from '../context.ts';

/** Where the playground's programs appear to be. They are not stored in the volume. */
export const PROGRAM_FOLDERS: readonly string[] = ['/usr/bin', '/bin'];

/** All that a search needs to know. */
export type Place = Pick<Context, 'machine' | 'pathTo'>;

/** The name of the playground's program at this absolute path. */
export function programAt({ machine }: Place, path: string): string | undefined {
  const name = basename(path);
  return machine.programs.has(name) && PROGRAM_FOLDERS.includes(dirname(normalizePath(path))) ? name : undefined;
}

export function isRunnable(place: Place, file: string): boolean {
  const path = place.pathTo(file);
  const node = place.machine.volume.find(path);
  return programAt(place, path) !== undefined || (node?.kind === 'file' && isExecutable(node));
}

/** The paths that a command's name could mean, in order. Without a PATH, `execvp` tries the standard folders. */
export function candidatePaths(name: string, searchPath: string | undefined): string[] {
  if (name.includes('/')) return [name];
  return name ? (searchPath?.split(':') ?? PROGRAM_FOLDERS).map((folder) => joinPath(folder || '.', name)) : [];
}

/** Notes where a program is and how often it has run. */
export function remember(context: Context, name: string, runs: number): void {
  const path = findRunnable(context, name, context.variables.get('PATH'));
  if (path && path !== name)
    context.hashed.set(name, { path, hits: runs && runs + (context.hashed.get(name)?.hits ?? 0) });
}

export function findRunnable(place: Place, name: string, searchPath: string | undefined): string | undefined {
  return candidatePaths(name, searchPath).find((path) => isRunnable(place, path));
}
