// The three ways in which the GNU tools quote a name.
import { encode } from '../text/bytes.ts';

const UNPRINTABLE = /[\p{Cc}\p{Cs}]+/gu;
const SPECIAL_TO_SHELL = /[\p{Cc}\p{Cs} !"$&'()*;<=>?[\\^`|]|^[#~]|^[{}]?$/u;
const FIRST_NAMED_CONTROL = 7;

/** Each byte as a C string would spell it. */
export function escapeBytes(text: string): string {
  const spell = (byte: number): string => 'abtnvfr'[byte - FIRST_NAMED_CONTROL] ?? byte.toString(8).padStart(3, '0');
  return Array.from(encode(text), (byte) => `\\${spell(byte)}`).join('');
}

/** Always in quotes, so that it can be pasted into the shell. */
export function quoted(name: string): string {
  if (name.includes("'") && !/[\p{Cc}\p{Cs}!"$&()*;<=>?[\\^`|]/u.test(name)) return `"${name}"`;
  const inner = name.replaceAll("'", "'\\''").replace(UNPRINTABLE, (run) => `'$'${escapeBytes(run)}''`);
  return /[\p{Cc}\p{Cs}]$/u.test(name) ? `'${inner.slice(0, -1)}` : `'${inner}'`;
}

export function quotedIfNeeded(name: string): string {
  return SPECIAL_TO_SHELL.test(name) ? quoted(name) : name;
}

/** For a name that a colon follows, as in `cat: name: reason`. */
export function quotedBeforeColon(name: string): string {
  return name.includes(':') ? quoted(name) : quotedIfNeeded(name);
}

export function curlyQuoted(text: string): string {
  return `‘${text.replaceAll('\\', '\\\\').replace(UNPRINTABLE, escapeBytes)}’`;
}

/** The text column of a hex dump: a dot for each byte that is not printable ASCII. */
export function printableBytes(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => (byte >= 32 && byte < 127 ? String.fromCharCode(byte) : '.')).join('');
}
