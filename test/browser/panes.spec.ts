import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, type Locator, type Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { test } from './dojo.ts';

/** Collects the names of the graph's parts that slide from one place to another. */
async function watchGlides(page: Page): Promise<() => Promise<string[]>> {
  const glides = await page.evaluateHandle(() => {
    const names: string[] = [];
    const { animate } = Element.prototype;
    Element.prototype.animate = function (this: HTMLElement, frames, timing): Animation {
      if (frames && 'translate' in frames) names.push(this.dataset.glide ?? '');
      return animate.call(this, frames, timing);
    };
    return names;
  });
  return () => glides.jsonValue();
}

for (const reducedMotion of ['no-preference', 'reduce'] as const) {
  test(`a reset moves the branch and fades what it leaves, with motion set to ${reducedMotion}`, async ({
    dojo,
    page,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await dojo.openRepository();
    await dojo.run('git commit -q --allow-empty -m Oops');
    await expect(dojo.graph).toContainText('Oops');
    const glides = await watchGlides(page);
    await dojo.run('git reset -q HEAD~');
    await expect(dojo.graph.getByRole('listitem')).toHaveText([/Oops \(unreachable\)/, /main, Add price\./]);
    expect((await glides()).includes('branch main')).toBe(reducedMotion === 'no-preference');
  });
}

test('the goal stands beside the present, without ids or leftovers, and can be hidden', async ({ dojo, page }) => {
  const goal = page.getByRole('region', { name: 'Goal' });
  await dojo.open('#/lesson/rebase-collapse');
  await expect(goal.getByRole('listitem')).toHaveText([/^HEAD → branch main, Explain watering/, /^Start the handbook/]);
  await expect(dojo.graph.getByRole('listitem')).toHaveCount(3);
  await dojo.button('Hide goal').click();
  await expect(goal).toBeHidden();
  await dojo.button('Show goal').click();
  await expect(goal).toBeVisible();
});

test('a commit shows its diff, by click and by keyboard', async ({ dojo, page }) => {
  const diff = page.getByRole('region', { name: 'Diff' });
  await dojo.openRepository();
  await dojo.run('echo "<b>2</b>" > price && git commit -qam Rise');
  await dojo.button(/Rise/).click();
  await expect(diff.locator('.removed, .added')).toHaveText(['-1', '+<b>2</b>']);
  await dojo.press('Escape');
  expect(await dojo.output('echo back')).toBe('back');
  await dojo.button(/Rise/).focus();
  await dojo.press('ArrowDown', 'Enter');
  await expect(diff).toContainText('new file mode');
  await dojo.press('Escape');
  await expect(dojo.button(/Add price/)).toBeFocused();
});

test('a file is shown across work tree, index, HEAD and stash', async ({ dojo, page }) => {
  await dojo.openRepository();
  await dojo.run('echo 4 > price; git stash -q; echo 2 > price; git add price; echo 3 > price; touch new');
  await dojo.button('Changes 2').click();
  const row = (name: RegExp) => page.getByRole('row', { name }).locator('th, td');
  await expect(row(/price/)).toHaveText(['price staged, then modified', 'C', 'B', 'A', 'D']);
  await expect(row(/new/)).toHaveText(['new untracked', 'A', '–', '–', '–']);
  await page.locator('.xterm').click();
  await dojo.run('git add price');
  await expect(row(/price/).first()).toHaveText('price staged');
  await dojo.button('price').click();
  await expect(page.getByRole('region', { name: 'Versions' })).toHaveText(
    /Work tree = Index version B− 1\s+\+ 3\s+HEAD version A\s+1\s+Stash version C− 1\s+\+ 4/,
  );
});

test('the file tree opens the editor, whatever the name, and a half-typed command survives', async ({ dojo, page }) => {
  await dojo.openRepository();
  await dojo.run(`mkdir docs && touch "docs/-it's \\$here" && cd docs`);
  await dojo.type('cat ./-*');
  await dojo.button('Files').click();
  await dojo.button(/^-it's \$here/).click();
  await expect(dojo.editor).toBeFocused();
  await page.keyboard.type('written');
  await dojo.press('Control+s');
  await dojo.shows(/\$ edit .*\n.*\$ cat \.\/-\*$/);
  await dojo.press('Enter');
  await dojo.shows(/\nwritten\n/);
  await dojo.button('price').click();
  await expect(dojo.editor).toHaveText('1');
});

test('the zip of a repository opens in real git', async ({ dojo }, info) => {
  await dojo.openRepository();
  await dojo.button('Files').click();
  const zip = await dojo.download('Download as zip');
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(zip)))) {
    mkdirSync(name.endsWith('/') ? info.outputPath(name) : dirname(info.outputPath(name)), { recursive: true });
    if (!name.endsWith('/')) writeFileSync(info.outputPath(name), bytes);
  }
  const git = (...args: string[]): string =>
    execFileSync('git', args, { cwd: info.outputPath('shop'), encoding: 'utf8' });
  expect(git('log', '--format=%s') + git('status', '--short')).toBe('Add price\n');
});

