// Compares diffstats, renames and the placing of hunks with real git's, on seeded changes.
// CHANGES=500 gives a longer run and prints the figures.
import { test } from 'vitest';
import { Author } from '../diff/source-edits.ts';
import { expectAgreement, seedsFor } from '../support/agreement.ts';

const CASES = Number(process.env.CHANGES ?? 25);
const START = 'cd; rm -rf r; git init -q -b main r; cd r';
const RECORD = 'git add -A; old=$(git write-tree)';

const times = <T>(count: number, make: (at: number) => T): T[] => Array.from({ length: count }, (_, at) => make(at));

function diffstats(author: Author): string {
  const names = times(1 + author.below(4), (at) => `${'n'.repeat(author.below(author.pick([8, 90])))}${at}`);
  const write = (first: number): string[] =>
    names.map((name) => {
      const last = first + author.below(author.pick([3, 30, 300]));
      return author.below(12) ? `seq ${first + 1} ${last} > ${name}` : `printf '\\0%s' ${last} > ${name}`;
    });
  const layouts = times(6, () => {
    const width = author.pick(['', `=${32 + author.below(100)}`, `=${32 + author.below(60)},${5 + author.below(40)}`]);
    return `git diff $old --stat${width} ${author.pick(['', '', `--stat-graph-width=${1 + author.below(30)}`])}`;
  });
  return [START, ...write(0), RECORD, ...write(1000), ...layouts].join('\n');
}

function renames(author: Author): string {
  const write = (): string[] =>
    times(2 + author.below(7), () => {
      const first = author.pick([100, 200]) + author.pick([0, 0, author.below(12)]);
      const path = `${author.pick(['a', 'b', 'c', 'd'])}/${author.pick(['w', 'x', 'y', 'z'])}`;
      return `seq ${first} ${first + author.pick([20, 10 + author.below(20)])} > ${path}`;
    });
  const removal = author.pick(['rm -f */*', 'rm -f [ab]/*', 'rm -f */[wx]']);
  const flags = ['-M', '-M30%', '-M100%', '-M -l2', '-C', '-C -C'];
  const diffs = flags.map((flag) => `echo ${flag}; git diff --cached --name-status ${flag} $old 2>/dev/null`);
  return [START, 'mkdir a b c d', ...write(), RECORD, removal, ...write(), 'git add -A', ...diffs].join('\n');
}

function movedHunks(author: Author): string {
  const lines = times(3 + author.below(25), () => `line ${author.below(6)}`);
  const edit = (): string => {
    const edited = [...lines];
    for (let left = 1 + author.below(2); left; left--)
      edited.splice(author.below(edited.length + 1), author.below(2), ...times(author.below(3), () => 'new'));
    return `printf '%s\\n' '${edited.join("' '")}' > f`;
  };
  const flags = ['', '-C0', '-C1', '-C2', '--unidiff-zero', '--ignore-whitespace -C1'];
  return [
    `${START}; printf '%s\\n' '${lines.join("' '")}' > f; git add f`,
    `${edit()}; git diff -U${author.below(5)} > patch`,
    ...flags.map((flag) => `${edit()}; echo ${flag}; git apply -v ${flag} patch; cat f`),
  ].join('\n');
}

test.each([
  { name: 'diffstats', scriptOf: diffstats, required: 1 },
  { name: 'renames', scriptOf: renames, required: 0.9 },
  { name: 'moved hunks', scriptOf: movedHunks, required: 1 },
])('$name agree with real git', { timeout: 2000 * CASES }, async ({ name, scriptOf, required }) => {
  const agreeing = await expectAgreement(seedsFor(CASES), (seed) => scriptOf(new Author(seed * 7919)), required);
  if (process.env.CHANGES) console.log(`${name}: ${agreeing} of ${CASES} agree`);
});
