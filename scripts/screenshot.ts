// Retakes the README's picture from the built site: npm run screenshot

import { chromium, expect } from '@playwright/test';
import { findChrome, LAUNCH_ARGS } from '../test/browser/chrome.ts';
import { Dojo } from '../test/browser/dojo.ts';
import { hostSite } from '../test/browser/static-host.ts';

const PICTURE = 'docs/screenshot.png';

const host = await hostSite('dist/site');
const browser = await chromium.launch({ executablePath: findChrome(), args: LAUNCH_ARGS });
try {
  const page = await browser.newPage({
    viewport: { width: 1366, height: 768 },
    deviceScaleFactor: 1.5,
    colorScheme: 'light',
    reducedMotion: 'reduce',
    serviceWorkers: 'block',
  });
  const dojo = new Dojo(page);
  await dojo.open(`${host.url}#/lesson/rebase-collapse`);
  await dojo.run('git log --oneline');
  await dojo.start('git rebase -i HEAD~2');
  await expect(dojo.editor).toBeFocused();
  await dojo.press('ArrowDown', 'Delete', 'Delete', 'Delete', 'Delete');
  await page.keyboard.type('fixup');
  await dojo.press('Control+s');
  await dojo.prompt();
  await dojo.run('git log --oneline --stat');
  await page.getByRole('region', { name: 'Goal' }).waitFor();
  await page.screenshot({ path: PICTURE });
  console.log(`Wrote ${PICTURE}`);
} finally {
  await browser.close();
  host.stop();
}
