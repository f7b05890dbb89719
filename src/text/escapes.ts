import { decode, encode, rawByte } from './bytes.ts';

/** Who reads the backslashes: `echo -e`, printf's `%b`, printf's format, or `$'...'`. They differ on octal and `\c`. */
export type EscapeDialect = 'echo' | 'argument' | 'format' | 'quote';

const LETTERS: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  E: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};
const COMMON = String.raw`[abeEfnrtv\\]|x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}`;
const ESCAPES: Readonly<Record<EscapeDialect, RegExp>> = {
  echo: new RegExp(`\\\\(${COMMON}|0[0-7]{0,3}|c[^]*)`, 'g'),
  argument: new RegExp(`\\\\(${COMMON}|0[0-7]{0,3}|[0-7]{1,3}|c[^]*)`, 'g'),
  format: new RegExp(`\\\\(${COMMON}|[0-7]{1,3}|['"?])`, 'g'),
  quote: new RegExp(`\\\\(${COMMON}|[0-7]{1,3}|['"?]|c.)`, 'g'),
};

function meaningOf(sequence: string): string {
  const letter = sequence.charAt(0);
  if (/\d/.test(letter)) return rawByte(Number.parseInt(sequence, 8) & 0xff);
  if (letter === 'c') return sequence === 'c?' ? '\x7f' : rawByte(sequence.charCodeAt(1) & 0x1f);
  if (sequence.length === 1) return LETTERS[letter] ?? letter;
  const code = Number.parseInt(sequence.slice(1), 16);
  if (letter === 'x') return rawByte(code);
  return code <= 0x10ffff ? String.fromCodePoint(code) : '';
}

/** Replaces backslash escapes. `stopped` tells that a `\c` asked for the output to end there. */
export function interpretEscapes(source: string, dialect: EscapeDialect): { text: string; stopped: boolean } {
  if (!source.includes('\\')) return { text: source, stopped: false };
  let stopped = false;
  const text = source.replace(ESCAPES[dialect], (_, sequence: string) => {
    stopped = dialect !== 'quote' && sequence.startsWith('c');
    return stopped ? '' : meaningOf(sequence);
  });
  // Bytes written one by one may add up to whole characters.
  return { text: decode(encode(text)), stopped };
}

const UNPRINTABLE = /[\0-\x1f\x7f\udc80-\udcff]/u;

/** The text as `$'...'`, if it holds something that other quotes would not show. */
export function dollarQuote(text: string): string | undefined {
  if (!UNPRINTABLE.test(text)) return undefined;
  const body = text.replace(/[\0-\x1f\x7f\udc80-\udcff'\\]/gu, (character) => {
    if (character === "'" || character === '\\') return `\\${character}`;
    const letter = Object.keys(LETTERS).findLast((key) => LETTERS[key] === character);
    return `\\${letter ?? (character.charCodeAt(0) & 0xff).toString(8).padStart(3, '0')}`;
  });
  return `$'${body}'`;
}

export function singleQuote(text: string): string {
  return text === "'" ? "\\'" : `'${text.replaceAll("'", "'\\''")}'`;
}

/** Quotes a word only if the shell would read it otherwise, as `set -x` does. */
export function quoteIfNeeded(text: string): string {
  return /^$|^[~#]|[ \t\n'"\\|&;()<>!{}*[\]?^$`]|[=:]~/.test(text) ? singleQuote(text) : (dollarQuote(text) ?? text);
}

/** Quotes with backslashes, as `printf %q` does. */
export function backslashQuote(text: string): string {
  if (text === '') return "''";
  return dollarQuote(text) ?? text.replace(/^[~#]|[ '"\\|&;()<>!{}*[\]?^$`,]/g, '\\$&');
}
