import { rawByte } from '../../text/bytes.ts';
import type { ReplacementPart } from './script.ts';

const NAMED: Readonly<Record<string, string>> = { a: '\x07', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const RADIX: Readonly<Record<string, number>> = { d: 10, o: 8, x: 16 };
const ESCAPE = /\\(?:d\d{1,3}|o[0-7]{1,3}|x[\da-fA-F]{1,2}|.)/gsu;

/** The character that an escape such as `\t` or `\x41` stands for, if it is one of those. */
function characterOf(sequence: string): string | undefined {
  const letter = sequence.charAt(1);
  const radix = RADIX[letter];
  return radix && sequence.length > 2 ? rawByte(Number.parseInt(sequence.slice(2), radix) & 0xff) : NAMED[letter];
}

/** For a regular expression, which gives its own meaning to the other escapes. */
export function expandCharacterEscapes(text: string): string {
  return text.replace(ESCAPE, (sequence) => characterOf(sequence) ?? sequence);
}

/** For plain text, in which any other escaped character is itself. */
export function unescapeText(text: string): string {
  return text.replace(ESCAPE, (sequence) => characterOf(sequence) ?? sequence.slice(1));
}

export function parseReplacement(text: string): ReplacementPart[] {
  return text.split(new RegExp(`(&|${ESCAPE.source})`, 'su')).map((token, at) => {
    if (at % 2 === 0) return token;
    if (token === '&') return { group: 0 };
    const escaped = token.slice(1);
    if (/^\d$/.test(escaped)) return { group: Number(escaped) };
    return /^[ULulE]$/.test(escaped) ? { caseChange: escaped } : (characterOf(token) ?? escaped);
  });
}

function changeCase(text: string, change: string): string {
  return change === 'U' ? text.toUpperCase() : change === 'L' ? text.toLowerCase() : text;
}

export function expandReplacement(parts: readonly ReplacementPart[], match: RegExpMatchArray): string {
  let [result, lasting, once] = ['', 'E', ''];
  for (const part of parts) {
    if (typeof part !== 'string' && 'caseChange' in part) {
      if (/[ul]/.test(part.caseChange)) once = part.caseChange.toUpperCase();
      else lasting = part.caseChange;
      continue;
    }
    const text = changeCase(typeof part === 'string' ? part : (match[part.group] ?? ''), lasting);
    const change = once;
    result += change ? text.replace(/^./su, (first) => changeCase(first, change)) : text;
    if (text) once = '';
  }
  return result;
}
