import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileWildcard, escapeWildcard } from '../../src/text/wildcard.ts';

test.each([
  ['*.c', 'a/b.c', 'a.h'],
  ['?', '😀', 'ab'],
  ['[!a-c]', 'd', 'b'],
  ['[]a]', ']', 'b'],
  ['[!]]', 'a', ']'],
  ['[[]', '[', ']'],
  ['[a-]', '-', 'b'],
  ['[[:digit:]x]', '7', ':'],
  ['[a', '[a', 'a'],
  ['\\*', '*', 'a'],
  ['+(a|bc)d', 'abcad', 'd'],
  ['!(*.o)', 'a.c', 'a.o'],
  [`${'*a'.repeat(30)}b`, `${'a'.repeat(99)}b`, 'a'.repeat(99)],
])('%s matches %s but not %s', (pattern, yes, no) => {
  const wildcard = compileWildcard(pattern, { extended: true });
  expect([wildcard.matches(yes), wildcard.matches(no)]).toEqual([true, false]);
});

test('escaped text matches itself and nothing longer', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'a*?[]\\!@+(|)-') });
  const property = fc.property(texts, (text) => {
    const wildcard = compileWildcard(escapeWildcard(text), { extended: true });
    return wildcard.matches(text) && !wildcard.matches(`${text}a`);
  });
  fc.assert(property, { seed: 1 });
});
