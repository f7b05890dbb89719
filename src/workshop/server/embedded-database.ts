import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { PGlite, Transaction } from '@electric-sql/pglite';
import type { Database, Sql } from './database.ts';

/** The default of 128 MB is all resident in WebAssembly, and a workshop's live rows fit in far less. */
const SETTINGS = ['-c', 'shared_buffers=16MB'];
/** PGlite has no background processes, so without this its log and its dead rows would grow for ever. */
const UPKEEP_MS = 60_000;

const INITDB = `
  const [library, dataDir, ...initDbStartParams] = process.argv.slice(1);
  const { PGlite } = await import(library);
  await (await PGlite.create({ dataDir, initDbStartParams })).close();
`;

function isAnotherProcess(pid: number): boolean {
  // In a container, a restarted server has the id of the one that died.
  if (!(pid > 0) || pid === process.pid) return false;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Two processes on one PGlite folder would ruin it, and PGlite does not check. Gives the way to let go. */
function claim(folder: string): () => void {
  const lock = join(folder, 'server.pid');
  const release = (): void => rmSync(lock, { force: true });
  if (existsSync(lock)) {
    const holder = Number(readFileSync(lock, 'utf8'));
    if (isAnotherProcess(holder)) {
      throw new Error(`${folder} is in use by process ${holder}; stop it, choose another --data, or remove ${lock}`);
    }
    release();
  }
  writeFileSync(lock, `${process.pid}\n`, { flag: 'wx' });
  return release;
}

/**
 * initdb takes seconds and 600 MB that WebAssembly never gives back, so a process of its own runs it. The rename means
 * that being killed meanwhile leaves no half-made cluster.
 */
async function createCluster(cluster: string, library: string): Promise<void> {
  const draft = mkdtempSync(`${cluster}-draft-`);
  try {
    const args = ['--liftoff-only', '--input-type=module', '-e', INITDB, '--', library, draft, ...SETTINGS];
    await promisify(execFile)(process.execPath, args);
    renameSync(draft, cluster);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

async function openCluster(dataDir: string, library: string): Promise<PGlite> {
  if (!existsSync(dataDir)) await createCluster(dataDir, library);
  const loaded: { PGlite: typeof PGlite } = await import(/* @vite-ignore */ library);
  return loaded.PGlite.create({ dataDir, startParams: [...loaded.PGlite.defaultStartParams, ...SETTINGS] });
}

function sqlOn(client: PGlite | Transaction): Sql {
  return {
    query: async <Row>(statement: string, parameters?: unknown[]) =>
      (await client.query<Row>(statement, parameters)).rows,
    script: async (statements) => void (await client.exec(statements)),
  };
}

/** `library` is the URL of PGlite's entry, which finds its WebAssembly and data beside itself. */
export async function openEmbedded(folder: string, library: string): Promise<Database> {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const release = claim(folder);
  const pglite = await openCluster(join(folder, 'pglite'), library).catch((error: unknown) => {
    release();
    throw error;
  });
  const tidy = async (): Promise<void> => {
    await pglite.exec('vacuum (analyze) workshops, learners');
    await pglite.exec('vacuum events');
    await pglite.exec('checkpoint');
  };
  const upkeep = setInterval(() => tidy().catch(console.error), UPKEEP_MS).unref();
  return {
    ...sqlOn(pglite),
    transaction: (work) => pglite.transaction((transaction) => work(sqlOn(transaction))),
    listen: async (channel, hear) => void (await pglite.listen(channel, hear)),
    async close() {
      clearInterval(upkeep);
      await pglite.close();
      release();
    },
  };
}
