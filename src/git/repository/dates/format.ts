import { counted } from '../../../text/plural.ts';
import { MONTHS, strftime, WEEKDAYS } from '../../../text/strftime.ts';
import { zoneMinutes } from '../../../text/zone.ts';
import { fatal } from '../../store/failure.ts';
import type { Timestamp } from '../../store/objects/format.ts';
import { type Clock, presentTime } from './approximate.ts';
import { localTimestamp } from './parse.ts';

export type DateStyle = 'default' | 'relative' | 'iso' | 'iso-strict' | 'rfc' | 'short' | 'raw' | 'unix' | 'human';

export interface DateMode {
  readonly style: DateStyle | 'format';
  /** In the reader's zone rather than the writer's. */
  readonly local?: boolean;
  readonly pattern?: string;
}

/** The value of `--date`. */
export function parseDateMode(text: string, onTerminal = false): DateMode {
  const chosen = text.startsWith('auto:') ? (onTerminal ? text.slice(5) : 'default') : text;
  if (chosen === 'local') return { style: 'default', local: true };
  const [, name, local, rest] =
    /^(default|relative|iso(?:8601)?(?:-strict)?|rfc(?:2822)?|short|raw|unix|human|format)(-local)?(.*)$/s.exec(
      chosen,
    ) ?? [];
  if (name === 'format' && !rest?.startsWith(':')) throw fatal(`date format missing colon separator: ${text}`);
  if (!name || (rest && name !== 'format')) throw fatal(`unknown date format ${chosen}`);
  return { style: name.replace(/\d+/, '') as DateMode['style'], local: Boolean(local), pattern: rest?.slice(1) };
}

function describeAge(seconds: number): string {
  if (seconds < 0) return 'in the future';
  const minutes = Math.round(seconds / 60);
  const hours = Math.round(minutes / 60);
  const days = Math.round(hours / 24);
  const months = Math.round((days * 12) / 365);
  const steps: [fits: boolean, count: number, unit: string][] = [
    [seconds < 90, seconds, 'second'],
    [minutes < 90, minutes, 'minute'],
    [hours < 36, hours, 'hour'],
    [days < 14, days, 'day'],
    [days < 70, Math.round(days / 7), 'week'],
    [days < 365, Math.round(days / 30), 'month'],
    [days >= 1825, Math.floor((days + 183) / 365), 'year'],
  ];
  const step = steps.find(([fits]) => fits);
  if (step) return `${counted(step[1], step[2])} ago`;
  return `${counted(Math.floor(months / 12), 'year')}${months % 12 ? `, ${counted(months % 12, 'month')}` : ''} ago`;
}

const LAST_PRINTABLE_SECOND = 253_402_000_000;

function partsOf({ seconds, zone }: Timestamp): Record<'date' | 'time' | 'weekday' | 'month' | 'day' | 'year', string> {
  const clock = new Date((seconds + zoneMinutes(zone) * 60) * 1000);
  const pad = (part: number, width = 2): string => `${part}`.padStart(width, '0');
  const year = pad(clock.getUTCFullYear(), 4);
  return {
    date: `${year}-${pad(clock.getUTCMonth() + 1)}-${pad(clock.getUTCDate())}`,
    time: `${pad(clock.getUTCHours())}:${pad(clock.getUTCMinutes())}:${pad(clock.getUTCSeconds())}`,
    weekday: WEEKDAYS[clock.getUTCDay()]?.slice(0, 3) ?? '',
    month: MONTHS[clock.getUTCMonth()]?.slice(0, 3) ?? '',
    day: `${clock.getUTCDate()}`,
    year,
  };
}

/** Leaves out what the reader can tell from today's date. */
function formatForHuman(when: Timestamp, clock: Clock): string {
  const now = localTimestamp(presentTime(clock) * 1000, clock.env);
  const today = partsOf(now);
  const { date, time, weekday, month, day, year } = partsOf(when);
  if (date === today.date) return describeAge(now.seconds - when.seconds);
  if (year !== today.year) return `${month} ${day} ${year}`;
  const daysAgo = month === today.month ? Number(today.day) - Number(day) : -1;
  if (daysAgo < 0 || daysAgo >= 5) return `${weekday} ${month} ${day} ${time.slice(0, 5)}`;
  return `${weekday} ${time.slice(0, 5)}${when.zone === now.zone ? '' : ` ${when.zone}`}`;
}

export function formatDate(stored: Timestamp, mode: DateMode | DateStyle, clock: Clock): string {
  const { style, local, pattern = '' }: DateMode = typeof mode === 'string' ? { style: mode } : mode;
  const sane = Math.abs(stored.seconds) < LAST_PRINTABLE_SECOND && stored.zone.length <= 5;
  const original = sane ? stored : { seconds: 0, zone: '+0000' };
  const when = local ? localTimestamp(original.seconds * 1000, clock.env) : original;
  const { seconds, zone } = when;
  const { date, time, weekday, month, day, year } = partsOf(when);
  switch (style) {
    case 'default':
      return `${weekday} ${month} ${day} ${time} ${year}${local ? '' : ` ${zone}`}`;
    case 'relative':
      return describeAge(presentTime(clock) - seconds);
    case 'iso':
      return `${date} ${time} ${zone}`;
    case 'iso-strict':
      return `${date}T${time}${zone.slice(0, 3)}:${zone.slice(3)}`;
    case 'rfc':
      return `${weekday}, ${day} ${month} ${year} ${time} ${zone}`;
    case 'short':
      return date;
    case 'raw':
      return `${seconds} ${zone}`;
    case 'unix':
      return `${seconds}`;
    case 'human':
      return formatForHuman(when, clock);
    case 'format':
      return strftime(pattern, { milliseconds: seconds * 1000, offsetMinutes: zoneMinutes(zone) });
  }
}
