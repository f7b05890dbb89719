import type { Environment } from '../../shell/command.ts';
import type { Timestamp } from '../objects/format.ts';

/** The instant in the local zone. */
export function localTimestamp(milliseconds: number, _env: Environment): Timestamp {
  return { seconds: Math.floor(milliseconds / 1000), zone: '+0000' };
}

/** A date as `GIT_AUTHOR_DATE` takes it; undefined when it is not one. */
export function parseDate(text: string, _env: Environment): Timestamp | undefined {
  const [, seconds, zone = '+0000'] = /^@?(\d+)(?: ([+-]\d{4}))?$/.exec(text) ?? [];
  return seconds === undefined ? undefined : { seconds: Number(seconds), zone };
}
