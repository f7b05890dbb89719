import type { Environment, Host } from '../../../shell/command.ts';
import { MONTHS, WEEKDAYS } from '../../../text/strftime.ts';
import { instantAt, localZone, type Zone } from '../../../text/zone.ts';
import type { Timestamp } from '../../store/objects/format.ts';
import {
  applyMeridiem,
  clockOf,
  DAY_SECONDS,
  type DateFields,
  findName,
  fullYear,
  readJoinedNumbers,
} from './fields.ts';
import { localTimestamp, parseDate } from './parse.ts';

/** A `Git` or a `Repository` will do. */
export interface Clock {
  readonly env: Environment;
  readonly host: Host;
}

const NUMBER_WORDS = 'last one two three four five six seven eight nine ten'.split(' ');
const UNIT_SECONDS = new Map(Object.entries({ second: 1, minute: 60, hour: 3600, day: 86_400, week: 604_800 }));
const NAMED_HOURS = new Map(Object.entries({ midnight: 0, noon: 12, tea: 17 }));

/** Seconds since 1970. Like git, it lets `GIT_TEST_DATE_NOW` stand in for the clock. */
export function presentTime({ env, host }: Clock): number {
  return Number(env.get('GIT_TEST_DATE_NOW')) || Math.floor(host.now() / 1000);
}

function fieldsAt(seconds: number, zone: Zone): Required<DateFields> {
  const date = new Date((seconds + zone(seconds) * 60) * 1000);
  const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
  return { year, month, day, hour: date.getUTCHours(), minute: date.getUTCMinutes(), second: date.getUTCSeconds() };
}

/** Reads a phrase such as `2 weeks ago` or `last friday at noon` word by word, moving back from the present. */
class PhraseReader {
  understood = false;
  private fields: DateFields;
  private readonly today: Required<DateFields>;
  /** The number whose meaning the next word decides; 0 for none. */
  private count = 0;

  constructor(
    private readonly now: number,
    private readonly zone: Zone,
  ) {
    this.today = fieldsAt(now, zone);
    this.fields = { hour: this.today.hour, minute: this.today.minute, second: this.today.second };
  }

  read(text: string): number {
    const tokens = /[a-z]+|\d+/g;
    for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
      if (/\d/.test(match[0])) tokens.lastIndex = match.index + this.readNumber(match[0], text.slice(match.index));
      else if (this.readWord(match[0]) || (this.count && this.readUnit(match[0]))) this.understood = true;
    }
    this.spendCount();
    return this.goBack(0);
  }

  private readNumber(digits: string, rest: string): number {
    this.understood = true;
    this.spendCount();
    const joined = readJoinedNumbers(rest, this.now);
    if (joined) Object.assign(this.fields, joined.fields);
    else if (!digits.startsWith('0') || digits.length <= 2) this.count = Number(digits);
    return joined?.length ?? digits.length;
  }

  private readWord(word: string): boolean {
    const month = findName(MONTHS, word);
    const hour = NAMED_HOURS.get(word);
    if (month >= 0) this.fields.month = month + 1;
    else if (hour !== undefined) this.goToHour(hour);
    else if (word === 'am' || word === 'pm') {
      if (this.count) Object.assign(this.fields, { hour: this.takeCount(), minute: 0, second: 0 });
      applyMeridiem(this.fields, word);
    } else if (word === 'yesterday' || word === 'now' || word === 'never') {
      this.count = 0;
      if (word === 'never') this.fields = fieldsAt(0, this.zone);
      else this.goBack(word === 'now' ? 0 : DAY_SECONDS);
    } else if (!this.count && NUMBER_WORDS.includes(word)) this.count = NUMBER_WORDS.indexOf(word) || 1;
    else return false;
    return true;
  }

  private readUnit(word: string): boolean {
    const unit = word.replace(/s$/, '');
    const length = UNIT_SECONDS.get(unit);
    const weekday = findName(WEEKDAYS, unit);
    if (length) this.goBack(length * this.takeCount());
    else if (weekday >= 0) {
      const current = new Date(clockOf({ ...this.today, ...this.fields }) * 1000).getUTCDay();
      const days = (current - weekday + 7) % 7 || 7;
      this.goBack((days + 7 * (this.takeCount() - 1)) * DAY_SECONDS);
    } else if (unit === 'month' || unit === 'year') {
      this.goBack(0);
      this.fields[unit] = (this.fields[unit] ?? 0) - this.takeCount();
    } else return false;
    return true;
  }

  private takeCount(): number {
    const { count } = this;
    this.count = 0;
    return count;
  }

  /** A number without a unit is the first missing part of the date that it can be. */
  private spendCount(): void {
    const count = this.takeCount();
    if (!count) return;
    if (this.fields.day === undefined && count < 32) this.fields.day = count;
    else if (this.fields.month === undefined && count < 13) this.fields.month = count;
    else this.fields.year ??= fullYear(count);
  }

  private goToHour(hour: number): void {
    this.spendCount();
    if ((this.fields.hour ?? 0) < hour) this.goBack(DAY_SECONDS);
    Object.assign(this.fields, { hour, minute: 0, second: 0 });
  }

  /** Completes the date from today's first; a month still to come means last year's. */
  private goBack(seconds: number): number {
    const { today } = this;
    const { day = today.day, month = today.month, year = today.year - (month > today.month ? 1 : 0) } = this.fields;
    const clock = clockOf({ ...this.fields, year, month, day });
    const instant = clock > seconds ? Math.max(0, instantAt(clock, this.zone) - seconds) : 0;
    this.fields = fieldsAt(instant, this.zone);
    return instant;
  }
}

/** Any date that git takes on the command line; undefined when no word of it is understood. */
export function parseApproximateDate(text: string, clock: Clock): Timestamp | undefined {
  const now = presentTime(clock);
  const exact = parseDate(text, clock.env, now);
  if (exact) return exact;
  const reader = new PhraseReader(now, localZone(clock.env));
  const seconds = reader.read(text.toLowerCase());
  return reader.understood ? localTimestamp(seconds * 1000, clock.env) : undefined;
}

/** As `--since` reads a date: nonsense means now. */
export function approximateSeconds(text: string, clock: Clock): number {
  return parseApproximateDate(text, clock)?.seconds ?? presentTime(clock);
}

/** The time, in seconds, before which things have expired; undefined when the text is not one. */
export function parseExpiry(text: string, clock: Clock): number | undefined {
  if (text === 'never' || text === 'false') return 0;
  return text === 'all' || text === 'now' ? Number.POSITIVE_INFINITY : parseApproximateDate(text, clock)?.seconds;
}
