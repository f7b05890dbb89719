import { expect, test } from 'vitest';
import { checkFile } from '../../src/cram/check-code/languages.ts';
import { HOME, Playground } from '../../src/playground/playground.ts';

const problems = (name: string, text: string) =>
  (checkFile(name, text) ?? []).map(({ line, rule }) => `${line}: ${rule.message}`);

test.each([
  ['function f {', 'function'],
  ['true; source lib.sh', 'source'],
  ['pushd d', 'pushd'],
  ['let n=1', 'let'],
  ['echo $((1 + 2))', '$(( ))'],
  ['echo "$(ls)"', '$(...)'],
  ['cd "$PWD/d"', '$PWD'],
  ['echo $RANDOM', '$RANDOM'],
  ['if [ a == b ]; then :; fi', '=='],
  ["echo 'a\\nb'", 'printf'],
  ['sed -e s/a/b/ -i.bak f', 'sed -i'],
  ['echo `grep -iq a f`', 'grep -q'],
  ['LC_ALL=C grep -a a f', 'grep -a'],
  ['cat f | egrep -B2 a', 'grep -A'],
  ['head -c3 f', 'head -c'],
  ['ls -lR', 'ls -R'],
  ['diff -Nru a b', 'diff -N'],
  ["tr 'a-z' 'A-Z'", "'tr'"],
])('the shell line %s is unportable', (line, words) => {
  expect(problems('a.sh', `true\n${line}\n`)).toEqual([expect.stringMatching(/^2: /)]);
  expect(problems('a.t', `Prose\n  $ ${line}\n`)).toEqual([expect.stringContaining(words)]);
});

test.each([
  "echo '$(ls) $RANDOM' \\$PWD # source x",
  'hg grep -a x; git diff -N; echo source lib.sh',
  'grep -e -q f; grep -- -A f; sed -n /i/p f',
  "tr -d '\\r'; tr '[:lower:]' '[:upper:]'",
  'x=`(echo a; echo b)`; [ a = b ]',
  "printf 'a\\nb'; echo \"it's $PWDS\"",
  "cat > notes <<EOF\nsource $RANDOM\n\tit's data\nEOF",
])('the shell text %s is fine', (text) => {
  expect(problems('a.sh', text)).toEqual([]);
});

test.each([
  ['f(a,b)', 'after a comma'],
  ['f( a)', 'inside ()'],
  ['x = 1+2', 'around the operator'],
  ['x=1', 'around ='],
  ["x is not 'a'", 'identity'],
  ['except:', 'bare'],
  ['del(x)', 'keyword'],
  ['_(b"a %s"\n  % x)', 'outside _()'],
  ['x = 1 + \\\n    2', 'backslash'],
  ['"""Why."""\npass', 'needless'],
])('the Python %j is untidy', (code, words) => {
  expect(problems('a.py', code)).toEqual([expect.stringContaining(words)]);
});

test.each([
  'x = "1+2,3" # f( a,b ) is 1',
  'x = """\nexcept:\n\tf( a ) \\\n"""',
  "x = 'it\\'s,a' + r'\\\\'",
  'f(a=1, *b, **c)[1:-1] is None; y = (1e-5, -x,)',
  'f(  # why\n    a=1,\n)',
  'if x:\n    # nothing yet\n    pass\nelse:\n    pass\ny = _("a %s") % x',
])('the Python %j is fine', (code) => {
  expect(problems('a.py', code)).toEqual([]);
});

test('code inside a test is checked in its own language, and prose, output and data are not', () => {
  const lines = [
    'source $(prose)',
    '  >>> x = (1,2)',
    '  $ cat > ext.py <<EOF',
    '  > f(a,b)',
    '  > EOF',
    '  source $(output)',
    '  $ "$PYTHON" <<EOF',
    '  > f(a,b)',
    '  > EOF',
    '  $ cat <<EOF > hook.sh',
    '  > source x',
    '  > EOF',
    '  $ "$PYTHON" reads.py <<EOF',
    '  > a,b',
    '  > EOF',
    '  $ cat > bad.py <<NO_CHECK_EOF',
    '  > f(a,b)',
    '  > NO_CHECK_EOF',
    '\tindented',
  ];
  expect(checkFile('a.t', lines.join('\n'))?.map(({ line }) => line)).toEqual([2, 4, 8, 11, 19]);
});

test.each([
  [
    'a.t',
    "a.t:2:\n >   $ source x; pushd y\n 'source' is bash only; use '.'\n 'pushd' and 'popd' are bash only; use 'cd'\n",
  ],
  [
    '-p1 --nolineno a.t',
    "a.t:0:\n >   $ source x; pushd y\n 'source' is bash only; use '.'\n (too many errors, giving up)\n",
  ],
  [
    '--warn --per-file 1 a.t',
    'a.t:1:\n >   $ cd $PWD\n warning: not every shell keeps $PWD up to date; use `pwd`\n (too many errors, giving up)\n',
  ],
])('check-code %s', async (args, output) => {
  const playground = new Playground();
  playground.volume.writeFile(`${HOME}/a.t`, '  $ cd $PWD\n  $ source x; pushd y\n');
  expect(await playground.run(`check-code ${args}`)).toEqual({ output, exitCode: 1 });
});
