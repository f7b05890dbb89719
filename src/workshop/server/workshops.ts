import { HTTPException } from 'hono/http-exception';
import { type Controls, hasPlace, newId, newSecret, type Order, type Outline, type Workshop } from '../protocol.ts';
import type { Database, Sql } from './database.ts';
import { announce } from './notices.ts';
import { hashOf, newCode } from './secrets.ts';

const SELECT = 'select code, lessons, controls from workshops';

export async function workshopByCode(sql: Sql, code: string): Promise<Workshop | undefined> {
  return (await sql.query<Workshop>(`${SELECT} where code = $1`, [code]))[0];
}

export async function workshopByKey(sql: Sql, key: string): Promise<Workshop | undefined> {
  return (await sql.query<Workshop>(`${SELECT} where key_hash = $1`, [hashOf(key)]))[0];
}

/** Makes others who would change the workshop or join it wait for this transaction. */
export async function lockWorkshop(sql: Sql, code: string): Promise<Workshop> {
  const [workshop] = await sql.query<Workshop>(`${SELECT} where code = $1 for no key update`, [code]);
  if (!workshop) throw new HTTPException(404, { message: 'This workshop has been deleted.' });
  return workshop;
}

export async function startWorkshop(
  sql: Sql,
  lessons: readonly Outline[],
  now: number,
): Promise<{ code: string; key: string }> {
  const controls: Controls = { joining: true };
  for (;;) {
    const [code, key] = [newCode(), newSecret()];
    const added = await sql.query(
      `insert into workshops (code, key_hash, lessons, controls, started_at) values ($1, $2, $3, $4, $5)
       on conflict do nothing returning code`,
      [code, hashOf(key), JSON.stringify(lessons), JSON.stringify(controls), new Date(now)],
    );
    if (added.length > 0) return { code, key };
  }
}

function changeFor(order: Exclude<Order, { learner: string }>, lessons: readonly Outline[]): Partial<Controls> {
  if (order.kind === 'joining') return { joining: order.open };
  if (order.kind === 'message') return { message: order.text ? { id: newId(), text: order.text } : undefined };
  if (order.place && !hasPlace(lessons, order.place)) {
    throw new HTTPException(400, { message: 'This workshop has no such step.' });
  }
  return order.kind === 'bring' ? { bring: { id: newId(), ...order.place } } : { hold: order.place ?? undefined };
}

const LEARNER_ORDERS = { 'lower-hand': 'update learners set hand_since = null', remove: 'delete from learners' };

export function obey(database: Database, code: string, order: Order): Promise<void> {
  return database.transaction(async (sql) => {
    const { lessons, controls } = await lockWorkshop(sql, code);
    if ('learner' in order) {
      const statement = `${LEARNER_ORDERS[order.kind]} where workshop = $1 and id = $2 returning id`;
      const found = await sql.query(statement, [code, order.learner]);
      if (found.length === 0) throw new HTTPException(404, { message: 'That learner is not in this workshop.' });
      return announce(sql, [{ code, about: 'personal', learners: [order.learner] }]);
    }
    const changed = JSON.stringify({ ...controls, ...changeFor(order, lessons) });
    await sql.query('update workshops set controls = $2 where code = $1', [code, changed]);
    return announce(sql, [{ code, about: 'workshop', learners: [] }]);
  });
}

/** Its learners and their events go with it. */
export function deleteWorkshop(database: Database, code: string): Promise<void> {
  return database.transaction(async (sql) => {
    await lockWorkshop(sql, code);
    // In the order in which the event writer locks them, or the two could deadlock.
    await sql.query('select id from learners where workshop = $1 order by id for update', [code]);
    await sql.query('delete from workshops where code = $1', [code]);
    await announce(sql, [{ code, about: 'workshop', learners: [] }]);
  });
}
