import type { Environment } from '../shell/command.ts';
import { MONTHS, WEEKDAYS } from '../text/strftime.ts';
import { instantAt, localZone, type Zone, zoneMinutes } from '../text/zone.ts';

/** What the words of a date have said so far. */
interface Reading {
  day?: [year: number | undefined, month: number, day: number];
  seconds?: number;
  zone?: Zone;
  weekday?: [day: number, ordinal: number];
  readonly shift: { months: number; days: number; seconds: number };
}

const UNITS: Readonly<Record<string, readonly [keyof Reading['shift'], number]>> = {
  year: ['months', 12],
  month: ['months', 1],
  fortnight: ['days', 14],
  week: ['days', 7],
  day: ['days', 1],
  hour: ['seconds', 3600],
  minute: ['seconds', 60],
  min: ['seconds', 60],
  second: ['seconds', 1],
  sec: ['seconds', 1],
};
const ORDINALS: Readonly<Record<string, number>> = { last: -1, this: 0, next: 1 };

const namePattern = (names: readonly string[]): string =>
  `(${[...names, ...names.map((name) => name.slice(0, 3))].join('|')})\\b`;
const indexOfName = (names: readonly string[], word = ''): number =>
  names.findIndex((name) => name.toLowerCase().startsWith(word));
const monthNumber = (word: string | undefined): number => indexOfName(MONTHS, word) + 1;
const optionalNumber = (text: string | undefined): number | undefined =>
  text === undefined ? undefined : Number(text);
const MONTH = namePattern(MONTHS);

type Phrase = readonly [pattern: string, read: (groups: (string | undefined)[], reading: Reading) => Partial<Reading>];

const PHRASES: readonly Phrase[] = [
  ['(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)(?:t(?=\\d))?', ([y, m, d]) => ({ day: [Number(y), Number(m), Number(d)] })],
  ['(\\d{4})(\\d\\d)(\\d\\d)\\b', ([y, m, d]) => ({ day: [Number(y), Number(m), Number(d)] })],
  ['(\\d\\d?)/(\\d\\d?)(?:/(\\d{4}))?', ([m, d, y]) => ({ day: [optionalNumber(y), Number(m), Number(d)] })],
  [`(\\d\\d?)[ -]?${MONTH}(?:[ -](\\d{4}))?`, ([d, m, y]) => ({ day: [optionalNumber(y), monthNumber(m), Number(d)] })],
  [`${MONTH} +(\\d\\d?)\\b`, ([m, d]) => ({ day: [undefined, monthNumber(m), Number(d)] })],
  [
    '([01]?\\d|2[0-3])(?=:| ?[ap]m)(?::([0-5]\\d)(?::([0-5]\\d(?:\\.\\d+)?))?)?(?: ?([ap])m)?(?: ?([-+]\\d\\d)(?::?(\\d\\d))?\\b)?',
    ([h, m = '0', s = '0', half, zoneHours, zoneRest = '00']) => ({
      seconds: (half ? (Number(h) % 12) + (half === 'p' ? 12 : 0) : Number(h)) * 3600 + Number(m) * 60 + Number(s),
      ...(zoneHours ? { zone: () => zoneMinutes(zoneHours + zoneRest) } : {}),
    }),
  ],
  [
    `(?:([-+]? ?\\d+|last|this|next) *)?(${Object.keys(UNITS).join('|')})s?\\b( +ago)?`,
    ([count = '1', unit = '', ago], { shift }) => {
      const [field, size] = UNITS[unit] ?? ['days', 0];
      const amount = (ORDINALS[count] ?? Number(count.replace(' ', ''))) * size * (ago ? -1 : 1);
      return { shift: { ...shift, [field]: shift[field] + amount } };
    },
  ],
  [
    '(yesterday|tomorrow)',
    ([word], { shift }) => ({ shift: { ...shift, days: shift.days + (word === 'tomorrow' ? 1 : -1) } }),
  ],
  ['(?:now|today)\\b', () => ({})],
  ['(?:utc|gmt|z)\\b', () => ({ zone: () => 0 })],
  [
    `(?:(last|this|next) +)?${namePattern(WEEKDAYS)}`,
    ([ordinal = 'this', name]) => ({ weekday: [indexOfName(WEEKDAYS, name), ORDINALS[ordinal] ?? 0] }),
  ],
  ['(\\d{4})\\b', ([year], { day }) => ({ day: [Number(year), day?.[1] ?? 0, day?.[2] ?? 0] })],
];

function readPhrases(text: string): Reading | undefined {
  let reading: Reading = { shift: { months: 0, days: 0, seconds: 0 } };
  let rest = text.toLowerCase().trim();
  while (rest) {
    const before = rest;
    for (const [pattern, read] of PHRASES) {
      const match = new RegExp(`^${pattern}[\\s,]*`, 'i').exec(rest);
      if (!match) continue;
      reading = { ...reading, ...read(match.slice(1), reading) };
      rest = rest.slice(match[0].length);
      break;
    }
    if (rest === before) return undefined;
  }
  return reading;
}

/** Reads a date as `date -d` and `touch -d` do, into milliseconds since 1970; undefined when it is not one. */
export function parseDateWords(text: string, now: number, env: Environment): number | undefined {
  if (/^@-?\d{1,12}(\.\d+)?$/.test(text)) return Number(text.slice(1)) * 1000;
  const reading = readPhrases(text);
  if (!reading) return undefined;
  const { day, weekday, shift, zone = localZone(env) } = reading;
  const seconds = reading.seconds ?? (day || weekday || text === '' ? 0 : undefined);
  const clock = new Date(now + zone(now / 1000) * 60_000);
  if (day) {
    clock.setUTCFullYear(day[0] ?? clock.getUTCFullYear(), day[1] - 1, day[2]);
    if (clock.getUTCMonth() !== day[1] - 1) return undefined;
  } else if (weekday) {
    const [wanted, ordinal] = weekday;
    const ahead = (wanted - clock.getUTCDay() + 7) % 7;
    clock.setUTCDate(clock.getUTCDate() + ahead + (ordinal > 0 && ahead ? 0 : 7 * ordinal));
  }
  if (seconds !== undefined) clock.setUTCHours(0, 0, 0, seconds * 1000);
  clock.setUTCMonth(clock.getUTCMonth() + shift.months, clock.getUTCDate() + shift.days);
  if (Number.isNaN(new Date(clock.getTime() + shift.seconds * 1000).getTime())) return undefined;
  return Math.round((instantAt(clock.getTime() / 1000, zone) + shift.seconds) * 1000);
}
