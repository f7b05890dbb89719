import { expect } from '@playwright/test';
import { expectNoViolations } from './axe.ts';
import { readLesson, test } from './dojo.ts';

for (const id of ['untangle', 'untangle-recover', 'revert', 'rebase-collapse', 'test-writing']) {
  test(`a learner finishes ${id}, with a wrong answer and a reload on the way`, async ({ dojo, page }) => {
    const { title, steps } = readLesson(id);
    const wrongStep = steps.find((step) => step.mistakes.length > 0);
    expect(wrongStep).toBeDefined();
    await page.goto('./');
    await page.getByRole('link', { name: title, exact: true }).click();
    await dojo.prompt();
    for (const [index, step] of steps.entries()) {
      const position = page.getByRole('region', { name: 'Lesson' }).getByText(`Step ${index + 1} of ${steps.length}`);
      await expect(position).toBeVisible();
      if (step.checks.length > 0) await expect(dojo.advanceButton).toBeHidden();
      if (step === wrongStep) {
        await dojo.runBlock(step.mistakes[0]);
        await expect(dojo.checklist).toContainText(`Not quite. ${step.mistakes[0]?.advice.replaceAll('`', '')}`);
        await expect(dojo.advanceButton).toBeHidden();
        await dojo.button('Restart step').click();
        await dojo.shows('Back at the start of this step');
      }
      if (step.checks.length > 0) await dojo.runBlock(step.solutions[0]);
      if (index === Math.floor(steps.length / 2)) {
        await dojo.reload();
        await expect(position).toBeVisible();
      }
      await dojo.advanceButton.click();
    }
    await expect(page.getByRole('heading', { name: 'Lesson complete' })).toBeVisible();
    await page.getByRole('link', { name: 'Lessons', exact: true }).click();
    await expect(
      page.getByRole('listitem').filter({ has: page.getByRole('link', { name: title, exact: true }) }),
    ).toContainText('Complete');
  });
}

test('a click puts a command on the prompt without running it', async ({ dojo, page }) => {
  await dojo.open('#/lesson/rebase-collapse');
  await expect(page.getByRole('button', { name: 'squash' })).toBeHidden();
  await dojo.type('half a thought');
  await dojo.button('git log --oneline').click();
  await dojo.shows(/\n~\/garden \(main\) \$ git log --oneline$/);
  await dojo.press('Enter');
  await dojo.shows('Start the handbook');
});

test('a miss is told in words', async ({ dojo }) => {
  await dojo.open('#/lesson/untangle');
  await dojo.run('git show --stat main');
  await expect(dojo.checklist).toContainText(/Not yet\. Its output has no line with discount\.sh\..*files changed/s);
  await expect(dojo.checklist).not.toContainText(/glob|\*/);
  await expect(dojo.advanceButton).toBeHidden();
});

test('hints open one at a time, the solution last, and stay open', async ({ dojo, page }) => {
  const [step] = readLesson('rebase-collapse').steps;
  const hints = step?.hints.length ?? 0;
  await dojo.open('#/lesson/rebase-collapse');
  for (let open = 1; open <= hints; open++) {
    await dojo.button(`Show hint ${open} of ${hints}`).click();
    await expect(page.getByRole('heading', { name: /^(Hint|Solution)/ })).toHaveCount(open);
  }
  await dojo.button('Show the solution').click();
  await expect(page.getByRole('heading', { name: 'Solution' })).toBeVisible();
  await dojo.reload();
  await dojo.button(step?.solutions[0]?.exchanges[0]?.command ?? '').click();
  await dojo.press('Enter');
  await expect(dojo.advanceButton).toBeVisible();
});

test('an earlier step can be reread, and the catalogue continues the current one', async ({ dojo, page }) => {
  const { title, steps } = readLesson('rebase-collapse');
  const [first, second] = steps.map((step) => page.getByRole('heading', { name: step.title, exact: true }));
  if (!first || !second) throw new Error('the lesson is too short');
  await dojo.open('#/lesson/rebase-collapse');
  await dojo.runBlock(steps[0]?.solutions[0]);
  await dojo.press('Control+Enter');
  await expect(second).toBeVisible();
  await dojo.button(/^Step 1:/).click();
  await expect(first).toBeVisible();
  await dojo.button('Back to step 2').click();
  await expect(second).toBeVisible();
  await page.getByRole('link', { name: 'Lessons', exact: true }).click();
  await page.getByRole('link', { name: `Continue: ${title}` }).click();
  await expect(second).toBeVisible();
});

async function jumpTo(dojo, step: number) {
  await dojo.button(new RegExp(`^Step ${step}:`)).click();
  await dojo.button('Jump to this step').click();
  await dojo.shows(`Everything is set up for step ${step}`);
}

test('a dead end is named, and a prepared start keeps the credit', async ({ dojo, page }) => {
  await dojo.open('#/lesson/untangle');
  await jumpTo(dojo, 4);
  await dojo.run('git stash -u && ./test.sh');
  await dojo.advanceButton.click();
  await dojo.run('git stash clear');
  await expect(dojo.checklist).toContainText('can no longer be solved');
  await expectNoViolations(page);
  await dojo.button('Use a prepared start').click();
  await expect(dojo.checklist).not.toContainText('can no longer be solved');
  await dojo.run('git stash apply');
  await expect(dojo.advanceButton).toBeVisible();
  await expect(dojo.button(/^Step 4:.*\(done\)$/)).toBeVisible();
});

test('a broken invariant holds back a step whose checks all pass', async ({ dojo }) => {
  await dojo.open('#/lesson/untangle');
  await jumpTo(dojo, 3);
  await dojo.run('git add tax.* && git commit -qm Tax && git switch -c tax');
  await expect(dojo.checklist).toContainText(/Not quite\..*main/);
  await expect(dojo.advanceButton).toBeHidden();
  await dojo.run('git branch -f main HEAD~');
  await expect(dojo.advanceButton).toBeVisible();
});

test('one line that goes on into the next step solves both', async ({ dojo }) => {
  await dojo.open('#/lesson/untangle');
  await jumpTo(dojo, 3);
  await dojo.run('git switch -qc tax && git add tax.* && git commit -qm Tax && git stash -u');
  await expect(dojo.advanceButton).toBeVisible();
  await dojo.run('./test.sh');
  await dojo.advanceButton.click();
  await expect(dojo.checklist).toContainText('The tests pass with tax alone');
  await expect(dojo.advanceButton).toBeVisible();
});
