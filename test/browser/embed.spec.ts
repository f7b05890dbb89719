import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { expect, type Locator, type Page } from '@playwright/test';
import type { RunResult } from '../../src/embed/contract.ts';
import type { DojoElement } from '../../src/embed/page/element.ts';
import { docExamples } from '../support/doc-examples.ts';
import { findOnPath } from './chrome.ts';
import { test as base, readLesson } from './dojo.ts';

const SITE = new URL(process.env.DOJO_URL ?? 'http://127.0.0.1').origin;
const SCRIPT = `<script src="${SITE}/embed.js"></script>`;
const EVENTS = ['dojo-ready', 'dojo-step', 'dojo-complete', 'dojo-error'];
const TYPES: Record<string, string> = { html: 'text/html; charset=utf-8', js: 'text/javascript', css: 'text/css' };

function examples(heading: string): string[] {
  return docExamples('embedding.md', heading).map((text) => text.replaceAll('https://dojo.example.org', SITE));
}

const POLICY = `default-src 'none'; ${examples('Content-Security-Policy')[0]?.replaceAll('\n', ' ')}`;
const INLINE = examples('An inline lesson')[0] ?? '';
const MARKDOWN = `---\ntitle: Staging\n---\n${/markdown">(.*)<\/script>/s.exec(INLINE)?.[1]?.replace(/^ {4}/gm, '')}`;

/** Somebody else's site: a folder, served from another origin than the playground's. */
interface Docs {
  readonly folder: string;
  readonly origin: string;
  write(path: string, text: string): void;
  open(body: string, policy?: string): Promise<void>;
}

