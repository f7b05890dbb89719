import { expect, test } from 'vitest';
import { flagsOf, parseOptions } from '../../src/shell/options.ts';

const TABLE = {
  all: ['-a, --all', ''],
  amend: ['--amend', ''],
  message: ['-m, --message <msg>', ''],
  untracked: ['-u, --untracked-files[=<mode>]', ''],
  count: ['-n, -<n>, --max-count <n>', ''],
  noVerify: ['--no-verify', ''],
} as const;
const parse = (line: string) => parseOptions(TABLE, line.split(' '), { negation: true, lacking: '-S --gpg-sign' });

test('bundles, attached values and operands between options', () => {
  const options = parse('one -amfirst two --mess=second -m third -uno -12 -- -a');
  expect(options.has('all')).toBe(true);
  expect(options.values('message')).toEqual(['first', 'second', 'third']);
  expect([options.value('untracked'), options.value('count')]).toEqual(['no', '12']);
  expect([options.beforeSeparator, options.afterSeparator]).toEqual([['one', 'two'], ['-a']]);
});

test('an optional value is never taken from the next word', () => {
  const options = parse('-u all');
  expect([options.has('untracked'), options.value('untracked'), options.operands]).toEqual([true, undefined, ['all']]);
});

test('negation works both ways, and the last word wins', () => {
  const options = parse('--all --no-all --no-verify --verify -m a --no-message');
  expect([options.flag('all'), options.flag('noVerify'), options.flag('amend')]).toEqual([false, false, undefined]);
  expect(options.values('message')).toEqual([]);
});

test.each([
  ['--frob', 'unknown'],
  ['-az', 'unknown'],
  ['--a', 'ambiguous'],
  ['-m', 'missing-value'],
  ['--all=1', 'unexpected-value'],
  ['-amend', 'single-dash'],
  ['-aS', 'lacking'],
  ['--gpg', 'lacking'],
])('%s is refused as %s', (line, problem) => {
  expect(() => parse(line)).toThrow(expect.objectContaining({ problem }));
});

test('completion offers every flag that can be typed', () => {
  expect(flagsOf({ count: TABLE.count, untracked: TABLE.untracked })).toEqual([
    '-n',
    '--max-count',
    '-u',
    '--untracked-files',
  ]);
});
