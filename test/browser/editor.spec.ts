import { expect } from '@playwright/test';
import { test } from './dojo.ts';

test('a bare git commit takes its message from the editor', async ({ dojo, page }) => {
  await dojo.openRepository();
  await dojo.start('echo 2 > price && git commit -a');
  await expect(dojo.editor).toBeFocused();
  await expect(page.getByRole('dialog')).toContainText('Save makes the commit');
  await page.keyboard.type('Raise the price');
  await dojo.button('Save').click();
  await dojo.prompt();
  expect(await dojo.output('git log --format=%s')).toBe('Raise the price\nAdd price');
});

test('Cancel and Escape make no commit, and Escape asks before it drops text', async ({ dojo, page }) => {
  await dojo.openRepository();
  await dojo.start('echo 2 > price && git commit -a');
  await dojo.button('Cancel').click();
  await dojo.shows('nothing is broken');
  await dojo.prompt();
  await dojo.start('git commit -a');
  await expect(dojo.editor).toBeFocused();
  await page.keyboard.type('Never mind');
  await dojo.press('Escape');
  await expect(page.getByRole('dialog')).toContainText('unsaved changes');
  await dojo.press('Escape');
  await dojo.prompt();
  expect(await dojo.output('git log --format=%s')).toBe('Add price');
});

test('rebase -i squashes through the todo list and then the message', async ({ dojo, page }) => {
  await dojo.open('#/lesson/rebase-collapse');
  await dojo.start('git rebase -i HEAD~2');
  await expect(dojo.editor).toBeFocused();
  await expect(page.getByRole('dialog')).toContainText('Rebase plan');
  await dojo.press('ArrowDown', 'Delete', 'Delete', 'Delete', 'Delete');
  await page.keyboard.type('squash');
  await dojo.press('Control+s');
  await expect(dojo.editor).toContainText('This is a combination of 2 commits');
  await expect(dojo.editor).toBeFocused();
  await dojo.press('ControlOrMeta+a');
  await page.keyboard.type('Say when to water');
  await dojo.press('Control+s');
  await dojo.prompt();
  await expect(dojo.advanceButton).toBeVisible();
  expect(await dojo.output('git log --format=%s')).toBe('Say when to water\nStart the handbook');
});

test('the lines of a rebase plan move by button and by key', async ({ dojo }) => {
  await dojo.openRepository();
  await dojo.run('for name in a b c; do touch $name; git add $name; git commit -qm $name; done');
  await dojo.start('git rebase -i HEAD~3');
  await expect(dojo.editor).toBeFocused();
  await dojo.button('Move line down').click();
  await expect(dojo.editor).toContainText(/^pick \w+ b/);
  await dojo.press('Alt+ArrowDown', 'Control+s');
  await dojo.prompt();
  expect(await dojo.output('git log -3 --reverse --format=%s')).toBe('b\nc\na');
});

test('vim and nano habits get a nudge and leave the text whole, CRLF and all', async ({ dojo, page }) => {
  await dojo.open('#/sandbox');
  await dojo.start(String.raw`printf 'one\r\n' > notes; vim notes`);
  await expect(dojo.editor).toBeFocused();
  await dojo.press('Control+x');
  await expect(page.getByRole('dialog')).toContainText('not nano');
  await page.keyboard.type('zero\n:wq\n');
  await expect(page.getByRole('dialog')).toContainText('not vim');
  await dojo.press('Tab', 'Enter');
  await dojo.prompt();
  expect(await dojo.output('cat -A notes')).toBe('zero^M$\none^M$');
});
