import { expect } from '@playwright/test';
import { expectNoViolations } from './axe.ts';
import { readLesson, test } from './dojo.ts';

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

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

    test('axe finds nothing in any pane', async ({ dojo, page }) => {
      const dialog = page.getByRole('dialog');
      await dojo.open('#/lesson/rebase-collapse');
      await dojo.button(/^Step 2:/).click();
      await dojo.button('Jump to this step').click();
      await dojo.shows('set up for step 2');
      await page.locator('.xterm').click();
      await dojo.run('echo 1 > f; git add f; git commit -qm 1; git commit -q --amend -m one; echo 4 > f; git stash -q');
      await dojo.run('git switch -qc b; echo 2 > f; git commit -qam 2; git switch -q -; echo 3 > f; git commit -qam 3');
      await dojo.run('git merge b; mkdir d; touch d/new');
      await dojo.button('Graph').click();
      await expect(page.getByText('A merge is under way')).toBeVisible();
      await expectNoViolations(page);
      await dojo.button(/, 3\s*\. Parent/).click();
      await expect(dialog).toContainText('diff --git');
      await expectNoViolations(page);
      await dojo.button(/^Changes/).click();
      await dojo.button('f').click();
      await expect(dialog).toContainText('Unmerged');
      await expectNoViolations(page);
      await dojo.button('Files').click();
      await dojo.button('f in conflict').click();
      await expect(dialog).toContainText('Conflict 1 of 1');
      await expectNoViolations(page);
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
  await expect(page.getByRole('log')).toContainText(
    /Successfully rebased.*Done: The two commits on main have become one/s,
  );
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
