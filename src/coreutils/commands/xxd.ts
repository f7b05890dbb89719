import { bytesToHex, hexToBytes } from '@noble/hashes/utils';
import { FsError } from '../../fs/errors.ts';
import { printableBytes } from '../quote.ts';
import { linesOf, rowsOf } from '../reading.ts';
import type { Tool } from '../tool.ts';
import { defineUtility } from '../utility.ts';

const OPTIONS = {
  bits: ['-b', 'show bits, not hex digits'],
  columns: ['-c <n>', 'show n bytes a row'],
  group: ['-g <n>', 'put a space after every n bytes'],
  limit: ['-l <n>', 'stop after n bytes'],
  plain: ['-p', 'show only the hex digits'],
  reverse: ['-r', 'turn a dump back into bytes'],
  skip: ['-s <n>', 'start after n bytes'],
  upper: ['-u', 'use upper-case digits'],
} as const;

const MAX_COLUMNS = 256;

type Xxd = Tool<keyof typeof OPTIONS>;

function numberOption(tool: Xxd, key: keyof typeof OPTIONS): number | undefined {
  const text = tool.options.value(key);
  if (text?.startsWith('-')) throw tool.failure('negative numbers are not available in this playground');
  return text === undefined ? undefined : Math.trunc(Number(text)) || 0;
}

function rowFormatter(tool: Xxd, columns: number, start: number): (row: Uint8Array) => string {
  const [bits, plain, upper] = [tool.options.has('bits'), tool.options.has('plain'), tool.options.has('upper')];
  const group = (numberOption(tool, 'group') ?? (bits ? 1 : 2)) || columns;
  const width = columns * (bits ? 8 : 2) + Math.ceil(columns / group);
  const digits = (bytes: Uint8Array): string => {
    if (bits) return Array.from(bytes, (byte) => byte.toString(2).padStart(8, '0')).join('');
    return upper ? bytesToHex(bytes).toUpperCase() : bytesToHex(bytes);
  };
  let offset = start - columns;
  return (row) => {
    if (plain) return `${digits(row)}\n`;
    offset += columns;
    const groups = Array.from({ length: Math.ceil(row.length / group) }, (_, at) =>
      digits(row.subarray(at * group, (at + 1) * group)),
    );
    return `${offset.toString(16).padStart(8, '0')}: ${groups.join(' ').padEnd(width)} ${printableBytes(row)}\n`;
  };
}

function undump(line: string, plain: boolean): Uint8Array {
  const hex = plain ? line : (/: ?(.*?)(?: {2}|$)/.exec(line)?.[1] ?? '');
  return hexToBytes(hex.match(/[\da-f]{2}/gi)?.join('') ?? '');
}

export default defineUtility({
  summary: 'Show a file as a hex dump, or turn one back',
  usage: '[OPTION]... [INPUT [OUTPUT]]',
  options: OPTIONS,
  lacking: '-a -C -E -e -i -n -o -d',
  prepare: (args) => args.map((word) => (/^-(ps|plain)$/.test(word) ? '-p' : word)),
  async run(tool) {
    const { options, process } = tool;
    const [source = '-', target = '/dev/stdout'] = tool.expectOperands(0, 2);
    const input = tool.open(source);
    if (input instanceof FsError) throw tool.failure(`${source}: ${input.message}`, 2);
    const columns = numberOption(tool, 'columns') || (options.has('plain') ? 30 : options.has('bits') ? 6 : 16);
    if (columns > MAX_COLUMNS && !options.has('plain'))
      throw tool.failure(`invalid number of columns (max. ${MAX_COLUMNS}).`);
    const span = { skip: numberOption(tool, 'skip'), limit: numberOption(tool, 'limit') };
    const output = tool.attempt(target, () => tool.create(target));
    if (!output) return;
    if (options.has('reverse')) {
      for await (const lines of linesOf(process, input))
        for (const line of lines) output.write(undump(line, options.has('plain')));
    } else {
      const format = rowFormatter(tool, columns, span.skip ?? 0);
      for await (const rows of rowsOf(process, [{ input }], columns, span)) output.write(rows.map(format).join(''));
    }
  },
});
