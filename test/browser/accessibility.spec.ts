import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { readLesson, test } from './dojo.ts';

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

async function expectNoViolations(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(
    violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)),
  ).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(page.viewportSize()?.width);
}

for (const [name, device] of Object.entries({
  'a light laptop': { colorScheme: 'light' },
  'a dark laptop': { colorScheme: 'dark' },
  'a light phone': { colorScheme: 'light', ...PHONE },
} as const)) {
  test.describe(name, () => {
    test.use(device);

    test('axe finds nothing on any screen', async ({ dojo, page }) => {
      await dojo.open('#/lesson/rebase-collapse');
      await dojo.button(/^Show hint 1/).click();
      await page.locator('.xterm').click();
      await dojo.runBlock(readLesson('rebase-collapse').steps[0]?.mistakes[0]);
      await dojo.run('git tag v1 && echo x >> README.md && git stash -q && git log --oneline; exit');
      await expectNoViolations(page);
      await dojo.start('git commit --amend');
      await expect(dojo.editor).toBeFocused();
      await expectNoViolations(page);
      await dojo.open('#/sandbox');
      await expectNoViolations(page);
      for (const address of ['#/', '#/nowhere']) {
        await page.goto(address);
        await expectNoViolations(page);
      }
    });
  });
}

test('the keyboard leaves the terminal in both directions', async ({ dojo, page }) => {
  await dojo.open('#/lesson/revert');
  await dojo.press('Shift+Tab');
  await expect(dojo.button('Start over')).toBeFocused();
  await dojo.press('Tab', 'Escape', 'Tab');
  await expect(page.getByRole('separator', { name: 'Height of the graph' })).toBeFocused();
});

test('a screen reader hears output and check results', async ({ dojo, page }) => {
  await dojo.open('#/lesson/rebase-collapse');
  await dojo.runBlock(readLesson('rebase-collapse').steps[0]?.solutions[0]);
  await expect(page.getByRole('log')).toContainText(/Successfully rebased.*Done: The two commits have become one/s);
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('on-screen keys stand in for Tab, the arrows and Ctrl-C, and the graph is a tap away', async ({
    dojo,
    page,
  }) => {
    await dojo.open('#/lesson/rebase-collapse');
    await page.locator('.xterm').tap();
    await dojo.type('cat RE');
    for (const key of ['Tab', 'Enter']) await dojo.button(key).tap();
    await dojo.shows(/# Garden handbook\n.*\$$/);
    for (const key of ['Up arrow', 'Ctrl-C']) await dojo.button(key).tap();
    await dojo.shows(/cat README\.md \^C\n.*\$$/);
    await dojo.button('Graph').tap();
    await expect(dojo.graph.getByText('Fix typo')).toBeVisible();
  });
});
