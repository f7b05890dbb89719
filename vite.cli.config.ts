import { defineConfig } from 'vite';

/** The `vcs-dojo` command, with its dependencies bundled so that the package installs nothing else. */
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    target: 'node20',
    outDir: 'dist',
    // The site is built into dist/site, and must survive a rebuild of the command.
    emptyOutDir: false,
    rolldownOptions: {
      output: { entryFileNames: 'cli.js', chunkFileNames: 'cli/[name]-[hash].js' },
    },
  },
});
