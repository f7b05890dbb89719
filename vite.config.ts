import { defineConfig } from 'vite';
import { dev } from './scripts/dev-plugin.ts';
import { embed } from './scripts/embed-plugin.ts';
import { importOnce } from './scripts/import-once-plugin.ts';
import { leanWriter } from './scripts/lean-writer-plugin.ts';
import { lessons } from './scripts/lessons-plugin.ts';
import { siteNotices } from './scripts/notices/plugin.ts';
import { offline } from './scripts/offline-plugin.ts';
import { openings } from './scripts/openings-plugin.ts';
import { python } from './scripts/python/plugin.ts';

/** Nearly every visit needs these and what they import, and one file comes sooner than thirty that wait on each other. */
const BASICS = /src\/(git\/(git|commands\/status)|session\/(graph|inspection))\.ts$/;

const notices = siteNotices();

/** The site. Every address in it is relative, so it works from any sub-path of a static host. */
export default defineConfig({
  base: './',
  plugins: [
    lessons('lessons'),
    embed([notices.collector()]),
    python('python'),
    offline(),
    notices.plugin(),
    dev('lessons'),
  ],
  worker: {
    format: 'es',
    plugins: () => [leanWriter(), importOnce(), openings()],
    rolldownOptions: {
      checks: { bundlerTimings: false },
      output: { codeSplitting: { groups: [{ name: 'basics', test: BASICS }] } },
    },
  },
  build: {
    outDir: 'dist/site',
    modulePreload: { polyfill: false },
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
