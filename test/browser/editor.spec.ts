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

test('a rebase plan shows what each line does, and marks a word that git will not know', async ({ dojo, page }) => {
  await dojo.open('#/lesson/rebase-collapse');
  await dojo.start('git rebase -i HEAD~2');
  await expect(dojo.editor.locator('.plan-keeps')).toHaveText(['pick', 'pick']);
  await dojo.press('Delete', 'Delete', 'Delete', 'Delete');
  await page.keyboard.type('sqash');
  await expect(dojo.editor.locator('.plan-unknown')).toHaveText('sqash');
  await dojo.press('ArrowDown', 'Home', 'Delete', 'Delete', 'Delete', 'Delete', 'd');
  await expect(dojo.editor.locator('.plan-dropped')).toHaveText('Fix typo');
});

test('conflicts are highlighted, and each takes ours, theirs or both', async ({ dojo, page }) => {
  const status = page.getByRole('dialog').getByRole('status');
  await dojo.openRepository();
  await dojo.run('seq 20 > n; git add n; git commit -qm n; git branch b; git config merge.conflictStyle diff3');
  await dojo.run('change() { sed -i -E "s/^(1|10|20)$/$1&/" n; git commit -qam $1; }');
  await dojo.run('git switch -q b; change b; git switch -q main; change main; git merge b');
  await dojo.start('edit n');
  await expect(status).toHaveText('Conflict 1 of 3');
  await expect(dojo.editor.locator('.ours.current')).toHaveText(['<<<<<<< HEAD', 'main1']);
  await dojo.button('Next conflict').click();
  await dojo.button('Take theirs b').click();
  await expect(status).toHaveText('Conflict 2 of 2');
  await dojo.button('Take ours HEAD').click();
  await dojo.press('ControlOrMeta+z');
  await dojo.button('Take both').click();
  await dojo.button('Take ours HEAD').click();
  await expect(status).toContainText('No conflicts are left');
  await dojo.press('Control+s');
  await dojo.prompt();
  expect(await dojo.output('grep -v "^[0-9]*$" n; wc -l < n')).toBe('main1\nb10\nmain20\nb20\n21');
});
