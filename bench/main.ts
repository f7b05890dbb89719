// npm run bench [-- PART...]: measures the built product. docs/performance.md has the method and the figures.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { build, type Rolldown } from 'vite';
import type { EngineTimes } from './engines.ts';
import { measureLoading } from './loading.ts';
import { measureNative } from './native.ts';
import { measurePacks } from './packs.ts';
import { type LineTimes, type Product, withProduct } from './product.ts';
import {
  EVERYDAY,
  largeWorkloads,
  MERCURIAL_WORKLOADS,
  median,
  medianTotal,
  sample,
  type Workload,
} from './workloads.ts';

declare function compareEngines(): Promise<EngineTimes[]>;

const round = (value: number): number => Number(value.toPrecision(value < 10 ? 2 : 3));

/** The last is the worst case, just before the records are compacted again. */
const REOPEN_AFTER = [0, 1000, 2000, 2099];

function nthLine(n: number): string {
  return n ? (EVERYDAY.lines[n % EVERYDAY.lines.length] as string) : `mkdir ~/work; cd ~/work; ${EVERYDAY.setup}`;
}

async function timeLines(product: Product, workload: Workload): Promise<LineTimes> {
  const samples = await sample(workload, (line) => product.type(line));
  const total = (until: keyof LineTimes): number =>
    medianTotal(samples.map((lines) => lines.map((line) => line[until])));
  return { done: total('done'), painted: total('painted') };
}

function measureProduct(address: string, workload: Workload): Promise<LineTimes & { memory: number; stall: number }> {
  return withProduct(async (product) => {
    await product.open(address);
    await product.paste(`mkdir ~/work; cd ~/work; ${workload.setup}`);
    await product.waitUntilOffline();
    await product.takeLongestStall();
    const times = await timeLines(product, workload);
    return { ...times, memory: await product.memory(), stall: await product.takeLongestStall() };
  });
}

function besideNative({ done, painted }: LineTimes, workload: Workload): object {
  const native = measureNative(workload, 'typed');
  return {
    'ours, ms': round(done),
    'native, ms': round(native),
    ratio: round(done / native),
    'ours painted, ms': round(painted),
    'native in a script, ms': round(measureNative(workload, 'scripted')),
  };
}

const PARTS: Record<string, (site: string) => Promise<Record<string, object>>> = {
  loading: measureLoading,

  async everyday(site) {
    const oneLine = { ...EVERYDAY, lines: [EVERYDAY.lines.join('; ')] };
    const noWork = { ...EVERYDAY, lines: EVERYDAY.lines.map(() => 'true') };
    // Here the lesson's own repository is used, so that its checks have work to do.
    const inLesson = { ...EVERYDAY, setup: 'cd ~/parcels; mkdir d1' };
    return {
      'sandbox, five lines': besideNative(await measureProduct(`${site}#/sandbox`, EVERYDAY), EVERYDAY),
      'sandbox, one line': besideNative(await measureProduct(`${site}#/sandbox`, oneLine), oneLine),
      'lesson, five lines': besideNative(await measureProduct(`${site}#/lesson/revert`, inLesson), EVERYDAY),
      'five lines that do nothing': besideNative(await measureProduct(`${site}#/sandbox`, noWork), noWork),
    };
  },

  mercurial: (site) =>
    withProduct(async (product) => {
      const rows: Record<string, object> = {};
      await product.open(`${site}#/sandbox`);
      for (const workload of MERCURIAL_WORKLOADS) {
        await product.paste(`cd $(mktemp -d); ${workload.setup}`);
        rows[workload.name] = besideNative(await timeLines(product, workload), workload);
      }
      return rows;
    }),

  async engine() {
    const lib = { entry: 'bench/engines.ts', formats: ['iife' as const], name: 'engines' };
    const built = await build({ configFile: false, logLevel: 'error', publicDir: false, build: { write: false, lib } });
    const [bundle] = [built].flat() as Rolldown.RolldownOutput[];
    const times = await withProduct(async ({ page }) => {
      // Any address on loopback is a secure context, which gives just-git its native hashing.
      await page.route('**', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
      await page.goto('http://127.0.0.1/');
      await page.addScriptTag({ content: bundle?.output[0].code });
      return page.evaluate(() => compareEngines());
    });
    return Object.fromEntries(
      times.map(({ name, ours, justGit }) => [
        name,
        { 'ours, ms': round(ours), 'just-git, ms': round(justGit), ratio: round(ours / justGit) },
      ]),
    );
  },

  async large(site) {
    const rows: Record<string, object> = {};
    for (const [i, workload] of largeWorkloads(1).entries()) {
      const usual = await measureProduct(`${site}#/sandbox`, workload);
      const tenfold = await measureProduct(`${site}#/sandbox`, largeWorkloads(10)[i] as Workload);
      rows[workload.name] = {
        ...besideNative(usual, workload),
        'x10: time ratio': round(tenfold.done / usual.done),
        'x10: memory ratio': round(tenfold.memory / usual.memory),
        'x10: longest stall, ms': round(tenfold.stall),
      };
    }
    return rows;
  },

  packs: measurePacks,

  reopen: (site) =>
    withProduct(async (product) => {
      const address = `${site}#/sandbox`;
      // With the site kept for offline use, as it is on every later visit. The sandbox itself is still untouched.
      await product.open(`${site}#/lesson/first-commit`);
      await product.paste('true');
      await product.waitUntilOffline();
      const rows: Record<string, object> = {};
      let [entered, fresh] = [0, 0];
      for (const count of REOPEN_AFTER) {
        for (; entered < count; entered++) await product.paste(nthLine(entered));
        const memory = await product.memory();
        const times: number[] = [];
        while (times.length < 11) times.push(await product.open(address));
        fresh ||= median(times);
        rows[`after ${count} commands`] = {
          'open, ms': round(median(times)),
          ratio: round(median(times) / fresh),
          'stored, MB': round(await product.storedMegabytes()),
          'memory before, MB': round(memory),
        };
      }
      return rows;
    }),
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const server = spawn(process.execPath, ['dist/cli.js', 'serve', '--port', '0'], {
  stdio: ['ignore', 'pipe', 'inherit'],
});
try {
  const site = /http:\S+/.exec(String(await once(server.stdout, 'data')))?.[0] ?? '';
  for (const name of chosen) {
    const part = PARTS[name];
    if (!part) throw new Error(`'${name}' is not one of: ${Object.keys(PARTS).join(', ')}`);
    console.log(`${name}...`);
    console.table(await part(site));
  }
} finally {
  server.kill();
}
