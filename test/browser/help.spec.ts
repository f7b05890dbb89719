import { expect } from '@playwright/test';
import type { Exchange } from '../../src/lesson/lesson.ts';
import { readLesson, test } from './dojo.ts';

test('hints open while the editor does, and stay open after it', async ({ dojo, page }) => {
  const hints = page.getByRole('heading', { name: /^Hint/ });
  await dojo.open('#/lesson/rebase-collapse');
  await dojo.start('git rebase -i HEAD~2');
  await expect(dojo.editor).toBeFocused();
  await dojo.button(/^Show hint 1/).click();
  await dojo.button(/^Show hint 2/).click();
  await expect(hints).toHaveCount(2);
  await expect(dojo.editor).toBeFocused();
  await dojo.press('Escape');
  await dojo.prompt();
  await dojo.run('true');
  await dojo.reload();
  await expect(hints).toHaveCount(2);
});

test('the solution runs from the start of the step, whatever was done since, and is recorded', async ({
  dojo,
  page,
}) => {
  await dojo.open('#/lesson/rebase-collapse');
  await dojo.run('rm -rf .git');
  await dojo.runSolution();
  await dojo.shows('Successfully rebased');
  await dojo.advanceButton.click();
  await expect(dojo.button(/^Step 1: .* \(solution shown\)$/)).toBeVisible();
  await page.getByRole('link', { name: 'Lessons', exact: true }).click();
  await expect(page.getByRole('main')).toContainText('1 with the solution');
});

test('a jump prepares the step, records those skipped, and can be undone', async ({ dojo, page }) => {
  const { steps } = readLesson('untangle');
  const text = page.getByRole('region', { name: 'Lesson' });
  await dojo.open('#/lesson/untangle');
  await dojo.button(/^Step 4:/).click();
  await dojo.button('Jump to this step').click();
  await dojo.shows('set up for step 4');
  await expect(dojo.button(/\(skipped\)$/)).toHaveCount(3);
  await dojo.button('Undo').click();
  await expect(text).toContainText(`Step 1 of ${steps.length}`);
  await expect(dojo.button(/\(skipped\)$/)).toHaveCount(0);
  await dojo.button('Redo').click();
  await dojo.shows('Redone');
  await dojo.runBlock(steps[3]?.solutions[0]);
  await dojo.advanceButton.click();
  await expect(dojo.button(/^Step 4: .* \(done\)$/)).toBeVisible();
  await page.getByRole('link', { name: 'Lessons', exact: true }).click();
  await expect(page.getByRole('main')).toContainText('3 skipped');
});

test('an editor that the solution opens is saved unchanged', async ({ dojo }) => {
  const opensEditor = ({ command }: Exchange): boolean => command.startsWith('git rebase -i');
  const step = readLesson('amend-fixup').steps.findIndex(({ solutions }) => solutions[0]?.exchanges.some(opensEditor));
  await dojo.open('#/lesson/amend-fixup');
  await dojo.button(new RegExp(`^Step ${step + 1}:`)).click();
  await dojo.button('Jump to this step').click();
  await dojo.shows('Everything is set up');
  await dojo.runSolution();
  await expect(dojo.advanceButton).toBeVisible();
});

test('the keyboard keeps its place from the first hint to the solution', async ({ dojo }) => {
  await dojo.open('#/lesson/rebase-collapse');
  await dojo.button(/^Show hint 1/).focus();
  for (const next of [/^Show hint 2/, 'Show the solution', 'Run the solution']) {
    await dojo.press('Enter');
    await expect(dojo.button(next)).toBeFocused();
  }
});
