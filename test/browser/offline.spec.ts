import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import { test as base, Dojo } from './dojo.ts';
import { hostSite, type StaticHost } from './static-host.ts';

interface Host extends StaticHost {
  /** A copy of the built site, which a test may change. */
  readonly folder: string;
  readonly requests: readonly string[];
  /** While a path is in here, the host answers it with the site's page, and lets the browser keep that. */
  readonly lacking: Set<string>;
}

const test = base.extend<{ host: Host }>({
  host: async ({ browserName: _ }, use, info) => {
    const folder = info.outputPath('site');
    cpSync('dist/site', folder, { recursive: true });
    const requests: string[] = [];
    const lacking = new Set<string>();
    const host = await hostSite(folder, async (context, next) => {
      const { path } = context.req;
      requests.push(path);
      if (lacking.has(path)) return context.html('<!doctype html>', 200, { 'Cache-Control': 'max-age=3600' });
      // Otherwise the browser's own cache could pass for the service worker's.
      context.header('Cache-Control', path.includes('/python/') ? 'no-cache' : 'no-store');
      return path.endsWith('/api/ping') ? context.text('pong') : next();
    });
    await use({ ...host, folder, requests, lacking });
    host.stop();
  },
});

test.use({ serviceWorkers: 'allow' });

async function untilKept(page: Page): Promise<void> {
  await page.waitForFunction(() => navigator.serviceWorker.controller, undefined, { timeout: 120_000 });
}

function cachedPaths(page: Page): Promise<string[]> {
  return page.evaluate(async () => {
    const cache = await caches.open((await caches.keys())[0] ?? '');
    return (await cache.keys()).map(({ url }) => new URL(url).pathname);
  });
}

function scriptOf(command: string, { url, folder }: Host): string {
  const name = readdirSync(join(folder, 'assets')).find((file) => file.startsWith(`${command}-`));
  return new URL(`assets/${name}`, url).pathname;
}

/** Gives every script a new name, as a release that changed them all would. */
function release(folder: string): void {
  const rename = (text: string): string => text.replace(/(-[\w-]{8})\.js\b/g, '$1-next.js');
  const scripts = readdirSync(join(folder, 'assets')).filter((name) => name.endsWith('.js'));
  for (const name of ['index.html', 'service-worker.js', ...scripts.map((script) => `assets/${script}`)]) {
    writeFileSync(join(folder, name), rename(readFileSync(join(folder, name), 'utf8')));
    renameSync(join(folder, name), join(folder, rename(name)));
  }
}

test('after one visit, lessons and commands that were never used work offline', async ({ dojo, page, host }) => {
  // Long timers never fire, so that it is the first command that starts the download.
  await page.addInitScript(() => {
    const { setTimeout } = window;
    Object.assign(window, {
      setTimeout: (task: () => void, delay = 0) => (delay < 10_000 ? setTimeout(task, delay) : 0),
    });
  });
  await dojo.open(`${host.url}#/sandbox`);
  expect(host.requests.join()).not.toContain('service-worker.js');
  await dojo.run('true');
  await untilKept(page);
  const ping = (): Promise<string> => page.evaluate(async () => (await fetch('api/ping')).text());
  expect(await ping()).toBe('pong');
  expect(host.requests.filter((path) => path.includes('/python/'))).toEqual([]);
  host.stop();
  await expect(ping()).rejects.toThrow();
  expect(await dojo.output('seq 2 | sort -r')).toBe('2\n1');
  await page.goto('about:blank');
  await dojo.open(`${host.url}#/lesson/rebase-collapse`);
  await dojo.start('git rebase -i HEAD~2');
  await expect(dojo.editor).toContainText('Fix typo');
});

for (const when of ['before', 'after']) {
  test(`Python works offline once used, ${when} the rest was kept`, async ({ dojo, page, host }) => {
    await dojo.open(`${host.url}#/sandbox`);
    if (when === 'after') await dojo.run('true').then(() => untilKept(page));
    await dojo.run('python -c pass');
    await untilKept(page);
    await expect.poll(() => cachedPaths(page)).toContainEqual(expect.stringContaining('/python/library'));
    host.stop();
    await dojo.reload();
    expect(await dojo.output('python -c "print(6 * 7)"')).toBe('42');
  });
}

test("a host's fallback page is not stored as a script, and the command works once the host has it", async ({
  dojo,
  page,
  host,
}) => {
  const script = scriptOf('tac', host);
  host.lacking.add(script);
  await dojo.open(`${host.url}#/sandbox`);
  const state = await page.evaluate(async () => {
    const { installing } = await navigator.serviceWorker.register('service-worker.js');
    await new Promise((resolve) => installing.addEventListener('statechange', resolve));
    return installing.state;
  });
  expect(state).toBe('redundant');
  expect(await cachedPaths(page)).not.toContain(script);

  host.lacking.clear();
  await dojo.run('true');
  await untilKept(page);
  host.stop();
  await dojo.reload();
  expect(await dojo.output('seq 2 | tac')).toBe('2\n1');
});

test('a fallback page that an earlier release stored is replaced by the script', async ({ dojo, page, host }) => {
  const script = scriptOf('tac', host);
  await dojo.open(`${host.url}#/sandbox`);
  await dojo.run('true');
  await untilKept(page);
  await page.evaluate(async (path) => {
    const cache = await caches.open((await caches.keys())[0] ?? '');
    await cache.put(path, new Response('earlier page', { headers: { 'Content-Type': 'text/html' } }));
  }, script);
  const stored = (): Promise<string> => page.evaluate(async (path) => (await caches.match(path)).text(), script);
  await dojo.reload();

  host.lacking.add(script);
  expect(await dojo.output('seq 2 | tac')).toContain('could not be loaded');
  expect(await stored()).toBe('earlier page');
  host.lacking.clear();
  expect(await dojo.output('seq 2 | tac')).toBe('2\n1');
  await expect.poll(stored).toBe(readFileSync(join(host.folder, 'assets', basename(script)), 'utf8'));
});

test('a tab outlives a new release, whose own tab then clears the old one away', async ({
  dojo,
  page,
  context,
  host,
}) => {
  await dojo.openRepository(host.url);
  await untilKept(page);
  release(host.folder);

  const later = new Dojo(await context.newPage());
  await later.open(`${host.url}#/lesson/revert`);
  await expect(later.page.locator('script[src]')).toHaveAttribute('src', /-next\.js$/);
  await later.page.evaluate(async () => {
    const taken = new Promise((resolve) => navigator.serviceWorker.addEventListener('controllerchange', resolve));
    const registration = await (await navigator.serviceWorker.ready).update();
    if (registration.installing) await taken;
  });
  await later.run('true');

  await page.bringToFront();
  expect(await dojo.output('git blame -s price | cut -d")" -f2')).toBe(' 1');
  await dojo.start('edit price');
  await expect(dojo.editor).toHaveText('1');

  const earlierScripts = async (): Promise<string[]> =>
    (await cachedPaths(later.page)).filter((path) => /(?<!-next)\.js$/.test(path) && path.includes('/assets/'));
  expect(await earlierScripts()).not.toEqual([]);
  await page.close();
  await later.reload();
  await later.run('true');
  await expect.poll(earlierScripts).toEqual([]);
});
