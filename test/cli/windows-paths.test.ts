import { posix, win32 } from 'node:path';
import { expect, test } from 'vitest';
import { playgroundPath, playgroundSpelling } from '../../src/cli/playground-paths.ts';
import { absolutePath, normalizePath } from '../../src/fs/path.ts';

const CWD = 'C:\\Users\\Ada\\my course';

test.each([
  ['tests\\test-a.t', 'tests/test-a.t'],
  ['.\\test-a.t#case', './test-a.t#case'],
  ['..\\other/test-a.t', '../other/test-a.t'],
  ['C:\\Users\\Ada\\test-a.t', '/C/Users/Ada/test-a.t'],
  ['c:/Users/Ada/tests/', '/C/Users/Ada/tests'],
  ['C:test-a.t', '/C/Users/Ada/my course/test-a.t'],
  ['\\tests', '/C/tests'],
  ['D:\\', '/D'],
  ['\\\\server\\share\\test-a.t', '/server/share/test-a.t'],
  ['\\\\?\\C:\\tests', '/C/tests'],
  ['\\\\?\\UNC\\server\\share\\tests', '/server/share/tests'],
])('on Windows, %s is passed on as %s, which leads to its copy', (written, spelling) => {
  expect(playgroundSpelling(written, CWD, win32)).toBe(spelling);
  expect(normalizePath(absolutePath(playgroundPath(CWD, win32), spelling))).toBe(
    playgroundPath(win32.resolve(CWD, written), win32),
  );
});

test('elsewhere, a backslash and a colon are part of a name', () => {
  expect(playgroundSpelling('c:\\a.t', '/home', posix)).toBe('c:\\a.t');
  expect(playgroundPath('/home/c:\\a.t', posix)).toBe('/home/c:\\a.t');
});
