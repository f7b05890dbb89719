/** A lesson or transcript that is not text we can read; the message names the cause and the fix. */
export class UnreadableText extends Error {}

function detectEncoding(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 shows itself by the zero half of a first character that is ASCII.
  if (first && second === 0) return 'utf-16le';
  if (first === 0 && second) return 'utf-16be';
  return 'utf-8';
}

/** Reads a file as editors really save it (BOM, UTF-16, CRLF or CR, no final newline) into clean text. */
export function decodeUserFile(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const before = new TextDecoder(encoding).decode(bytes).split('\ufffd')[0] ?? '';
    const line = before.split('\n').length;
    throw new UnreadableText(`line ${line} is not valid ${encoding.toUpperCase()}; save the file as UTF-8`);
  }
  if (text.includes('\0')) throw new UnreadableText('it holds NUL bytes, so it is not text; save the file as UTF-8');
  text = text.replace(/\r\n?/g, '\n');
  return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}
