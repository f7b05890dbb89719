import type { Environment, Host } from '../../../shell/command.ts';
import { localZone, type Zone } from '../../../text/zone.ts';
import type { Timestamp } from '../../store/objects/format.ts';
import { CASUAL_FORMS, DAY, type Distance, dayNamedBy, type Meaning, midnightOf, readPhrases } from './forms.ts';
import { localTimestamp, parseDate } from './parse.ts';

/** A `Git` or a `Repository` will do. */
export interface Clock {
  readonly env: Environment;
  readonly host: Host;
}

/** Seconds since 1970. Like git, it lets `GIT_TEST_DATE_NOW` stand in for the clock. */
export function presentTime({ env, host }: Clock): number {
  const pinned = Number.parseInt(env.get('GIT_TEST_DATE_NOW') ?? '', 10);
  return Number.isNaN(pinned) ? Math.floor(host.now() / 1000) : pinned;
}

/** What the local calendar and clock show. */
type Reading = Readonly<Record<'year' | 'month' | 'day' | 'weekday' | 'time', number>>;

function readingAt(seconds: number, zone: Zone): Reading {
  const local = seconds + zone(seconds) * 60;
  const date = new Date(local * 1000);
  const day = { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
  return { ...day, weekday: date.getUTCDay(), time: local - midnightOf(day) };
}

/** The seconds from one reading to another that differs in some fields. As in git, summer time does not count. */
function secondsTo(from: Reading, fields: Partial<Reading>): number {
  const to = { ...from, ...fields };
  return midnightOf(to) + to.time - (midnightOf(from) + from.time);
}

function lengthOf(distance: Distance, from: Reading): number {
  if ('seconds' in distance) return distance.seconds;
  if ('months' in distance) return -secondsTo(from, { month: from.month - distance.months });
  const daysToLatest = (from.weekday - distance.weekday + 7) % 7 || 7;
  return distance.count && (daysToLatest + 7 * (distance.count - 1)) * DAY;
}

/** Goes from the present to the day that the phrases name, and then wherever each of the others says. */
function follow(phrases: readonly Meaning[], now: number, zone: Zone): number {
  const today = readingAt(now, zone);
  // The 10 of `yesterday 10` is not a day of the month.
  const firstMove = phrases.findIndex(({ back }) => back);
  const named = dayNamedBy(phrases.filter(({ number }, at) => !number || firstMove < 0 || at < firstMove));
  const { month = today.month, day = today.day, year = today.year - (month > today.month ? 1 : 0) } = named;
  const lastNaming = phrases.findLastIndex((phrase) => phrase.month);
  let seconds = now + secondsTo(today, { year, month, day });
  let reading = readingAt(seconds, () => zone(now));
  for (const [at, { instant, time, hasPassed, back }] of phrases.entries()) {
    if (instant !== undefined) return instant;
    const isDayBefore = hasPassed && at > lastNaming && reading.time < (time ?? 0);
    const distance = isDayBefore ? { seconds: DAY } : back;
    if (distance) {
      seconds -= lengthOf(distance, reading);
      // Also catches a distance too great for the calendar, which is not a number.
      if (!(seconds > 0)) return 0;
      reading = readingAt(seconds, zone);
    }
    if (time !== undefined) {
      seconds += time - reading.time;
      reading = { ...reading, time };
    }
  }
  return Math.max(0, seconds);
}

/** Any date that git takes on the command line; undefined when no word of it is understood. */
export function parseApproximateDate(text: string, clock: Clock): Timestamp | undefined {
  const exact = parseDate(text, clock.env);
  if (exact) return exact;
  const [now, zone] = [presentTime(clock), localZone(clock.env)];
  const phrases = readPhrases(text, CASUAL_FORMS, readingAt(now, zone));
  return phrases.length ? localTimestamp(follow(phrases, now, zone) * 1000, clock.env) : undefined;
}

/** As `--since` reads a date: nonsense means now. */
export function approximateSeconds(text: string, clock: Clock): number {
  return parseApproximateDate(text, clock)?.seconds ?? presentTime(clock);
}

/** The time, in seconds, before which things have expired; undefined when the text is not one. */
export function parseExpiry(text: string, clock: Clock): number | undefined {
  if (text === 'now' || text === 'all') return Number.POSITIVE_INFINITY;
  return text === 'false' ? 0 : parseApproximateDate(text, clock)?.seconds;
}
