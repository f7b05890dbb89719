import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COREUTILS } from '../../src/coreutils/index.ts';
import { Playground } from '../../src/playground/playground.ts';
import { flagsOf } from '../../src/shell/options.ts';
import { singleQuote } from '../../src/text/escapes.ts';

test.each([
  'yes > /dev/null',
  'yes | grep n',
  'yes | sed d',
  'yes | tail -1',
  'yes | uniq',
  'yes | awk 0',
  'seq inf | wc',
  'cat /dev/zero | sha1sum',
  "echo | sed ':a;ba'",
  "awk 'BEGIN { while (1); }'",
  'sleep 1d',
])('Ctrl-C stops %s', async (source) => {
  const keyboard = new AbortController();
  setTimeout(() => keyboard.abort(), 20);
  expect((await new Playground().run(source, keyboard.signal)).exitCode).toBe(130);
});

test.each([
  'sort /dev/zero',
  "echo x | sed ':a;G;h;ba'",
  'awk \'BEGIN { s = "x"; while (1) s = s s }\'',
  "awk 'function f() { f() } BEGIN { f() }'",
  'awk "BEGIN { print $(printf "(%.0s" {1..5000}) }"',
  "find $(printf '! %.0s' {1..5000}) -true",
])('%s meets a stated limit', async (source) => {
  expect((await new Playground().run(source)).output).toContain("the playground's limit");
});

test.each([
  ['touch a; ln a b', 'hard links are not available in this playground'],
  ['tail -f x', "tail: option '-f' is not available in this playground"],
  ['find -user me', "'-user' is not available in this playground"],
  ['man git-rebase', "Try 'git help rebase'."],
  ['wc --help', '-l, --lines'],
])('%s explains itself', async (source, message) => {
  expect((await new Playground().run(source)).output).toContain(message);
});

const ENDLESS = ['yes', 'sleep'];
const WORDS = [
  '',
  '-',
  '--',
  '.',
  '0',
  '1',
  '-1',
  '3,1',
  'a',
  'file',
  'folder',
  'link',
  'loop',
  'no/such',
  '[',
  '\\',
  '%',
  '{',
  'é',
  'constructor',
];

test.each([...COREUTILS].filter(([name]) => !ENDLESS.includes(name)))(
  '%s answers any arguments without hitting a bug',
  async (name, load) => {
    const words = fc.array(fc.constantFrom(...WORDS, ...flagsOf((await load()).options ?? {})), { maxLength: 4 });
    const prepared = new Playground();
    await prepared.run(
      'mkdir folder; seq 3 > file; cp file folder; ln -s .. folder/up; ln -s file link; ln -s loop loop',
    );
    const world = prepared.capture();
    const property = fc.asyncProperty(words, async (args) => {
      const running = new Playground({ world }).run(`echo a b | ${name} ${args.map(singleQuote).join(' ')}`);
      await expect(running).resolves.toHaveProperty('exitCode');
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  },
);
