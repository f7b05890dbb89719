import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { wildmatch } from '../../src/git/store/wildmatch.ts';

describe('wildmatch', () => {
  test.each([
    ['*.js', 'src/a.js', true, false],
    ['src/?.js', 'src/a.js', true, true],
    ['src?a.js', 'src/a.js', true, false],
    ['**/a', 'a', false, true],
    ['**/a', 'x/y/a', true, true],
    ['x/**/a', 'x/a', false, true],
    ['x/**/a', 'x/ya', false, false],
    ['x/**', 'x/y/a', true, true],
    ['x**a', 'x/y/a', true, false],
    ['[!a-c]', 'd', true, true],
    ['[^a-c]', 'b', false, false],
    ['[]a]', ']', true, true],
    ['[a-]', '-', true, true],
    ['[[:digit:]x]', '7', true, true],
    ['[[:nope:]]', 'n', false, false],
    ['[a', '[a', false, false],
    ['\\*', '*', true, true],
    ['\\*', 'a', false, false],
    ['a\\', 'a', false, false],
    ['caf?', 'café', false, false],
    ['caf??', 'café', true, true],
  ])('%s against %s', (pattern, text, plain, asPath) => {
    expect([wildmatch(pattern, text), wildmatch(pattern, text, { pathname: true })]).toEqual([plain, asPath]);
  });

  test('ignores case only when asked', () => {
    expect(wildmatch('[a-c]*.TXT', 'B.txt')).toBe(false);
    expect(wildmatch('[a-c]*.TXT', 'B.txt', { ignoreCase: true })).toBe(true);
  });

  test('finishes on a pattern that would make a backtracking matcher hang', () => {
    expect(wildmatch(`${'*a'.repeat(50)}*[b]`, 'a'.repeat(250))).toBe(false);
  });

  test('an escaped text matches itself, whatever it holds', () => {
    const texts = fc.string({ unit: fc.constantFrom(...'ab*?[]!-\\/:é') });
    fc.assert(
      fc.property(texts, (text) => wildmatch(text.replace(/[*?[\\]/g, '\\$&'), text, { pathname: true })),
      { seed: 1 },
    );
  });
});
