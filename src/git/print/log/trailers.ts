import { splitLines } from '../../../text/lines.ts';
import { trailerLines } from '../../repository/message/trailers.ts';
import { parseBoolean } from '../../store/config/config.ts';

export interface Trailer {
  /** Undefined for a line of the block that is not a trailer. */
  readonly key: string | undefined;
  readonly value: string;
}

const TRAILER = /^([A-Za-z0-9-]+)[ \t]*:(.*)$/s;

/** The last paragraph if it counts as trailers, with each one's continuation lines attached. */
function trailerBlock(message: string): string[] {
  if (trailerLines(message, '#').length === 0) return [];
  return (
    message
      .trimEnd()
      .split(/\n[ \t]*\n/)
      .at(-1) ?? ''
  )
    .trimStart()
    .split(/\n(?![ \t])/);
}

export function trailersOf(message: string): Trailer[] {
  return trailerBlock(message).map((line) => {
    const [, key, value = line] = TRAILER.exec(line) ?? [];
    return { key, value: value.trim() };
  });
}

export const unfold = (value: string): string =>
  splitLines(value)
    .map((line) => line.trim())
    .join(' ');

/** `%(trailers:OPTIONS)`; undefined when an option is unknown. `expand` turns `%n` and `%x2C` into characters. */
export function formatTrailers(message: string, options: string, expand: (text: string) => string): string | undefined {
  if (options === '')
    return trailerBlock(message)
      .map((line) => `${line}\n`)
      .join('');
  const pairs = options.split(',').map((option) => /^([^=]*)(?:=(.*))?$/s.exec(option)?.slice(1) ?? []);
  if (pairs.some(([name = '']) => !/^(key|only|unfold|keyonly|valueonly|(key_value_)?separator)$/.test(name))) {
    return undefined;
  }
  const settings = new Map(pairs.map(([name, value]) => [name, value]));
  const isOn = (name: string): boolean => settings.has(name) && parseBoolean(settings.get(name) ?? null) === true;
  const keys = pairs.flatMap(([name, value = '']) => (name === 'key' ? value.replace(/:$/, '').toLowerCase() : []));
  const onlyTrailers = settings.has('only') ? isOn('only') : keys.length > 0;
  const lines = trailersOf(message).flatMap(({ key, value }) => {
    if (key === undefined) return onlyTrailers ? [] : value;
    if (keys.length && !keys.includes(key.toLowerCase())) return [];
    const parts = [isOn('valueonly') ? [] : key, isOn('keyonly') ? [] : isOn('unfold') ? unfold(value) : value];
    return parts.flat().join(expand(settings.get('key_value_separator') ?? ': '));
  });
  const separator = settings.get('separator');
  return separator === undefined ? lines.map((line) => `${line}\n`).join('') : lines.join(expand(separator));
}
