// What passes between the workshop's pages and its server. Whatever a page sends is checked against these schemas.

import * as v from 'valibot';

/** Relative, so that the site and its server can sit under any path of a proxy. */
export const API_PATH = 'api/workshop';
/** The paths of the app's code, as a JSON list. */
export const ASSET_LIST_PATH = 'asset-list';
export const CODE_LENGTH = 6;
/** Without 0, 1, I, L and O, which are misread from the back of a room. */
export const CODE_ALPHABET = '23456789ABCDEFGHJKMNPQRSTUVWXYZ';
/** How often the server writes to an idle stream. A learner's page answers, which shows that it is still there. */
export const PING_MS = 10_000;
/** Two missed pings and a margin. */
export const SILENCE_MS = 35_000;

/** Lengths are in UTF-16 code units. */
export const LIMITS = {
  name: 60,
  title: 200,
  message: 1000,
  line: 1000,
  output: 2000,
  lessons: 50,
  steps: 100,
  checks: 20,
  commits: 30,
  parents: 8,
  labels: 8,
  eventsPerPost: 50,
  bodyBytes: 1024 * 1024,
  learnersPerWorkshop: 2000,
  eventsPerLearner: 50_000,
  eventAgeMs: 30 * 24 * 3600 * 1000,
} as const;

/** PostgreSQL can store neither NUL nor half a surrogate pair, and a terminal's output may hold both. */
export const storable = (text: string): string => text.replace(/[\0\p{Cs}]/gu, '\ufffd');

/** A code as a learner might type it, in the form that is stored. */
export const normalCode = (typed: string): string => typed.replace(/[\s-]/g, '').toUpperCase();

const text = (most: number): v.GenericSchema<string> => v.pipe(v.string(), v.maxLength(most), v.transform(storable));
const count = (most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(most));
const list = <T>(item: v.GenericSchema<T>, most: number): v.GenericSchema<T[]> =>
  v.pipe(v.array(item), v.maxLength(most));

/** Keys, tokens and ids are all random bytes in hexadecimal. */
export const Secret = v.pipe(v.string(), v.regex(/^[0-9a-f]{64}$/));
const Id = v.pipe(v.string(), v.regex(/^[0-9a-f]{16}$/));

function randomHex(bytes: number): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(bytes)), (byte) => byte.toString(16).padStart(2, '0')).join(
    '',
  );
}

export const newSecret = (): string => randomHex(32);
export const newId = (): string => randomHex(8);

/** All that the server knows of a lesson; the pages load its text from the site. */
const Outline = v.object({
  id: text(LIMITS.title),
  title: text(LIMITS.title),
  steps: v.pipe(list(text(LIMITS.title), LIMITS.steps), v.minLength(1)),
});
export type Outline = v.InferOutput<typeof Outline>;

/** Steps count from 0, and the number of steps means that the lesson is finished. */
const PLACE = { lesson: text(LIMITS.title), step: count(LIMITS.steps) };
const Place = v.object(PLACE);
export type Place = v.InferOutput<typeof Place>;

export const StartRequest = v.object({
  lessons: v.pipe(
    list(Outline, LIMITS.lessons),
    v.minLength(1),
    v.check((lessons) => new Set(lessons.map(({ id }) => id)).size === lessons.length, 'a lesson is listed twice'),
  ),
  hostKey: v.optional(text(LIMITS.message)),
});

export const JoinRequest = v.object({
  code: v.pipe(text(LIMITS.name), v.transform(normalCode)),
  name: v.pipe(
    text(LIMITS.name),
    // Direction overrides would let one name scramble its neighbours in a spreadsheet.
    v.transform((name) => name.replace(/[\p{Cc}\s\u202a-\u202e\u2066-\u2069]+/gu, ' ').trim()),
    v.regex(/[^\p{Cf}\s]/u, 'a name is needed'),
  ),
  /** Made by the page, so that a join whose answer was lost can be repeated without making a second learner. */
  token: Secret,
});

const Commit = v.object({
  id: text(64),
  revision: v.optional(count(2 ** 31)),
  parents: list(text(64), LIMITS.parents),
  subject: text(LIMITS.title),
  labels: list(
    v.object({
      kind: v.picklist(['head', 'working-parent', 'branch', 'remote', 'tag', 'stash']),
      name: text(LIMITS.name),
      current: v.optional(v.boolean()),
    }),
    LIMITS.labels,
  ),
  kind: v.picklist(['commit', 'stash']),
  unreachable: v.optional(v.boolean()),
});

