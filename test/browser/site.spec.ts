import { expect } from '@playwright/test';
import { test } from './dojo.ts';
import { hostSite } from './static-host.ts';

test('a first visitor is typing in a lesson after one click', async ({ dojo, page }) => {
  await page.goto('./');
  await page.getByRole('link', { name: /^Start: / }).click();
  await dojo.prompt();
  expect(await dojo.output('echo hello')).toBe('hello');
});

test('the site works from a sub-path, with no inline script or eval', async ({ dojo }) => {
  const host = await hostSite('dist/site', async (context, next) => {
    await next();
    context.header('Content-Security-Policy', "default-src 'self'; style-src 'self' 'unsafe-inline'");
  });
  try {
    await dojo.open(`${host.url}#/lesson/rebase-collapse`);
    expect(await dojo.output('git log -1 --format=%s')).toBe('Fix typo');
    await dojo.start('edit README.md');
    await expect(dojo.editor).toContainText('Garden handbook');
  } finally {
    host.stop();
  }
});

test('an unknown address says so and leads back', async ({ page }) => {
  for (const address of ['#/nowhere', '#/lesson/no-such-lesson']) {
    await page.goto(address);
    await expect(page.getByRole('heading', { name: 'There is no page here' })).toBeVisible();
  }
  await page.getByRole('link', { name: 'See all lessons' }).click();
  await expect(page.getByRole('heading', { name: 'Workflows' })).toBeVisible();
});

test('a worker that cannot load says so, and can be tried again', async ({ dojo, page }) => {
  await page.route('**/assets/worker-*.js', (route) => route.abort());
  await page.goto('#/sandbox');
  await expect(page.getByRole('alert')).toContainText('could not start');
  await page.unrouteAll();
  await dojo.button('Try again').click();
  await dojo.prompt();
});

test('leaving a workspace frees its worker', async ({ dojo, page }) => {
  await dojo.open('#/sandbox');
  expect(page.workers()).toHaveLength(1);
  await page.getByRole('link', { name: 'Lessons', exact: true }).click();
  await expect.poll(() => page.workers()).toHaveLength(0);
});

test('the theme and the pane sizes are remembered', async ({ dojo, page }) => {
  await dojo.open('#/sandbox');
  const splitter = page.getByRole('separator', { name: 'Width of the side pane' });
  await splitter.hover();
  await page.mouse.down();
  await page.mouse.move(1366 / 2, 300);
  await page.mouse.up();
  await splitter.press('ArrowLeft');
  await dojo.button('Switch between light and dark').click();
  await dojo.reload();
  await expect(splitter).toHaveAttribute('aria-valuenow', '47');
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
});

test('the catalogue marks where to start, and a track card leads to its lessons', async ({ page }) => {
  await page.goto('./');
  await expect(page.getByRole('listitem').first()).toContainText('Start here');
  await page
    .getByRole('navigation', { name: 'Tracks' })
    .getByRole('button', { name: /^Workflows/ })
    .click();
  await expect(page.getByRole('heading', { name: 'Workflows' })).toBeFocused();
  await expect(page.getByRole('heading', { name: 'Workflows' })).toBeInViewport();
});
