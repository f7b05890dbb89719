import { readdirSync } from 'node:fs';
import { expect } from '@playwright/test';
import { usesPython } from '../../src/session/running/python-access.ts';
import { INSECURE_HOST } from './chrome.ts';
import { readLesson, test } from './dojo.ts';
import { kilobytesOf } from './site-size.ts';

const CEILING_IN_KILOBYTES = 350;
/** Long enough for the panes to ask for all that they show. */
const READING_MS = 500;
/** The files that are fetched after the prompt, unasked. */
const BACKGROUND = /\/assets\/(everyday-tools|everyday-git|editor-pane)-/;

const lessons = readdirSync(new URL('../../lessons', import.meta.url))
  .map((file) => file.replace(/\.md$/, ''))
  .filter((id) => !usesPython(readLesson(id)));

test.use({ serviceWorkers: 'block' });

for (const route of ['sandbox', ...lessons.map((id) => `lesson/${id}`)]) {
  test(`the download until the first git status in ${route} stays under the ceiling`, async ({
    dojo,
    page,
    context,
  }) => {
    const paths = new Set<string>();
    context.on('request', (request) => BACKGROUND.test(request.url()) || paths.add(new URL(request.url()).pathname));
    // They never arrive, which shows that nothing here needs them.
    await context.route(BACKGROUND, () => {});
    await dojo.open(`./#/${route}`);
    await page.waitForTimeout(READING_MS);
    await dojo.run('git status');
    const kilobytes = kilobytesOf(paths);
    console.log(`${route}: ${Math.round(kilobytes)} kB gzipped in ${paths.size} files`);
    expect([...paths].filter((path) => path.includes('worker'))).not.toEqual([]);
    expect(kilobytes).toBeLessThan(CEILING_IN_KILOBYTES);
  });
}

test('over plain HTTP, the everyday commands arrive unasked in three files, and then need no network', async ({
  dojo,
  context,
  baseURL,
}) => {
  const arrived: string[] = [];
  context.on('requestfinished', (request) => BACKGROUND.test(request.url()) && arrived.push(request.url()));
  await dojo.open(`${baseURL.replace('127.0.0.1', INSECURE_HOST)}#/sandbox`);
  await expect.poll(() => arrived).toHaveLength(3);
  const asked: string[] = [];
  await context.route('**', (route) => {
    asked.push(route.request().url());
    return route.abort();
  });
  const lines = [
    'git init -q a && cd a && mkdir d && seq 3 > d/f && git add . && git commit -qm One && git tag v1',
    'git switch -qc side && sed -i s/3/4/ d/f && git diff --stat -p && git stash -q && git stash pop -q',
    'git commit -qam Two && git checkout -q main && git cherry-pick -x side && git revert --no-edit HEAD',
    'git reset -q --hard v1 && git mv d/f g && git commit -qm Move && git merge --no-edit side && git blame g',
    'git clone -q . ../b && cd ../b && git pull -q && git push -q origin HEAD:copy && git log --graph && git show @{0}',
    'ls && cat g | grep 4 | sort | wc -l && git branch -a && git reflog && git status',
  ];
  for (const line of lines) expect(await dojo.output(`${line} && echo fine`), line).toMatch(/fine$/);
  await dojo.start('git rebase -i v1');
  await expect(dojo.editor).toContainText('pick');
  expect(asked).toEqual([]);
});

test('everyday commands that failed to arrive are fetched when they are used', async ({ dojo, context }) => {
  await context.route(BACKGROUND, (route) => route.abort());
  await dojo.open('./#/sandbox');
  expect(await dojo.output('git init -q shop')).toContain('could not be loaded');
  await context.unrouteAll();
  await dojo.start('git init -q shop && cd shop && git commit --allow-empty');
  await expect(dojo.editor).toContainText('Initial commit');
});

test('a lesson whose opening cannot be fetched runs its setup instead', async ({ dojo, context }) => {
  let refused = 0;
  await context.route('**/*.opening', (route) => {
    refused++;
    return route.fulfill({ status: 404, body: 'Not found' });
  });
  await dojo.open('./#/lesson/revert');
  expect([refused, await dojo.output('git log --format=%s')]).toEqual([1, 'Price parcels by weight']);
});
