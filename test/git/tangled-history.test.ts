// Walks, draws and bisects seeded histories that are full of merges and octopuses, and compares with real git.
// TANGLES=200 gives a longer run and prints the figures.
import { test } from 'vitest';
import { Author } from '../diff/source-edits.ts';
import { expectAgreement, seedsFor } from '../support/agreement.ts';

const CASES = Number(process.env.TANGLES ?? 5);
const COMMITS = 60;

/** Makes a repository with commits `$c0` and up, each on a branch of its own, and file `f` changed now and then. */
function buildHistory(author: Author): string {
  const [furthestBack, mergeShare] = [author.pick([3, 6, 12, 30]), author.pick([2, 8, 12])];
  let time = 1_700_000_000;
  const commits = Array.from({ length: COMMITS }, (_, i) => {
    const kind = author.below(20);
    const count = kind >= mergeShare ? Number(kind < 19) : author.pick([2, 2, 2, 3, 3, 4, 6]);
    const parents = new Set(Array.from({ length: count }, () => i - 1 - author.below(furthestBack)));
    const flags = [...parents].flatMap((parent) => (parent < 0 ? [] : `-p $c${parent}`));
    time += author.pick([0, 60, 60]);
    return `export GIT_AUTHOR_DATE='${time} +0000' GIT_COMMITTER_DATE='${time} +0000'
      c${i}=$(git commit-tree ${flags.join(' ')} -m c${i} $t${author.below(2)}); echo $c${i} > .git/refs/heads/b${i}`;
  });
  return `cd; rm -rf r; git init -q -b b${COMMITS - 1} r; cd r; git config user.name A; git config user.email a@example.com
    t0=$(git write-tree); echo > f; git add f; t1=$(git write-tree)\n${commits.join('\n')}`;
}

const GRAPHS = `git log --all --graph --color --oneline
  git log --all --graph --color --date-order --format=%s
  git log --all --graph --color --date-order --pretty=short --name-only
  git log --all --graph --date-order --format='%s%n%h'
  git log --all --graph --color --date-order --oneline --diff-filter=A -m
  git -c log.graphColors=red,blue,green log --graph --color --oneline --boundary $c20..`;

const WALKS = `git log --oneline --left-right --boundary $c58...$c59
  git log --oneline --ancestry-path $c20..
  git log --oneline --all --full-history -- f
  git log --oneline --boundary --skip 2 -4
  git rev-list --count $c59 $c58 ^$c40 ^$c41
  git merge-base --all $c58 $c59 | sort
  git merge-base --independent $c30 $c45 $c57 $c58 $c59
  git branch --contains $c30`;

function bisections(author: Author): string {
  const runs = ['', '', '', '--first-parent', '-- f'].map((flags) => {
    const [before, paths] = flags === '-- f' ? ['', flags] : [flags, ''];
    const verdicts = author.pick([
      ['good', 'bad'],
      ['good', 'bad', 'skip', 'skip'],
    ]);
    const steps = Array.from({ length: 7 }, () => `git bisect ${author.pick(verdicts)}`);
    const ends = `$c${COMMITS - 1 - author.below(10)} $c${author.below(15)}`;
    return [`git bisect start --no-checkout ${before} ${ends} ${paths}`, ...steps].join(' &&\n');
  });
  return runs.join('\ngit bisect reset\n');
}

test.each([
  ['walks', (): string => WALKS],
  ['graphs', (): string => GRAPHS],
  ['bisections', bisections],
])('%s are those of real git', { timeout: 15_000 * CASES }, async (name, queries) => {
  const scriptOf = (seed: number): string => {
    const author = new Author(seed * 7919);
    return `${buildHistory(author)}\n${queries(author)}`;
  };
  const agreeing = await expectAgreement(seedsFor(CASES), scriptOf, 0.99);
  if (process.env.TANGLES) console.log(`${agreeing} of ${CASES} agree: ${name}`);
});
