import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

/** What these paths of the built site weigh when a host gzips them. */
export function kilobytesOf(paths: Iterable<string>): number {
  const read = (path: string): Buffer =>
    readFileSync(new URL(`../../dist/site${path.replace(/\/$/, '/index.html')}`, import.meta.url));
  return [...paths].reduce((sum, path) => sum + gzipSync(read(path)).length, 0) / 1000;
}
