import { expect } from '@playwright/test';
import { test } from './dojo.ts';

test('the line is edited, recalled and searched as in bash', async ({ dojo, page }) => {
  await dojo.open('#/sandbox');
  await page.keyboard.type('cho 日本 wrong');
  await dojo.press('Control+w', 'Control+a', 'e', 'End', 'x', 'Enter');
  await dojo.shows(/\$ echo 日本 x\n日本 x\n~ \$$/);
  await dojo.run('echo other');
  await dojo.press('ArrowUp', 'Alt+b', 'Control+k');
  await dojo.shows(/\$ echo$/);
  await dojo.press('Control+u', 'Control+r', 'x');
  await dojo.shows(/\(reverse-i-search\)`x': echo 日本 x$/);
  await dojo.press('Enter');
  await dojo.shows(/other\n~ \$ echo 日本 x\n日本 x\n~ \$$/);
});

test('Tab completes commands, flags, refs and paths', async ({ dojo, page }) => {
  await dojo.openRepository();
  await page.keyboard.type('git lo\t--onel\tmai\t-- pr\t');
  await dojo.shows(/\$ git log --oneline main -- price$/);
});

test('a paste runs line by line, with continuation lines', async ({ dojo }) => {
  await dojo.open('#/sandbox');
  await dojo.paste('cat > list <<EOF\none\nEOF\ncat list\necho waiting');
  await dojo.shows(/\n~ \$ cat > list <<EOF\n> one\n> EOF\n~ \$ cat list\none\n~ \$ echo waiting$/);
});

test('a program reads a line, and Ctrl-C stops one that is reading', async ({ dojo, page }) => {
  await dojo.open('#/sandbox');
  await dojo.start('read -p "Name? " name; echo "Hello, $name"');
  await page.keyboard.type('Adx');
  await dojo.press('Backspace', 'a', 'Enter');
  await dojo.shows(/\nName\? Ada\nHello, Ada\n~ \$$/);
  await dojo.start('echo reading; cat; echo went on');
  await dojo.shows(/\nreading$/);
  await dojo.press('Control+c');
  await dojo.shows(/\nreading\n\^C\n~ \$$/);
});

for (const endless of ['while true; do :; done', 'yes']) {
  test(`Ctrl-C stops ${endless}`, async ({ dojo, page }) => {
    await dojo.open('#/sandbox');
    await dojo.start(endless);
    await expect(page.locator('.workspace')).toHaveAttribute('data-phase', 'running');
    await dojo.press('Control+c');
    await dojo.prompt();
    expect(await dojo.output('echo $?')).toBe('130');
  });
}

test('a worker that cannot answer Ctrl-C is replaced, and the saved work is back', async ({ dojo, page }) => {
  await dojo.openRepository();
  await dojo.start('rm price; echo deleted; cat');
  await dojo.shows(/\ndeleted$/);
  await page.workers()[0]?.evaluate(() => {
    setTimeout(() => {
      for (;;);
    });
  });
  await dojo.press('Control+c');
  await dojo.shows('stopped by force');
  await dojo.prompt();
  expect(await dojo.output('cat price')).toBe('1');
});

test('a worker that crashes is replaced', async ({ dojo, page }) => {
  await dojo.openRepository();
  await page.workers()[0]?.evaluate(() => {
    setTimeout(() => {
      reportError(new Error('out of luck'));
    });
  });
  await dojo.shows(/stopped unexpectedly.*out of luck/);
  await dojo.prompt();
  expect(await dojo.output('cat price')).toBe('1');
});

test('the prompt and the graph follow the repository, through undo and redo', async ({ dojo }) => {
  await dojo.openRepository();
  await dojo.run('git switch -qc sale && echo 0 > price && git commit -qam Sale && git switch -q main');
  await dojo.run('echo 2 > price && git commit -qam Rise && git tag v2 && echo 3 > price && git stash -q');
  await expect(dojo.graph.getByRole('listitem').filter({ hasText: 'HEAD' })).toHaveText(
    /HEAD → branch main, tag v2, Rise\. Parent/,
  );
  await expect(dojo.graph).toContainText('stash@{0}');
  await dojo.run('git merge sale');
  await dojo.shows(/~\/shop \(main\|MERGING\) \$$/);
  await dojo.button('Undo').click();
  await dojo.shows(/~\/shop \(main\) \$$/);
  await dojo.button('Redo').click();
  await dojo.shows(/~\/shop \(main\|MERGING\) \$$/);
  await dojo.button('Start over').click();
  await expect(dojo.graph).toContainText('not in a repository');
});

test('markup and escapes in names stay text', async ({ dojo, page }) => {
  await dojo.openRepository();
  await dojo.run(String.raw`git switch -qc '<b>x</b>' && git commit -q --allow-empty -m $'<img src=x>\e[2J'`);
  await expect(dojo.graph).toContainText('<b>x</b>, <img src=x>^[[2J');
  await dojo.run(String.raw`mkdir $'<i>\e[2J' && cd $'<i>\e[2J'`);
  await dojo.shows(/~\/shop\/<i>\^\[\[2J \(<b>x<\/b>\) \$$/);
  await dojo.start("edit '<u>name'");
  await expect(page.getByRole('dialog').getByRole('heading')).toHaveText('Editing <u>name');
  await expect(page.locator('main').locator('b, img, i, u')).toHaveCount(0);
});
