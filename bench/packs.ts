import { readFileSync } from 'node:fs';
import { runnerImport } from 'vite';
import { runOnRealShell } from '../test/support/real-shell.ts';
import { measureNative } from './native.ts';
import { BUSY_FILE, withBundle } from './packed-history.ts';
import { type Product, withProduct } from './product.ts';
import { median, sample, type Workload } from './workloads.ts';

const KILOBYTES = 'du -sk --apparent-size project/.git | cut -f1';

async function openWithBundle(product: Product, site: string, bundle: string): Promise<void> {
  // The engine needs Vite to load it.
  const { module } = await runnerImport<typeof import('./sandbox-export.ts')>('./bench/sandbox-export.ts');
  const buffer = Buffer.from(module.sandboxWith('/tmp/history.bundle', new Uint8Array(readFileSync(bundle))));
  await product.page.goto(site);
  await product.page.locator('input[type=file]').setInputFiles({ name: 'work.zip', mimeType: '', buffer });
  await product.page.getByText('Imported one workspace').waitFor();
  await product.open(`${site}#/sandbox`);
  await product.paste('mkdir ~/work; cd ~/work');
  await product.waitUntilOffline();
}

async function compare(product: Product, ours: Workload, native: Workload): Promise<object> {
  const times = (await sample(ours, (line) => product.type(line))).flat().map(({ done }) => Math.round(done));
  const nativeTime = measureNative(native, 'typed');
  return {
    'ours, ms': median(times),
    'native, ms': Math.round(nativeTime),
    ratio: Number((median(times) / nativeTime).toPrecision(2)),
    'ours the first time, ms': times[0],
  };
}

async function measure(product: Product, site: string, bundle: string): Promise<Record<string, object>> {
  const clone = (path: string): string => `git clone -q ${path} project`;
  const cloning = (path: string): Workload => ({
    name: 'clone',
    setup: '',
    prepare: ['rm -rf project'],
    lines: [clone(path)],
    samples: 3,
  });
  await openWithBundle(product, site, bundle);
  const rows: Record<string, object> = {
    clone: await compare(product, cloning('/tmp/history.bundle'), cloning(bundle)),
  };
  await product.paste(`clear; echo size=$(${KILOBYTES})`);
  const ours = Number(
    /size=(\d+)/.exec(
      await product.page
        .getByText(/size=\d+/)
        .first()
        .innerText(),
    )?.[1],
  );
  const native = Number(runOnRealShell(`cd $(dirname ${bundle}); ${clone(bundle)}; ${KILOBYTES}`));
  rows['.git'] = { 'ours, kB': ours, 'native, kB': native, ratio: Number((ours / native).toPrecision(2)) };
  await product.paste('cd project');
  for (const line of ['git log', `git blame ${BUSY_FILE}`]) {
    // Reopened, so that the first time finds nothing unpacked.
    await product.open(`${site}#/sandbox`);
    const reading = {
      name: line,
      setup: `${clone(bundle)}; cd project`,
      prepare: [],
      lines: [`${line} > /dev/null`],
      samples: 7,
    };
    rows[line] = await compare(product, reading, reading);
  }
  return rows;
}

export function measurePacks(site: string): Promise<Record<string, object>> {
  return withBundle((bundle) => withProduct((product) => measure(product, site, bundle)));
}
