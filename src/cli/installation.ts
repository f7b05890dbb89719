import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CliError } from './command.ts';

/** The bundler may put this code in cli.js itself or in a chunk one folder below it. */
const here = dirname(fileURLToPath(import.meta.url));
export const DIST_FOLDER = existsSync(join(here, 'cli.js')) ? here : dirname(here);
export const SITE_FOLDER = join(DIST_FOLDER, 'site');

/** `SITE_FOLDER`, for a command that cannot do without it. */
export function builtSite(): string {
  if (existsSync(join(SITE_FOLDER, 'index.html'))) return SITE_FOLDER;
  throw new CliError("the site is not built; run 'npm run build'", 1);
}
