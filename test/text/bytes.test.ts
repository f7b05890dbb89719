import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareBytewise, decode, encode } from '../../src/text/bytes.ts';
import { decodeUserFile, UnreadableText } from '../../src/text/user-file.ts';

test('any bytes survive being held as a string', () => {
  const mixed = fc.array(fc.oneof(fc.uint8Array({ maxLength: 4 }), fc.string({ unit: 'binary' }).map(encode)));
  fc.assert(
    fc.property(mixed, (pieces) => {
      const bytes = new Uint8Array(Buffer.concat(pieces));
      expect(encode(decode(bytes))).toEqual(bytes);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('strings sort as their UTF-8 does', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), fc.string({ unit: 'binary' }), (a, b) => {
      expect(Math.sign(compareBytewise(a, b))).toBe(Buffer.compare(encode(a), encode(b)));
    }),
    { seed: 1, numRuns: 500 },
  );
  expect(compareBytewise('\uffee', '😀')).toBeLessThan(0);
});

test.each([
  ['a BOM', Buffer.from('\ufeffcafé\nb\n')],
  ['CRLF', Buffer.from('café\r\nb\r\n')],
  ['no final newline', Buffer.from('café\nb')],
  ['UTF-16 with a mark', Buffer.from('\ufeffcafé\r\nb\r\n', 'utf16le')],
  ['UTF-16 without one', Buffer.from('café\nb\n', 'utf16le').swap16()],
])('a file with %s reads like a clean one', (_, bytes) => {
  expect(decodeUserFile(bytes)).toBe('café\nb\n');
});

test('a legacy code page is refused with its line', () => {
  const read = () => decodeUserFile(Buffer.from('a\ncafé\n', 'latin1'));
  expect(read).toThrow(UnreadableText);
  expect(read).toThrow(expect.objectContaining({ line: 2, message: expect.stringContaining('not valid UTF-8') }));
});
