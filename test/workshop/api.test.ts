import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import type { Server } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { ownUrl } from '../../src/cli/addresses.ts';
import { listen, siteApp } from '../../src/cli/site-server.ts';
import { WorkshopClient } from '../../src/workshop/client.ts';
import { API_PATH, LIMITS, newSecret } from '../../src/workshop/protocol.ts';
import type { ApiSettings } from '../../src/workshop/server/api.ts';
import type { Database } from '../../src/workshop/server/database.ts';
import { openEmbedded } from '../../src/workshop/server/embedded-database.ts';
import { MIGRATIONS, migrate } from '../../src/workshop/server/migrations.ts';
import { openPostgres } from '../../src/workshop/server/postgres-database.ts';
import { RATES } from '../../src/workshop/server/throttle.ts';
import { command, event, joinClass, LESSONS, Participant, progress, startClass } from './classroom.ts';
import { SKIP_POSTGRES, startCluster } from './postgres-cluster.ts';

const PGLITE = new URL('index.js', pathToFileURL(createRequire(import.meta.url).resolve('@electric-sql/pglite'))).href;
const START = Date.UTC(2026, 0, 15, 9);
const eventually = <T>(read: () => T) => expect.poll(read, { timeout: 60_000, interval: 10 });
const refused = (request: Promise<unknown>, status: number) => expect(request).rejects.toMatchObject({ status });

const ENGINES: Record<string, () => Promise<{ database: Database; stop(): void }>> = {
  async PGlite() {
    const folder = mkdtempSync(join(tmpdir(), 'dojo-data-'));
    return { database: await openEmbedded(folder, PGLITE), stop: () => rmSync(folder, { recursive: true }) };
  },
  async PostgreSQL() {
    const { url, stop } = await startCluster();
    return { database: openPostgres(url), stop };
  },
};

