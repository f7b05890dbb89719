import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { type BrowserContextOptions, expect, type Locator, type Page } from '@playwright/test';
import { startServer } from '../workshop/server-process.ts';
import { INSECURE_HOST } from './chrome.ts';
import { Dojo, readLesson, test } from './dojo.ts';

const LESSON = readLesson('revert');
const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
const MARKUP_NAME = '=<img src=x> Cy';

const button = (within: Page | Locator, name: string | RegExp) => within.getByRole('button', { name, exact: true });

async function expectAccessible(page: Page, screen: string): Promise<void> {
  await page.screenshot({ path: test.info().outputPath(`${screen}.png`), fullPage: true });
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  expect.soft(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${screen}: ${id}: ${html}`))).toEqual([]);
  expect.soft(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(page.viewportSize()?.width);
}

test('an instructor and three learners hold a workshop over plain HTTP', async ({ browser, dojo: _, page: host }) => {
  test.slow();
  const data = mkdtempSync(join(tmpdir(), 'dojo-data-'));
  let server = await startServer(['--data', data]);
  const site = server.url.replace('127.0.0.1', INSECURE_HOST);
  const faults: string[] = [];
  const visitors: Page[] = [];
  const row = (name: string) => host.getByRole('row').filter({ hasText: name });
  const card = (name: string) => host.getByRole('region', { name, exact: true });
  const sheet = host.getByRole('dialog');

  async function visit(address: string, device: BrowserContextOptions = {}): Promise<Page> {
    const page = await browser.newPage(device);
    visitors.push(page);
    page.on('pageerror', ({ message }) => faults.push(message));
    page.on('console', (message) => /Content.Security.Policy/.test(message.text()) && faults.push(message.text()));
    await page.goto(address);
    return page;
  }

  async function joinAs(page: Page, name: string): Promise<Dojo> {
    await page.getByLabel('Your name').fill(name);
    await button(page, 'Join').click();
    const learner = new Dojo(page);
    await learner.prompt();
    return learner;
  }

  try {
    await host.goto(`${site}#/host`);
    expect(await host.evaluate(() => isSecureContext)).toBe(false);
    await expect(host.getByRole('checkbox', { checked: true })).toHaveCount(1);
    await expectAccessible(host, 'start');
    await host.getByRole('checkbox', { checked: true }).click();
    await host.getByRole('checkbox', { name: LESSON.title }).check();
    await button(host, 'Start workshop').click();
    const invitation = card('Invite').getByRole('link', { name: /#\/join\// });
    await invitation.waitFor({ timeout: 300_000 });
    const link = await invitation.innerText();

    const adaPage = await visit(link);
    await expect(adaPage.getByText('What your instructor can see')).toBeVisible();
    await expectAccessible(adaPage, 'join');
    const ada = await joinAs(adaPage, 'Ada');
    const bo = await joinAs(await visit(link, { colorScheme: 'dark' }), 'Bo');
    const cyPage = await visit(`${site}join`, PHONE);
    await cyPage.getByLabel('Workshop code').fill(link.slice(-6).toLowerCase());
    await expectAccessible(cyPage, 'code');
    await button(cyPage, 'Continue').click();
    const cy = await joinAs(cyPage, MARKUP_NAME);

    await test.step('the dashboard shows who needs help', async () => {
      for (const typo of ['a', 'b', 'c', '"<b>d</b>"']) await bo.run(`git add ${typo}`);
      await cy.button('Raise hand').click();
      await ada.runBlock(LESSON.steps[0]?.solutions[0]);
      await ada.advanceButton.click();
      await host.reload();
      await expect(host.locator('tbody tr')).toHaveText([/<img src=x> CyHand up/, /BoStuck1 of/, /AdaWorking2 of/]);
      await expect(card('Steps and common errors')).toContainText("fatal: pathspec '…' did not match any files");
      await expectAccessible(host, 'dashboard');
      await button(row('Bo'), 'Bo').click();
      await expect(sheet).toContainText("fatal: pathspec '<b>d</b>' did not match");
      await expect(sheet).toContainText('Failing');
      await expect(sheet.getByRole('region', { name: 'Commit graph' })).toContainText('HEAD');
      await expectAccessible(host, 'learner');
      await button(sheet, 'Close').click();
      await button(host, /^Helped/).click();
      await expect(cy.button('Raise hand')).toBeVisible();
    });

    await test.step('the class is held, told, and brought to a step', async () => {
      await button(host, 'Hold here').click();
      await bo.runBlock(LESSON.steps[0]?.solutions[0]);
      await expect(bo.advanceButton).toBeDisabled();
      await host.getByLabel('Message to everyone').fill('<i>Eyes</i> front');
      await button(host, 'Send').click();
      await expect(cyPage.getByText('<i>Eyes</i> front')).toBeVisible();
      await expectAccessible(cyPage, 'classroom-phone');
      await button(host, 'Release').click();
      await expect(bo.advanceButton).toBeEnabled();

      await bo.run('echo mine > ~/notes');
      await host.getByRole('combobox', { name: 'Step' }).selectOption({ index: 2 });
      await button(host, 'Bring everyone here').click();
      await expect(host.locator('tbody tr')).toHaveText([/3 of/, /3 of/, /3 of/]);
      await expectAccessible(bo.page, 'classroom');
      await bo.button('Return to my own work').click();
      await expect(row('Bo')).toContainText('1 of');
      await bo.prompt();
      expect(await bo.output('cat ~/notes')).toBe('mine');
    });

    await test.step('work done without the server arrives afterwards, once', async () => {
      await expect(adaPage.locator('[data-prefetched=true]')).toBeVisible({ timeout: 120_000 });
      await server.kill();
      await expect(adaPage.getByText('You are offline')).toBeVisible();
      // A command whose code no page has run yet.
      expect(await ada.output('seq 41 42 | tac')).toBe('42\n41');
      await bo.run('echo before reload');
      await bo.page.goto('about:blank');
      server = await startServer(['--data', data, '--port', new URL(site).port]);
      await bo.open(link);
      for (const [name, line] of [
        ['Ada', '$ seq 41 42 | tac'],
        ['Bo', '$ echo before reload'],
      ]) {
        await button(row(name), name).click();
        await expect(sheet.getByText(line)).toHaveCount(1);
        await button(sheet, 'Close').click();
      }
      await bo.page.close();
      await expect(row('Bo')).toContainText('Offline');
    });

    await test.step('a co-instructor takes over, and no worker could find the key', async () => {
      await host.getByText('Private link for co-instructors').click();
      const privateLink = await card('This workshop')
        .getByRole('link', { name: /#\/host\// })
        .innerText();
      expect(await host.context().cookies()).toEqual([]);
      expect(await host.evaluate(() => indexedDB.databases())).toEqual([]);
      const helper = await visit(privateLink, { ...PHONE, colorScheme: 'dark' });
      await button(helper, 'Close joining').click();
      expect(helper.url()).toBe(`${site}#/host`);
      await expect(button(host, 'Open joining')).toBeVisible();
      await expectAccessible(helper, 'dashboard-phone');
      await host.goto(`${site}#/host/projector`);
      await expect(host.getByText('3 learners joined. Joining is closed.')).toBeVisible();
      await expectAccessible(host, 'projector');
      await host.goBack();
    });

    await test.step('the results are exported, and everything is deleted', async () => {
      const [download] = await Promise.all([host.waitForEvent('download'), button(host, 'Export CSV').click()]);
      expect(readFileSync(await download.path(), 'utf8')).toContain(`\r\n"'${MARKUP_NAME}","revert",1,`);
      await button(host, MARKUP_NAME).click();
      await button(sheet, 'Remove learner').click();
      await button(sheet, 'Yes, remove').click();
      await expect(cy.button('Leave workshop')).toBeVisible();
      await expect(ada.button('Raise hand')).toBeVisible();
      await button(host, 'Delete workshop').click();
      await button(host, 'Yes, delete everything').click();
      await expect(host.getByRole('heading', { name: 'This workshop has been deleted' })).toBeVisible();
      await ada.button('Leave workshop').click();
      await expect(adaPage.getByText('No workshop has that code')).toBeVisible();
    });
    expect(faults).toEqual([]);
  } finally {
    await Promise.all([server.kill(), ...visitors.map((page) => page.close())]);
    rmSync(data, { recursive: true });
  }
});

test('on a static host, the workshop pages say what is needed', async ({ page }) => {
  await page.route('**/api/**', (route) => route.fulfill({ contentType: 'text/html', body: '<!doctype html>' }));
  for (const address of ['#/host', '#/join/ABC234']) {
    await page.goto(address);
    await expect(page.getByText('npm start -- --host')).toBeVisible();
  }
  await expectAccessible(page, 'static');
});

test("a lesson page downloads none of the workshop's code", async ({ dojo, page }) => {
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(new URL(request.url()).pathname));
  await dojo.open('#/lesson/revert');
  expect(fetched.filter((path) => path.includes('workshop'))).toEqual([]);
  await page.goto('#/join');
  await expect.poll(() => fetched.some((path) => path.includes('/assets/workshop'))).toBe(true);
});
