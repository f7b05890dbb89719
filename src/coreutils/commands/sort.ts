import { FsError } from '../../fs/errors.ts';
import { compareBytewise } from '../../text/bytes.ts';
import { curlyQuoted, quotedBeforeColon } from '../quote.ts';
import { splitRecords } from '../reading.ts';
import { compareValues, type Key, type KeyValue, keyValue, parseKey } from '../sort/keys.ts';
import type { Tool } from '../tool.ts';
import { defineUtility } from '../utility.ts';

/** Named by the letters that also follow a key. */
const ORDERINGS = {
  b: ['-b, --ignore-leading-blanks', 'ignore blanks at the start'],
  d: ['-d, --dictionary-order', 'look only at letters, digits and blanks'],
  f: ['-f, --ignore-case', 'upper and lower case are the same'],
  g: ['-g, --general-numeric-sort', 'by number, allowing exponents'],
  h: ['-h, --human-numeric-sort', 'by size, such as 2K or 1G'],
  i: ['-i, --ignore-nonprinting', 'look only at printable characters'],
  M: ['-M, --month-sort', 'by month name'],
  n: ['-n, --numeric-sort', 'by number'],
  r: ['-r, --reverse', 'reverse the order'],
  V: ['-V, --version-sort', 'by version, so that 1.10 follows 1.9'],
} as const;

const OPTIONS = {
  ...ORDERINGS,
  check: ['-c, --check', 'only say whether the input is sorted'],
  checkQuietly: ['-C', 'like -c, without the message'],
  key: ['-k, --key <start[,end]>', 'sort by these fields'],
  output: ['-o, --output <file>', 'write to this file, which may be an input'],
  stable: ['-s, --stable', 'keep lines with equal keys in their order'],
  separator: ['-t, --field-separator <character>', 'what separates fields, rather than blanks'],
  unique: ['-u, --unique', 'keep only the first of equal lines'],
  zero: ['-z, --zero-terminated', 'lines end in NUL, not newline'],
} as const;

type Sort = Tool<keyof typeof OPTIONS>;

interface Row {
  readonly line: string;
  readonly values: readonly KeyValue[];
}

function readKeys(tool: Sort): Key[] {
  const letters = Object.keys(ORDERINGS)
    .filter((letter) => tool.options.given.some(({ key }) => key === letter))
    .join('');
  const given = tool.options.values('key').map((text) => parseKey(tool, text, letters));
  const keys = given.length ? given : [{ letters }];
  for (const key of keys) {
    const kinds = [...'ghMnV'].filter((kind) => key.letters.includes(kind));
    if (kinds.length > 1) throw tool.failure(`options '-${kinds.join('')}' are incompatible`);
  }
  return keys;
}

function readSeparator(tool: Sort): string | undefined {
  const separator = tool.options.value('separator')?.replace(/^\\0$/, '\0');
  if (separator === '') throw tool.failure('empty tab');
  if (separator && separator.length > 1) throw tool.failure(`multi-character tab ${curlyQuoted(separator)}`);
  return separator;
}

async function readLines(tool: Sort, delimiter: string): Promise<string[]> {
  const files: string[][] = [];
  for (const name of tool.operands.length ? tool.operands : ['-']) {
    const input = tool.open(name);
    if (input instanceof FsError) {
      throw tool.failure(
        `${input.code === 'EISDIR' ? 'read failed' : 'cannot read'}: ${quotedBeforeColon(name)}: ${input.message}`,
      );
    }
    files.push(splitRecords(await input.readText(), delimiter));
  }
  return files.flat();
}

export default defineUtility({
  summary: 'Sort lines',
  usage: '[OPTION]... [FILE]...',
  options: OPTIONS,
  lacking: `-R --random-sort --random-source --sort --batch-size --compress-program --debug --files0-from -m --merge -S
    --buffer-size -T --temporary-directory --parallel`,
  troubleCode: 2,
  async run(tool) {
    const { options } = tool;
    const [keys, separator] = [readKeys(tool), readSeparator(tool)];
    const delimiter = options.has('zero') ? '\0' : '\n';
    const unique = options.has('unique');
    const tieBreak = options.last('unique', 'stable') ? 0 : options.has('r') ? -1 : 1;
    const compare = (a: Row, b: Row): number =>
      keys.reduce((order, key, at) => order || compareValues(a.values[at] ?? '', b.values[at] ?? '', key), 0) ||
      tieBreak * compareBytewise(a.line, b.line);
    const rows = (await readLines(tool, delimiter)).map(
      (line): Row => ({ line, values: keys.map((key) => keyValue(line, key, separator)) }),
    );
    const againstPrevious = (row: Row, at: number): number => (at ? compare(row, rows[at - 1] ?? row) : 1);

    if (options.last('check', 'checkQuietly')) {
      const at = rows.findIndex((row, index) =>
        unique ? againstPrevious(row, index) <= 0 : againstPrevious(row, index) < 0,
      );
      if (at >= 0 && options.has('check'))
        tool.warn(`${tool.operands[0] ?? '-'}:${at + 1}: disorder: ${rows[at]?.line}`);
      return at < 0 ? 0 : 1;
    }
    const text = rows
      .sort(compare)
      .map((row, at) => (unique && !againstPrevious(row, at) ? '' : row.line + delimiter))
      .join('');
    const file = options.value('output');
    if (file === undefined) tool.print(text);
    else tool.succeeds(`open failed: ${quotedBeforeColon(file)}`, () => tool.create(file).write(text));
    return tool.exitCode;
  },
});
