// The forms in which people write dates. docs/algorithms.md says what each one means.
import { GIT_NUMBERS } from '../../../diff/git-numbers.ts';
import { MONTHS, WEEKDAYS } from '../../../text/strftime.ts';

const { years, shortYears, daysAhead, namedHours, zones } = GIT_NUMBERS.dates;

const HOUR = 3600;
export const DAY = 24 * HOUR;
/** Smaller numbers could be `20231114`. */
export const SMALLEST_TIMESTAMP = GIT_NUMBERS.dates.smallestTimestamp;

export interface CalendarDay {
  readonly year?: number | undefined;
  /** From 1. */
  readonly month?: number | undefined;
  readonly day?: number | undefined;
}

/** What one phrase says. */
export interface Meaning extends CalendarDay {
  /** Seconds since 1970. */
  readonly instant?: number;
  /** Seconds since midnight. */
  readonly time?: number;
  /** Minutes east of UTC. */
  readonly offset?: number;
  /** The same for a zone's name, which gives way to digits, as in `+0200 (CET)`. */
  readonly namedOffset?: number;
  /** The time is the latest such one that has passed, so it can be on the day before. */
  readonly hasPassed?: boolean;
  /** A number that does not say what it counts. */
  readonly number?: number;
  readonly back?: Distance;
}

export type Distance =
  { readonly seconds: number } | { readonly months: number } | { readonly weekday: number; readonly count: number };

/** A form can decline what its pattern matched, which leaves those characters to the forms after it. */
type Form = readonly [pattern: RegExp, read: (groups: string[], today?: CalendarDay) => Meaning | undefined];

/** The reading of a clock, in seconds, as if it were in UTC. A day past the end of a month runs into the next. */
export function midnightOf({ year = years.first, month = 1, day = 1 }: CalendarDay): number {
  return Date.UTC(year, month - 1, day) / 1000;
}

function yearMeantBy(number: number): number | undefined {
  if (number >= years.first && number <= years.last) return number;
  if (number <= shortYears.last % 100) return 2000 + number;
  return number >= shortYears.first % 100 && number < 100 ? 1900 + number : undefined;
}

/** The first of some orders, such as `mdy`, in which the numbers are a day. Given `today`, it is not far after that. */
function dayInOrder(orders: readonly string[], numbers: readonly string[], today?: CalendarDay): Meaning | undefined {
  for (const order of orders) {
    const [written, month = 0, day = 0] = [...'ymd'].map((field) => {
      const digits = numbers[order.indexOf(field)];
      return digits ? Number(digits) : undefined;
    });
    const year = written === undefined ? undefined : yearMeantBy(written);
    if (month < 1 || month > 12 || day < 1 || day > 31 || (written !== undefined && !year)) continue;
    if (!today || midnightOf({ year: year ?? today.year, month, day }) <= midnightOf(today) + daysAhead * DAY)
      return { year, month, day };
  }
  return undefined;
}

function timeOfDay([hours, minutes, seconds, half]: readonly string[]): Meaning | undefined {
  const [hour, minute, second] = [Number(hours), Number(minutes || 0), Number(seconds || 0)];
  if (hour > 24 || minute > 59 || second > 60) return undefined;
  return { time: (half ? (hour % 12) + (half === 'pm' ? 12 : 0) : hour) * HOUR + minute * 60 + second };
}

function offsetOf([sign, hours, minutes]: readonly string[]): Meaning | undefined {
  if (Number(hours) > 23 || Number(minutes) > 59) return undefined;
  return { offset: (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) };
}

/** A name can be cut short after three letters. */
function placeAmong(names: readonly string[], word: string): number {
  return word.length < 3 ? -1 : names.findIndex((name) => name.toLowerCase().startsWith(word));
}

const NUMBER_WORDS = 'one two three four five six seven eight nine ten'.split(' ');
const UNIT_SECONDS = { second: 1, minute: 60, hour: HOUR, day: DAY, week: 7 * DAY };
const UNIT_MONTHS = { month: 1, year: 12 };

const lookUp = (table: Readonly<Record<string, number>>, key: string): number | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;

function numberOf(text: string): number {
  // Zeros in front of more than two digits mark a zone such as +0200, not a count.
  if (/^\d/.test(text)) return /^0\d\d/.test(text) ? 0 : Number(text);
  return text === 'last' ? 1 : NUMBER_WORDS.indexOf(text) + 1;
}

function distanceOf(count: number, word: string): Meaning | undefined {
  const unit = word.replace(/s$/, '');
  const [seconds, months] = [lookUp(UNIT_SECONDS, unit), lookUp(UNIT_MONTHS, unit)];
  if (seconds) return { back: { seconds: count * seconds } };
  if (months) return { back: { months: count * months } };
  const weekday = placeAmong(WEEKDAYS, unit);
  return weekday < 0 ? undefined : { back: { weekday, count } };
}

/** Makes a pattern match only whole numbers and whole words. `3days` is one of each. */
function whole(source: string): RegExp {
  const edge = '(?:(?<!\\d)|(?!\\d))(?:(?<![a-z])|(?![a-z]))';
  return new RegExp(`${edge}(?:${source})${edge}`, 'g');
}

const COUNT = `(\\d+|last|${NUMBER_WORDS.join('|')})`;
const WORD = whole('([a-z]+)');

/** `22:13`, `22:13:13.019`, `5:30 pm` */
const CLOCK_TIME: Form = [whole(/(\d\d?):(\d\d?)(?::(\d\d?)(?:\.\d+)?)?(?: *([ap]m))?/.source), timeOfDay];

