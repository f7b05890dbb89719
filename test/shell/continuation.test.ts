import { expect, test } from 'vitest';
import { needsMoreInput } from '../../src/shell/shell.ts';

test.each([
  'echo "a',
  "echo it's",
  'echo `a',
  'echo $(a',
  'echo ${a',
  'echo a \\',
  'echo a \\\nb \\',
  'a |',
  'a &&',
  'a || # why',
  'if a; then',
  'if a; then b; else',
  'for i in 1 2',
  'for i',
  'while a; do\n b',
  'case x in',
  'case x in a) b;;',
  'f()',
  'f() {',
  '(',
  '{ a }',
  'a=(1',
  '[[ a &&',
  'cat <<END',
  'cat <<END\ntext\n END',
  'cat <<A <<B\nA',
])('%j goes on', (source) => {
  expect(needsMoreInput(source)).toBe(true);
});

test.each([
  '',
  '# note',
  'echo a # ends in \\',
  'echo a\\\\',
  "echo 'a\\'",
  'echo a \\\n',
  'cat <<END\ntext\nEND',
  'cat <<-END\n\ttext\n\tEND',
  'echo $((1 << 2))',
  'cat <<< word',
  'fi',
  'echo >',
  'git add <file>',
  'a | | b',
  'if a; then fi',
  'for i in 1; echo',
  'print("hi")',
])('%j is ready to run, or to be refused', (source) => {
  expect(needsMoreInput(source)).toBe(false);
});
