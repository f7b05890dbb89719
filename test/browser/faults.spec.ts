import { createRequire } from 'node:module';
import { expect, type Page } from '@playwright/test';
import fc from 'fast-check';
import { findChrome, INSECURE_HOST, LAUNCH_ARGS } from './chrome.ts';
import { Dojo, test } from './dojo.ts';

const KILLS = Number(process.env.KILLS ?? 200);
/** Then it starts afresh, or the repository would grow until opening it took most of the test's time. */
const KILLS_IN_A_WORKSPACE = 10;

test.use({
  // The kill test brings a script of its own.
  bypassCSP: true,
  launchOptions: { executablePath: findChrome(), args: [...LAUNCH_ARGS, '--js-flags=--max-old-space-size=512'] },
});

test(`${KILLS} worker kills during commands, saves and compaction lose no finished command`, async ({ dojo, page }) => {
  test.setTimeout(60_000 + KILLS * 5000);
  const started = page.waitForEvent('worker');
  await dojo.open('./#/sandbox');
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('comlink/dist/umd/comlink.js') });
  const delays = fc.sample(fc.integer({ min: 0, max: 600 }), { seed: 1, numRuns: KILLS, unbiased: true });

  // The built worker is driven without the terminal, so that it is always busy when the kill comes.
  const rounds = await page.evaluate(
    async ([url, delays, inWorkspace]) => {
      const rounds = [];
      let finished = 0;
      // Each workspace is opened once more than it is killed in, to see what the last kill left.
      const plan = delays.flatMap((delay, n) => {
        const workspace = `kills/${Math.floor(n / inWorkspace)}`;
        const isLast = (n + 1) % inWorkspace === 0 || n === delays.length - 1;
        return isLast
          ? [
              [workspace, delay],
              [workspace, 0],
            ]
          : [[workspace, delay]];
      });
      for (const [workspace, delay] of plan) {
        const worker = new Worker(url, { type: 'module' });
        const session = Comlink.wrap(worker);
        let output = '';
        const write = (chunk) => {
          output += new TextDecoder().decode(chunk);
        };
        const { view, resumed } = await session.open({ workspace, columns: 80, rows: 24 }, Comlink.proxy({ write }));
        if (!resumed) {
          await session.run('step() { n=$((n + 1)); echo $n > f; git add f; git commit -qm $n; echo $n > .git/last; }');
          await session.run('git init -q r; cd r; step');
          // Some start near a compaction, so that one falls among the kills however slow the machine is.
          finished = /[05]$/.test(workspace) ? 95 : 1;
          for (let n = 1; n < finished; n++) await session.run('step');
        }
        await session.run('echo $n $(cat f .git/last) $(git log -1 --format=%s) $(git status -s)');
        rounds.push({ finished, seen: output.trim(), warning: view.storageWarning, resumed });
        finished = Number.parseInt(output, 10);
        let alive = true;
        void (async () => {
          while (alive) {
            await session.run('step');
            if (alive) finished++;
          }
        })();
        await new Promise((resolve) => setTimeout(resolve, delay));
        alive = false;
        worker.terminate();
      }
      return rounds;
    },
    [(await started).url(), delays, KILLS_IN_A_WORKSPACE] as const,
  );

  for (const { finished, seen, warning } of rounds) {
    expect([finished, finished + 1].map((n) => `${n} ${n} ${n} ${n}`)).toContain(seen);
    expect(warning).toBeUndefined();
  }
  expect(rounds.filter(({ resumed }) => resumed)).toHaveLength(KILLS);
  const ends = rounds.filter((_, n) => !rounds[n + 1]?.resumed).map(({ finished }) => finished);
  // Records are compacted every 100 commands.
  expect(Math.max(...ends)).toBeGreaterThan(100);
  console.log(`${ends.reduce((sum, count) => sum + count)} commands finished between ${KILLS} kills`);
});

