import { expect } from '@playwright/test';
import { test } from './dojo.ts';
import { hostSite } from './static-host.ts';

test("the footer leads to the licences, from a host's sub-path too", async ({ page }) => {
  const host = await hostSite('dist/site');
  try {
    await page.goto(host.url);
    await page.getByRole('contentinfo').getByRole('link', { name: 'Licences and notices' }).click();
    await expect(page.locator('body')).toContainText('isomorphic-git');
    expect(page.url()).toBe(`${host.url}NOTICES.txt`);
  } finally {
    host.stop();
  }
});
