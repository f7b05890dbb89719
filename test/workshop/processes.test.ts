import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import type { LearnerEvent } from '../../src/workshop/protocol.ts';
import { openPostgres } from '../../src/workshop/server/postgres-database.ts';
import { command, event, joinClass, type Participant, progress, startClass } from './classroom.ts';
import { SKIP_POSTGRES, startCluster } from './postgres-cluster.ts';
import { type ServerProcess, startServer } from './server-process.ts';

const eventually = <T>(read: () => T) => expect.poll(read, { timeout: 60_000, interval: 20 });

async function serve(...args: Parameters<typeof startServer>): Promise<ServerProcess> {
  const server = await startServer(...args);
  onTestFinished(server.kill);
  return server;
}

function watch(participant: Participant, role: 'host' | 'learner'): Participant {
  onTestFinished(() => participant.leave());
  return participant.watch(role);
}

/** Kills the server in the middle of several learners' posts, and checks what its successor knows. */
async function surviveKill(server: ServerProcess, restart: (port: string) => Promise<unknown>): Promise<void> {
  const { code, host } = await startClass(server.url);
  const names = ['Ada', 'Bo', 'Cy', 'Di'];
  const learners = await Promise.all(names.map((name) => joinClass(server.url, code, name)));
  const acknowledged = names.map(() => 0);
  const unanswered = learners.map(async (learner, index): Promise<LearnerEvent> => {
    for (;;) {
      const sent = event(command('ls'));
      if (!(await learner.send(sent).catch(() => undefined))) return sent;
      if (++acknowledged[index] === 15) await server.kill();
    }
  });
  const lastSent = await Promise.all(unanswered);
  expect(Math.max(...acknowledged)).toBe(15);
  await restart(new URL(server.url).port);
  await Promise.all(learners.map((learner, index) => learner.send(lastSent[index])));
  watch(host, 'host');
  const expected = acknowledged.map((count) => count + 1);
  await eventually(() => names.map((name) => host.named(name)?.events)).toEqual(expected);
  const details = names.map((name) => host.get<{ commands: unknown[] }>(`host/learners/${host.named(name)?.id}`));
  expect((await Promise.all(details)).map(({ commands }) => commands.length)).toEqual(expected);
}

test('away from node_modules, PGlite opens on first use, has one owner, and loses nothing to kill -9', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'dojo package '));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of ['package.json', 'dist']) {
    cpSync(join(import.meta.dirname, '../..', name), join(folder, name), { recursive: true });
  }
  const data = join(folder, 'data');
  const start = (port = '0') => serve(['--data', data, '--port', port], '', join(folder, 'dist/cli.js'));
  const server = await start();
  expect((await fetch(server.url)).status).toBe(200);
  expect(existsSync(data)).toBe(false);
  await startClass(server.url);
  await expect(startClass((await start()).url)).rejects.toMatchObject({ status: 503 });
  await surviveKill(server, start);
});

test.skipIf(SKIP_POSTGRES)('two processes share a PostgreSQL, through lost connections and kill -9', async () => {
  const cluster = await startCluster();
  onTestFinished(cluster.stop);
  const [first, second] = await Promise.all([serve([], cluster.url), serve([], cluster.url)]);
  // Both migrate the empty database at once.
  const [{ code, host }] = await Promise.all([startClass(first.url), startClass(second.url)]);
  watch(host, 'host');
  const ada = watch(await joinClass(second.url, code, 'Ada'), 'learner');
  await ada.send(event(progress(1)));
  await eventually(() => host.named('Ada')?.standing?.step).toBe(1);
  await host.order({ kind: 'message', text: 'Coffee' });
  await eventually(() => ada.workshop?.controls.message?.text).toBe('Coffee');

  const database = openPostgres(cluster.url);
  await database.query(
    "select pg_terminate_backend(pid, 30000) from pg_stat_activity where usename = 'dojo' and pid <> pg_backend_pid()",
  );
  await database.close();
  const later = event(progress(2));
  await eventually(() => ada.send(later)).toEqual({});
  await eventually(() => host.named('Ada')?.standing?.step).toBe(2);
  await host.order({ kind: 'remove', learner: host.named('Ada')?.id });
  await eventually(() => ada.gone).toBe(true);

  await surviveKill(second, (port) => serve(['--port', port], cluster.url));
});
