import { bytesToHex, type CHash } from '@noble/hashes/utils';
import { FsError } from '../fs/errors.ts';
import type { Command } from '../shell/command.ts';
import type { Input } from '../shell/streams.ts';
import { splitLines } from '../text/lines.ts';
import { counted } from '../text/plural.ts';
import { quotedBeforeColon } from './quote.ts';
import { chunksOf } from './reading.ts';
import type { Tool } from './tool.ts';
import { defineUtility } from './utility.ts';

const OPTIONS = {
  binary: ['-b, --binary', 'mark each name with *'],
  check: ['-c, --check', 'read sums from the files and verify them'],
  quiet: ['--quiet', 'when verifying, do not print OK'],
  text: ['-t, --text', 'do not mark names (the default)'],
} as const;

type Checksum = Tool<keyof typeof OPTIONS>;

async function digest(tool: Checksum, algorithm: CHash, input: Input): Promise<string> {
  const hash = algorithm.create();
  for await (const chunk of chunksOf(tool.process, input)) hash.update(chunk);
  return bytesToHex(hash.digest());
}

async function verify(tool: Checksum, algorithm: CHash, listName: string, lines: readonly string[]): Promise<void> {
  const format = new RegExp(`^([\\da-f]{${algorithm.outputLen * 2}}) [ *]?(.+)$`, 'i');
  const entries = lines.map((line) => format.exec(line)).filter((entry) => entry !== null);
  if (entries.length === 0) {
    return tool.complain(
      `${quotedBeforeColon(listName === '-' ? 'standard input' : listName)}: no properly formatted checksum lines found`,
    );
  }
  let [unread, wrong] = [0, 0];
  for (const [, sum = '', name = ''] of entries) {
    const input = tool.open(name);
    if (input instanceof FsError) {
      unread++;
      tool.warn(`${quotedBeforeColon(name)}: ${input.message}`);
      tool.print(`${name}: FAILED open or read\n`);
    } else if ((await digest(tool, algorithm, input)) !== sum.toLowerCase()) {
      wrong++;
      tool.print(`${name}: FAILED\n`);
    } else if (!tool.options.has('quiet')) tool.print(`${name}: OK\n`);
  }
  const malformed = lines.length - entries.length;
  if (malformed) tool.warn(`WARNING: ${malformed} ${malformed === 1 ? 'line is' : 'lines are'} improperly formatted`);
  if (unread) tool.complain(`WARNING: ${counted(unread, 'listed file')} could not be read`);
  if (wrong) tool.complain(`WARNING: ${counted(wrong, 'computed checksum')} did NOT match`);
}

export function defineChecksum(label: string, algorithm: CHash): Command {
  return defineUtility({
    summary: `Print or verify ${label} checksums`,
    usage: '[OPTION]... [FILE]...',
    options: OPTIONS,
    lacking: '--tag -z --zero --ignore-missing --status --strict -w --warn',
    async run(tool) {
      const mark = tool.options.last('binary', 'text') === 'binary' ? '*' : ' ';
      for (const { name, input } of tool.inputs()) {
        if (tool.options.has('check')) await verify(tool, algorithm, name, splitLines(await input.readText()));
        else tool.print(`${await digest(tool, algorithm, input)} ${mark}${name}\n`);
      }
    },
  });
}
