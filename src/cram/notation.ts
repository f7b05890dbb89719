import { decode, encode, rawByte } from '../text/bytes.ts';

const ESC = ' (esc)';
const NAMED: Readonly<Record<string, string>> = { '\\': '\\\\', '\t': '\\t', '\r': '\\r' };
const UNNAMED: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r', a: '\x07', b: '\b', f: '\f', v: '\v' };

/** A command's output as the lines that stand under it: `(no-eol)` marks an open end and `[N]` a failure. */
export function outputLines(output: string, exitCode: number): string[] {
  const lines = output.split('\n');
  const openEnd = lines.pop();
  if (openEnd) lines.push(`${openEnd} (no-eol)`);
  if (exitCode) lines.push(`[${exitCode}]`);
  return lines;
}

/** Writes a line that is not printable ASCII with backslashes and `(esc)`. */
export function escapeLine(line: string, { keepTabs = false } = {}): string {
  if (!(keepTabs ? /[^\t -~]/ : /[^ -~]/).test(line)) return line;
  const hex = (character: string): string =>
    [...encode(character)].map((byte) => `\\x${byte.toString(16).padStart(2, '0')}`).join('');
  const unwritable = keepTabs ? /[^\t -[\]-~]/gu : /[^ -[\]-~]/gu;
  return line.replace(unwritable, (character) => NAMED[character] ?? hex(character)) + ESC;
}

/** The line that an `(esc)` line stands for; any other line is itself. */
export function unescapeLine(line: string): string {
  if (!line.endsWith(ESC)) return line;
  const text = line
    .slice(0, -ESC.length)
    .replace(/\\(x[0-9a-fA-F]{2}|[0-7]{1,3}|[\\'"ntrabfv])/g, (_, code: string) => {
      if (code.startsWith('x')) return rawByte(Number.parseInt(code.slice(1), 16));
      return /^\d/.test(code) ? rawByte(Number.parseInt(code, 8) & 0xff) : (UNNAMED[code] ?? code);
    });
  return decode(encode(text));
}
