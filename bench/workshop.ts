// How long a learner's event takes to reach the dashboard, with a whole class on loopback.
// Usage: npm run bench:workshop -- [--learners N] [--seconds N]. With $DATABASE_URL it uses that PostgreSQL.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { type Happening, LIMITS } from '../src/workshop/protocol.ts';
import { command, event, joinClass, type Participant, progress, startClass } from '../test/workshop/classroom.ts';
import { type ServerProcess, startServer } from '../test/workshop/server-process.ts';

const EVENT_EVERY_MS = 5000;
/** As often as the dashboard asks for the class's errors. */
const ERRORS_EVERY_MS = 3000;
const TARGET = { p95Ms: 250, megabytes: 600 };

const { values } = parseArgs({
  options: { learners: { type: 'string', default: '1000' }, seconds: { type: 'string', default: '90' } },
});
const [size, rounds] = [Number(values.learners), Math.ceil((Number(values.seconds) * 1000) / EVENT_EVERY_MS)];
if (!(size >= 1 && size <= LIMITS.learnersPerWorkshop && rounds >= 1)) throw new Error('bad --learners or --seconds');

const commits = Array.from({ length: 8 }, (_, at) => ({
  id: String(at).repeat(40),
  parents: [String(at + 1).repeat(40)],
  subject: 'Add the price list',
  labels: [],
  kind: 'commit' as const,
}));
const MIX: readonly Happening[] = [
  progress(0, {
    scene: { checks: [{ label: 'It is committed', passed: false }], graph: { commits, truncated: false } },
  }),
  command('git status', 'On branch main\n'.repeat(20)),
  command('git add prize', "fatal: pathspec 'prize' did not match any files", 128),
  command('git log --oneline', 'a1b2c3d Add the price list\n'.repeat(8)),
];

function residentMegabytes({ pid }: ServerProcess): number {
  return Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)], { encoding: 'utf8' })) / 1024;
}

async function measure(server: ServerProcess): Promise<boolean> {
  const { code, host } = await startClass(server.url);
  /** By learner: when each event was due to be sent, and how many of them the dashboard has seen. */
  const books = new Map<string, { due: number[]; seen: number }>();
  const delays: number[] = [];
  host.watch('host', (message) => {
    for (const { name, events } of message.type === 'learners' ? message.learners : []) {
      const book = books.get(name);
      while (book && book.seen < events) delays.push(performance.now() - (book.due[book.seen++] ?? 0));
    }
  });
  const learners: Participant[] = [];
  for (let at = 0; at < size; at++) learners.push((await joinClass(server.url, code, `${at}.`)).watch('learner'));

  let megabytes = residentMegabytes(server);
  const polling = setInterval(() => {
    megabytes = Math.max(megabytes, residentMegabytes(server));
    void host.get('host/errors');
  }, ERRORS_EVERY_MS);
  const start = performance.now();
  const work = learners.map(async (learner, at) => {
    // Counted from when an event was due, so that a stalled server cannot hide by slowing its senders.
    const due = Array.from({ length: rounds }, (_, round) => start + (round + at / size) * EVENT_EVERY_MS);
    books.set(`${at}.`, { due, seen: 0 });
    for (const [round, time] of due.entries()) {
      await sleep(Math.max(0, time - performance.now()));
      await learner.send(event(MIX[(round + at) % MIX.length] as Happening)).catch(console.error);
    }
  });
  await Promise.all(work);
  await sleep(EVENT_EVERY_MS);
  clearInterval(polling);
  await host.request('DELETE', 'host');

  delays.sort((a, b) => a - b);
  const percentile = (share: number): number => Math.round(delays[Math.ceil(delays.length * share) - 1] ?? Number.NaN);
  const lost = size * rounds - delays.length;
  console.log(
    `${size} learners, ${size * rounds} events, ${cpus().length} x ${cpus()[0]?.model}, Node ${process.version}`,
  );
  console.log(`delay: median ${percentile(0.5)} ms, p95 ${percentile(0.95)} ms, worst ${percentile(1)} ms`);
  console.log(`lost: ${lost}; the server's memory at most: ${Math.round(megabytes)} MB`);
  return lost === 0 && percentile(0.95) < TARGET.p95Ms && megabytes < TARGET.megabytes;
}

const data = mkdtempSync(join(tmpdir(), 'dojo-bench-'));
const server = await startServer(['--data', data], process.env.DATABASE_URL);
const met = await measure(server).finally(async () => {
  await server.kill();
  rmSync(data, { recursive: true });
});
console.log(
  met ? 'The targets are met.' : `Missed: p95 under ${TARGET.p95Ms} ms, none lost, under ${TARGET.megabytes} MB.`,
);
// A stream that missed the deletion would go on reconnecting.
process.exit(met ? 0 : 1);
