import { FsError } from '../../fs/errors.ts';
import { countOption } from '../counts.ts';
import { NEWLINE } from '../reading.ts';
import type { Tool } from '../tool.ts';
import { defineUtility } from '../utility.ts';

const ADVICE = "cmp: Try 'cmp --help' for more information.";

function countNewlines(bytes: Uint8Array): number {
  return bytes.reduce((count, byte) => count + Number(byte === NEWLINE), 0);
}

function describeEnd(bytes: Uint8Array, withLine: boolean): string {
  if (bytes.length === 0) return 'which is empty';
  const line = bytes.at(-1) === NEWLINE ? `, line ${countNewlines(bytes)}` : `, in line ${countNewlines(bytes) + 1}`;
  return `after byte ${bytes.length}${withLine ? line : ''}`;
}

async function listDifferences(tool: Tool, a: Uint8Array, b: Uint8Array): Promise<void> {
  const shared = Math.min(a.length, b.length);
  const octal = (byte = 0): string => byte.toString(8).padStart(3);
  for (let at = 0; at < shared; at++) {
    if (a[at] === b[at]) continue;
    tool.print(`${String(at + 1).padStart(String(shared).length)} ${octal(a[at])} ${octal(b[at])}\n`);
    await tool.process.yieldTurn();
  }
}

export default defineUtility({
  summary: 'Compare two files byte by byte',
  usage: '[OPTION]... FILE1 [FILE2]',
  options: {
    list: ['-l, --verbose', 'list every byte that differs'],
    limit: ['-n, --bytes <n>', 'compare at most n bytes'],
    quiet: ['-s, --quiet, --silent', 'print nothing; only set the exit code'],
  },
  lacking: '-b --print-bytes -i --ignore-initial -v',
  troubleCode: 2,
  advise: () => ADVICE,
  async run(tool) {
    const { options, process } = tool;
    const [first, second = '-', skip] = tool.operands;
    if (first === undefined) throw tool.failure(`missing operand after '${process.args.at(-1) ?? 'cmp'}'\n${ADVICE}`);
    if (skip !== undefined) throw tool.failure('skipping bytes is not available in this playground');
    const limit = countOption(tool, 'limit', 'invalid --bytes value');
    const contents: Uint8Array[] = [];
    for (const name of [first, second]) {
      const input = tool.open(name);
      if (input instanceof FsError && options.has('quiet')) return 2;
      if (input instanceof FsError) throw tool.failure(`${name}: ${input.message}`);
      contents.push((await input.readAll()).subarray(0, limit));
    }
    const [a, b] = contents as [Uint8Array, Uint8Array];
    const [shorter, shorterName] = a.length < b.length ? [a, first] : [b, second];
    const at = shorter.findIndex((_, index) => a[index] !== b[index]);
    if (first === second || (at < 0 && a.length === b.length)) return 0;
    if (options.has('quiet')) return 1;
    const lists = options.has('list');
    if (lists) await listDifferences(tool, a, b);
    if (at >= 0 && !lists)
      tool.print(`${first} ${second} differ: byte ${at + 1}, line ${countNewlines(a.subarray(0, at)) + 1}\n`);
    else if (a.length !== b.length) tool.warn(`EOF on ${shorterName} ${describeEnd(shorter, !lists)}`);
    return 1;
  },
});
