import { defineConfig } from '@playwright/test';
import { findChrome, LAUNCH_ARGS } from './test/browser/chrome.ts';

/** Tests the built site, so `npm run build` comes first. */
export default defineConfig({
  testDir: 'test/browser',
  globalSetup: './test/browser/chrome.ts',
  workers: 1,
  // A test that passes only the second time is still listed, as flaky.
  retries: process.env.CI ? 1 : 0,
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
