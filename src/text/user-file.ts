/** A lesson or transcript that is not text we can read; the message names the cause and the fix. */
export class UnreadableText extends Error {
  constructor(
    message: string,
    /** From 1. */
    readonly line = 1,
  ) {
    super(message);
  }
}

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
    const line = before.split(/\r\n?|\n/).length;
    throw new UnreadableText(`this line is not valid ${encoding.toUpperCase()}; save the file as UTF-8`, line);
  }
  if (text.includes('\0')) throw new UnreadableText('it holds NUL bytes, so it is not text; save the file as UTF-8');
  text = text.replace(/\r\n?/g, '\n');
  return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}

export interface LineEdit {
  /** The index of the first line that goes, or that the new ones come before. Never 0. */
  readonly start: number;
  readonly removed: number;
  readonly added: readonly string[];
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), littleEndian);
  return new Uint8Array(view.buffer);
}

/** Changes lines of a file that `decodeUserFile` reads, and keeps its encoding, its mark and its line ends. */
export function editUserFile(bytes: Uint8Array, edits: readonly LineEdit[]): Uint8Array {
  const encoding = detectEncoding(bytes);
  const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  // Each line holds the break before it, so a file that ends without one still does.
  let lines = [/^[^\r\n]*/.exec(text)?.[0] ?? '', ...(text.match(/(?:\r\n?|\n)[^\r\n]*/g) ?? [])];
  for (const { start, removed, added } of edits.toSorted((a, b) => b.start - a.start)) {
    const lineBreak = /^(?:\r\n?|\n)/.exec(lines[start] ?? lines[start - 1] ?? '')?.[0] ?? '\n';
    lines = lines.slice(0, start).concat(
      added.map((line) => lineBreak + line),
      lines.slice(start + removed),
    );
  }
  const edited = lines.join('');
  return encoding === 'utf-8' ? new TextEncoder().encode(edited) : encodeUtf16(edited, encoding === 'utf-16le');
}
