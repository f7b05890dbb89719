// Compares our commands with the real ones on seeded edits. DIFF_CASES=1000 gives a longer run and prints the figures.
import { test } from 'vitest';
import { expectAgreement, seedsFor } from '../support/agreement.ts';
import { Author } from './source-edits.ts';

const CASES = Number(process.env.DIFF_CASES ?? 20);
const REQUIRED_AGREEMENT = 0.99;

/** Writes `base` and two revisions of it. Half the time the second shares an edit with the first. */
function writeFiles(seed: number): string {
  const author = new Author(seed * 7919);
  const base = author.write();
  const shared = author.below(2) ? base : author.revise(base, 2);
  const files = { base, ours: author.revise(shared), theirs: author.revise(shared) };
  return Object.entries(files)
    .map(([name, lines]) => `printf %s '${author.save(lines)}' > ${name}\n`)
    .join('');
}

const MERGE_OF_BRANCHES = `# git merge, then the combined diff
  rm -rf r; git init -q -b main r; cd r; git config user.name A; git config user.email a@example.com
  cp ../base f; git add f; git commit -qm base; git switch -qc side; cp ../theirs f; git commit -qam theirs --allow-empty
  git switch -q main; cp ../ours f; git commit -qam ours --allow-empty; git merge -q side >/dev/null; cat f; git diff; cd ..`;

test.each([
  'git diff --no-index base ours',
  'git diff --no-index --patience base ours',
  'git diff --no-index --histogram base ours',
  'git diff --no-index -w --ignore-blank-lines --stat -p base ours',
  'git diff --no-index --function-context --color base ours',
  'git diff --no-index --word-diff base ours',
  'git diff --no-index --color --color-moved base ours',
  'git merge-file -p ours base theirs',
  'git merge-file -p --diff3 ours base theirs',
  'git merge-file -p --zdiff3 ours base theirs',
  'diff -u -L theirs -L theirs base ours | git apply -v --reject; cat theirs',
  'diff -u -L a -L b base ours | patch -f theirs; cat theirs',
  'diff base ours',
  MERGE_OF_BRANCHES,
])('%s', async (command) => {
  const agreeing = await expectAgreement(seedsFor(CASES), (seed) => writeFiles(seed) + command, REQUIRED_AGREEMENT);
  if (process.env.DIFF_CASES) console.log(`${agreeing} of ${CASES} agree: ${command.split('\n')[0]}`);
});

test('long texts with hundreds of edits', async () => {
  const scriptOf = (seed: number): string => {
    const author = new Author(seed * 7919);
    const base = Array.from({ length: 20 }, () => author.write()).flat();
    return `printf %s '${author.save(base)}' > base; printf %s '${author.save(author.revise(base, 600))}' > ours
      git diff --no-index --no-indent-heuristic base ours`;
  };
  const seeds = seedsFor(Math.ceil(CASES / 10));
  const agreeing = await expectAgreement(seeds, scriptOf, REQUIRED_AGREEMENT);
  if (process.env.DIFF_CASES) console.log(`${agreeing} of ${seeds.length} agree: long texts`);
});
