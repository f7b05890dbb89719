import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The bundler may put this code in cli.js itself or in a chunk one folder below it. */
const here = dirname(fileURLToPath(import.meta.url));
export const DIST_FOLDER = existsSync(join(here, 'cli.js')) ? here : dirname(here);
export const SITE_FOLDER = join(DIST_FOLDER, 'site');
