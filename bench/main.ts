// npm run bench [-- PART...]: measures the built product. docs/performance.md has the method and the figures.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { build, type Rolldown } from 'vite';
import type { EngineTimes } from './engines.ts';
import { measureNative } from './native.ts';
import { type LineTimes, Product } from './product.ts';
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

async function withProduct<T>(use: (product: Product) => Promise<T>): Promise<T> {
  const product = await Product.launch();
  try {
    return await use(product);
  } finally {
    await product.close();
  }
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
  async everyday(site) {
    const oneLine = { ...EVERYDAY, lines: [EVERYDAY.lines.join('; ')] };
    // Here the lesson's own repository is used, so that its checks have work to do.
    const inLesson = { ...EVERYDAY, setup: 'cd ~/parcels; mkdir d1' };
    return {
      'sandbox, five lines': besideNative(await measureProduct(`${site}#/sandbox`, EVERYDAY), EVERYDAY),
      'sandbox, one line': besideNative(await measureProduct(`${site}#/sandbox`, oneLine), oneLine),
      'lesson, five lines': besideNative(await measureProduct(`${site}#/lesson/revert`, inLesson), EVERYDAY),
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

  reopen: (site) =>
    withProduct(async (product) => {
      const describe = async (): Promise<{ 'open, ms': number; 'stored, MB': number; 'memory, MB': number }> => {
        const times: number[] = [];
        while (times.length < 7) times.push(await product.open(`${site}#/sandbox`));
        return {
          'open, ms': round(median(times)),
          'stored, MB': round(await product.storedMegabytes()),
          'memory, MB': round(await product.memory()),
        };
      };
      const fresh = await describe();
      await product.paste(`mkdir ~/work; cd ~/work; ${EVERYDAY.setup}`);
      for (let n = 0; n < 2000; n++) await product.paste(EVERYDAY.lines[n % EVERYDAY.lines.length] as string);
      const used = await describe();
      return { fresh, 'after 2,000 commands': { ...used, ratio: round(used['open, ms'] / fresh['open, ms']) } };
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