/** What a learner has in front of them. Only the newest is kept. */
const Scene = v.object({
  checks: list(
    v.object({
      label: text(LIMITS.title),
      passed: v.boolean(),
      miss: v.optional(v.object({ expected: text(LIMITS.line), actual: text(LIMITS.line) })),
    }),
    LIMITS.checks,
  ),
  graph: v.optional(v.object({ commits: list(Commit, LIMITS.commits), truncated: v.boolean() })),
});
export type Scene = v.InferOutput<typeof Scene>;

export const Happening = v.variant('kind', [
  v.object({
    kind: v.literal('progress'),
    ...PLACE,
    hints: count(LIMITS.steps),
    solved: v.boolean(),
    /** The lesson's advice on the known mistake that the learner has made. */
    mistake: v.optional(text(LIMITS.title)),
    scene: v.optional(Scene),
  }),
  v.object({
    kind: v.literal('command'),
    ...PLACE,
    line: text(LIMITS.line),
    output: text(LIMITS.output),
    exitCode: count(255),
  }),
  v.object({ kind: v.literal('hand'), raised: v.boolean() }),
]);
export type Happening = v.InferOutput<typeof Happening>;

/** The id makes sending it again harmless. It has an age rather than a time, as a learner's clock may be wrong. */
const LearnerEvent = v.object({ id: Id, ageMs: count(LIMITS.eventAgeMs), happening: Happening });
export type LearnerEvent = v.InferOutput<typeof LearnerEvent>;

export const EventsRequest = v.object({ events: list(LearnerEvent, LIMITS.eventsPerPost) });

export const Order = v.variant('kind', [
  v.object({ kind: v.literal('bring'), place: Place }),
  v.object({ kind: v.literal('hold'), place: v.nullable(Place) }),
  /** An empty text withdraws the message. */
  v.object({ kind: v.literal('message'), text: v.pipe(text(LIMITS.message), v.trim()) }),
  v.object({ kind: v.literal('joining'), open: v.boolean() }),
  v.object({ kind: v.literal('lower-hand'), learner: Id }),
  v.object({ kind: v.literal('remove'), learner: Id }),
]);
export type Order = v.InferOutput<typeof Order>;

/** Orders are kept as state, so a learner who was offline or joins late gets them too. */
export const Workshop = v.object({
  code: v.string(),
  lessons: v.array(Outline),
  controls: v.object({
    joining: v.boolean(),
    hold: v.optional(Place),
    bring: v.optional(v.object({ id: Id, ...PLACE })),
    message: v.optional(v.object({ id: Id, text: v.string() })),
  }),
});
export type Workshop = v.InferOutput<typeof Workshop>;
export type Controls = Workshop['controls'];

export interface ServerFacts {
  readonly service: 'vcs-dojo';
  readonly needsHostKey: boolean;
  /** Where other machines reach the server. Only a browser on the server's own machine is told. */
  readonly roomUrls: readonly string[];
}

export interface Invitation {
  readonly lessons: readonly string[];
  readonly joining: boolean;
}

/** How a learner is doing on their present step. Times are the server's, in milliseconds. */
export interface Standing extends Place {
  readonly since: number;
  readonly failures: number;
  readonly hints: number;
  readonly solved: boolean;
}

export interface Learner {
  readonly id: string;
  readonly name: string;
  /** Null until their first step is reported. */
  readonly standing: Standing | null;
  readonly handSince: number | null;
  readonly connected: boolean;
  readonly seenAt: number;
  /** How many of their events are stored. */
  readonly events: number;
}

export interface LearnerDetail {
  readonly scene: Scene | null;
  /** Newest first. */
  readonly commands: readonly {
    readonly id: string;
    readonly line: string;
    readonly output: string;
    readonly exitCode: number;
  }[];
}

export interface CommonError extends Place {
  readonly error: string;
  readonly learners: number;
  /** A command that caused it; a lesson's known mistake has none. */
  readonly example: string | null;
}

/** `gone` ends a stream for good: the workshop was deleted, or the learner removed. */
export type StreamMessage =
  | { readonly type: 'ping' | 'gone' }
  | { readonly type: 'workshop'; readonly workshop: Workshop }
  | { readonly type: 'you'; readonly name: string; readonly handRaised: boolean }
  | {
      readonly type: 'learners';
      readonly now: number;
      /** Whether this is the whole class rather than a change to it. */
      readonly complete: boolean;
      readonly learners: readonly Learner[];
      readonly removed: readonly string[];
    };

export function hasPlace(lessons: readonly Outline[], { lesson, step }: Place): boolean {
  return lessons.some(({ id, steps }) => id === lesson && step < steps.length);
}
