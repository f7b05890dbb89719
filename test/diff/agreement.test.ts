// Compares our commands with the real ones on seeded edits. DIFF_CASES=1000 gives a longer run and prints the figures.
import { expect, test } from 'vitest';
import { runOnPlayground } from '../support/playground-shell.ts';
import { runOnRealShell } from '../support/real-shell.ts';
import { Author } from './source-edits.ts';

const CASES = Number(process.env.DIFF_CASES ?? 20);
const REQUIRED_AGREEMENT = 0.99;
const SEPARATOR = 'end of case';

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
  const seeds = Array.from({ length: CASES }, (_, seed) => seed);
  const cases = seeds.map((seed) => `${writeFiles(seed)}${command}; echo "$? ${SEPARATOR}"\n`);
  const script = `exec 2>&1; export HOME=$(mktemp -d); cd\n${cases.join('')}cd /; rm -rf "$HOME"`;
  const real = runOnRealShell(script).split(SEPARATOR);
  const ours = (await runOnPlayground(script)).split(SEPARATOR);
  expect(real).toHaveLength(CASES + 1);
  const differing = seeds.filter((seed) => ours[seed] !== real[seed]);
  if (process.env.DIFF_CASES) console.log(`${CASES - differing.length} of ${CASES} agree: ${command.split('\n')[0]}`);
  const [first = 0] = differing;
  if (differing.length > CASES * (1 - REQUIRED_AGREEMENT)) expect(ours[first], `seeds ${differing}`).toBe(real[first]);
});
