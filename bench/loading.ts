import { setTimeout as sleep } from 'node:timers/promises';
import { SlowNetwork } from './network.ts';
import { withProduct } from './product.ts';
import { median } from './workloads.ts';

interface Visit {
  readonly name: string;
  readonly route: string;
  /** Entered once the network is quiet. */
  readonly line: string;
  readonly runs: number;
}

/** A browser that has just been launched is still busy with itself. */
const BROWSER_START_MS = 2000;

const EVERYDAY_LINE = [
  'git init -q ~/bench && cd ~/bench && echo 1 > a && git add a && git commit -qm One && git switch -qc side',
  'echo 2 > b && git add b && git commit -qm Two && git switch -q - && git cherry-pick side && git diff HEAD~ && ls',
].join(' && ');

const VISITS: readonly Visit[] = [
  { name: 'sandbox', route: 'sandbox', line: EVERYDAY_LINE, runs: 7 },
  { name: 'git lesson', route: 'lesson/untangle', line: EVERYDAY_LINE, runs: 7 },
  { name: 'Mercurial lesson', route: 'lesson/hg-rebase-collapse', line: 'hg log -G', runs: 3 },
];

/** A browser with a new profile comes twice. */
async function measureVisit(site: string, { route, line }: Visit): Promise<Record<string, number>> {
  const network = await SlowNetwork.inFrontOf(site);
  const address = `${network.site}#/${route}`;
  return withProduct(async (product) => {
    await sleep(BROWSER_START_MS);
    const { start, prompt } = await product.visit(address);
    const atPrompt = network.trafficUntil(start + prompt);
    const quiet = await network.untilQuiet();
    const all = network.trafficUntil();
    await product.paste(line);
    return {
      'prompt, ms': prompt,
      'by then, kB': atPrompt.bytes / 1000,
      'by then, requests': atPrompt.requests,
      'background done, ms': quiet - start,
      'in all, kB': all.bytes / 1000,
      'in all, requests': all.requests,
      'requests of a first line': network.trafficUntil().requests - all.requests,
      'later visit, ms': (await product.visit(address)).prompt,
      'its first line, ms': (await product.paste(line.replaceAll('~/bench', '~/again'))).painted,
    };
  }).finally(() => network.close());
}

export async function measureLoading(site: string): Promise<Record<string, object>> {
  const rows: Record<string, Record<string, number>> = {};
  for (const visit of VISITS) {
    const runs: Record<string, number>[] = [];
    while (runs.length < visit.runs) runs.push(await measureVisit(site, visit));
    for (const figure of Object.keys(runs[0] ?? {}))
      rows[figure] = { ...rows[figure], [visit.name]: Math.round(median(runs.map((run) => run[figure] ?? 0))) };
  }
  return rows;
}