for (const host of ['127.0.0.1', INSECURE_HOST]) {
  test(`two tabs on one lesson on ${host} keep the work of both`, async ({ dojo, context, baseURL }) => {
    const address = `${baseURL.replace('127.0.0.1', host)}#/lesson/revert`;
    await dojo.open(address);
    const other = new Dojo(await context.newPage());
    await other.open(address);
    await other.run('touch from-second');
    await dojo.page.bringToFront();
    await dojo.run('touch from-first');
    await other.page.bringToFront();
    expect(await other.output('echo from-*')).toMatch(/another tab.*\nfrom-first from-second$/);
    await other.reload();
    expect(await other.output('echo from-*')).toBe('from-first from-second');
  });
}

test('with storage full, work goes on, an export is offered, and what was saved stays whole', async ({
  dojo,
  page,
  context,
  baseURL,
}) => {
  const devtools = await context.newCDPSession(page);
  await devtools.send('Storage.overrideQuotaForOrigin', { origin: new URL(baseURL).origin, quotaSize: 1_000_000 });
  await dojo.openRepository();
  await dojo.run('head -c 5000000 /dev/urandom > big');
  await expect(page.getByText('storage is full')).toBeVisible();
  await expect(dojo.button(/Export/)).toBeVisible();
  expect(await dojo.output('echo *')).toBe('big price');
  await dojo.reload();
  expect(await dojo.output('echo *; git fsck --no-progress; git log --format=%s')).toBe('price\nAdd price');
});

/** Spoils the sandbox's newest record, and gives the size of every record. Without `how`, it only looks. */
function spoilNewest(page: Page, how?: 'cut' | 'newer'): Promise<number[]> {
  return page.evaluate(async (how) => {
    const result = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const database = await result(indexedDB.open('vcs-dojo/sandbox'));
    const files = () => database.transaction('files', 'readwrite').objectStore('files');
    const newest = Math.max(...(await result(files().getAllKeys())).filter(Number.isInteger));
    const record = await result(files().get(newest));
    record[7] = 200;
    record.set(new Uint8Array(await crypto.subtle.digest('SHA-1', record.subarray(0, -20))), record.length - 20);
    if (how) await result(files().put(how === 'cut' ? record.slice(0, 100) : record, newest));
    const sizes = (await result(files().getAll(IDBKeyRange.bound(0, Infinity)))).map(({ length }) => length);
    database.close();
    return sizes;
  }, how);
}

for (const [how, warning] of [
  ['cut', 'last good state'],
  ['newer', 'newer release'],
] as const) {
  test(`a ${how} record says so, the last good state opens, and nothing is deleted`, async ({ dojo, page }) => {
    await dojo.openRepository();
    await dojo.run('touch newest');
    const sizes = await spoilNewest(page, how);
    await dojo.reload();
    await expect(page.getByText(warning)).toBeVisible();
    expect(await dojo.output('touch later; echo *')).toBe('later price');
    expect((await spoilNewest(page)).slice(0, sizes.length)).toEqual(sizes);
  });
}

test('runaway input works or meets a limit, under a memory cap, and the next command works', async ({ dojo }) => {
  await dojo.openRepository();
  const cases: [string, RegExp][] = [
    ['yes | head -1', /^y$/],
    ['yes > /tmp/f', /File too large/],
    ['x=$(yes)', /limit/],
    ['f() { f; }; f', /limit|nesting/],
    ['echo {1..999999999}', /limit/],
    ['x=a; while :; do x=$x$x; done', /limit/],
    [`eval "$(printf '( %.0s' {1..50000})"`, /limit|nest/],
  ];
  for (const [line, message] of cases) expect(await dojo.output(line), line).toMatch(message);
  await dojo.paste('x'.repeat(5_000_000));
  await dojo.shows(/200,000|200000/);
  await dojo.prompt();
  expect(await dojo.output('git log --format=%s')).toBe('Add price');
});