const test = base.extend<{ docs: Docs; events: unknown[] }>({
  docs: async ({ dojo: { page } }, use, testInfo) => {
    const folder = testInfo.outputPath('site');
    const server = createServer(({ url = '' }, response) => {
      const path = join(folder, url.replace(/\/$/, '/index.html'));
      response.writeHead(existsSync(path) ? 200 : 404, { 'Content-Type': TYPES[path.split('.').at(-1) ?? ''] ?? '' });
      response.end(existsSync(path) ? readFileSync(path) : '');
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const write = (path: string, text: string): void => {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    };
    const open = async (body: string, policy?: string): Promise<void> => {
      const meta = policy ? `<meta http-equiv="Content-Security-Policy" content="${policy}">` : '';
      write('index.html', `<!doctype html>${meta}<body style="width: 600px; margin: auto">${body}`);
      await page.goto(origin);
    };
    await use({ folder, origin, write, open });
    server.close().closeAllConnections();
  },
  events: async ({ page }, use) => {
    const events: unknown[] = [];
    await page.exposeFunction('record', (event: unknown) => events.push(event));
    await page.addInitScript((types) => {
      const { record } = window as unknown as { record(event: unknown): void };
      if (window !== top) return;
      for (const type of types) addEventListener(type, (event) => record({ type, ...(event as CustomEvent).detail }));
      addEventListener('message', ({ data }) => record({ type: data.type, ...data.detail }));
      addEventListener('securitypolicyviolation', ({ violatedDirective }) => record({ violatedDirective }));
    }, EVENTS);
    await use(events);
  },
});

const widgetOf = (page: Page, index = 0): Locator => page.locator('vcs-dojo').nth(index);

function run(widget: Locator, line: string): Promise<RunResult> {
  return widget.evaluate((element: DojoElement, text) => element.run(text), line);
}

async function type(widget: Locator, line: string): Promise<void> {
  await expect(widget.locator('.workspace')).toHaveAttribute('data-phase', 'ready');
  await widget.locator('.terminal-mount').click();
  await widget.page().keyboard.type(`${line}\n`);
}

test('embed.js is at most 5 kB gzipped, and all that loads until a widget is in view', async ({ page, docs, dojo }) => {
  expect(gzipSync(await (await page.request.get('embed.js')).body()).length).toBeLessThanOrEqual(5000);
  const fetched: string[] = [];
  page.on('request', (request) => request.url().startsWith(SITE) && fetched.push(request.url()));
  await docs.open(`<input autofocus><div style="height: 2000px"></div>${examples('Embedding')[0]}`);
  await page.waitForLoadState('networkidle');
  expect(fetched).toEqual([`${SITE}/embed.js`]);

  await page.evaluate(() => scrollTo(0, 1800));
  await dojo.prompt();
  await expect(page.locator('body > input')).toBeFocused();
  expect(await page.evaluate(() => [scrollY, location.href])).toEqual([1800, `${docs.origin}/`]);

  expect(page.workers()).toHaveLength(1);
  const removal = await widgetOf(page).evaluate(async (element: DojoElement) => {
    await element.run('true');
    const endless = element.run('sleep 1000');
    setTimeout(() => element.remove());
    return endless.catch((error) => error.message);
  });
  expect(removal).toContain('removed');
  await expect.poll(() => page.workers().length).toBe(0);
});

test('run alone takes a lesson to its end, from a module, under the documented policy', async ({
  page,
  docs,
  events,
}) => {
  const { title, steps } = readLesson('untangle');
  const script = `<script type="module" src="${SITE}/embed.js"></script>`;
  await docs.open(`${script}<div style="height: 2000px"></div><vcs-dojo lesson="untangle"></vcs-dojo>`, POLICY);
  for (const { solutions } of steps)
    for (const { command } of solutions[0]?.exchanges ?? []) await run(widgetOf(page), command);
  await expect(page.getByRole('heading', { name: 'Lesson complete' })).toBeAttached();
  expect(events).toEqual([
    { type: 'dojo-ready', steps: steps.length, done: 0 },
    ...steps.map((step, at) => ({ type: 'dojo-step', step: at + 1, steps: steps.length, title: step.title })),
    { type: 'dojo-complete', steps: steps.length, title },
  ]);
  expect(await page.evaluate(() => [scrollY, document.activeElement?.tagName])).toEqual([0, 'BODY']);

  events.length = 0;
  await page.reload();
  await run(widgetOf(page), 'true');
  expect(events).toEqual([{ type: 'dojo-ready', steps: steps.length, done: steps.length }]);
});

test('twin sandboxes keep separate work, which is saved by the time that run resolves', async ({ page, docs }) => {
  await docs.open(SCRIPT + '<vcs-dojo setup="git init -q shop && cd shop"></vcs-dojo>'.repeat(2));
  const [first, second] = [widgetOf(page, 0), widgetOf(page, 1)];
  await run(second, 'touch second');
  await run(first, 'touch first');
  await page.reload();
  expect(await run(first, 'git status --short')).toEqual({ output: '?? first\n', exitCode: 0 });
  expect(await run(second, 'git status --short')).toEqual({ output: '?? second\n', exitCode: 0 });

  const results = await first.evaluate((element: DojoElement) =>
    Promise.all(
      ['cat <<END\none\nEND', '', 'cat; (exit 3)', 'git commit -q --allow-empty'].map((line) => element.run(line)),
    ),
  );
  expect(results).toEqual([
    { output: 'one\n', exitCode: 0 },
    { output: '', exitCode: 0 },
    { output: '', exitCode: 3 },
    { output: 'Aborting commit due to empty commit message.\n', exitCode: 1 },
  ]);

  const endless = run(first, 'sleep 1000');
  await expect(first.locator('.workspace')).toHaveAttribute('data-phase', 'running');
  await first.evaluate((element: DojoElement) => element.reset());
  expect((await endless).exitCode).toBe(130);
  expect((await run(first, 'pwd; ls')).output).toBe('/home/learner/shop\n');
  expect((await run(second, 'ls')).output).toBe('second\n');
});

test('the scripting example works, even in a page that is opened from a file', async ({ page, docs }) => {
  docs.write('page.html', SCRIPT + examples('Scripting')[0]);
  await page.goto(pathToFileURL(join(docs.folder, 'page.html')).href);
  await expect(page.locator('#result')).toHaveText('0: ?? price');
});

test('an inline lesson is worked by hand, in a page with styles and shortcuts of its own', async ({
  page,
  docs,
  dojo,
  events,
}) => {
  const styles =
    'html { font-size: 40px } * { color: red; letter-spacing: 9px; font-family: cursive } h2 { display: none }';
  const shortcuts = 'addEventListener("keydown", () => (location.hash = "shortcut"))';
  await docs.open(`${SCRIPT}<style>${styles}</style><script>${shortcuts}</script>${INLINE}<p class="button">Mine</p>`);
  const [widget, pane] = [widgetOf(page), page.locator('.dojo')];
  const heading = page.getByRole('heading', { name: 'Stage the price' });
  await expect(heading).toHaveCSS('letter-spacing', 'normal');
  await expect(heading).toHaveCSS('color', 'rgb(34, 36, 43)');
  expect((await heading.boundingBox())?.height).toBeLessThan(40);
  await expect(page.getByText('Mine')).toHaveCSS('display', 'block');
  await expect(page.getByText('Mine')).toHaveCSS('margin-top', '40px');

  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(pane).toHaveCSS('background-color', 'rgb(28, 31, 38)');
  await page.addStyleTag({ content: examples('Looks')[0] });
  await expect(pane).toHaveCSS('background-color', 'rgb(250, 247, 240)');
  await expect(widget).toHaveCSS('height', '520px');
  await widget.evaluate((element) => element.setAttribute('theme', 'dark'));
  await expect(pane).toHaveCSS('background-color', 'rgb(28, 31, 38)');

  await type(widget, 'edit price');
  await dojo.editor.click();
  await page.keyboard.type('2');
  await page.keyboard.press('Control+s');
  await type(widget, 'git add price');
  await expect.poll(() => events.at(-1)).toEqual({ type: 'dojo-complete', steps: 1, title: 'Lesson' });
  expect((await run(widget, 'cat price')).output).toContain('2');
  expect(events).toHaveLength(3);
  expect(page.url()).toBe(`${docs.origin}/`);
});

test('a lesson by address opens only its own work, and its links leave the page alone', async ({ page, docs }) => {
  const text = `${MARKDOWN}\nSee [the sandbox](#/sandbox). <img src="x" onerror="location.hash = 'injected'">\n`;
  docs.write('one.md', text);
  docs.write('two.md', text);
  await docs.open(`${SCRIPT}<vcs-dojo id="same" src="one.md"></vcs-dojo>`);
  const widget = widgetOf(page);
  const filesOf = async (src: string): Promise<string> => {
    await widget.evaluate((element, value) => element.setAttribute('src', value), src);
    return (await run(widget, 'ls -1')).output;
  };
  await run(widget, 'touch secret');
  expect(await filesOf('two.md')).toBe('price\n');
  expect(await filesOf('one.md')).toBe('price\nsecret\n');
  docs.write('one.md', `${text}\nChanged.\n`);
  await page.reload();
  expect(await filesOf('one.md')).toBe('price\n');

  const [tab] = await Promise.all([page.context().waitForEvent('page'), page.getByRole('link').click()]);
  await expect(tab).toHaveURL(`${SITE}/#/sandbox`);
  expect(page.url()).toBe(`${docs.origin}/`);
});

test('Python runs under the documented policy, and for a lesson by address only once allowed', async ({
  page,
  docs,
}) => {
  docs.write('lesson.md', MARKDOWN);
  const policy = POLICY.replace('connect-src', "connect-src 'self'");
  await docs.open(`${SCRIPT}<vcs-dojo src="lesson.md"></vcs-dojo>`, policy);
  const fetched: string[] = [];
  page.on('request', (request) => request.url().includes('/python/') && fetched.push(request.url()));
  const result = run(widgetOf(page), 'python -c "print(6 * 7)"');
  const allow = page.getByRole('button', { name: 'Allow Python' });
  await expect(allow).toBeVisible();
  expect(fetched).toEqual([]);
  await allow.click();
  expect(await result).toEqual({ output: '42\n', exitCode: 0 });
  expect(fetched).not.toEqual([]);
});

test('a set-up in the address of an iframe has to ask for Python too', async ({ page, dojo }) => {
  await page.goto(`embed.html?${new URLSearchParams({ setup: 'python -V' })}`);
  await expect(dojo.button('Allow Python')).toBeVisible();
});

test("an author's mistake is shown in the widget, and rejects run", async ({ page, docs, events }) => {
  const mistakes = [
    ['<vcs-dojo lesson="nothing">', 'lesson="nothing": this site has no lesson with that id'],
    ['<vcs-dojo src="gone.md">', 'gone.md: its server answered with status 404'],
    ['<vcs-dojo><script type="text/markdown">\n## Step\n```cram chek\n```</script>', 'line 2: "chek" is not a kind'],
    ['<vcs-dojo setup="cd nowhere">', 'cd: nowhere: No such file or directory'],
  ] as const;
  await docs.open(
    `${SCRIPT}<style>vcs-dojo { height: 150px }</style>${mistakes.map(([html]) => `${html}</vcs-dojo>`).join('')}`,
  );
  for (const [at, [, message]] of mistakes.entries()) {
    await expect(widgetOf(page, at).getByRole('alert')).toContainText(message);
    await expect.poll(() => events).toContainEqual({ type: 'dojo-error', message: expect.stringContaining(message) });
    await expect(run(widgetOf(page, at), 'true')).rejects.toThrow(message);
  }
});

test('the iframe form works in a page that allows no scripts', async ({ page, docs, events }) => {
  await docs.open(
    examples('Without scripts: an iframe')[0] ?? '',
    `default-src 'none'; style-src 'unsafe-inline'; frame-src ${SITE}`,
  );
  const widget = page.frameLocator('iframe').locator('vcs-dojo');
  await type(widget, 'echo $((6 * 7))');
  await expect(widget.locator('.xterm-rows')).toContainText('42');
  expect(events).toEqual([{ type: 'dojo-ready', steps: readLesson('untangle').steps.length, done: 0 }]);
});

test('the MkDocs recipe gives a widget, and a "Try it" that checks what the page shows', async ({
  page,
  docs,
  events,
}) => {
  test.skip(!process.env.CI && !findOnPath(['mkdocs']), 'MkDocs is not installed');
  const [config = '', script = '', markdown = ''] = examples('MkDocs');
  docs.write('source/mkdocs.yml', config);
  docs.write('source/docs/dojo.js', script);
  docs.write('source/docs/index.md', markdown);
  execFileSync('mkdocs', ['build', '--quiet', '--site-dir', '../built'], { cwd: join(docs.folder, 'source') });
  // The theme takes its highlighter from a CDN, and no test may leave this machine.
  await page.route(/^https:/, (route) => route.abort());
  await page.addInitScript('window.hljs = { initHighlightingOnLoad() {}, highlightAll() {} }');
  await page.goto(`${docs.origin}/built/`);
  await type(widgetOf(page), 'echo spin?');
  await expect(widgetOf(page).locator('.xterm-rows')).toContainText(/echo spin\?\s*spin\?/);

  await expect(page.getByRole('button', { name: 'Try it' })).toHaveCount(2);
  await page.getByRole('button', { name: 'Try it' }).last().click();
  const tried = widgetOf(page, 1);
  await tried.scrollIntoViewIfNeeded();
  await run(tried, 'git commit -m "Add price"');
  await expect(tried.locator('.miss')).toContainText('nothing added to commit');
  await run(tried, 'git add price');
  await run(tried, 'git commit -m "Add price"');
  await expect.poll(() => events.at(-1)).toEqual({ type: 'dojo-complete', steps: 1, title: 'Try it' });

  await page.getByRole('button', { name: 'Close the playground' }).click();
  await expect(page.locator('vcs-dojo')).toHaveCount(1);
});

test('blocks that a page adds later get their buttons, whichever generator wrote them', async ({ page, docs }) => {
  await docs.open(examples('"Try it" under console blocks')[0] ?? '');
  await page.evaluate(() => {
    document.body.innerHTML = `
      <div class="highlight-console"><div><pre><span class="linenos">1</span>$ echo a > one</pre></div></div>
      <pre class="language-console"><code><span>$ echo b > two<br></span><span>$ false<br></span></code></pre>
      <div class="language-sh"><pre>$ touch other</pre></div>
      <div class="language-console"><pre><code>no command</code></pre></div>
      <div class="language-console"><span>console</span><pre><code>$ ls</code></pre></div>`;
  });
  await expect(page.locator('body > .vcs-dojo-try')).toHaveCount(3);
  await page.locator('.vcs-dojo-try').last().click();
  expect((await run(widgetOf(page), 'grep . *')).output).toBe('one:a\ntwo:b\n');
});

test("the library's widget example works", async ({ page, docs }) => {
  const example = docExamples('library.md', 'The widget')[0]?.replace("'/dojo/'", `'${SITE}'`);
  const logged: string[] = [];
  page.on('console', (message) => message.type() === 'log' && logged.push(message.text()));
  docs.write('widget.js', readFileSync(new URL(import.meta.resolve('vcs-dojo/widget')), 'utf8'));
  await docs.open(
    `<script type="importmap">{"imports": {"vcs-dojo/widget": "/widget.js"}}</script><script type="module">${example}</script>`,
  );
  await expect.poll(() => logged).toEqual(['0 steps', 'git version 2.39.5\n']);
});
