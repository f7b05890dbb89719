import { expect, test } from 'vitest';
import { parseLesson } from '../../src/lesson/parse.ts';
import { playgroundRunner } from '../../src/lesson/runner.ts';
import { findUpdates } from '../../src/lesson/update.ts';
import { verifyLesson } from '../../src/lesson/verify.ts';
import { SYSTEM_HOST } from '../../src/playground/playground.ts';
import { decodeUserFile, editUserFile } from '../../src/text/user-file.ts';
import { block, lesson } from '../support/sample-lesson.ts';

const runner = playgroundRunner(SYSTEM_HOST);

/** Also proves the result. */
async function update(file: Uint8Array | string): Promise<Buffer> {
  const bytes = Buffer.from(file);
  const updated = editUserFile(bytes, await findUpdates(decodeUserFile(bytes), runner));
  expect(await verifyLesson(parseLesson(decodeUserFile(updated)), runner)).toEqual([]);
  return Buffer.from(updated);
}

test('checks and solutions are filled in, with a pattern for each id', async () => {
  const written = (state: string[], output: string[]) =>
    lesson(
      block('cram setup', '$ git init shop && cd shop'),
      '## Commit',
      block('cram check "Committed"', '$ git log --oneline', ...state),
      block('cram output "Seen"', '$ git commit *', ...output),
      block('cram solution', '$ git commit --allow-empty -m One', ...output),
    );
  expect(String(await update(written(['stale'], [])))).toBe(
    written(['* One (glob)'], ['[main (root-commit) *] One (glob)']),
  );
});

test('lines that match stay as they are written', async () => {
  const written = (last: string) =>
    `  $ printf 'abc\\n12\\n1234abc\\nnew\\n'\n  a* (glob)  \n  \\d+ (re)\n  abcdef0\n  ${last}\n`;
  expect(String(await update(written('old')))).toBe(written('new'));
});

test('output that a lesson would misread is escaped', async () => {
  const command = "$ printf '%s\\n' '$ a' '> b' '```' ... 'c (?)' $'\\a'";
  const written = (...lines: string[]) => lesson('## Print', block('cram solution', command, ...lines));
  expect(String(await update(written()))).toBe(
    written(...['\\x24 a', '\\x3e b', '\\x60``', '...', 'c (?)', '\\x07'].map((line) => `${line} (esc)`)),
  );
});

test('a failing setup is reported, not written down', async () => {
  await expect(update(lesson(block('cram setup', '$ cd nowhere'), '## A'))).rejects.toMatchObject({ line: 7 });
});

test.each<[string, (text: string) => Buffer]>([
  ['CRLF and a BOM', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['no final newline', (text) => Buffer.from(text.trimEnd())],
  ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE without a mark', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['mixed line ends', (text) => Buffer.from(text.replace('\n', '\r\n'))],
])('a file keeps %s', async (_, save) => {
  expect(await update(save('Café 🥐\n\n  $ seq 2\n'))).toEqual(save('Café 🥐\n\n  $ seq 2\n  1\n  2\n'));
});
