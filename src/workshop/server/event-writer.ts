import { type Happening, type Learner, type LearnerEvent, LIMITS, type Scene, type Standing } from '../protocol.ts';
import type { Database, Sql } from './database.ts';
import { errorSignature, isFailure } from './error-signature.ts';
import { LEARNER_COLUMNS } from './learners.ts';
import { announce, type Notice } from './notices.ts';
import { hashOf } from './secrets.ts';

/** Posts that arrive within this time share a transaction, which costs little more than one of them alone. */
const GATHER_MS = 20;
const POSTS_PER_TRANSACTION = 200;

export type Receipt = 'stored' | 'unknown' | 'full';

interface Post {
  readonly tokenHash: string;
  readonly events: readonly LearnerEvent[];
  readonly connected: boolean;
  readonly at: number;
}

/** A learner's row while a transaction changes it. `scene` is set only when there is a new one. */
type Draft = { -readonly [Field in keyof Learner]: Learner[Field] } & {
  readonly code: string;
  readonly tokenHash: string;
  scene?: Scene;
  handMoved?: boolean;
};

interface Arrival {
  readonly learner: Draft;
  readonly id: string;
  readonly at: number;
  readonly happening: Happening;
}

function standingAfter(before: Standing | null, happening: Exclude<Happening, { kind: 'hand' }>, at: number): Standing {
  const { lesson, step } = happening;
  const stayed = before?.lesson === lesson && before.step === step;
  const standing = stayed ? before : { lesson, step, since: at, failures: 0, hints: 0, solved: false };
  if (happening.kind === 'progress') return { ...standing, hints: happening.hints, solved: happening.solved };
  return { ...standing, failures: standing.failures + Number(isFailure(happening)) };
}

function apply({ learner, happening, at }: Arrival): void {
  learner.events++;
  if (happening.kind === 'hand') {
    learner.handSince = happening.raised ? (learner.handSince ?? at) : null;
    learner.handMoved = true;
    return;
  }
  learner.standing = standingAfter(learner.standing, happening, at);
  if (happening.kind === 'progress') learner.scene = happening.scene ?? learner.scene;
}

/** Stores the events, and gives those that were not stored before. */
async function storeNew(sql: Sql, arrivals: readonly Arrival[]): Promise<Arrival[]> {
  if (arrivals.length === 0) return [];
  const rows = arrivals.map(({ learner, id, at, happening }) => ({
    ...happening,
    scene: undefined,
    learner: learner.id,
    id,
    at,
    error: errorSignature(happening),
  }));
  const stored = await sql.query<{ key: string }>(
    `insert into events (learner, id, at, kind, lesson, step, hints, solved, line, output, exit_code, error)
     select learner, id, to_timestamp(at / 1000), kind, lesson, step, hints, solved, line, output, "exitCode", error
     from jsonb_to_recordset($1) as given (learner text, id text, at float8, kind text, lesson text, step int,
       hints int, solved boolean, line text, output text, "exitCode" int, error text)
     on conflict do nothing returning learner || id as key`,
    [JSON.stringify(rows)],
  );
  const fresh = new Set(stored.map(({ key }) => key));
  return arrivals.filter(({ learner, id }) => fresh.delete(learner.id + id));
}

async function saveLearners(sql: Sql, learners: readonly Draft[]): Promise<void> {
  await sql.query(
    `update learners set standing = given.standing, scene = coalesce(given.scene, learners.scene),
       hand_since = to_timestamp("handSince" / 1000), connected = given.connected,
       seen_at = to_timestamp("seenAt" / 1000), events = given.events
     from jsonb_to_recordset($1) as given (id text, standing jsonb, scene jsonb, "handSince" float8,
       connected boolean, "seenAt" float8, events int)
     where learners.id = given.id and learners.id = any($2::text[])`,
    [JSON.stringify(learners), learners.map(({ id }) => id)],
  );
}

function noticesFor(learners: readonly Draft[]): Notice[] {
  const notices = new Map<string, Notice & { learners: string[] }>();
  for (const { id, code, handMoved } of learners) {
    const about = handMoved ? 'personal' : 'progress';
    const notice = notices.get(code + about) ?? { code, about, learners: [] };
    notice.learners.push(id);
    notices.set(code + about, notice);
  }
  return [...notices.values()];
}

async function commit(sql: Sql, posts: readonly Post[]): Promise<Receipt[]> {
  const learners = await sql.query<Draft>(
    `select ${LEARNER_COLUMNS}, workshop as code, token_hash as "tokenHash"
     from learners where token_hash = any($1::text[]) order by id for no key update`,
    [posts.map(({ tokenHash }) => tokenHash)],
  );
  const byToken = new Map(learners.map((learner) => [learner.tokenHash, learner]));
  const arrivals: Arrival[] = [];
  const receipts = posts.map(({ tokenHash, events, connected, at }): Receipt => {
    const learner = byToken.get(tokenHash);
    if (!learner) return 'unknown';
    learner.connected = connected;
    if (connected) learner.seenAt = at;
    if (learner.events + events.length > LIMITS.eventsPerLearner) return 'full';
    arrivals.push(...events.map(({ id, ageMs, happening }) => ({ learner, id, happening, at: at - ageMs })));
    return 'stored';
  });
  if (learners.length === 0) return receipts;
  for (const arrival of await storeNew(sql, arrivals)) apply(arrival);
  await saveLearners(sql, learners);
  await announce(sql, noticesFor(learners));
  return receipts;
}

/** Takes learners' events into the database exactly once. A receipt is given only after the commit. */
export class EventWriter {
  private readonly waiting: (Post & { resolve(receipt: Receipt): void; reject(error: unknown): void })[] = [];
  private isDraining = false;

  constructor(
    private readonly database: Database,
    private readonly now: () => number,
  ) {}

  /** Even without events, a post says whether the learner is there. */
  post(token: string, events: readonly LearnerEvent[], connected = true): Promise<Receipt> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ tokenHash: hashOf(token), events, connected, at: this.now(), resolve, reject });
      if (!this.isDraining) void this.drain();
    });
  }

  private async drain(): Promise<void> {
    this.isDraining = true;
    while (this.waiting.length > 0) {
      await new Promise((resolve) => setTimeout(resolve, GATHER_MS));
      const posts = this.waiting.splice(0, POSTS_PER_TRANSACTION);
      try {
        const receipts = await this.database.transaction((sql) => commit(sql, posts));
        for (const [index, receipt] of receipts.entries()) posts[index]?.resolve(receipt);
      } catch (error) {
        for (const post of posts) post.reject(error);
      }
    }
    this.isDraining = false;
  }
}
