import fc from 'fast-check';
import { expect, test } from 'vitest';
import { matchOutput } from '../../src/cram/matcher.ts';
import { escapeLine, unescapeLine } from '../../src/cram/notation.ts';
import { Playground } from '../../src/playground/playground.ts';
import { decode, encode } from '../../src/text/bytes.ts';

const matches = async (expected: string[], actual: string[]) =>
  (await matchOutput(expected, actual, { ellipsis: true })).matched;

test.each([
  [['a (?)', 'b'], ['b'], true],
  [['a (?)', 'b'], ['a', 'b'], true],
  [['a (?)', 'b'], ['b', 'a'], false],
  [['a (?)', 'a'], ['a'], true],
  [['x* (glob) (?)'], ['xy'], true],
  [['a (?)'], ['a (?)'], true],
  [['...', 'b', '...'], ['a', 'b', 'c', 'd'], true],
  [['...', 'b'], ['a', 'b', 'c'], false],
  [['...'], ['a', '[1]'], false],
  [['a{,2}\\Z (re)'], ['aa'], true],
  [['a|b (re)'], ['ab'], false],
])('%j against %j is %s', async (expected, actual, result) => {
  expect(await matches(expected, actual)).toBe(result);
});

test('outside lessons, three dots are only three dots', async () => {
  expect((await matchOutput(['...'], ['a'])).matched).toBe(false);
});

test('a mismatch keeps the patterns that matched and the optional lines', async () => {
  const { merged } = await matchOutput(
    ['gone', 'id * (glob)', 'maybe (?)', 'old'],
    ['new 1', 'new 2', 'id 7', 'new 3'],
  );
  expect(merged).toEqual(['new 1', 'new 2', 'id * (glob)', 'maybe (?)', 'new 3']);
});

test('catastrophic patterns end, with the right answer', async () => {
  const line = `${'a'.repeat(5000)}!`;
  expect(await matches(['(a+)+ (re)'], [line])).toBe(false);
  expect(await matches(['(a|aa)*! (re)'], [line])).toBe(true);
  expect(await matches([`${'*a'.repeat(50)}b (glob)`], [line])).toBe(false);
});

test('a bad regular expression is reported', async () => {
  const { badPatterns } = await matchOutput(['(x (re)', '(x)\\1 (re)'], ['x']);
  expect(badPatterns.map(({ problem }) => problem)).toEqual([
    { message: expect.stringContaining('missing )'), lacking: false },
    { message: expect.stringContaining('not in the playground'), lacking: true },
  ]);
});

test('cram names the line of a bad regular expression when asked to explain', async () => {
  const { output } = await new Playground().run("printf '  $ echo x\\n  (x (re)\\n' > a.t; CRAM_EXPLAIN=1 cram a.t");
  expect(output).toContain('a.t:2: bad regular expression: missing )');
});

test('escaping a line loses nothing', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => {
      const line = decode(bytes).replaceAll('\n', '');
      expect(escapeLine(line)).toMatch(/^[ -~]*$/);
      expect(encode(unescapeLine(escapeLine(line)))).toEqual(encode(line));
    }),
    { seed: 1 },
  );
});

test('whatever is expected, accepting the merged lines makes it match', async () => {
  const actual = fc.array(fc.constantFrom('a', 'b', 'ab', ''), { maxLength: 6 });
  const expected = fc.array(
    fc.constantFrom('a', 'b', 'a* (glob)', '.+ (re)', '( (re)', 'a (?)', '\\x61 (esc)', '...'),
    { maxLength: 6 },
  );
  await fc.assert(
    fc.asyncProperty(expected, actual, async (wanted, printed) => {
      const { merged } = await matchOutput(wanted, printed, { ellipsis: true });
      expect(await matches([...merged], printed)).toBe(true);
    }),
    { seed: 1, numRuns: 500 },
  );
});
