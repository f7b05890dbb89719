import type { Sql } from './database.ts';

export const CHANNEL = 'vcs_dojo';
/** A notification holds under 8000 bytes. */
const LEARNERS_PER_NOTICE = 300;

/** Says what to read again, never what it now is, so notices may be merged, repeated or late. */
export interface Notice {
  readonly code: string;
  /** `progress` concerns only the dashboard; `personal` concerns those learners' own pages too. */
  readonly about: 'workshop' | 'progress' | 'personal';
  readonly learners: readonly string[];
}

/** Every server process hears these once the transaction commits, this one included. */
export async function announce(sql: Sql, notices: readonly Notice[]): Promise<void> {
  const payloads = notices.flatMap((notice) =>
    Array.from({ length: Math.ceil(notice.learners.length / LEARNERS_PER_NOTICE) || 1 }, (_, part) => {
      const learners = notice.learners.slice(part * LEARNERS_PER_NOTICE, (part + 1) * LEARNERS_PER_NOTICE);
      return JSON.stringify({ ...notice, learners });
    }),
  );
  await sql.query('select pg_notify($1, payload) from unnest($2::text[]) as payload', [CHANNEL, payloads]);
}
