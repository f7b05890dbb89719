import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileRegex } from '../../src/cram/regex.ts';

const PIECES =
  String.raw`a a b 1 - . .* * + ? *? {2} {1,2} {,1} { } | ( ( ) ) (?: (?=a) (?!.*b) (?<=a) [ab] [^a] [a-c] []a] [b-a] [\d-] [ ] ^ $ \d \W \s \b \. \- \x61 \q \Z`.split(
    ' ',
  );
const LINES = ['', 'a', 'b', 'ab', 'aa', 'ba', 'a1', 'a-b', 'a b', 'aab', '1', ']', '{', '.'];
const PYTHON = `
import json, re, sys, warnings
warnings.simplefilter('ignore')
patterns, lines = json.load(sys.stdin)
def verdict(pattern):
    try: return [bool(re.fullmatch(pattern, line)) for line in lines]
    except re.error: return 'bad'
print(json.dumps([verdict(pattern) for pattern in patterns]))`;

test("random patterns match, or are refused, as by Python's re", () => {
  const arbitrary = fc
    .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 5 })
    .map((pieces) => pieces.join(''));
  const patterns = fc.sample(arbitrary, { seed: 1, numRuns: 5000 });
  const theirs = JSON.parse(
    execFileSync('python3', ['-c', PYTHON], { input: JSON.stringify([patterns, LINES]), encoding: 'utf8' }),
  );
  const compiled = patterns.map((pattern, i) => ({ pattern, ours: compileRegex(pattern), theirs: theirs[i] }));
  const judged = compiled.filter(({ ours }) => typeof ours === 'function' || !ours.lacking);
  expect(judged.length).toBeGreaterThan(4500);
  for (const { pattern, ours, theirs } of judged)
    expect(typeof ours === 'function' ? LINES.map(ours) : 'bad', pattern).toEqual(theirs);
});
