// Draws, simplifies, names and bisects random histories, and compares every line with real git's.
// HISTORY_RUNS and HISTORY_SEED make a longer or a different run.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runOnPlayground } from '../support/playground-shell.ts';
import { runOnRealShell } from '../support/real-shell.ts';
import { preamble } from '../support/transcript.ts';

const numRuns = Number(process.env.HISTORY_RUNS ?? 4);
const seed = Number(process.env.HISTORY_SEED ?? 1);

const commitPlan = fc.record({
  /** How far back each parent is. */
  parents: fc.oneof(
    { weight: 10, arbitrary: fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 1 }) },
    { weight: 6, arbitrary: fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 2, maxLength: 2 }) },
    { weight: 3, arbitrary: fc.array(fc.integer({ min: 1, max: 12 }), { maxLength: 5 }) },
  ),
  /** Which parent's files it starts from. */
  source: fc.nat(4),
  edits: fc.constantFrom('a', 'b', 'b', ''),
  /** Ties are common, as they are in a script. */
  secondsLater: fc.constantFrom(0, 0, 60),
  ref: fc.constantFrom('', '', '', 'branch', 'branch', 'tag -a -m release'),
});
type CommitPlan = typeof commitPlan extends fc.Arbitrary<infer Plan> ? Plan : never;

function buildHistory(plans: readonly CommitPlan[]): string[] {
  let time = 1_700_000_000;
  return plans.flatMap(({ parents: steps, source, edits, secondsLater, ref }, i) => {
    const parents = [...new Set(steps.filter((back) => back <= i).map((back) => `$c${i - back}`))];
    time += secondsLater;
    return [
      `export GIT_AUTHOR_DATE='${time} +0000' GIT_COMMITTER_DATE='${time} +0000'`,
      parents.length ? `git reset -q --hard ${parents[source % parents.length]}` : ':',
      edits ? `echo line ${i} >> ${edits}; git add ${edits}` : ':',
      `c${i}=$(git commit-tree ${parents.map((parent) => `-p ${parent} `).join('')}-m c${i} $(git write-tree))`,
      ref ? `git ${ref} r${i} $c${i}` : ':',
    ];
  });
}

const QUERIES = [
  'log --all --oneline',
  'log --all --graph --oneline --decorate --color',
  'log --all --graph --date-order --format=%s',
  'log --all --graph --pretty=short',
  'log --all --graph --oneline --stat',
  'log --graph -p --cc',
  'log --all --graph --first-parent --oneline',
  'log --all --graph --oneline --grep=1',
  'log --all --graph --oneline -S 1',
  'log --all --graph --oneline -- a',
  'log --oneline --parents -- b',
  'log --oneline --full-history -- a',
  'log --graph --oneline --full-history -- a',
  'log --all --graph --oneline --simplify-merges -- a',
  'log --all --graph --oneline --simplify-by-decoration',
  'log --graph --oneline --left-right --boundary HEAD...$other',
  'log --oneline $early..HEAD -- b',
  'log --oneline --ancestry-path $early..HEAD',
  'merge-base --all HEAD $other',
  'describe --always HEAD $other',
  'name-rev $early $other',
  'blame -s HEAD -- b',
  'bisect start HEAD $early',
  'bisect skip',
  'bisect good',
  'bisect bad',
];

test('random histories read as they do in real git', { timeout: 30_000 * numRuns }, async () => {
  const property = fc.asyncProperty(fc.array(commitPlan, { minLength: 12, maxLength: 24 }), async (plans) => {
    const last = plans.length - 1;
    const script = [
      preamble(`/tmp/random-history-${process.pid}`),
      'git init -q',
      ...buildHistory(plans),
      `git reset -q --hard $c${last}; other=$c${last - 1}; early=$c2`,
      ...QUERIES.map((query) => `echo '$ git ${query}'; git ${query}`),
      'rm -rf "$PWD" "$HOME"',
    ].join('\n');
    const expected = runOnRealShell(script);
    expect(expected).toMatch(new RegExp(`^[0-9a-f]{7} c${last}$`, 'm'));
    expect(await runOnPlayground(script)).toBe(expected);
  });
  await fc.assert(property, { seed, numRuns, endOnFailure: true, unbiased: true });
});
