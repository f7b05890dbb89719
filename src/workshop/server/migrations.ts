import type { Database } from './database.ts';

const FIRST_TABLES = `
  create table workshops (
    code text primary key,
    key_hash text not null unique,
    lessons jsonb not null,
    controls jsonb not null,
    started_at timestamptz not null
  );
  create table learners (
    id text primary key,
    workshop text not null references workshops on delete cascade,
    token_hash text not null unique,
    name text not null,
    standing jsonb,
    scene jsonb,
    hand_since timestamptz,
    connected boolean not null default true,
    seen_at timestamptz not null,
    events integer not null default 0,
    unique (workshop, name)
  );
  create table events (
    learner text not null references learners on delete cascade,
    id text not null,
    arrival bigint generated always as identity,
    at timestamptz not null,
    kind text not null,
    lesson text,
    step integer,
    hints integer,
    solved boolean,
    line text,
    output text,
    exit_code integer,
    error text,
    primary key (learner, id)
  );
  create index events_with_errors on events (learner) where error is not null;
`;

/** Migration N takes the schema to version N. One that has been released is never edited: add another. */
export const MIGRATIONS: readonly string[] = [FIRST_TABLES];

/** Any number will do, as long as every server process uses the same. */
const MIGRATION_LOCK = 0x646f6a6f;

/** Applies the missing migrations, all or none. Of several processes that start together, one does it. */
export function migrate(database: Database, migrations: readonly string[] = MIGRATIONS): Promise<void> {
  return database.transaction(async (sql) => {
    await sql.query(`select pg_advisory_xact_lock(${MIGRATION_LOCK})`);
    await sql.query('create table if not exists migrations (version integer primary key)');
    const version = (await sql.query('select version from migrations')).length;
    if (version > migrations.length) {
      throw new Error(`the database has schema version ${version}, from a newer vcs-dojo; upgrade this one`);
    }
    for (const [index, statements] of migrations.slice(version).entries()) {
      await sql.script(statements);
      await sql.query('insert into migrations values ($1)', [version + index + 1]);
    }
  });
}
