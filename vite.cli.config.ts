import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { defineConfig, type Plugin } from 'vite';
import { packageNotices } from './scripts/notices/plugin.ts';
import { python } from './scripts/python/plugin.ts';

/** PGlite is copied, not bundled: it finds its WebAssembly and data beside itself, and a child process loads it too. */
function pglite(): Plugin {
  const folder = dirname(createRequire(import.meta.url).resolve('@electric-sql/pglite'));
  return {
    name: 'vcs-dojo:pglite',
    generateBundle() {
      const core = readdirSync(folder).filter((name) => /^(?:index|chunk-\w+)\.js$|\.(?:wasm|data)$/.test(name));
      for (const name of [...core, 'fs/nodefs.js', '../LICENSE']) {
        const fileName = `pglite/${name.replace('../', '')}`;
        this.emitFile({ type: 'asset', fileName, source: readFileSync(join(folder, name)) });
      }
    },
  };
}

/** The `vcs-dojo` command and the library, with their dependencies bundled so that the package installs nothing else. */
export default defineConfig({
  publicDir: false,
  plugins: [python({ download: 'site/python', installation: 'python' }), pglite(), packageNotices().plugin()],
  ssr: { noExternal: true },
  build: {
    ssr: true,
    ssrEmitAssets: true,
    target: 'node20',
    outDir: 'dist',
    // The site is built into dist/site, and must survive a rebuild of the command.
    emptyOutDir: false,
    rolldownOptions: {
      // Making Python's assets takes a while, once.
      checks: { bundlerTimings: false },
      input: {
        cli: 'src/cli/main.ts',
        index: 'src/library/index.ts',
        cram: 'src/library/cram.ts',
        widget: 'src/library/widget.ts',
      },
      output: { entryFileNames: '[name].js', chunkFileNames: 'cli/[name]-[hash].js' },
    },
  },
});
