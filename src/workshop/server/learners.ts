import { HTTPException } from 'hono/http-exception';
import { type Learner, LIMITS, newId, type Workshop } from '../protocol.ts';
import type { Database, Sql } from './database.ts';
import { announce } from './notices.ts';
import { hashOf } from './secrets.ts';
import { lockWorkshop } from './workshops.ts';

/** A `Learner`. */
export const LEARNER_COLUMNS = `id, name, standing, connected, events,
  (extract(epoch from hand_since) * 1000)::float8 as "handSince",
  (extract(epoch from seen_at) * 1000)::float8 as "seenAt"`;

export interface AdmittedLearner {
  readonly id: string;
  readonly code: string;
  readonly name: string;
}

export async function learnerByToken(sql: Sql, token: string): Promise<AdmittedLearner | undefined> {
  const statement = 'select id, workshop as code, name from learners where token_hash = $1';
  return (await sql.query<AdmittedLearner>(statement, [hashOf(token)]))[0];
}

/** Without `ids`, the whole class. */
export function readLearners(sql: Sql, code: string, ids?: readonly string[]): Promise<Learner[]> {
  const select = `select ${LEARNER_COLUMNS} from learners where workshop = $1`;
  return ids ? sql.query(`${select} and id = any($2::text[])`, [code, ids]) : sql.query(select, [code]);
}

/** A second Sam becomes "Sam (2)", so that the instructor can tell them apart. */
async function freeName(sql: Sql, code: string, wanted: string): Promise<string> {
  const statement = 'select name from learners where workshop = $1 and starts_with(name, $2)';
  const taken = new Set((await sql.query<{ name: string }>(statement, [code, wanted])).map(({ name }) => name));
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted} (${number})`;
  return name;
}

export function join(
  database: Database,
  { code, name: wanted, token }: { code: string; name: string; token: string },
  now: number,
): Promise<{ name: string; workshop: Workshop }> {
  return database.transaction(async (sql) => {
    const workshop = await lockWorkshop(sql, code);
    const seated = await learnerByToken(sql, token);
    if (seated?.code === code) return { name: seated.name, workshop };
    if (seated) throw new HTTPException(409, { message: 'That token belongs to another workshop.' });
    if (!workshop.controls.joining) throw new HTTPException(403, { message: 'The instructor has closed joining.' });
    const [size] = await sql.query<{ count: number }>('select count(*)::int from learners where workshop = $1', [code]);
    if ((size?.count ?? 0) >= LIMITS.learnersPerWorkshop) {
      throw new HTTPException(403, { message: 'This workshop is full.' });
    }
    const [id, name] = [newId(), await freeName(sql, code, wanted)];
    await sql.query('insert into learners (id, workshop, token_hash, name, seen_at) values ($1, $2, $3, $4, $5)', [
      id,
      code,
      hashOf(token),
      name,
      new Date(now),
    ]);
    await announce(sql, [{ code, about: 'progress', learners: [id] }]);
    return { name, workshop };
  });
}
