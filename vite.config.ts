import { defineConfig } from 'vite';
import { embed } from './scripts/embed-plugin.ts';
import { importOnce } from './scripts/import-once-plugin.ts';
import { leanWriter } from './scripts/lean-writer-plugin.ts';
import { lessons } from './scripts/lessons-plugin.ts';
import { offline } from './scripts/offline-plugin.ts';
import { python } from './scripts/python/plugin.ts';

/** The site. Every address in it is relative, so it works from any sub-path of a static host. */
export default defineConfig({
  base: './',
  plugins: [lessons('lessons'), embed(), python('python'), offline()],
  worker: { format: 'es', plugins: () => [leanWriter(), importOnce()] },
  build: {
    outDir: 'dist/site',
    modulePreload: { polyfill: false },
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
