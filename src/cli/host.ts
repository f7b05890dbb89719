import { join } from 'node:path';
import { SYSTEM_HOST } from '../playground/playground.ts';
import { LazyPython } from '../python/lazy-python.ts';
import type { Host } from '../shell/command.ts';
import { DIST_FOLDER, SITE_FOLDER } from './installation.ts';
import { assetsIn, installationIn } from './python-files.ts';

/** The machine's clock, and the Python that was installed with the command. */
export function installedHost(): Host {
  const python = new LazyPython(assetsIn(join(SITE_FOLDER, 'python')), installationIn(join(DIST_FOLDER, 'python')));
  return { ...SYSTEM_HOST, python };
}