for (const [engine, open] of Object.entries(ENGINES)) {
  describe.skipIf(engine === 'PostgreSQL' && SKIP_POSTGRES)(`on ${engine}`, () => {
    let database: Database;
    let stop: () => void;
    let now: number;
    let site: string;
    let code: string;
    let host: Participant;
    const servers: Server[] = [];
    const watching: Participant[] = [];

    async function serve(settings: Partial<ApiSettings> = {}): Promise<string> {
      const defaults = { openDatabase: async () => database, now: () => now, roomUrls: () => [], onFault() {} };
      const server = await listen(siteApp(import.meta.dirname, { ...defaults, ...settings }), '127.0.0.1', [0]);
      servers.push(server as Server);
      return ownUrl(server.address() as AddressInfo);
    }

    function watch(participant: Participant, role: 'host' | 'learner'): Participant {
      watching.push(participant);
      return participant.watch(role);
    }

    async function seat(name: string): Promise<Participant & { id: string }> {
      const learner = await joinClass(site, code, name);
      await eventually(() => host.named(name)).toBeDefined();
      return Object.assign(learner, { id: host.named(name)?.id ?? '' });
    }

    const csvOf = async (instructor: Participant) =>
      (await (await instructor.request('GET', 'host/progress.csv')).text()).trimEnd().split('\r\n').slice(1);

    beforeAll(async () => {
      ({ database, stop } = await open());
    });
    afterAll(async () => {
      await database.close();
      stop();
    });
    beforeEach(async () => {
      now = START;
      site = await serve();
      ({ code, host } = await startClass(site));
      watch(host, 'host');
    });
    afterEach(() => {
      for (const participant of watching.splice(0)) participant.leave();
      for (const server of servers.splice(0)) server.close().closeAllConnections();
    });

    test('the dashboard follows a learner, and a new step starts the counts afresh', async () => {
      const ada = await seat('Ada');
      await ada.send(event(progress(0), 9000), event(command('gti', 'bash: gti: command not found', 127)));
      await ada.send(event(command('sleep 9', '', 130)), event(progress(0, { hints: 2 })));
      const standing = { lesson: 'basics', step: 0, since: START - 9000, failures: 1, hints: 2, solved: false };
      await eventually(() => host.named('Ada')?.standing).toEqual(standing);
      await ada.send(event(progress(1)));
      await eventually(() => host.named('Ada')?.standing).toEqual({
        ...standing,
        step: 1,
        since: START,
        failures: 0,
        hints: 0,
      });
      const reloaded = watch(new Participant(site, host.key), 'host');
      await eventually(() => reloaded.learners).toEqual(host.learners);
    });

    test('an event counts once, however often and however concurrently it is sent', async () => {
      const ada = await seat('Ada');
      const [first, second] = [event(command('false', '', 1)), event(command('ls'))];
      await Promise.all([ada.send(first, first), ada.send(first)]);
      await ada.send(first, second);
      await eventually(() => host.named('Ada')).toMatchObject({ events: 2, standing: { failures: 1 } });
      expect(await host.get(`host/learners/${ada.id}`)).toMatchObject({
        commands: [{ line: 'ls' }, { line: 'false' }],
      });
    });

    test('the newest scene is kept, and output that PostgreSQL cannot store is mended', async () => {
      const ada = await seat('Ada');
      const scene = { checks: [{ label: 'Committed', passed: false }], graph: { commits: [], truncated: false } };
      await ada.send(event(progress(0, { scene })));
      await ada.send(event(command('cat x', 'a\0b\udc80')), event(progress(0)));
      expect(await host.get(`host/learners/${ada.id}`)).toMatchObject({
        scene,
        commands: [{ output: 'a\ufffdb\ufffd' }],
      });
    });

    test('a repeated join makes one learner, and a repeated name makes another', async () => {
      const token = newSecret();
      await joinClass(site, `${code.slice(0, 3)} ${code.slice(3)}`.toLowerCase(), ' Sam\n', token);
      await joinClass(site, code, 'Sam', token);
      await joinClass(site, code, 'Sam');
      await eventually(() => [...host.learners.values()].map(({ name }) => name)).toEqual(['Sam', 'Sam (2)']);
    });

    test('a learner whose page closes is shown as gone, until they post again', async () => {
      const ada = watch(await seat('Ada'), 'learner');
      await eventually(() => ada.handRaised).toBe(false);
      ada.leave();
      await eventually(() => host.named('Ada')?.connected).toBe(false);
      now += 5000;
      await ada.send();
      await eventually(() => host.named('Ada')).toMatchObject({ connected: true, seenAt: START + 5000 });
    });

    test('a hand keeps its place in the queue until it is lowered', async () => {
      const ada = watch(await seat('Ada'), 'learner');
      await ada.send(event({ kind: 'hand', raised: true }, 4000), event({ kind: 'hand', raised: true }));
      await eventually(() => [host.named('Ada')?.handSince, ada.handRaised]).toEqual([START - 4000, true]);
      await host.order({ kind: 'lower-hand', learner: ada.id });
      await eventually(() => [host.named('Ada')?.handSince, ada.handRaised]).toEqual([null, false]);
    });

    test('orders reach those who are there and those who come later', async () => {
      const [ada, bo] = [watch(await seat('Ada'), 'learner'), await seat('Bo')];
      const place = { lesson: 'basics', step: 1 };
      await Promise.all([
        host.order({ kind: 'bring', place }),
        host.order({ kind: 'hold', place }),
        host.order({ kind: 'message', text: 'Coffee' }),
        host.order({ kind: 'joining', open: false }),
      ]);
      watch(bo, 'learner');
      const controls = { bring: place, hold: place, message: { text: 'Coffee' }, joining: false };
      await eventually(() => [ada.workshop?.controls, bo.workshop?.controls]).toMatchObject([controls, controls]);
      await refused(joinClass(site, code, 'Late'), 403);
      await refused(host.order({ kind: 'bring', place: { lesson: 'basics', step: 3 } }), 400);
      await host.order({ kind: 'hold', place: null });
      await eventually(() => ada.workshop?.controls.hold).toBeUndefined();
    });

    test('errors are grouped by step and ranked by how many learners met them', async () => {
      const [ada, bo] = [await seat('Ada'), await seat('Bo')];
      const add = (file: string) => event(command(`git add ${file}`, `fatal: pathspec '${file}' did not match`, 128));
      const commit = () => event(command('git commit', 'On branch main\nnothing to commit\n', 1));
      await ada.send(add('a'), commit(), commit(), commit(), event(progress(1, { mistake: 'tax went in too' })));
      await bo.send(add('b'), event(command('ls', 'fatal: only a file name')));
      expect(await host.get('host/errors')).toEqual([
        { lesson: 'basics', step: 0, error: "fatal: pathspec '…' did not match", learners: 2, example: 'git add a' },
        { lesson: 'basics', step: 0, error: 'nothing to commit', learners: 1, example: 'git commit' },
        { lesson: 'basics', step: 1, error: 'tax went in too', learners: 1, example: null },
      ]);
    });

    test('the CSV has a row for each step reached, and no cell is a formula', async () => {
      const learner = await seat('=1+1,"x"');
      await learner.send(
        event(progress(0, { hints: 1 }), 60_000),
        event(command('x', '@SUM(A1)', 1), 50_000),
        event(progress(0, { solved: true }), 30_000),
        event(progress(1), 20_000),
      );
      await seat('Zoë');
      expect((await csvOf(host)).sort()).toEqual([
        `"'=1+1,""x""","basics",1,"Init","yes",40,1,1,1,"'@SUM(A1)"`,
        `"'=1+1,""x""","basics",2,"Commit","no",0,0,0,0,`,
        '"Zoë",,,,"no",0,0,0,0,',
      ]);
    });

    test('removing a learner, or deleting the workshop, shuts them out and leaves no row', async () => {
      const [ada, bo] = [watch(await seat('Ada'), 'learner'), watch(await seat('Bo'), 'learner')];
      await Promise.all([ada.send(event(command('ls'))), bo.send(event(command('ls')))]);
      await host.order({ kind: 'remove', learner: ada.id });
      await eventually(() => [ada.gone, bo.gone, host.learners.size]).toEqual([true, false, 1]);
      await refused(ada.send(), 401);
      await host.request('DELETE', 'host');
      await eventually(() => [bo.gone, host.gone]).toEqual([true, true]);
      await refused(joinClass(site, code, 'Cy'), 404);
      expect(await database.query('select from events where learner in ($1, $2)', [ada.id, bo.id])).toEqual([]);
      expect(await database.query('select from learners where workshop = $1', [code])).toEqual([]);
    });

    test("only a workshop's own key reads or steers it", async () => {
      const ada = await seat('Ada');
      for (const stranger of [ada, new WorkshopClient(site), new WorkshopClient(site, newSecret())]) {
        for (const path of ['', '/stream', '/errors', '/progress.csv', `/learners/${ada.id}`]) {
          await refused(stranger.request('GET', `host${path}`), 401);
        }
        await refused(stranger.post('host/orders', { kind: 'joining', open: false }), 401);
        await refused(stranger.request('DELETE', 'host'), 401);
      }
      const other = (await startClass(site)).host;
      await refused(other.get(`host/learners/${ada.id}`), 404);
      await refused(other.order({ kind: 'remove', learner: ada.id }), 404);
      await refused(host.send(event(command('ls'))), 401);
      expect(await csvOf(other)).toEqual([]);
      expect((await host.request('GET', 'host')).headers.get('Cache-Control')).toBe('no-store');
    });

    test('a learner hears nothing of another, and cannot post as one', async () => {
      const [ada, bo] = [await seat('Ada'), await seat('Bo')];
      const heard: unknown[] = [];
      watching.push(ada.watch('learner', (message) => heard.push(message)));
      await eventually(() => ada.handRaised).toBe(false);
      const raised = event({ kind: 'hand', raised: true });
      await bo.send(raised);
      await ada.post('learner/events', { learner: bo.id, events: [{ ...raised, learner: bo.id }] });
      await eventually(() => [ada.handRaised, host.named('Ada')?.events, host.named('Bo')?.events]).toEqual([
        true,
        1,
        1,
      ]);
      expect(JSON.stringify(heard)).not.toMatch(new RegExp(`Bo|${bo.id}`));
    });

    test('keys and tokens are not stored', async () => {
      const ada = await seat('Ada');
      const stored = JSON.stringify(await database.query('select * from workshops join learners on workshop = code'));
      expect(stored).toContain(ada.id);
      expect(stored).not.toMatch(new RegExp(`${host.key}|${ada.key}`));
    });

    test('a host key limits who starts workshops, and guessing it is throttled', async () => {
      const guarded = await serve({ hostKey: 'sesame' });
      await startClass(guarded, 'sesame');
      await refused(startClass(guarded), 403);
      for (let tries = 1; tries < RATES.wrongHostKeysByAddress.burst; tries++)
        await refused(startClass(guarded, 'x'), 403);
      await refused(startClass(guarded, 'sesame'), 429);
    });

    test('malformed and oversized messages are refused', async () => {
      const ada = await seat('Ada');
      await refused(joinClass(site, code, ' \u200b '), 400);
      await refused(joinClass(site, code, 'x'.repeat(LIMITS.name + 1)), 400);
      await refused(ada.send(event(command('ls', 'x'.repeat(LIMITS.output + 1)))), 400);
      await refused(ada.send(event(progress(-1))), 400);
      await refused(ada.post('learner/events', null), 400);
      await refused(ada.post('start', { lessons: [LESSONS[0], LESSONS[0]] }), 400);
      await refused(ada.post('learner/events', 'x'.repeat(LIMITS.bodyBytes)), 413);
      await refused(ada.get('invitations/%00'), 404);
      const post = (type: string) =>
        fetch(`${site}${API_PATH}/start`, { method: 'POST', body: '{', headers: { 'Content-Type': type } });
      expect([(await post('text/plain')).status, (await post('application/json')).status]).toEqual([415, 400]);
    });

    test('a class of 300 behind one address may all mistype the code, but guessing is stopped', async () => {
      const guess = (tried: string) => new WorkshopClient(site).get(`invitations/${tried}`);
      for (let seated = 0; seated < 300; seated += 30) {
        await Promise.all(
          Array.from({ length: 30 }, async (_, index) => {
            await refused(guess('WRONG'), 404);
            await (await joinClass(site, code, `Learner ${seated + index}`)).send(event(progress(0)));
          }),
        );
      }
      await eventually(() => [...host.learners.values()].filter(({ events }) => events === 1).length).toBe(300);
      for (let tries = 300; tries < RATES.wrongCodesByAddress.burst; tries++) await refused(guess('WRONG'), 404);
      await refused(guess(code), 429);
      await refused(joinClass(site, code, 'Late'), 429);
      now += 1000;
      expect(await guess(code)).toEqual({ lessons: ['Basics', 'Merging'], joining: true });
    });

    test('a learner who floods is slowed, and the others are not', async () => {
      const [ada, bo] = [await seat('Ada'), await seat('Bo')];
      const flood = Array.from({ length: LIMITS.eventsPerPost }, () => event(command('ls')));
      const allowed = Math.floor(RATES.byLearner.burst / (flood.length + 1));
      await Promise.all(Array.from({ length: allowed }, () => ada.send(...flood)));
      await refused(ada.send(...flood), 429);
      await bo.send(...flood);
    });

    test('a database that could not be opened is tried again', async () => {
      const attempts = [() => Promise.reject(new Error('not yet')), async () => database];
      const shaky = await serve({ openDatabase: () => (attempts.shift() as () => Promise<Database>)() });
      await refused(startClass(shaky), 503);
      await startClass(shaky);
    });

    test('data of schema version 1 is still served, migrations are all or nothing, and a newer schema is refused', async () => {
      await database.script('drop schema public cascade; create schema public');
      await database.script(readFileSync(join(import.meta.dirname, '../fixtures/workshop/schema-1.sql'), 'utf8'));
      const upgraded = await serve();
      await new Participant(upgraded, 'b'.repeat(64)).send(event(command('ls')));
      expect(await csvOf(new Participant(upgraded, 'a'.repeat(64)))).toEqual([
        '"Ada","basics",1,"Init","no",900,2,1,0,"bash: gti: command not found"',
      ]);
      const next = [...MIGRATIONS, 'alter table learners add note text'];
      await expect(migrate(database, [...next, 'nonsense'])).rejects.toThrow('syntax error');
      await Promise.all([migrate(database, next), migrate(database, next)]);
      await expect(migrate(database)).rejects.toThrow('from a newer vcs-dojo');
      await database.script('drop schema public cascade; create schema public');
    });
  });
}
