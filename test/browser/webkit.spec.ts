import { test as base, expect } from '@playwright/test';
import { readLesson } from './dojo.ts';
import { hostSite } from './static-host.ts';
import { KEY, MISSING_FOR_WEBKIT, WebKit } from './webkit.ts';

const SCREEN = `[...document.querySelectorAll('.xterm-rows > div')]
  .map((row) => row.textContent.replaceAll('\\u00a0', ' ').trimEnd()).join('\\n').trimEnd()`;

const test = base.extend<{ webkit: WebKit }>({
  webkit: async ({ browserName: _ }, use) => {
    base.skip(MISSING_FOR_WEBKIT.length > 0 && !process.env.CI, `not installed: ${MISSING_FOR_WEBKIT.join(', ')}`);
    expect(MISSING_FOR_WEBKIT).toEqual([]);
    const webkit = new WebKit();
    try {
      await webkit.launch();
      await use(webkit);
    } finally {
      await webkit.close();
    }
  },
});

test('in WebKit, a learner uses git, the editor, hg, python and cram, saves a lesson, and reloads', async ({
  webkit,
}) => {
  let isLacking = true;
  const host = await hostSite('dist/site', async (context, next) =>
    isLacking && context.req.path.includes('/assets/tac-') ? context.body(null, 503) : next(),
  );
  const screen = () => webkit.evaluate<string>(SCREEN);
  const shows = (pattern: RegExp) => expect.poll(screen, { intervals: [50], timeout: 120_000 }).toMatch(pattern);
  const press = async (name: string) =>
    webkit.send(
      `${await webkit.find(`//button[starts-with(normalize-space(), "${name}")][not(@aria-disabled="true")]`)}/click`,
    );
  const type = async (text: string) => webkit.send(`${await webkit.find('//textarea')}/value`, { text });
  const start = async (line: string) => {
    await shows(/ \$$/);
    await type(`${KEY.control}l${KEY.release}`);
    await shows(/^.* \$$/);
    await type(line + KEY.enter);
  };
  const run = async (line: string, output = /\n/) => {
    await start(line);
    await shows(/\n.* \$$/);
    expect(await screen()).toMatch(output);
    expect(await screen()).not.toContain('stopped unexpectedly');
  };

  try {
    await test.step('a lesson, with a reload', async () => {
      await webkit.send('url', { url: `${host.url}#/lesson/revert` });
      const [first, second] = readLesson('revert').steps;
      for (const { command } of first.solutions[0].exchanges) await run(command);
      await press('Next step');
      await webkit.find(`//h2[contains(., "${second.title}")]`);
      await webkit.send('refresh');
      await webkit.find(`//h2[contains(., "${second.title}")]`);
    });

    await test.step('the editor, Ctrl-C, Undo and Save as lesson', async () => {
      await webkit.send('url', { url: `${host.url}#/sandbox` });
      await shows(/~ \$$/);
      await start('git init -q shop; cd shop; git commit --allow-empty');
      const editor = await webkit.find('//*[contains(@class, "cm-content")]');
      await webkit.send(`${editor}/value`, { text: `From WebKit${KEY.control}s${KEY.release}` });
      await shows(/\] From WebKit/);
      await start('echo spin; while :; do :; done');
      await shows(/\nspin$/);
      await type(`${KEY.control}c${KEY.release}`);
      await run('rm -rf .git');
      await press('Undo');
      await shows(/\(main\) \$$/);
      await press('Save as lesson');
      await shows(/Saved my-lesson.md/);
      await run('git log --format=%s', /\nFrom WebKit\n/);
    });

    await test.step('a failed download is tried again', async () => {
      await run('seq 2 | tac', /could not be loaded/);
      isLacking = false;
      await run('seq 2 | tac', /\n2\n1\n/);
    });

    await test.step('cram, python and hg, on a first and a later visit', async () => {
      await run("echo '  $ true' > a.t; cram a.t", /Ran 1 tests, 0 skipped, 0 failed/);
      await run('python -c "print(6 * 7)"', /\n42\n/);
      await run('hg init ~/r; cd ~/r; touch f; hg commit -qAm First');
      await webkit.find('//*[@aria-label="Commit graph"]//*[contains(., "First")]');
      await webkit.send('refresh');
      await run('hg log -T "{desc}\\n"', /\nFirst\n/);
    });
  } finally {
    host.stop();
  }
});
