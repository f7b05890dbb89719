/** An instant as a clock in some zone shows it. */
export interface ZonedTime {
  /** Since 1970. */
  readonly milliseconds: number;
  /** East of Greenwich. */
  readonly offsetMinutes: number;
  /** What `%Z` prints; nothing by default. */
  readonly zoneName?: string;
}

export const WEEKDAYS: readonly string[] = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
export const MONTHS: readonly string[] =
  'January February March April May June July August September October November December'.split(' ');

const DAY = 86_400_000;
const SHORTHANDS: Readonly<Record<string, string>> = {
  c: '%a %b %e %H:%M:%S %Y',
  D: '%m/%d/%y',
  F: '%Y-%m-%d',
  h: '%b',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  T: '%H:%M:%S',
  x: '%m/%d/%y',
  X: '%H:%M:%S',
};

type Field = string | readonly [value: number, width: number, padding?: string];

function dayOfYear(date: Date): number {
  return Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0, 1)) / DAY);
}

function formatOffset(minutes: number, colons: number): string {
  const parts = [Math.trunc(Math.abs(minutes) / 60), Math.abs(minutes) % 60, ...(colons === 2 ? [0] : [])];
  return (minutes < 0 ? '-' : '+') + parts.map((part) => String(part).padStart(2, '0')).join(colons ? ':' : '');
}

function fieldsOf(time: ZonedTime): Readonly<Record<string, Field>> {
  const date = new Date(time.milliseconds + time.offsetMinutes * 60_000);
  const [year, month, weekday, hour] = [
    date.getUTCFullYear(),
    date.getUTCMonth(),
    date.getUTCDay(),
    date.getUTCHours(),
  ];
  const sinceMonday = (weekday + 6) % 7;
  // An ISO week belongs to the year that holds its Thursday.
  const thursday = new Date(date.getTime() + (3 - sinceMonday) * DAY);
  return {
    '%': '%',
    a: WEEKDAYS[weekday]?.slice(0, 3) ?? '?',
    A: WEEKDAYS[weekday] ?? '?',
    b: MONTHS[month]?.slice(0, 3) ?? '?',
    B: MONTHS[month] ?? '?',
    C: [Math.floor(year / 100), 2],
    d: [date.getUTCDate(), 2],
    e: [date.getUTCDate(), 2, ' '],
    g: [thursday.getUTCFullYear() % 100, 2],
    G: [thursday.getUTCFullYear(), 1],
    H: [hour, 2],
    I: [hour % 12 || 12, 2],
    j: [dayOfYear(date) + 1, 3],
    k: [hour, 2, ' '],
    l: [hour % 12 || 12, 2, ' '],
    m: [month + 1, 2],
    M: [date.getUTCMinutes(), 2],
    n: '\n',
    N: String(date.getUTCMilliseconds() * 1e6).padStart(9, '0'),
    p: hour < 12 ? 'AM' : 'PM',
    P: hour < 12 ? 'am' : 'pm',
    q: [Math.floor(month / 3) + 1, 1],
    s: [Math.floor(time.milliseconds / 1000), 1],
    S: [date.getUTCSeconds(), 2],
    t: '\t',
    u: [sinceMonday + 1, 1],
    U: [Math.floor((dayOfYear(date) + 7 - weekday) / 7), 2],
    V: [Math.floor(dayOfYear(thursday) / 7) + 1, 2],
    w: [weekday, 1],
    W: [Math.floor((dayOfYear(date) + 7 - sinceMonday) / 7), 2],
    y: [year % 100, 2],
    Y: [year, 1],
    Z: time.zoneName ?? '',
  };
}

/** Formats in the C locale, with the GNU flags `-_0^`, widths, `%N` and `%:z`. Unknown conversions stay as typed. */
export function strftime(format: string, time: ZonedTime): string {
  const fields = fieldsOf(time);
  const conversion = /%([-_0^#]*)(\d{0,3})(:{0,2})[EO]?(.)/gs;
  return format.replace(conversion, (whole, flags: string, width: string, colons: string, letter: string) => {
    if (letter === 'z') return formatOffset(time.offsetMinutes, colons.length);
    const shorthand = SHORTHANDS[letter];
    const field = shorthand ? strftime(shorthand, time) : fields[letter];
    if (field === undefined || colons) return whole;
    const [value, usualWidth, usualPadding = '0'] = typeof field === 'string' ? [field, 0, ' '] : field;
    const text = flags.includes('^') ? String(value).toUpperCase() : String(value);
    if (letter === 'N') return text.padEnd(Number(width), '0').slice(0, Number(width) || undefined);
    if (flags.includes('-')) return text;
    return text.padStart(
      Number(width) || usualWidth,
      flags.includes('_') ? ' ' : flags.includes('0') ? '0' : usualPadding,
    );
  });
}
