import { readFile } from 'node:fs/promises';
import { defineConfig, type Plugin } from 'vite';
import { leanWriter } from './scripts/lean-writer-plugin.ts';
import { offline } from './scripts/offline-plugin.ts';
import { python } from './scripts/python/plugin.ts';
import { parseSummary } from './src/lesson/front-matter.ts';
import { decodeUserFile } from './src/text/user-file.ts';

/** Serves `lesson.md?summary` as the lesson's front matter, and `lesson.md?source` as its text. */
function lessons(): Plugin {
  return {
    name: 'vcs-dojo:lessons',
    enforce: 'pre',
    load: {
      filter: { id: /\.md\?(?:summary|source)$/ },
      async handler(id) {
        const path = id.slice(0, id.lastIndexOf('?'));
        this.addWatchFile(path);
        const source = decodeUserFile(await readFile(path));
        const value = id.endsWith('?summary') ? parseSummary(source) : source;
        return { code: `export default ${JSON.stringify(value)};`, moduleType: 'js' };
      },
    },
  };
}

/** The site. Every address in it is relative, so it works from any sub-path of a static host. */
export default defineConfig({
  base: './',
  plugins: [lessons(), python('python'), offline()],
  worker: { format: 'es', plugins: () => [leanWriter()] },
  build: { outDir: 'dist/site', modulePreload: { polyfill: false } },
});
