import pg from 'pg';
import type { Database, Sql } from './database.ts';

const CONNECT_TIMEOUT_MS = 10_000;

function sqlOn(client: pg.Pool | pg.PoolClient): Sql {
  return {
    query: async (statement, parameters) => (await client.query(statement, parameters)).rows,
    script: async (statements) => void (await client.query(statements)),
  };
}

export function openPostgres(connectionString: string): Database {
  const settings = { connectionString, connectionTimeoutMillis: CONNECT_TIMEOUT_MS, keepAlive: true };
  const pool = new pg.Pool(settings);
  const listeners = new Set<pg.Client>();
  // A lost connection fails its query, if it has one, and the pool replaces it. Unheard, it would end the process.
  const ignore = (): void => {};
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  return {
    ...sqlOn(pool),
    async transaction(work) {
      const client = await pool.connect();
      try {
        await client.query('begin');
        const result = await work(sqlOn(client));
        await client.query('commit');
        return result;
      } catch (error) {
        await client.query('rollback').catch(ignore);
        throw error;
      } finally {
        client.release();
      }
    },
    async listen(channel, hear, onLost) {
      const client = new pg.Client(settings);
      client.on('error', () => void client.end()).on('notification', ({ payload }) => hear(payload ?? ''));
      await client.connect();
      listeners.add(client);
      client.once('end', () => {
        listeners.delete(client);
        onLost();
      });
      await client.query(`listen ${client.escapeIdentifier(channel)}`);
    },
    async close() {
      await Promise.all([pool, ...listeners].map((connection) => connection.end()));
    },
  };
}
