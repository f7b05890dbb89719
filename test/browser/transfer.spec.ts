import { expect, type Page } from '@playwright/test';
import { Dojo, readLesson, test } from './dojo.ts';

async function importFile(
  page: Page,
  file: string | { name: string; mimeType: string; buffer: Buffer },
): Promise<void> {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Import a file' }).click();
  await (await chooser).setFiles(file);
}

test('an export carries progress and workspaces to another browser', async ({ dojo, page, browser, baseURL }) => {
  const { title, steps } = readLesson('rebase-collapse');
  await dojo.openRepository();
  await page.goto('./');
  await dojo.open('#/lesson/rebase-collapse');
  await dojo.runBlock(steps[0]?.solutions[0]);
  await dojo.advanceButton.click();
  await expect(dojo.button(/\(done\)$/)).toBeVisible();
  await page.goto('#/');
  const file = await dojo.download('Export my work');

  const other = new Dojo(await browser.newPage({ baseURL }));
  await other.page.goto('./');
  await importFile(other.page, file);
  await expect(other.page.getByRole('status')).toContainText('Imported 2 workspaces');
  await other.page.getByRole('link', { name: `Continue: ${title}` }).click();
  await expect(other.page.getByRole('region', { name: 'Lesson' })).toContainText(`Step 2 of ${steps.length}`);
  await other.open('#/sandbox');
  expect(await other.output('git log --format=%s')).toBe('Add price');
  await other.page.close();
});

test('a file that is no export is refused', async ({ page }) => {
  await page.goto('./');
  await importFile(page, { name: 'holiday.zip', mimeType: 'application/zip', buffer: Buffer.from('sand') });
  await expect(page.getByRole('status')).toContainText('not an export of VCS Dojo');
});

test('without storage there is a warning, work goes on, and its export can be imported', async ({ dojo, page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('blocked', 'SecurityError');
      },
    });
  });
  await page.route('**/assets/worker-*.js', async (route) => {
    const response = await route.fetch();
    const blocked = "IDBFactory.prototype.open = () => { throw new DOMException('blocked', 'SecurityError'); };";
    await route.fulfill({ contentType: 'text/javascript', body: blocked + (await response.text()) });
  });
  await dojo.open('#/lesson/revert');
  expect(await dojo.output('echo still here | tee note')).toBe('still here');
  await expect(page.getByRole('alert')).toContainText(/sav/);
  const file = await dojo.download('Export my work');

  await page.unrouteAll();
  await page.goto('./');
  await importFile(page, file);
  await expect(page.getByRole('status')).toContainText('Imported one workspace');
  await dojo.open('#/lesson/revert');
  expect(await dojo.output('cat note')).toBe('still here');
});
