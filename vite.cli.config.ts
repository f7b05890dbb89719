import { defineConfig } from 'vite';
import { python } from './scripts/python/plugin.ts';

/** The `vcs-dojo` command, with its dependencies bundled so that the package installs nothing else. */
export default defineConfig({
  publicDir: false,
  plugins: [python('site/python')],
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    target: 'node20',
    outDir: 'dist',
    // The site is built into dist/site, and must survive a rebuild of the command.
    emptyOutDir: false,
    rolldownOptions: {
      // Making Python's assets takes a while, once.
      checks: { bundlerTimings: false },
      output: { entryFileNames: 'cli.js', chunkFileNames: 'cli/[name]-[hash].js' },
    },
  },
});
