import { FsError } from '../../fs/errors.ts';
import { Input } from '../../shell/streams.ts';
import { encode } from '../../text/bytes.ts';
import { displayWidth } from '../../text/width.ts';
import { quotedBeforeColon } from '../quote.ts';
import { readBatch } from '../reading.ts';
import type { Tool } from '../tool.ts';
import { defineUtility } from '../utility.ts';

const OPTIONS = {
  lines: ['-l, --lines', 'count newlines'],
  words: ['-w, --words', 'count words'],
  characters: ['-m, --chars', 'count characters'],
  bytes: ['-c, --bytes', 'count bytes'],
  widest: ['-L, --max-line-length', 'measure the widest line'],
} as const;

type Measure = keyof typeof OPTIONS;

/** The width for numbers whose size cannot be known beforehand. */
const STREAM_WIDTH = 7;

function lineWidth(line: string): number {
  const cells = line.split('\t').map(displayWidth);
  return cells.reduce((column, width) => column - (column % 8) + 8 + width);
}

const MEASURES: Readonly<Record<Measure, (text: string) => number>> = {
  lines: (text) => text.split('\n').length - 1,
  words: (text) => text.match(/[^\s\p{Cc}\p{Cs}]\S*/gu)?.length ?? 0,
  characters: (text) => [...text.replace(/\p{Cs}/gu, '')].length,
  bytes: (text) => encode(text).length,
  widest: (text) => text.split(/[\n\r\f]/).reduce((widest, line) => Math.max(widest, lineWidth(line)), 0),
};

function combine(measures: readonly Measure[], a: readonly number[], b: readonly number[]): number[] {
  return measures.map((measure, i) =>
    measure === 'widest' ? Math.max(a[i] ?? 0, b[i] ?? 0) : (a[i] ?? 0) + (b[i] ?? 0),
  );
}

async function count({ process }: Tool, input: Input, measures: readonly Measure[]): Promise<number[]> {
  let counts = measures.map(() => 0);
  for (let text = await readBatch(process, input); text !== null; text = await readBatch(process, input)) {
    const batch = text;
    counts = combine(
      measures,
      counts,
      measures.map((measure) => MEASURES[measure](batch)),
    );
  }
  return counts;
}

/** Wide enough for the sum of the files' sizes. */
function columnWidth(inputs: readonly (Input | FsError)[]): number {
  const size = inputs.reduce((sum, input) => sum + (input instanceof Input ? (input.size ?? 0) : 0), 0);
  const unknown = inputs.some((input) => (input instanceof Input ? input.size === undefined : input.code === 'EISDIR'));
  return Math.max(String(size).length, unknown ? STREAM_WIDTH : 1);
}

export default defineUtility({
  summary: 'Count lines, words and bytes',
  usage: '[OPTION]... [FILE]...',
  options: OPTIONS,
  lacking: '--files0-from',
  async run(tool) {
    const { operands } = tool;
    const chosen = (Object.keys(OPTIONS) as Measure[]).filter((measure) => tool.options.has(measure));
    const measures: readonly Measure[] = chosen.length ? chosen : ['lines', 'words', 'bytes'];
    const inputs = (operands.length ? operands : ['-']).map((name) => tool.open(name));
    const width = measures.length === 1 && inputs.length === 1 ? 1 : columnWidth(inputs);
    const printRow = (counts: readonly number[], name: string | undefined): void =>
      tool.print(`${counts.map((n) => String(n).padStart(width)).join(' ')}${name === undefined ? '' : ` ${name}`}\n`);
    let totals = measures.map(() => 0);
    for (const [at, input] of inputs.entries()) {
      if (input instanceof FsError) tool.complain(`${quotedBeforeColon(operands[at] ?? '')}: ${input.message}`);
      if (input instanceof FsError && input.code !== 'EISDIR') continue;
      const counts = await count(tool, input instanceof FsError ? Input.of('') : input, measures);
      printRow(counts, operands[at]);
      totals = combine(measures, totals, counts);
    }
    if (operands.length > 1) printRow(totals, 'total');
  },
});
