import { decode, encode } from '../../text/bytes.ts';
import { curlyQuoted } from '../quote.ts';
import { mapLines } from '../reading.ts';
import type { Tool } from '../tool.ts';
import { defineUtility } from '../utility.ts';

const OPTIONS = {
  bytes: ['-b, -c, --bytes, --characters <list>', 'keep these bytes, such as 1-7 or 3,5-'],
  fields: ['-f, --fields <list>', 'keep these fields'],
  delimiter: ['-d, --delimiter <character>', 'what separates fields, rather than tab'],
  complement: ['--complement', 'keep everything else'],
  delimitedOnly: ['-s, --only-delimited', 'drop lines without the delimiter'],
  joiner: ['--output-delimiter <text>', 'what separates the output'],
  zero: ['-z, --zero-terminated', 'lines end in NUL, not newline'],
} as const;

type Cut = Tool<keyof typeof OPTIONS>;
type Range = readonly [first: number, last: number];

function parseRange(tool: Cut, item: string, isField: boolean): Range {
  const stray = /[^\d-].*/s.exec(item)?.[0];
  if (stray) throw tool.misuse(`invalid ${isField ? 'field value' : 'byte/character position'} ${curlyQuoted(stray)}`);
  if (item === '-') throw tool.misuse('invalid range with no endpoint: -');
  const [first = '', last = first, extra] = item.split('-');
  if (extra !== undefined) throw tool.misuse(`invalid ${isField ? 'field' : 'byte or character'} range`);
  if (item === '' || /^0+$/.test(first))
    throw tool.misuse(`${isField ? 'fields' : 'byte/character positions'} are numbered from 1`);
  const range: Range = [Number(first || 1), last ? Number(last) : Number.POSITIVE_INFINITY];
  if (range[1] < range[0]) throw tool.misuse('invalid decreasing range');
  return range;
}

function byteCutter(
  keeps: (position: number) => boolean,
  ranges: readonly Range[],
  joiner: string,
): (line: string) => string {
  const startsRange = (position: number): boolean =>
    !keeps(position - 1) || ranges.some(([first]) => first === position);
  return (line) => {
    const kept: number[] = [];
    encode(line).forEach((byte, at) => {
      if (!keeps(at + 1)) return;
      if (joiner && kept.length && startsRange(at + 1)) kept.push(...encode(joiner));
      kept.push(byte);
    });
    return decode(Uint8Array.from(kept));
  };
}

export default defineUtility({
  summary: 'Keep some columns or fields of each line',
  usage: 'OPTION... [FILE]...',
  options: OPTIONS,
  lacking: '-n',
  async run(tool) {
    const { options } = tool;
    const unit = options.last('bytes', 'fields');
    const delimiter = options.value('delimiter') ?? '\t';
    if (options.count('bytes') + options.count('fields') > 1) throw tool.misuse('only one list may be specified');
    if (encode(delimiter).length > 1) throw tool.misuse('the delimiter must be a single character');
    if (!unit) throw tool.misuse('you must specify a list of bytes, characters, or fields');
    if (unit === 'bytes' && options.has('delimiter'))
      throw tool.misuse('an input delimiter may be specified only when operating on fields');
    if (unit === 'bytes' && options.has('delimitedOnly'))
      throw tool.misuse('suppressing non-delimited lines makes sense\n\tonly when operating on fields');
    const ranges = (options.value(unit) ?? '').split(/[, \t]/).map((item) => parseRange(tool, item, unit === 'fields'));
    const [complement, delimitedOnly, joiner] = [
      options.has('complement'),
      options.has('delimitedOnly'),
      options.value('joiner'),
    ];
    const keeps = (position: number): boolean =>
      ranges.some(([first, last]) => first <= position && position <= last) !== complement;
    const end = options.has('zero') ? '\0' : '\n';
    const cutBytes = byteCutter(keeps, ranges, joiner ?? '');
    const cutLine = (line: string): string => {
      if (unit === 'bytes') return cutBytes(line) + end;
      const fields = line.split(delimiter || '\0');
      if (fields.length === 1) return delimitedOnly ? '' : line + end;
      return fields.filter((_, at) => keeps(at + 1)).join(joiner ?? (delimiter || '\0')) + end;
    };
    for (const { input } of tool.inputs()) await mapLines(tool.process, input, cutLine, end);
  },
});
