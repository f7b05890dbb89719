import { expect } from '@playwright/test';
import fc from 'fast-check';
import { INSECURE_HOST } from './chrome.ts';
import { test } from './dojo.ts';

for (const host of ['127.0.0.1', INSECURE_HOST]) {
  test(`a reload on ${host} keeps files, history, folder and variables`, async ({ dojo, page, baseURL }) => {
    await dojo.openRepository(baseURL?.replace('127.0.0.1', host));
    expect(await page.evaluate(() => isSecureContext)).toBe(host !== INSECURE_HOST);
    await dojo.run('colour=blue');
    await dojo.reload();
    await dojo.press('ArrowUp');
    await dojo.shows(/~\/shop \(main\) \$ colour=blue$/);
    await dojo.press('Control+u');
    expect(await dojo.output('echo $colour; cat price; git log --format=%s')).toBe('blue\n1\nAdd price');
  });
}

const RELOADS = Number(process.env.RELOADS ?? 15);

test('a reload at any instant loses no finished command and leaves no half of one', async ({ dojo, page }) => {
  test.setTimeout(60_000 + RELOADS * 5000);
  await dojo.openRepository();
  await dojo.run('n=1; step() { n=$((n + 1)); echo $n > price; git commit -qam "Price $n"; echo $n > .git/last; }');
  await dojo.run('step');
  let finished = 2;
  for (const delay of fc.sample(fc.integer({ min: 0, max: 60 }), { seed: 1, numRuns: RELOADS, unbiased: true })) {
    await dojo.start('step');
    await page.waitForTimeout(delay);
    const promptWasBack = (await dojo.screen()).endsWith('$');
    await dojo.reload();
    const seen = await dojo.output('echo $n $(cat price .git/last) $(git rev-list --count HEAD) $(git status -s)');
    const allowed = promptWasBack ? [finished + 1] : [finished, finished + 1];
    expect(allowed.map((n) => `${n} ${n} ${n} ${n}`)).toContain(seen);
    finished = Number.parseInt(seen, 10);
  }
});

test('a reload in the middle of a command takes all of it back', async ({ dojo }) => {
  await dojo.openRepository();
  await dojo.start('rm price; edit notes');
  await expect(dojo.editor).toBeVisible();
  await dojo.reload();
  expect(await dojo.output('ls')).toBe('price');
});
