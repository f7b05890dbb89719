import { expect } from '@playwright/test';
import { INSECURE_HOST } from './chrome.ts';
import { type Dojo, test } from './dojo.ts';
import { kilobytesOf } from './site-size.ts';

const EXTENSION = `cat > ../count.py <<'END'
from mercurial import registrar
cmdtable = {}
@registrar.command(cmdtable)(b'count')
def count(ui, repo): ui.write(b'%d changesets\\n' % len(repo))
END`;

async function openMercurial(dojo: Dojo): Promise<void> {
  await dojo.open('#/sandbox');
  await dojo.run('hg init shop && cd shop && for n in 1 2 3; do echo $n > price; hg commit -qAm "Price $n"; done');
}

test('Mercurial commits through the editor, collapses, runs an extension and survives a reload', async ({
  dojo,
  page,
}) => {
  await openMercurial(dojo);
  await dojo.shows(/~\/shop \(default\) \$$/);
  await dojo.start('echo 1 > tax && hg commit -A');
  await expect(dojo.editor).toBeFocused();
  await expect(page.getByRole('dialog')).toContainText('Save makes the commit');
  await page.keyboard.type('Add tax');
  await dojo.button('Save').click();
  await dojo.prompt();
  await expect(dojo.graph.getByRole('listitem')).toHaveText([/@.*Add tax/, /Price 3/, /Price 2/, /Price 1/]);

  await dojo.run(EXTENSION);
  await dojo.run(String.raw`printf '[extensions]\nrebase =\ncount = ~/count.py\n' >> ~/.hgrc`);
  await dojo.run('hg rebase --source 1 --dest 0 --collapse -m "Set the price"');
  await dojo.run('hg bookmark sale');
  await dojo.reload();
  await dojo.shows(/\(sale\) \$$/);
  expect(await dojo.output('hg count')).toBe('2 changesets');
  await dojo.graph.getByRole('button', { name: /Set the price/ }).click();
  await expect(page.getByRole('region', { name: 'Diff' })).toContainText('diff --git a/tax b/tax');
});

test('Python reads the keyboard, and Ctrl-C ends an endless loop without losing work', async ({ dojo, page }) => {
  await dojo.open('#/sandbox');
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(false);
  await dojo.start(`python -c 'open("name", "w").write(input("Who? "))'`);
  await dojo.shows(/\nWho\?$/);
  await page.keyboard.type('Ada\n');
  await dojo.prompt();
  await dojo.start(String.raw`python -c $'print("SPIN".lower())\nwhile True: pass'`);
  await dojo.shows(/\nspin$/);
  await dojo.press('Control+c');
  await dojo.prompt();
  expect(await dojo.screen()).not.toContain('by force');
  expect(await dojo.output('python -c "print(open(\'name\').read())"')).toBe('Ada');
});

test('a failed download says so, and a retry shows its progress', async ({ dojo, page, context }) => {
  await context.route('**/python/library-*', (route) => route.abort());
  await dojo.open('#/sandbox');
  expect(await dojo.output('hg version -q')).toContain('Python could not be loaded');
  await expect(page.getByRole('alert')).toContainText('could not be loaded');

  let release = (): void => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await context.route('**/python/library-*', (route) => released.then(() => route.continue()));
  await dojo.button('Try again').click();
  const progress = page.getByRole('progressbar', { name: 'Loading Mercurial and Python' });
  await expect(progress).toBeVisible();

  release();
  await expect(progress).toBeHidden();
  expect(await dojo.output('hg version -q')).toContain('version 6.3.2');
});

test('a first visit stays under 10 MB, and a later one needs no library, also over plain HTTP', async ({
  dojo,
  context,
  baseURL,
}) => {
  const paths = new Set<string>();
  context.on('request', (request) => paths.add(new URL(request.url()).pathname));
  const background = Promise.all(
    ['everyday-git', 'editor-pane'].map((name) =>
      context.waitForEvent('request', { predicate: (request) => request.url().includes(name), timeout: 0 }),
    ),
  );
  await dojo.open(`${baseURL.replace('127.0.0.1', INSECURE_HOST)}#/lesson/hg-rebase-collapse`);
  await background;
  expect(await dojo.output('hg version -q')).toContain('version 6.3.2');
  expect([...paths]).toContainEqual(expect.stringContaining('/python/library-'));
  expect(kilobytesOf(paths)).toBeLessThan(10_000);

  // A transaction waits for those before it, and so for the worker's.
  await dojo.page.evaluate(async () => {
    const result = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const database = await result(indexedDB.open('vcs-dojo-python/'));
    await result(database.transaction('installations').objectStore('installations').count());
    database.close();
  });
  await context.route('**/python/library-*', (route) => route.abort());
  await dojo.reload();
  expect(await dojo.output('hg version -q')).toContain('version 6.3.2');
});

test('a git lesson fetches nothing of Python', async ({ dojo, context }) => {
  const fetched: string[] = [];
  context.on('request', (request) => fetched.push(request.url()));
  await dojo.open('#/lesson/revert');
  await dojo.run('git status');
  expect(fetched.filter((url) => url.includes('/assets/worker'))).not.toEqual([]);
  expect(fetched.filter((url) => url.includes('/python/'))).toEqual([]);
});
