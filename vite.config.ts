import { defineConfig } from 'vite';
import { dev } from './scripts/dev-plugin.ts';
import { embed } from './scripts/embed-plugin.ts';
import { lessons } from './scripts/lessons-plugin.ts';
import { siteNotices } from './scripts/notices/plugin.ts';
import { offline } from './scripts/offline-plugin.ts';
import { openings } from './scripts/openings-plugin.ts';
import { preload } from './scripts/preload-plugin.ts';
import { python } from './scripts/python/plugin.ts';
import { workerChunks } from './scripts/worker-chunks-plugin.ts';

const notices = siteNotices();

/** The site. Every address in it is relative, so it works from any sub-path of a static host. */
export default defineConfig({
  base: './',
  plugins: [
    lessons('lessons'),
    embed([notices.collector()]),
    preload(),
    python({ download: 'python' }),
    offline(),
    notices.plugin(),
    dev('lessons'),
  ],
  worker: {
    format: 'es',
    plugins: () => [workerChunks(), openings()],
    // The chunks are planned, so a lazy import may well stay within one.
    rolldownOptions: { checks: { bundlerTimings: false, ineffectiveDynamicImport: false } },
  },
  build: {
    outDir: 'dist/site',
    modulePreload: { polyfill: false },
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
