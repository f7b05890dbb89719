import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';

export const SERVICE_WORKER = 'service-worker.js';
const HEADING = /^\/\/ [0-9a-f]+\nconst SITE_FILES = .*\n/;

/** From the site's root, with forward slashes. */
export function listSiteFiles(site: string): string[] {
  return readdirSync(site, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(site, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
    .sort();
}

/** Writes into the service worker the files that it is to keep for use offline. */
export function listForOffline(site: string, paths: readonly string[]): void {
  const files = paths.filter((path) => path !== SERVICE_WORKER);
  // A browser installs a release only if the worker's bytes differ, and these files' names never do.
  const digest = createHash('sha256');
  for (const path of files.filter((name) => /^(?:lessons\/)?[^/]+$/.test(name)))
    digest.update(readFileSync(join(site, path)));
  const heading = `// ${digest.digest('hex')}\nconst SITE_FILES = ${JSON.stringify(files)};\n`;
  const worker = join(site, SERVICE_WORKER);
  writeFileSync(worker, heading + readFileSync(worker, 'utf8').replace(HEADING, ''));
}
