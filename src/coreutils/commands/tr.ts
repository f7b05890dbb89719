import { encode } from '../../text/bytes.ts';
import { compilePosixRegex, RegexSyntaxError } from '../../text/posix-regex.ts';
import { curlyQuoted } from '../quote.ts';
import { chunksOf } from '../reading.ts';
import { Scanner } from '../scanner.ts';
import type { Tool } from '../tool.ts';
import { defineUtility } from '../utility.ts';

const OPTIONS = {
  complement: ['-c, -C, --complement', 'use every byte that is not in the first set'],
  delete: ['-d, --delete', 'delete the bytes of the first set'],
  squeeze: ['-s, --squeeze-repeats', 'shorten runs of a byte in the last set to one'],
  truncate: ['-t, --truncate-set1', 'cut the first set to the length of the second'],
} as const;

type Tr = Tool<keyof typeof OPTIONS>;

const ALL_BYTES = Array.from({ length: 256 }, (_, byte) => byte);
const CHARACTER = String.raw`\\[0-3][0-7]{2}|\\[0-7]{1,2}|\\.|.`;
const FIRST_NAMED_CONTROL = 7;

function byteOf(spelling: string): number {
  if (/^\\[0-7]/.test(spelling)) return Number.parseInt(spelling.slice(1), 8);
  const named = spelling.length > 1 ? 'abtnvfr'.indexOf(spelling.charAt(1)) : -1;
  return named < 0 ? spelling.charCodeAt(spelling.length - 1) : FIRST_NAMED_CONTROL + named;
}

function classBytes(tool: Tr, token: string): number[] {
  try {
    const regex = compilePosixRegex(`[${token}]`, { syntax: 'basic' });
    return ALL_BYTES.filter((byte) => byte < 128 && regex.test(String.fromCharCode(byte)));
  } catch (error) {
    throw error instanceof RegexSyntaxError
      ? tool.failure(`invalid character class ${curlyQuoted(token.slice(2, -2))}`)
      : error;
  }
}

/** Like the real tool, this works on bytes. `[c*]` repeats until the set is `length` long. */
function expandSet(tool: Tr, text: string, length = 0): number[] {
  const scanner = new Scanner(Array.from(encode(text), (byte) => String.fromCharCode(byte)).join(''));
  const bytes: number[] = [];
  let filler: { at: number; byte: number } | undefined;
  while (!scanner.atEnd) {
    const named = scanner.take(/\[:\w*:\]/y);
    const repeat =
      !named && /^\[(.+)\*(\d*)\]$/s.exec(scanner.take(new RegExp(`\\[(?:${CHARACTER})\\*\\d{0,4}\\]`, 'sy')));
    if (named) bytes.push(...classBytes(tool, named));
    else if (repeat && Number(repeat[2]))
      bytes.push(...new Array<number>(Number(repeat[2])).fill(byteOf(repeat[1] ?? '')));
    else if (repeat) filler = { at: bytes.length, byte: byteOf(repeat[1] ?? '') };
    else {
      const low = scanner.take(new RegExp(CHARACTER, 'sy'));
      const high = scanner.take(new RegExp(`-(?:${CHARACTER})`, 'sy')).slice(1) || low;
      if (byteOf(high) < byteOf(low))
        throw tool.failure(`range-endpoints of '${low}-${high}' are in reverse collating sequence order`);
      if (low === '\\') tool.warn('warning: an unescaped backslash at end of string is not portable');
      bytes.push(...ALL_BYTES.slice(byteOf(low), byteOf(high) + 1));
    }
  }
  return filler
    ? bytes.toSpliced(filler.at, 0, ...new Array<number>(Math.max(0, length - bytes.length)).fill(filler.byte))
    : bytes;
}

function checkOperands(tool: Tr): void {
  const { operands } = tool;
  const [deletes, squeezes] = [tool.options.has('delete'), tool.options.has('squeeze')];
  if (operands.length === 1 && deletes === squeezes) {
    const task = deletes ? 'both deleting and squeezing repeats' : 'translating';
    throw tool.misuse(
      `missing operand after ${curlyQuoted(operands[0] ?? '')}\nTwo strings must be given when ${task}.`,
    );
  }
  if (operands.length === 2 && deletes && !squeezes) {
    throw tool.misuse(
      `extra operand ${curlyQuoted(operands[1] ?? '')}\nOnly one string may be given when deleting without squeezing repeats.`,
    );
  }
  tool.expectOperands(1, deletes && !squeezes ? 1 : 2);
}

/** What each byte becomes; undefined for one that is deleted. */
function translation(tool: Tr, from: readonly number[], to: readonly number[] | undefined): (number | undefined)[] {
  const table: (number | undefined)[] = [...ALL_BYTES];
  if (tool.options.has('delete')) for (const byte of from) table[byte] = undefined;
  else if (to) {
    const translated = tool.options.has('truncate') ? from.slice(0, to.length) : from;
    if (translated.length && !to.length) throw tool.failure('when not truncating set1, string2 must be non-empty');
    for (const [at, byte] of translated.entries()) table[byte] = to[at] ?? to.at(-1);
  }
  return table;
}

export default defineUtility({
  summary: 'Replace, squeeze or delete characters',
  usage: '[OPTION]... SET1 [SET2]',
  options: OPTIONS,
  stopAtOperand: true,
  async run(tool) {
    const { options, process } = tool;
    checkOperands(tool);
    const [first = '', second] = tool.operands;
    const listed = expandSet(tool, first);
    const from = options.has('complement') ? ALL_BYTES.filter((byte) => !listed.includes(byte)) : listed;
    const to = second === undefined ? undefined : expandSet(tool, second, from.length);
    const table = translation(tool, from, to);
    const squeezed = new Set(options.has('squeeze') ? (to ?? from) : []);
    let previous = -1;
    for await (const chunk of chunksOf(process, process.stdin)) {
      const result = new Uint8Array(chunk.length);
      let length = 0;
      for (const original of chunk) {
        const byte = table[original];
        if (byte === undefined || (byte === previous && squeezed.has(byte))) continue;
        result[length++] = previous = byte;
      }
      tool.print(result.subarray(0, length));
    }
  },
});
