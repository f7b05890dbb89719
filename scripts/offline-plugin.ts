import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import type { Plugin } from 'vite';

const WORKER = 'service-worker.js';

function listFiles(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
    .sort();
}

/** Builds the service worker, and writes into it the list of the site's files. */
export function offline(): Plugin {
  return {
    name: 'vcs-dojo:offline',
    apply: 'build',
    buildStart() {
      this.emitFile({ type: 'chunk', id: resolve('src/ui/offline/service-worker.ts'), fileName: WORKER });
    },
    writeBundle: {
      // Other plugins copy files into the site.
      order: 'post',
      sequential: true,
      handler({ dir = '' }) {
        const files = listFiles(dir).filter((path) => path !== WORKER);
        // A browser installs a release only if the worker's bytes differ, and these files' names never do.
        const digest = createHash('sha256');
        for (const path of files.filter((name) => !name.includes('/'))) digest.update(readFileSync(join(dir, path)));
        const heading = `// ${digest.digest('hex')}\nconst SITE_FILES = ${JSON.stringify(files)};\n`;
        writeFileSync(join(dir, WORKER), heading + readFileSync(join(dir, WORKER), 'utf8'));
      },
    },
  };
}
