import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { readLesson, test } from './dojo.ts';

const ROOT = join(import.meta.dirname, '../..');
const SOURCES = [
  'src',
  'scripts',
  'lessons',
  'public',
  'index.html',
  'embed.html',
  'vite.config.ts',
  'package.json',
  'tsconfig.json',
];

/** A checkout that may be edited. It shares the installed packages and Python's cache, but not Vite's. */
function copyOfCheckout(): string {
  const copy = realpathSync(mkdtempSync(join(tmpdir(), 'vcs-dojo-dev-')));
  for (const name of SOURCES) cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  mkdirSync(join(copy, 'node_modules'));
  for (const name of readdirSync(join(ROOT, 'node_modules')).filter((name) => !name.startsWith('.vite')))
    symlinkSync(join(ROOT, 'node_modules', name), join(copy, 'node_modules', name));
  return copy;
}

test('the development server runs git and hg, and shows edits to styles, commands and lessons', async ({
  dojo,
  page,
}) => {
  const copy = copyOfCheckout();
  const edit = (path: string, change: (text: string) => string): void =>
    writeFileSync(join(copy, path), change(readFileSync(join(copy, path), 'utf8')));
  const vite = spawn(
    process.execPath,
    [join(ROOT, 'node_modules/vite/bin/vite.js'), '--host', '127.0.0.1', '--port', '0'],
    {
      cwd: copy,
      env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined },
      stdio: ['ignore', 'pipe', 'inherit'],
    },
  );
  const closed = once(vite, 'close');
  let printed = '';
  vite.stdout.on('data', (chunk) => {
    printed += chunk;
  });
  try {
    await expect.poll(() => printed).toMatch(/http:\S+\s/);
    const site = /http:\S+/.exec(printed)?.[0];
    await dojo.openRepository(site);
    expect(await dojo.output('hg init old && hg -R old id')).toBe('000000000000 tip');

    let loads = 0;
    page.on('load', () => loads++);
    edit('src/ui/styles/site.css', (text) => `${text}\nbody { outline-color: rgb(1, 2, 3) }`);
    await expect(page.locator('body')).toHaveCSS('outline-color', 'rgb(1, 2, 3)');
    expect(loads).toBe(0);

    expect(await dojo.output('git status')).toContain('On branch main');
    const reloaded = page.waitForEvent('load');
    edit('src/git/commands/status.ts', (text) => text.replace(/summary: '/, "summary: 'Edited. "));
    await reloaded;
    await dojo.prompt();
    expect(await dojo.output('git status --help | grep -o Edited; git log --format=%s')).toBe('Edited\nAdd price');

    await dojo.open(`${site}#/lesson/revert`);
    edit('lessons/revert.md', (text) =>
      text.replace(`## ${readLesson('revert').steps[0]?.title}`, '## An edited step'),
    );
    await expect(page.getByRole('heading', { name: 'An edited step' })).toBeVisible();
    await dojo.prompt();
    expect(await dojo.output('git log --format=%s')).toBe('Price parcels by weight');
  } finally {
    vite.kill();
    await closed;
    rmSync(copy, { recursive: true, force: true });
  }
});
