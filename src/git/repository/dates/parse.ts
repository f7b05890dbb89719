import type { Environment } from '../../../shell/command.ts';
import { instantAt, localZone, zoneText } from '../../../text/zone.ts';
import type { Timestamp } from '../../store/objects/format.ts';
import { dayNamedBy, EXACT_FORMS, midnightOf, readPhrases } from './forms.ts';

/** The instant in the local zone. */
export function localTimestamp(milliseconds: number, env: Environment): Timestamp {
  const seconds = Math.floor(milliseconds / 1000);
  return { seconds, zone: zoneText(localZone(env)(seconds)) };
}

/** A date as `GIT_AUTHOR_DATE` takes it, which needs both a day and a time; undefined when it is not one. */
export function parseDate(text: string, env: Environment): Timestamp | undefined {
  const phrases = readPhrases(text, EXACT_FORMS);
  const last = (key: 'instant' | 'time' | 'offset' | 'namedOffset'): number | undefined =>
    phrases.findLast((phrase) => key in phrase)?.[key];
  const offset = last('offset') ?? last('namedOffset');
  const zone = offset === undefined ? localZone(env) : () => offset;
  const [instant, time, named] = [last('instant'), last('time'), dayNamedBy(phrases)];
  if (instant !== undefined) return { seconds: instant, zone: zoneText(zone(instant)) };
  if (time === undefined || !named.year || !named.month || !named.day) return undefined;
  const reading = midnightOf(named) + time;
  const seconds = instantAt(reading, zone);
  return { seconds: Math.max(0, seconds), zone: zoneText((reading - seconds) / 60) };
}
