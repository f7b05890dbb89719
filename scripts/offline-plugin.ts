import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { listForOffline, listSiteFiles, SERVICE_WORKER } from '../src/cli/site-files.ts';

/** Builds the service worker, and writes into it the list of the site's files. */
export function offline(): Plugin {
  return {
    name: 'vcs-dojo:offline',
    apply: 'build',
    buildStart() {
      this.emitFile({ type: 'chunk', id: resolve('src/ui/offline/service-worker.ts'), fileName: SERVICE_WORKER });
    },
    writeBundle: {
      // Other plugins copy files into the site.
      order: 'post',
      sequential: true,
      handler({ dir = '' }) {
        listForOffline(dir, listSiteFiles(dir));
      },
    },
  };
}
