// Playwright drives only a Firefox of its own making, so the stock one is driven over WebDriver BiDi by Puppeteer.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, test } from '@playwright/test';
import { launch } from 'puppeteer-core';
import { findOnPath } from './chrome.ts';
import { readLesson } from './dojo.ts';

const executablePath = process.env.FIREFOX_PATH || findOnPath(['firefox-esr', 'firefox']);

test('in Firefox, a learner finishes a lesson, edits, interrupts, undoes and reloads', async ({ baseURL }) => {
  test.skip(!executablePath && !process.env.CI, 'Firefox is not installed');
  // Firefox calls home as it starts, so it is given a proxy that hangs up. Loopback never goes through a proxy.
  const proxy = createServer((socket) => socket.destroy()).unref();
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const nowhere = Object.fromEntries(
    ['http', 'ssl'].flatMap((kind) => [
      [`network.proxy.${kind}`, '127.0.0.1'],
      [`network.proxy.${kind}_port`, proxy.address().port],
    ]),
  );
  const extraPrefsFirefox = { 'network.dns.disabled': true, 'network.proxy.type': 1, ...nowhere };
  const browser = await launch({
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox,
    defaultViewport: { width: 1366, height: 768 },
    timeout: 120_000,
  });
  try {
    const page = await browser.newPage();
    const screen = () =>
      page.$$eval('.xterm-rows > div', (rows) =>
        rows
          .map((row) => row.textContent.replaceAll('\u00a0', ' ').trimEnd())
          .join('\n')
          .trimEnd(),
      );
    const shows = (pattern: RegExp) => expect.poll(screen, { intervals: [50] }).toMatch(pattern);
    const press = (name: string) => page.locator(`button::-p-text(${name})`).click();
    const control = async (key: 'c' | 'l') => {
      await page.keyboard.down('Control');
      await page.keyboard.press(key);
      await page.keyboard.up('Control');
    };
    const start = async (line: string) => {
      await shows(/ \$$/);
      await page.focus('.xterm-helper-textarea');
      await control('l');
      await shows(/^.* \$$/);
      await page.keyboard.type(`${line}\n`);
    };
    const run = async (line: string) => {
      await start(line);
      await shows(/\n.* \$$/);
    };

    await page.goto(`${baseURL}#/lesson/untangle-recover`);
    const { steps } = readLesson('untangle-recover');
    for (const [n, step] of steps.entries()) {
      await page.locator(`h2::-p-text(${step.title})`).wait();
      for (const { command } of step.solutions[0].exchanges) await run(command);
      if (n === 2) await page.reload();
      await press(n + 1 < steps.length ? 'Next step' : 'Finish lesson');
    }
    await page.locator('::-p-text(with its way out)').wait();

    await start('git commit --allow-empty');
    await page.locator('.cm-content').wait();
    await page.focus('.cm-content');
    await page.keyboard.type('From Firefox');
    await press('Save');
    await shows(/\[split \w+\] From Firefox/);

    await start('while true; do :; done');
    await control('c');
    await run('rm -rf .git');
    await press('Undo');
    await shows(/\(split\) \$$/);
    await page.reload();
    await run('git log -1 --format=%s');
    await shows(/\nFrom Firefox\n/);
    await run('hg version -q');
    await shows(/version 6.3.2/);
  } finally {
    await browser.close();
    proxy.close();
  }
});
