import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compilePosixRegex, RegexSyntaxError } from '../../src/text/posix-regex.ts';

const extended = (pattern: string, flags?: string): RegExp => compilePosixRegex(pattern, { syntax: 'extended', flags });

const patterns = fc.letrec<{ pattern: string }>((tie) => ({
  pattern: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom('a', 'b', '.', '[ab]', 'c?'),
    fc.tuple(tie('pattern'), tie('pattern')).map(([a, b]) => a + b),
    fc.tuple(tie('pattern'), tie('pattern')).map(([a, b]) => `(${a}|${b})`),
    fc
      .tuple(tie('pattern'), tie('pattern'), fc.constantFrom('*', '+', '?', '{1,2}'))
      .map(([a, b, repeat]) => `(${a}|${b})${repeat}`),
  ),
})).pattern;

test('finds the leftmost match, and the longest one there', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), maxLength: 6 });
  const property = fc.property(patterns, texts, (pattern, text) => {
    const whole = new RegExp(`^(?:${pattern})$`);
    const places = Array.from({ length: text.length + 1 }, (_, at) => at);
    const spans = places.flatMap((start) =>
      places
        .slice(start)
        .reverse()
        .map((end) => [start, end]),
    );
    const match = extended(pattern).exec(text);
    expect(match ? [match.index, match.index + match[0].length] : undefined).toEqual(
      spans.find((span) => whole.test(text.slice(...span))),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('gives up on patterns that would take a backtracking engine for ever', () => {
  for (const pattern of ['(a*)*b', '(a|aa)+$b', '.*.*.*.*.*.*.*.*b'])
    expect(extended(pattern).test('a'.repeat(2000))).toBe(false);
});

test('serves the string methods, with groups', () => {
  expect('abcd ab'.replace(extended('(a|ab)(c|bcd)?', 'g'), '<$1,$2>')).toBe('<a,bcd> <ab,>');
  expect(Array.from('x12y345'.matchAll(extended('[0-9]|[0-9]+', 'g')), ([match]) => match)).toEqual(['12', '345']);
});

test('any text is a pattern or a syntax error', () => {
  const noise = fc.string({ unit: fc.constantFrom(...'a1,-^$.*+?|\\(){}[]:=é', '[:alpha:]'), maxLength: 12 });
  const property = fc.property(noise, fc.constantFrom('basic', 'extended', 'fixed', 'perl'), (pattern, syntax) => {
    try {
      compilePosixRegex(pattern, { syntax }).test('a1 é');
    } catch (error) {
      expect(error).toBeInstanceOf(RegexSyntaxError);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
