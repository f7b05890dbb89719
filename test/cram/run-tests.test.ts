import { expect, test } from 'vitest';
import { HOME, Playground } from '../../src/playground/playground.ts';
import { PYTHON_HOST } from '../support/python.ts';

const START = 'running 1 tests using 1 parallel processes \n';

function withTests(tests: Record<string, string>): Playground {
  const playground = new Playground({ host: PYTHON_HOST });
  for (const [name, text] of Object.entries(tests)) playground.volume.writeFile(`${HOME}/${name}`, text);
  return playground;
}

const runOne = (text: string) => withTests({ 'test-a.t': text }).run('run-tests');

// Mercurial 6.3.2's own runner gives the same verdict on each of these.
test.each([
  ['  $ pwd; echo $HOME/a\n  $TESTTMP\n  $TESTTMP/? (glob)\n', true],
  ['  $ echo $HGUSER $TESTNAME $LOCALIP:$HGPORT1\n  test test-a.t $LOCALIP:$HGPORT1\n', true],
  ['  $ grep merge $HGRCPATH\n  merge = internal:merge\n  mergemarkers = detailed\n', true],
  ["  $ printf 'a\\tb\\n\\377'\n  a\tb\n  \\xff (no-eol) (esc)\n", true],
  ["  $ printf 'a/b\\rc\\r\\n'\n  ?/b\\r (no-eol) (glob) (esc)\n  c\\r (esc)\n", true],
  ['  $ echo b\n  a (?)\n  b\n  c* (glob) (?)\n', true],
  ['  $ echo a; echo b\n  b (?)\n  a (?)\n', false],
  ['  $ echo a\n  b (windows !)\n  . (re) (no-windows symlink !)\n', true],
  ['  $ true\n  a (symlink !)\n', false],
  ['  $ echo a\n  a (windows !)\n', false],
  ['  $ false\n  [*] (glob)\n', false],
  ['#if windows\n  $ false\n  never\n#else\n  $ x=1\n#endif\n# prose\n  $ echo $x\n  1\n', true],
  ['  $ cd nowhere 2>/dev/null\n  $ exit 3\n', false],
  ['  $ cat\n  $ echo after\n  after\n', true],
])('%j passes: %s', async (text, passes) => {
  const { output, exitCode } = await runOne(text);
  expect(output).toMatch(new RegExp(`# Ran 1 tests, 0 skipped, ${passes ? 0 : 1} failed.\n$`));
  expect(exitCode).toBe(passes ? 0 : 1);
});

test.each([
  [
    'hg has a fixed user and date, and detailed exit codes',
    [
      '$ hg init r; cd r; echo a > a',
      '$ hg commit -qAm "add a"',
      '$ hg id',
      '1f0dee641bb7 tip',
      '$ hg up -q nowhere 2>/dev/null',
      '[10]',
    ],
  ],
  ['$PYTHON runs', ['$ "$PYTHON" -c "print(6 * 7)"', '42']],
  [
    'inline Python echoes values, and keeps variables until a shell command',
    [
      '>>> x = "$HGUSER"',
      '>>> for n in (1, 2):',
      '...     x * n',
      "'test'",
      "'testtest'",
      '$ true',
      '>>> x',
      `NameError("name 'x' is not defined")`,
    ],
  ],
  ['inline Python has an exit code', ['>>> import sys', '>>> sys.exit(3)', '[3]', '$ echo on', 'on']],
])('%s', async (_, lines) => {
  expect((await runOne(lines.map((line) => `  ${line}\n`).join(''))).output).toBe(
    `${START}.\n# Ran 1 tests, 0 skipped, 0 failed.\n`,
  );
});

test('a failure shows a diff and leaves an .err file, until -i accepts it', async () => {
  const playground = withTests({ 'test-a.t': '  $ pwd\n' });
  const diff = `\n--- ${HOME}/test-a.t\n+++ ${HOME}/test-a.t.err\n@@ -1 +1,2 @@\n   $ pwd\n+  $TESTTMP\n`;
  expect((await playground.run('run-tests')).output).toBe(
    `${START}${diff}\nERROR: test-a.t output changed\n!\nFailed test-a.t: output changed\n# Ran 1 tests, 0 skipped, 1 failed.\n`,
  );
  expect((await playground.run('echo n | run-tests -i >/dev/null; tail -qn1 test-a.t*')).output).toBe(
    '  $ pwd\n  $TESTTMP\n',
  );
  expect(await playground.run('echo y | run-tests -i')).toEqual({
    output: `${START}${diff}Accept this change? [y/N] .\n# Ran 1 tests, 0 skipped, 0 failed.\n`,
    exitCode: 0,
  });
  expect((await playground.run('cat test-a.t*; ls /tmp')).output).toBe('  $ pwd\n  $TESTTMP\n');
});

test('accepting keeps patterns, conditional lines and the branch not taken', async () => {
  const text = (last: string) =>
    `#if false\n  $ old\n  text\n#endif\n  $ echo a; echo b\n  ? (glob)\n  w (windows !)\n  ${last}\n  z (?)\n`;
  const { output } = await withTests({ 'test-a.t': text('wrong') }).run('yes | run-tests -i >/dev/null; cat test-a.t');
  expect(output).toBe(text('b'));
});

test('-f stops at the first failure, -r reruns the failed, and the longest test goes first', async () => {
  const playground = withTests({ 'test-a.t': '  $ false\n', 'test-b.t': '  $ false\n\n', 'test-c.t': '', 'd.t': '' });
  expect((await playground.run('run-tests -nf')).output).toContain('\nFailed test-b.t: output changed\n# Ran 1 tests');
  expect((await playground.run('run-tests -r --list-tests')).output).toBe('test-b.t\n');
  expect((await playground.run('run-tests -n')).output).toContain('\n!!.\n');
});

test('a test runs once for each combination of its cases', async () => {
  const playground = withTests({
    'test-a.t': '#testcases a b\n#testcases x y\n#if b no-x\n  $ echo $TESTCASE\n#endif\n  $ true\n',
  });
  expect((await playground.run('run-tests -n; tail -n3 test-a.t#b#y.err')).output).toContain(
    '...!\nFailed test-a.t#b#y: output changed\n# Ran 4 tests, 0 skipped, 1 failed.\n  b#y\n',
  );
  expect((await playground.run('run-tests test-a.t#x')).output).toContain('# Ran 2 tests, 0 skipped, 0 failed.');
});

test.each([
  ['#require serve\n  $ false\n', 'Skipped test-a.t: missing feature: serve\n# Ran 0 tests, 1 skipped, 0 failed.'],
  ['#require no-symlink\n', 'Skipped test-a.t: system supports symlink'],
  ['  $ echo skipped: no luck; exit 80\n', 'Skipped test-a.t: no luck'],
  ['#if simlink\n#endif\n', 'Failed test-a.t: unknown feature: simlink'],
  ['\n#if true\n', 'Failed test-a.t: line 2: #if has no #endif'],
  ['#if true\n#if true\n', 'Failed test-a.t: line 2: #if cannot be nested'],
  ['#else\n', 'Failed test-a.t: line 1: #else has no #if'],
  ['  $ exit 3\n', 'Failed test-a.t: returned error code 3'],
  ['  $ echo a\n  ( (re)\n', 'test-a.t:2: bad regular expression'],
  ['#testcases a b c d\n'.repeat(5), 'more than 1000 combinations'],
])('%j is explained', async (text, message) => {
  expect((await runOne(text)).output).toContain(message);
});
