import { compileWildmatch } from '../store/wildmatch.ts';

/** Takes a path from the top of the work tree, at or under the folder of the pattern's own file. */
export type PathPattern = (path: string, isFolder: boolean) => boolean;

/** A pattern of `.gitignore` or `.gitattributes`; `base` is that file's folder, empty or ending in a slash. */
export function compilePathPattern(text: string, base: string, ignoreCase = false): PathPattern {
  const foldersOnly = text.endsWith('/');
  const pattern = foldersOnly ? text.slice(0, -1) : text;
  const anchored = pattern.includes('/');
  const matches = compileWildmatch(pattern.replace(/^\//, ''), { pathname: true, ignoreCase });
  return (path, isFolder) =>
    (isFolder || !foldersOnly) && matches(path.slice(anchored ? base.length : path.lastIndexOf('/') + 1));
}
