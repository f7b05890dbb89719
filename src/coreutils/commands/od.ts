import { equalBytes, NO_BYTES } from '../../text/bytes.ts';
import { countOption } from '../counts.ts';
import { curlyQuoted, escapeBytes, printableBytes } from '../quote.ts';
import { rowsOf } from '../reading.ts';
import type { Tool } from '../tool.ts';
import { defineUtility } from '../utility.ts';

const OPTIONS = {
  radix: ['-A, --address-radix <radix>', 'show offsets in d, o or x, or n for none'],
  skip: ['-j, --skip-bytes <n>', 'start after n bytes'],
  limit: ['-N, --read-bytes <n>', 'stop after n bytes'],
  type: ['-t, --format <type>', 'c, or d, o, u or x and a size, such as x1; z adds the text'],
  everyRow: ['-v, --output-duplicates', 'do not shorten repeated rows to *'],
  width: ['-w, --width[=<n>]', 'show n bytes a row'],
  o1: ['-b', 'the same as -t o1'],
  c: ['-c', 'show characters and escapes'],
  u2: ['-d', 'the same as -t u2'],
  o2: ['-o', 'the same as -t o2 (the default)'],
  x2: ['-x', 'the same as -t x2'],
} as const;

const RADIXES: Readonly<Record<string, number>> = { d: 10, u: 10, o: 8, x: 16 };

interface Type {
  readonly size: number;
  /** The columns that one value needs, with the space before it. */
  readonly width: number;
  readonly showsText: boolean;
  show(bytes: Uint8Array): string;
}

function showCharacter([byte = 0]: Uint8Array): string {
  if (byte >= 32 && byte < 127) return String.fromCharCode(byte);
  if (byte >= 7 && byte <= 13) return escapeBytes(String.fromCharCode(byte));
  return byte ? byte.toString(8).padStart(3, '0') : '\\0';
}

function parseTypes(tool: Tool, text: string): Type[] {
  if (/[af]/.test(text)) throw tool.failure(`type ${curlyQuoted(text)} is not available in this playground`);
  if (!/^((c|[doux][1248C]?)z?)+$/.test(text)) throw tool.failure(`invalid type string ${curlyQuoted(text)}`);
  return Array.from(text.matchAll(/([a-y])([\dC]?)(z?)/g), ([, letter = '', sizeText, z]): Type => {
    if (letter === 'c') return { size: 1, width: 4, showsText: z !== '', show: showCharacter };
    const size = sizeText === 'C' ? 1 : Number(sizeText || 4);
    const [bits, radix] = [size * 8, RADIXES[letter]];
    const digits = (letter === 'd' ? -(2n ** BigInt(bits - 1)) : 2n ** BigInt(bits) - 1n).toString(radix).length;
    const show = (bytes: Uint8Array): string => {
      const value = bytes.reduceRight((sum, byte) => sum * 256n + BigInt(byte), 0n);
      return (letter === 'd' ? BigInt.asIntN(bits, value) : value)
        .toString(radix)
        .padStart(radix === 10 ? 0 : digits, '0');
    };
    return { size, width: digits + 1, showsText: z !== '', show };
  });
}

/** `rowWidth` is shared by all types, so that their values line up under each other. */
function formatRow(row: Uint8Array, type: Type, bytesPerRow: number, rowWidth: number): string {
  const fields = Math.ceil(bytesPerRow / type.size);
  let text = '';
  for (let field = 0; field * type.size < row.length; field++) {
    const end = rowWidth - Math.floor((rowWidth * (fields - field - 1)) / fields);
    text += type.show(row.subarray(field * type.size, (field + 1) * type.size)).padStart(end - text.length);
  }
  return type.showsText ? `${text.padEnd(rowWidth)}  >${printableBytes(row)}<` : text;
}

export default defineUtility({
  summary: 'Show the bytes of files',
  usage: '[OPTION]... [FILE]...',
  options: OPTIONS,
  lacking: '--endian -S --strings --traditional -a -f -i -l -s',
  async run(tool) {
    const { options } = tool;
    const given = options.given.flatMap(({ key, value }) =>
      key === 'type' || /^(c|.\d)$/.test(key) ? (value ?? key) : [],
    );
    const types = (given.length ? given : ['o2']).flatMap((text) => parseTypes(tool, text));
    const radix = options.value('radix')?.charAt(0) ?? 'o';
    if (!/[doxn]/.test(radix))
      throw tool.failure(`invalid output address radix '${radix}'; it must be one character from [doxn]`);
    const address = (at: number): string =>
      radix === 'n' ? '' : at.toString(RADIXES[radix]).padStart(radix === 'x' ? 6 : 7, '0');
    const bytesPerRow = countOption(tool, 'width', 'invalid -w argument', 1) ?? (options.has('width') ? 32 : 16);
    const rowWidth = Math.max(...types.map(({ size, width }) => Math.ceil(bytesPerRow / size) * width));
    const span = {
      skip: countOption(tool, 'skip', 'invalid -j argument'),
      limit: countOption(tool, 'limit', 'invalid -N argument'),
    };
    const shortens = !options.has('everyRow');
    let [offset, previous, repeating] = [span.skip ?? 0, NO_BYTES, false];
    const format = (row: Uint8Array): string => {
      const [start, wasRepeating] = [address(offset), repeating];
      repeating = shortens && equalBytes(row, previous);
      previous = row;
      offset += row.length;
      if (repeating) return wasRepeating ? '' : '*\n';
      return types
        .map((type, at) => `${at ? ' '.repeat(start.length) : start}${formatRow(row, type, bytesPerRow, rowWidth)}\n`)
        .join('');
    };
    for await (const rows of rowsOf(tool.process, tool.inputs(), bytesPerRow, span))
      tool.print(rows.map(format).join(''));
    if (radix !== 'n' && (offset || !tool.exitCode)) tool.print(`${address(offset)}\n`);
  },
});