const NUMERIC_DAYS: readonly Form[] = [
  // 2005-04-07, 2005.04.07, 99/4/7
  [
    whole(/(\d{4}|[7-9]\d)([-/.])(\d\d?)\2(\d\d?)/.source),
    ([year = '', , ...rest]) => dayInOrder(['ymd', 'ydm'], [year, ...rest]),
  ],
  // 04/07/2005, 4-7-05, 4/7
  [
    whole(/(\d\d?)([-/])(\d\d?)(?:\2(\d+))?/.source),
    ([first = '', , ...rest], today) => dayInOrder(['mdy', 'dmy'], [first, ...rest], today),
  ],
  // 07.04.2005, 7.4.
  [whole(/(\d\d?)\.(\d\d?)(?:\.(\d+))?/.source), (numbers, today) => dayInOrder(['dmy', 'mdy'], numbers, today)],
];

/** `April`, `Apr` */
const MONTH_NAME: Form = [
  WORD,
  ([word = '']) => {
    const month = placeAmong(MONTHS, word) + 1;
    return month ? { month } : undefined;
  },
];

/** What a date is made of if it names one moment whatever the present is. Earlier forms have the first pick. */
export const EXACT_FORMS: readonly Form[] = [
  // @0 +0000
  [/^@(\d{1,15})(?= [-+]\d{4}$)/g, ([digits]) => ({ instant: Number(digits) })],
  // The +02:00 of 22:13+02:00, before it is taken for a time
  [whole(/([-+])(?<=(?:\d:\d|\d{6}).{1,30})(\d\d):(\d\d)/.source), offsetOf],
  // 1112904793
  [
    whole(/(\d{9,})(?:\.\d+)?/.source),
    ([digits]) => {
      const instant = Number(digits);
      return instant >= SMALLEST_TIMESTAMP && instant < midnightOf({ year: years.last + 1 }) ? { instant } : undefined;
    },
  ],
  CLOCK_TIME,
  ...NUMERIC_DAYS,
  // 20050407 and 221313
  [whole(/(\d{4})(\d\d)(\d\d)/.source), (numbers) => dayInOrder(['ymd'], numbers)],
  [whole(/(\d\d)(\d\d)(\d\d)(?:\.\d+)?/.source), timeOfDay],
  // +0200, +02, +02:00
  [whole(/([-+])(\d\d)(?::?(\d\d))?/.source), offsetOf],
  MONTH_NAME,
  // CEST
  [
    WORD,
    ([word = '']) => {
      const [hours] = zones.find(([, names]) => names.split(' ').includes(word.toUpperCase())) ?? [];
      return hours === undefined ? undefined : { namedOffset: hours * 60 };
    },
  ],
  [whole(/(\d{1,4})/.source), ([digits]) => ({ number: Number(digits) })],
];

/** What a date is made of if the present has to complete it. */
export const CASUAL_FORMS: readonly Form[] = [
  CLOCK_TIME,
  ...NUMERIC_DAYS,
  // 5pm
  [whole(/(\d\d?)[ .]*([ap]m)/.source), ([hour = '', half = '']) => timeOfDay([hour, '', '', half])],
  // 3 days, 2.weeks, last Friday
  [whole(`${COUNT}[ .,_-]*([a-z]+)`), ([count = '', word = '']) => distanceOf(numberOf(count), word)],
  // 3 full days
  [whole(`${COUNT} [a-z]+ ([a-z]+)`), ([count = '', word = '']) => distanceOf(numberOf(count), word)],
  [whole('yesterday'), () => ({ back: { seconds: DAY } })],
  [whole('now'), () => ({ back: { seconds: 0 } })],
  [whole('never'), () => ({ instant: 0 })],
  // noon
  [
    WORD,
    ([word = '']) => {
      const hour = lookUp(namedHours, word);
      return hour === undefined ? undefined : { time: hour * HOUR, hasPassed: true };
    },
  ],
  MONTH_NAME,
  [whole(COUNT), ([count = '']) => (numberOf(count) ? { number: numberOf(count) } : {})],
];

/** Stands for characters that a form has taken. No pattern matches it. */
const TAKEN = '#';

/** The meanings of the phrases of a text, in the order written. Words that fit no form are passed over. */
export function readPhrases(text: string, forms: readonly Form[], today?: CalendarDay): Meaning[] {
  const found: { at: number; meaning: Meaning }[] = [];
  let rest = text.toLowerCase().replace(/\s+/g, ' ');
  for (const [pattern, read] of forms) {
    let [kept, end] = ['', 0];
    for (const match of rest.matchAll(pattern)) {
      const groups = match.slice(1).map((group) => group ?? '');
      const meaning = read(groups, today);
      if (!meaning) continue;
      found.push({ at: match.index, meaning });
      kept += rest.slice(end, match.index) + TAKEN.repeat(match[0].length);
      end = kept.length;
    }
    rest = kept + rest.slice(end);
  }
  return found.sort((a, b) => a.at - b.at).map(({ meaning }) => meaning);
}

/** The day that some phrases name. A bare number is the first of day, month and year that is open and that it can be. */
export function dayNamedBy(phrases: readonly Meaning[]): CalendarDay {
  const stated = (field: keyof CalendarDay): number | undefined => phrases.findLast((phrase) => phrase[field])?.[field];
  let [year, month, day] = [stated('year'), stated('month'), stated('day')];
  for (const { number } of phrases) {
    if (number === undefined) continue;
    if (!day && number >= 1 && number <= 31) day = number;
    else if (!month && number >= 1 && number <= 12) month = number;
    else year ??= yearMeantBy(number);
  }
  return { year, month, day };
}
