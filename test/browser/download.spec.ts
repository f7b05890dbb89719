import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { usesPython } from '../../src/session/running/python-access.ts';
import { readLesson, test } from './dojo.ts';

const CEILING_IN_KILOBYTES = 350;
/** Long enough for the panes to ask for all that they show. */
const READING_MS = 500;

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
    context.on('request', (request) => paths.add(new URL(request.url()).pathname.replace(/\/$/, '/index.html')));
    await dojo.open(`./#/${route}`);
    await page.waitForTimeout(READING_MS);
    await dojo.run('git status');
    const files = [...paths].map((path) => readFileSync(new URL(`../../dist/site${path}`, import.meta.url)));
    const kilobytes = files.reduce((sum, file) => sum + gzipSync(file).length, 0) / 1000;
    console.log(`${route}: ${Math.round(kilobytes)} kB gzipped in ${files.length} files`);
    expect([...paths].filter((path) => path.includes('worker'))).not.toEqual([]);
    expect(kilobytes).toBeLessThan(CEILING_IN_KILOBYTES);
  });
}

test('a lesson whose opening cannot be fetched runs its setup instead', async ({ dojo, context }) => {
  let refused = 0;
  await context.route('**/*.opening', (route) => {
    refused++;
    return route.fulfill({ status: 404, body: 'Not found' });
  });
  await dojo.open('./#/lesson/revert');
  expect([refused, await dojo.output('git log --format=%s')]).toEqual([1, 'Price parcels by weight']);
});
