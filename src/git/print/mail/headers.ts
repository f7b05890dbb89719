// Mail headers hold only ASCII, so anything else travels in the "encoded words" of RFC 2047.
import { decode, encode, rawByte } from '../../../text/bytes.ts';
import type { Signature } from '../../store/objects/format.ts';
import { wrap } from '../text-layout.ts';

const MAX_LINE = 78;
const MAX_ENCODED_LINE = 76;
const OPENING = '=?UTF-8?q?';
const CLOSING = '?=';

export const hasNonAscii = (text: string): boolean => /[^\0-\x1a\x1c-\x7f]/.test(text);
const needsEncoding = (text: string): boolean => hasNonAscii(text) || /\n|=\?/.test(text);

/** `plain` matches the characters that may stand for themselves. */
function encodeWords(start: string, text: string, plain: RegExp): string {
  const lines = [start + OPENING];
  for (const character of text) {
    const escaped = [...encode(character)].map((byte) => `=${byte.toString(16).toUpperCase().padStart(2, '0')}`);
    const piece = plain.test(character) ? character : escaped.join('');
    if (`${lines.at(-1)}${piece}${CLOSING}`.length > MAX_ENCODED_LINE) lines.push(` ${OPENING}`);
    lines[lines.length - 1] += piece;
  }
  return lines.map((line) => line + CLOSING).join('\n');
}

function fold(start: string, text: string): string {
  return start + wrap(text, { width: MAX_LINE, firstIndent: start.length, indent: 1 }).slice(start.length);
}

export function formatFromHeader({ name, email }: Signature): string {
  const quoted = /[()<>[\]:;@,."\\]/.test(name) ? `"${name.replace(/["\\]/g, '\\$&')}"` : name;
  const isEncoded = needsEncoding(name);
  const start = isEncoded ? encodeWords('From: ', name, /[A-Za-z0-9!*+\-/]/) : fold('From: ', quoted);
  const lastLine = `${start.slice(start.lastIndexOf('\n') + 1)} <${email}>`;
  return `${start}${lastLine.length > (isEncoded ? MAX_ENCODED_LINE : MAX_LINE) ? '\n' : ''} <${email}>\n`;
}

/** `tag` is empty or reads like `[PATCH 1/2] `. */
export function formatSubjectHeader(tag: string, subject: string): string {
  const start = `Subject: ${tag}`;
  return `${needsEncoding(subject) ? encodeWords(start, subject, /[!-<>@-^`-~]/) : fold(start, subject)}\n`;
}

export function decodeQuotedPrintable(text: string): Uint8Array {
  return encode(
    text.replace(/=(?:\n|([0-9a-f]{2}))/gi, (_, hex?: string) => (hex ? rawByte(Number.parseInt(hex, 16)) : '')),
  );
}

/** Whatever is not base 64 is passed over. */
export function decodeBase64(text: string): Uint8Array {
  const digits = text.replace(/[^A-Za-z0-9+/]/g, '');
  return Uint8Array.from(atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits), (byte) => byte.charCodeAt(0));
}

/** Text in an unknown character set is left as it is. */
export function decodeCharset(bytes: Uint8Array, charset: string): string {
  try {
    return /^(utf-?8|us-ascii)$/i.test(charset) ? decode(bytes) : new TextDecoder(charset).decode(bytes);
  } catch {
    return decode(bytes);
  }
}

export function decodeHeader(value: string): string {
  return value.replace(
    /=\?([^?\s]+)\?([qb])\?([^?]*)\?=(?:\s+(?==\?))?/gi,
    (_, charset: string, method: string, text: string) =>
      decodeCharset(/b/i.test(method) ? decodeBase64(text) : decodeQuotedPrintable(text.replaceAll('_', ' ')), charset),
  );
}
