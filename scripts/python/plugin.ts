import { cpSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { type AssetFolders, pythonAssets } from './assets.ts';
import { digest, readFiles } from './files.ts';

function contentsOf(folder: string): string | undefined {
  return existsSync(folder) ? digest(...readdirSync(folder), ...Object.values(readFiles(folder))) : undefined;
}

/** Puts Python and Mercurial at these paths within the build's output. The site and the command share the download. */
export function python(paths: Partial<AssetFolders>): Plugin {
  return {
    name: 'vcs-dojo:python',
    async writeBundle({ dir = '' }) {
      const built = await pythonAssets();
      for (const [part, path] of Object.entries(paths)) {
        const [source, target] = [built[part as keyof AssetFolders], join(dir, path)];
        if (contentsOf(source) === contentsOf(target)) continue;
        rmSync(target, { recursive: true, force: true });
        cpSync(source, target, { recursive: true });
      }
    },
  };
}
