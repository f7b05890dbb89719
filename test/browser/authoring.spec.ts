import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import { block, lesson } from '../support/sample-lesson.ts';
import { startServer } from '../workshop/server-process.ts';
import { expectNoViolations } from './axe.ts';
import { test } from './dojo.ts';
import { hostSite } from './static-host.ts';

const TRANSCRIPT = 'Say hello. It is polite.\n\n  $ echo hello\n  hello\n';

function write(path: string, text: string): string {
  const file = test.info().outputPath(path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
  return file;
}

function cli(...args: string[]): string {
  return execFileSync(process.execPath, ['dist/cli.js', ...args], { encoding: 'utf8' });
}

async function drop(page: Page, name: string, text: string): Promise<void> {
  await page.evaluate(
    ([name, text]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, text],
  );
}

const heading = (page: Page, name: string) => page.getByRole('heading', { name, exact: true });

test('a built course works from a sub-path, apart from another on the same host', async ({ dojo, page }) => {
  const course = dirname(write('course/Hello.t', TRANSCRIPT));
  const sites = test.info().outputPath('sites');
  for (const name of ['one', 'two']) cli('build', course, '--out', join(sites, name));
  const host = await hostSite(sites);
  try {
    await page.goto(`${host.url}one/`);
    await page.getByRole('link', { name: 'Start: Say hello' }).click();
    await dojo.prompt();
    await dojo.run('echo hello');
    await dojo.advanceButton.click();
    await expect(heading(page, 'Lesson complete')).toBeVisible();

    await page.goto(`${host.url}two/`);
    await page.getByRole('link', { name: 'Start: Say hello' }).click();
    await expect(dojo.checklist).toContainText('0 of 1');
  } finally {
    host.stop();
  }
});

test('a preview reloads on each save, and shows where a lesson is wrong', async ({ page }) => {
  const save = (...parts: string[]) => write('course/tour.md', lesson(...parts));
  const server = await startServer([dirname(save('## Before'))]);
  try {
    await page.goto(`${server.url}#/lesson/tour`);
    await expect(heading(page, 'Before')).toBeVisible();
    save('## After', block('cram chek "x"', '$ true'));
    await expect(page.getByText(/tour\.md:7: "chek" is not a kind of cram block; use/)).toBeVisible();
    save(block('cram setup', '$ true', '$ cd nowhere'), '## After');
    await expect(page.getByRole('alert')).toContainText('tour.md:8: this setup did not run as written');
    save('## After');
    await expect(heading(page, 'After')).toBeVisible();
  } finally {
    await server.kill();
  }
});

test('the sandbox saves a draft, which opens when dropped and travels as a link', async ({ dojo, page }) => {
  await dojo.open('./#/sandbox');
  await dojo.run('echo private > mine');
  const draft = await dojo.download('Save as lesson');
  expect(cli('check', draft)).toContain('ok, 1 step');

  await drop(page, 'draft.md', readFileSync(draft, 'utf8'));
  await expect(dojo.checklist).toContainText('0 of 1');
  await dojo.prompt();
  await dojo.run('touch mine');
  await dojo.reload();
  await expect(dojo.checklist).toContainText('1 of 1');
  await dojo.button('Share as a link').click();
  await expectNoViolations(page);

  await page.goto(await page.getByLabel('Share link').inputValue());
  await expect(page.getByText('Not part of this site: shared link')).toBeVisible();
  await expect(dojo.checklist).toContainText('1 of 1');
});

test("a lesson from another origin brings no markup, and gets neither others' work nor Python", async ({
  dojo,
  page,
}) => {
  const markup = '<img src=x onerror=alert(1)>';
  const text = `${markup} [run](javascript:alert(1)) [data](data:text/html,x) ![picture](http://127.0.0.1/x)`;
  const file = write('files/sandbox.md', lesson(`## ${markup}`, text).replace('Sample', markup));
  const host = await hostSite(dirname(file), (context, next) => {
    context.header('Access-Control-Allow-Origin', '*');
    return next();
  });
  try {
    await dojo.open('./#/sandbox');
    await dojo.run('touch private');
    await page.goto('./#/open');
    await page.getByLabel('Or the address of a lesson').fill(`${host.url}sandbox.md`);
    await dojo.button('Open').click();
    await expect(page.locator('.prose')).toHaveText(`${markup} run data picture`);
    await expect(page.locator('main :is(img, a)')).toHaveCount(0);
    await dojo.prompt();
    expect(await dojo.output('ls')).toBe('');
    await dojo.start('python3 -c 1');
    await expect(dojo.button('Allow Python')).toBeVisible();
  } finally {
    host.stop();
  }
});

test('a picked file that is wrong is refused with its name, line and fix', async ({ page }) => {
  await page.goto('./');
  await page.getByRole('link', { name: 'Open a lesson file' }).click();
  await expect(heading(page, 'Open a lesson')).toBeFocused();
  await page.locator('input[type=file]').setInputFiles(write('mine.md', lesson('## One', '```hint')));
  await expect(page.getByRole('alert')).toHaveText('mine.md:7: this block never ends; close it with a line ```');
  await expectNoViolations(page);
});

test('a lesson of 100 MB is refused, and the next one opens', async ({ dojo, page }) => {
  await page.goto('./#/open');
  await page.locator('input[type=file]').setInputFiles(write('huge.md', 'x'.repeat(100_000_000)));
  await expect(page.getByRole('alert')).toContainText('huge.md: it is larger than the limit of 3 MB');
  await drop(page, 'hello.t', TRANSCRIPT);
  await dojo.prompt();
});
