import { expect, test } from 'vitest';
import { openDocument } from '../../src/ui/editor/document.ts';

test.each([
  ['CRLF stays CRLF', 'a\r\nb\r\n', 'new\na\nb\n', 'new\r\na\r\nb\r\n'],
  ['mixed line ends stay as they are', 'a\r\nb\n', 'new\na\r\nb\n', 'new\na\r\nb\n'],
  ['an edited file gets its final newline', '', 'new', 'new\n'],
  ['an untouched file gets nothing', 'a\r\nb', 'a\nb', 'a\r\nb'],
  ['an emptied file is empty', 'a\n', '', ''],
])('%s', (_name, original, edited, saved) => {
  expect(openDocument(original).toFile(edited)).toBe(saved);
});
