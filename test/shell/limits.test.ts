import { expect, test } from 'vitest';
import { Playground } from '../../src/playground/playground.ts';

const nest = (open: string, middle: string, close: string): string => open.repeat(5000) + middle + close.repeat(5000);

test.each([
  ['a function that calls itself', 'f() { f; f; }; f', '1000 nested calls'],
  ['recursion through substitution', 'f() { echo $(f) $(f); }; f', '1000 nested calls'],
  ['a script that runs itself', 'echo ./s > s; chmod +x s; ./s', '1000 nested calls'],
  ['a file that sources itself', 'echo . s > s; . s', '1000 nested calls'],
  ['recursion through eval', "x='eval $x'; eval $x", '1000 nested calls'],
  ['recursion through pipes', 'f() { f | f; }; f', '256 commands at once'],
  ['a long sequence', 'echo {1..999999999}', '200000 words'],
  ['a product of sequences', 'echo {1..999}{1..999}{1..999}', '200000 words'],
  ['a doubling string', 'x=a; while :; do x=$x$x; done', '16 MB of text'],
  ['a wide field', 'printf %999999999s a', '16 MB of text'],
  ['nested substitutions', `echo ${nest('$(', '', ')')}`, '256 levels of nesting'],
  ['nested groups', nest('{ ', ':', '; }'), '256 levels of nesting'],
  ['nested braces', `echo ${nest('{a,', '', '}')}`, '200 levels of nesting'],
  ['nested arithmetic', `let '${nest('(', '1', ')')}'`, '200 levels of nesting'],
])('%s is refused once, and the next command works', async (_, source, limit) => {
  const playground = new Playground();
  const { output, exitCode } = await playground.run(source);
  expect(output).toBe(`bash: more than ${limit}, which is the playground's limit\n`);
  expect(exitCode).not.toBe(0);
  expect(await playground.run('echo fine | cat')).toEqual({ output: 'fine\n', exitCode: 0 });
});

test.each([
  ['sleep 1 &', 'running a command in the background with &'],
  ['coproc cat', 'coproc'],
  ['fg', 'fg: this builtin'],
  ['set -m', 'set: -m'],
  ['shopt -s autocd', 'shopt: the option autocd'],
  ['trap : DEBUG', 'trap: the DEBUG trap'],
])('%j says that the playground lacks it', async (source, what) => {
  const { output, exitCode } = await new Playground().run(source);
  expect(output).toContain(`bash: ${what} is not available in this playground`);
  expect(exitCode).not.toBe(0);
});