test('a lost learner gets a note beside the terminal, and its command leads back', async ({ dojo, page }) => {
  const note = page.getByRole('status', { name: 'Where you are' });
  await dojo.open('#/lesson/rebase-collapse');
  await dojo.run('cd /');
  await note.getByRole('button', { name: 'cd ~/garden' }).click();
  await dojo.press('Enter');
  await expect(note).toBeEmpty();
  await dojo.run('git checkout -q HEAD~');
  await expect(note).toContainText('HEAD is detached');
  expect(await dojo.screen()).not.toContain('detached');
  await dojo.button('Dismiss this note').click();
  await expect(note).toBeEmpty();
});

test('a pane that cannot be fetched says so, and leads back to the terminal', async ({ dojo, page }) => {
  await page.route('**/assets/editor-pane-*.js', (route) => route.abort());
  await dojo.open('#/sandbox');
  await dojo.start('edit notes');
  await expect(page.getByRole('dialog')).toContainText('could not be loaded');
  await dojo.press('Escape');
  await dojo.prompt();
});

test('a command that cannot be fetched says so, changes nothing, and is tried again', async ({ dojo, context }) => {
  await context.route('**/assets/tac-*.js', (route) => route.abort());
  await dojo.open('#/sandbox');
  expect(await dojo.output('touch f; tac f')).toContain('could not be loaded');
  expect(await dojo.output('ls')).toBe('');
  await context.unrouteAll();
  expect(await dojo.output('seq 2 | tac')).toBe('2\n1');
});

test('a Mercurial repository has a graph too', async ({ dojo, page }) => {
  await dojo.open('#/sandbox');
  await dojo.run('hg init r; cd r; echo 1 > f; hg commit -qAm one -u me');
  await dojo.button(/^0:.*@.*one/).click();
  await expect(page.getByRole('region', { name: 'Diff' }).locator('.added')).toHaveText('+1');
});

test('markup and escapes stay text in every pane', async ({ dojo, page }) => {
  const [file, message] = ['<i>f^[[2J', '<img src=x>^[[2J'];
  const expectText = async (place: Locator, text: string) => {
    await expect(place).toContainText(text);
    // The editor has images of its own, without a source.
    await expect(page.locator('main').locator('i, img[src], u')).toHaveCount(0);
  };
  await dojo.openRepository();
  await dojo.run(String.raw`f=$'<i>f\e[2J' m=$'<img src=x>\e[2J'; echo "$m" > "$f"; git switch -qc '<u>b'; git add .`);
  await dojo.run('git commit -qm "$m"; git tag "<u>t"; echo 2 >> "$f"; git stash push -qm "$m"; echo 3 >> "$f"');
  for (const text of [`On <u>b: ${message}`, `tag <u>t, ${message}`]) await expectText(dojo.graph, text);
  await dojo.button(/<u>t/).click();
  await expectText(page.getByRole('region', { name: 'Diff' }), `+${message}`);
  await dojo.press('Escape');
  await dojo.button('Changes 1').click();
  await dojo.button(file).click();
  await expectText(page.getByRole('dialog').getByRole('heading', { level: 2 }), file);
  await expectText(page.getByRole('region', { name: 'Versions' }), message);
  await dojo.press('Escape');
  await dojo.button('Files').click();
  await dojo.button(/^<i>f\^\[\[2J/).click();
  await expectText(page.getByRole('dialog').getByRole('heading'), `Editing ${file}`);
  await expectText(dojo.editor, '<img src=x>');
});
