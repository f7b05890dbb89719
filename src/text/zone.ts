import type { ZonedTime } from './strftime.ts';

/** A time zone: its minutes east of UTC at an instant. */
export type Zone = (seconds: number) => number;

function namedZone(timeZone: string): Zone | undefined {
  try {
    const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
    return (seconds) => {
      const [, sign = '+', hours = '00', minutes = '00'] =
        /GMT([+-])(\d\d):(\d\d)/.exec(format.format(seconds * 1000)) ?? [];
      return zoneMinutes(sign + hours + minutes);
    };
  } catch {
    return undefined;
  }
}

/** The zone that `TZ` names, or else the machine's. As in glibc, an unknown name is UTC. */
export function localZone(env: ReadonlyMap<string, string>): Zone {
  const name = env.get('TZ')?.replace(/^:/, '');
  if (name === undefined) return (seconds) => -new Date(seconds * 1000).getTimezoneOffset();
  if (name === '' || name === 'UTC') return () => 0;
  // POSIX counts hours to the west: `JST-9` is nine hours east.
  const [, sign, hours, minutes = '0'] = /^[A-Za-z]{3,}([+-]?)(\d{1,2})(?::(\d\d))?$/.exec(name) ?? [];
  if (hours) return () => (sign === '-' ? 1 : -1) * (Number(hours) * 60 + Number(minutes));
  return namedZone(name) ?? (() => 0);
}

/** 90 for `+0130`. */
export function zoneMinutes(zone: string): number {
  const number = Number(zone);
  return Math.trunc(number / 100) * 60 + (number % 100);
}

/** `+0130` for 90. */
export function zoneText(minutes: number): string {
  const size = Math.round(Math.abs(minutes));
  return (minutes < 0 ? '-' : '+') + String(Math.floor(size / 60) * 100 + (size % 60)).padStart(4, '0');
}

/** The instant at which the zone's clocks show `clock`, a reading given as if it were UTC. */
export function instantAt(clock: number, zone: Zone): number {
  return clock - zone(clock - zone(clock) * 60) * 60;
}

export function localTime(milliseconds: number, env: ReadonlyMap<string, string>): ZonedTime {
  const offsetMinutes = localZone(env)(milliseconds / 1000);
  const named = /^([A-Za-z]{3,})(?:[-+]?\d|$)/.exec(env.get('TZ') ?? '')?.[1];
  // A browser knows offsets but few abbreviations; a bare offset is what the zone files give when they have none.
  return {
    milliseconds,
    offsetMinutes,
    zoneName: named ?? (offsetMinutes ? zoneText(offsetMinutes).replace(/00$/, '') : 'UTC'),
  };
}
