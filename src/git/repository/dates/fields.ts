export const DAY_SECONDS = 86_400;

/** What has been read of a date so far. */
export interface DateFields {
  year?: number;
  /** From 1. */
  month?: number;
  day?: number;
  hour?: number;
  minute?: number;
  second?: number;
}

/** The position of the name that the word spells, in three letters or more; else -1. */
export function findName(names: readonly string[], word: string): number {
  return word.length < 3 ? -1 : names.findIndex((name) => name.toLowerCase().startsWith(word.toLowerCase()));
}

/** Git knows the years 1970 to 2099, and reads two digits as the nearer century. */
export function fullYear(number: number): number | undefined {
  if (number >= 1970 && number < 2100) return number;
  if (number >= 70 && number < 100) return 1900 + number;
  return number < 38 ? 2000 + number : undefined;
}

/** The clock reading in seconds, as if it were UTC. */
export function clockOf({ year = 1970, month = 1, day = 1, hour = 0, minute = 0, second = 0 }: DateFields): number {
  return Date.UTC(year, month - 1, day, hour, minute, second) / 1000;
}

export function readTime(hour: number, minute: number, second: number): DateFields | undefined {
  return hour <= 24 && minute < 60 && second <= 60 ? { hour, minute, second } : undefined;
}

export function readDay(yearNumber: number | undefined, month: number, day: number): DateFields | undefined {
  if (month < 1 || month > 12 || day < 1 || day > 31) return undefined;
  if (yearNumber === undefined) return { month, day };
  const year = fullYear(yearNumber);
  return year === undefined ? undefined : { year, month, day };
}

/** Numbers joined by one kind of mark at the start of the text: `14:30:05`, `2023-11-14`, `11/14/23` or `14.11.2023`. */
export function readJoinedNumbers(text: string, now?: number): { fields: DateFields; length: number } | undefined {
  const match = /^(\d+)([-:./])(\d+)(?:\2(\d+))?/.exec(text);
  if (!match) return undefined;
  const [whole, , mark] = match;
  const [a, b, c] = [Number(match[1]), Number(match[3]), match[4] === undefined ? undefined : Number(match[4])];
  if (mark === ':') {
    const fields = readTime(a, b, c ?? 0);
    return fields && { fields, length: whole.length };
  }
  const yearFirst = a > 70 && c !== undefined ? (readDay(a, b, c) ?? readDay(a, c, b)) : undefined;
  const yearLast = [readDay(c, a, b), readDay(c, b, a)];
  // Of two readings, one more than ten days ahead is taken to be the wrong one.
  const plausible = (fields: DateFields | undefined): boolean =>
    fields !== undefined && (now === undefined || clockOf(fields) <= now + 10 * DAY_SECONDS);
  const fields = yearFirst ?? (mark === '.' ? yearLast.reverse() : yearLast).find(plausible);
  return fields && { fields, length: whole.length };
}

export function applyMeridiem(fields: DateFields, word: string): void {
  if (fields.hour !== undefined) fields.hour = (fields.hour % 12) + (/^pm$/i.test(word) ? 12 : 0);
}
