import { countOption } from '../counts.ts';
import { rowsOf } from '../reading.ts';
import type { Tool } from '../tool.ts';
import { defineUtility } from '../utility.ts';

/** Three bytes make four digits, so rows of a multiple of three can be encoded one by one. */
const BYTES_PER_ROW = 57;

/** What can be decoded is printed even if the rest cannot. */
function printDecoded(tool: Tool, text: string): void {
  const digits = text.replace(tool.options.has('ignoreGarbage') ? /[^A-Za-z\d+/=]/g : /\n/g, '');
  const valid = digits.slice(0, digits.search(/[^A-Za-z\d+/=]|$/));
  for (const part of valid.split(/=+/)) {
    const whole = part.length % 4 === 1 ? part.slice(0, -1) : part;
    tool.print(Uint8Array.from(atob(whole), (character) => character.charCodeAt(0)));
  }
  if (valid !== digits || digits.length % 4) throw tool.failure('invalid input');
}

export default defineUtility({
  summary: 'Encode or decode Base64',
  usage: '[OPTION]... [FILE]',
  options: {
    decode: ['-d, --decode', 'decode'],
    ignoreGarbage: ['-i, --ignore-garbage', 'when decoding, skip characters that do not belong'],
    wrap: ['-w, --wrap <n>', 'wrap lines after n characters, not 76; 0 for never'],
  },
  async run(tool) {
    const width = countOption(tool, 'wrap', 'invalid wrap size') ?? 76;
    const input = tool.openOrFail(tool.expectOperands(0, 1)[0] ?? '-');
    if (tool.options.has('decode')) return printDecoded(tool, await input.readText());
    let pending = '';
    for await (const rows of rowsOf(tool.process, [{ input }], BYTES_PER_ROW)) {
      pending += rows.map((row) => btoa(String.fromCharCode(...row))).join('');
      const count = width ? Math.floor(pending.length / width) : 0;
      tool.print(
        width
          ? Array.from({ length: count }, (_, at) => `${pending.slice(at * width, (at + 1) * width)}\n`).join('')
          : pending,
      );
      pending = width ? pending.slice(count * width) : '';
    }
    if (pending) tool.print(`${pending}\n`);
  },
});
