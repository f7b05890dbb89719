import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { MANIFEST } from '../../src/python/assets.ts';
import { pythonAssets } from './assets.ts';

function manifestIn(folder: string): string | undefined {
  return existsSync(join(folder, MANIFEST)) ? readFileSync(join(folder, MANIFEST), 'utf8') : undefined;
}

/** Puts Python and Mercurial at this path within the build's output. The site and the command share one copy. */
export function python(path: string): Plugin {
  return {
    name: 'vcs-dojo:python',
    async writeBundle({ dir = '' }) {
      const [built, target] = [await pythonAssets(), join(dir, path)];
      if (manifestIn(built) === manifestIn(target)) return;
      rmSync(target, { recursive: true, force: true });
      cpSync(built, target, { recursive: true });
    },
  };
}
