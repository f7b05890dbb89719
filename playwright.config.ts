import { defineConfig } from '@playwright/test';
import { findChrome, LAUNCH_ARGS } from './test/browser/chrome.ts';

/** Tests the built site, so `npm run build` comes first. */
export default defineConfig({
  testDir: 'test/browser',
  globalSetup: './test/browser/chrome.ts',
  // Each test has a browser context of its own, and one browser leaves a core idle for much of the time.
  workers: 2,
  reporter: 'list',
  // Generous, because nothing here tests speed and CI machines are small.
  timeout: 300_000,
  expect: { timeout: 30_000 },
  webServer: {
    command: 'node dist/cli.js serve --port 0',
    // Playwright hands the named group to the tests as an environment variable.
    wait: { stdout: /(?<dojo_url>http:\/\/\S+)/ },
  },
  use: {
    baseURL: process.env.DOJO_URL,
    actionTimeout: 30_000,
    viewport: { width: 1366, height: 768 },
    // A service worker would hide requests from `page.route`; the offline tests allow it.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findChrome(), args: LAUNCH_ARGS },
  },
});
