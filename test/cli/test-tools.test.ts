import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { dojo, folderWith } from '../support/cli.ts';

const ending = (failed: number) => expect.stringMatching(new RegExp(`# Ran 1 tests, 0 skipped, ${failed} failed.\n$`));

describe.each(['cram', 'run-tests'])('%s', (tool) => {
  test('finds fixtures beside a test, and writes back none of its changes', () => {
    const folder = folderWith({
      'tests/data': 'hello\n',
      'tests/test-a.t': '  $ cat "$TESTDIR/data"\n  hello\n  $ rm "$TESTDIR/data"; touch "$TESTDIR/new"\n',
    });
    expect(dojo(folder, [tool, 'tests'])).toEqual({ stdout: ending(0), stderr: '', status: 0 });
    expect(readdirSync(join(folder, 'tests')).sort()).toEqual(['data', 'test-a.t']);
  });

  test('leaves a real .err file, which -i turns into the test', () => {
    const folder = folderWith({ 'test-a.t': '  $ echo a\n' });
    expect(dojo(folder, [tool, 'test-a.t'])).toMatchObject({ stdout: ending(1), status: 1 });
    expect(readFileSync(join(folder, 'test-a.t.err'), 'utf8')).toBe('  $ echo a\n  a\n');
    dojo(folder, [tool, '-i', 'test-a.t'], 'y\n');
    expect(readFileSync(join(folder, 'test-a.t'), 'utf8')).toBe('  $ echo a\n  a\n');
    expect(readdirSync(folder)).toEqual(['test-a.t']);
  });

  test('reads a test saved on Windows', () => {
    const folder = folderWith({ 'test-a.t': '\ufeff  $ echo a\r\n  b' });
    expect(dojo(folder, [tool, 'test-a.t']).stdout).toContain('   $ echo a\n-  b\n+  a\n');
  });
});

test('run-tests takes the current folder, and keeps an .err file for each failed case', () => {
  const folder = folderWith({ 'test-a.t': '#testcases x y\n  $ echo $TESTCASE\n  x\n' });
  expect(dojo(folder, ['run-tests']).stdout).toContain('# Ran 2 tests, 0 skipped, 1 failed.');
  expect(readdirSync(folder).sort()).toEqual(['test-a.t', 'test-a.t#y.err']);
  expect(dojo(folder, ['run-tests', '-r'])).toMatchObject({ stdout: ending(1), status: 1 });
  expect(dojo(folder, ['run-tests', 'test-a.t#x'])).toMatchObject({ stdout: ending(0), status: 0 });
});

test('check-code reports on real files, named as arguments or on standard input', () => {
  const folder = folderWith({ 'good.py': 'f(a, b)\n', 'd/bad.py': 'f(a,b)\n' });
  const report = { stdout: 'd/bad.py:1:\n > f(a,b)\n put a space after a comma\n', stderr: '', status: 1 };
  expect(dojo(folder, ['check-code', 'good.py'])).toEqual({ stdout: '', stderr: '', status: 0 });
  expect(dojo(folder, ['check-code', 'good.py', 'd/bad.py'])).toEqual(report);
  expect(dojo(folder, ['check-code', '-'], 'good.py\nd/bad.py\n')).toEqual(report);
});
