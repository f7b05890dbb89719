/** Joins without touching `.` or `..`, which only the volume can resolve through symlinks. */
export function joinPath(base: string, path: string): string {
  if (base === '' || path.startsWith('/')) return path;
  return base.endsWith('/') ? base + path : `${base}/${path}`;
}

/** The absolute path that `path` names from `cwd`. The empty path stays empty, since it names nothing. */
export function absolutePath(cwd: string, path: string): string {
  return path === '' ? '' : joinPath(cwd, path);
}

/** Removes `.`, `..` and spare slashes by spelling alone. */
export function normalizePath(path: string): string {
  const absolute = path.startsWith('/');
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '' || part === '.') continue;
    if (part !== '..') parts.push(part);
    else if (parts.length && parts.at(-1) !== '..') parts.pop();
    else if (!absolute) parts.push(part);
  }
  return absolute ? `/${parts.join('/')}` : parts.join('/') || '.';
}

export function dirname(path: string): string {
  const parent = path.replace(/(?<=[^/])\/+$/, '').replace(/[^/]*$/, '');
  return parent === '' ? '.' : parent.replace(/\/+$/, '') || '/';
}

export function basename(path: string): string {
  return /([^/]+)\/*$/.exec(path)?.[1] ?? path.slice(0, 1);
}

/** The way from the folder `from` to `to`; both are normalized and share a root. Empty when they are the same. */
export function relativePath(from: string, to: string): string {
  const source = from.split('/').filter(Boolean);
  const target = to.split('/').filter(Boolean);
  let shared = 0;
  while (shared < source.length && source[shared] === target[shared]) shared++;
  return [...source.slice(shared).map(() => '..'), ...target.slice(shared)].join('/');
}

/** Whether `path` is `folder` or lies under it, by spelling. The empty folder holds every path. */
export function isWithin(folder: string, path: string): boolean {
  return folder === '' || path === folder || path.startsWith(folder.endsWith('/') ? folder : `${folder}/`);
}
