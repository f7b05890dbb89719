import type { Environment } from '../../../shell/command.ts';
import { MONTHS } from '../../../text/strftime.ts';
import { instantAt, localZone, zoneMinutes, zoneText } from '../../../text/zone.ts';
import type { Timestamp } from '../../store/objects/format.ts';
import { applyMeridiem, clockOf, type DateFields, findName, readDay, readJoinedNumbers, readTime } from './fields.ts';

/** Hours east of UTC, and the names for each. */
const ZONE_NAMES: readonly (readonly [number, string])[] = [
  [-10, 'HST'],
  [-8, 'PST'],
  [-7, 'PDT MST'],
  [-6, 'MDT CST'],
  [-5, 'CDT EST'],
  [-4, 'EDT'],
  [-3, 'AST'],
  [0, 'Z UTC GMT WET'],
  [1, 'BST CET MET'],
  [2, 'CEST MEST EET'],
  [3, 'EEST'],
  [9, 'JST'],
  [12, 'NZST'],
  [13, 'NZDT'],
];

/** Smaller numbers could be `20231114`. */
export const SMALLEST_TIMESTAMP = 100_000_000;
const YEAR_2100 = 4_102_444_800;

interface Reading extends DateFields {
  /** Minutes east of UTC. */
  offset?: number;
  timestamp?: number;
}

/** The instant in the local zone. */
export function localTimestamp(milliseconds: number, env: Environment): Timestamp {
  const seconds = Math.floor(milliseconds / 1000);
  return { seconds, zone: zoneText(localZone(env)(seconds)) };
}

function readWord(reading: Reading, word: string): void {
  const month = findName(MONTHS, word);
  const hours = ZONE_NAMES.find(([, names]) => names.split(' ').includes(word.toUpperCase()))?.[0];
  if (month >= 0) reading.month = month + 1;
  else if (hours !== undefined) reading.offset ??= hours * 60;
  else if (/^[ap]m$/i.test(word)) applyMeridiem(reading, word);
}

function readOffset(reading: Reading, token: string): void {
  const [, sign, hours, minutes = '00'] = /^([+-])([01]\d|2[0-3]):?([0-5]\d)?$/.exec(token) ?? [];
  if (hours) reading.offset = zoneMinutes(`${sign}${hours}${minutes}`);
}

/** A number on its own is told apart by its length and by what is still missing. */
function readLoneNumber(reading: Reading, digits: string): void {
  const number = Number(digits);
  const pairs = [Math.floor(number / 10_000), Math.floor(number / 100) % 100, number % 100] as const;
  if (digits.length === 8) Object.assign(reading, readDay(...pairs));
  else if (digits.length === 6) Object.assign(reading, readTime(...pairs));
  else if (digits.length === 4 && number <= 1400) reading.offset ??= zoneMinutes(digits);
  else if (digits.length === 4 && number > 1900 && number < 2100) reading.year = number;
  else if (digits.length > 2) return;
  else if (number > 0 && number < 32 && reading.day === undefined) reading.day = number;
  else if (digits.length === 2 && reading.year === undefined && (number >= 70 || (number < 10 && reading.day))) {
    reading.year = number + (number < 10 ? 2000 : 1900);
  } else if (number > 0 && number < 13) reading.month ??= number;
}

/** Gives how much of the text it used. */
function readNumbers(reading: Reading, text: string, digits: string, now: number | undefined): number {
  const isFirst = Object.keys(reading).every((key) => key === 'offset');
  if (isFirst && Number(digits) >= SMALLEST_TIMESTAMP) {
    reading.timestamp = Number(digits);
    return digits.length;
  }
  const joined = readJoinedNumbers(text, now);
  if (joined) Object.assign(reading, joined.fields);
  else readLoneNumber(reading, digits);
  const length = joined?.length ?? digits.length;
  const endsTime = joined ? joined.fields.hour !== undefined : digits.length === 6;
  const fraction = endsTime && reading.year ? /^\.\d+/.exec(text.slice(length))?.[0] : undefined;
  return length + (fraction?.length ?? 0);
}

/** A date as `GIT_AUTHOR_DATE` takes it, which needs both a day and a time; undefined when it is not one. */
export function parseDate(text: string, env: Environment, now?: number): Timestamp | undefined {
  const [, raw, rawZone] = /^@(\d{1,15}) ([+-]\d{4})$/.exec(text) ?? [];
  if (raw && rawZone) return { seconds: Number(raw), zone: zoneText(zoneMinutes(rawZone)) };
  const reading: Reading = {};
  const tokens = /[A-Za-z]+|\d+|[+-]\d+(?::\d+)?/g;
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const [token] = match;
    if (/^\d/.test(token)) tokens.lastIndex = match.index + readNumbers(reading, text.slice(match.index), token, now);
    else if (/^[+-]/.test(token)) readOffset(reading, token);
    else readWord(reading, token);
  }
  const { timestamp, offset, year = 0, month, day, hour } = reading;
  if (timestamp === undefined && (year < 1970 || !month || !day || hour === undefined)) return undefined;
  const zone = offset === undefined ? localZone(env) : () => offset;
  const seconds = timestamp ?? instantAt(clockOf(reading), zone);
  return seconds >= 0 && seconds < YEAR_2100 ? { seconds, zone: zoneText(zone(seconds)) } : undefined;
}
