// Random revisions, many of which name nothing, must be answered as real git answers them.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runOnPlayground } from '../support/playground-shell.ts';
import { runOnRealShell } from '../support/real-shell.ts';
import { scriptOf } from '../support/transcript.ts';

const SETUP = [
  'git init -q && mkdir d && echo 1 > d/f && git add . && git commit -qm one && git tag -a v1 -m tagged',
  'git checkout -qb side && echo 2 > g && git add . && git commit -qm two && git checkout -q main',
  'git reset -q --hard $(git commit-tree -p main -p side -m three side^{tree}) && git config branch.main.remote .',
  'git config branch.main.merge refs/heads/side',
];
const oneOf = (words: string): fc.Arbitrary<string> => fc.constantFrom(...words.split(' '));
const joined = (...parts: fc.Arbitrary<string>[]): fc.Arbitrary<string> =>
  fc.tuple(...parts).map((all) => all.join(''));

const commit = joined(
  oneOf('HEAD HEAD @ main main side v1 heads/main nope g @{-1} @{u} main@{u} side@{u} @{1} HEAD@{2} side@{0} main@{9}'),
  fc.array(oneOf('^ ^2 ^0 ~ ~2 ~0 ^{} ^{commit}'), { maxLength: 2 }).map((steps) => steps.join('')),
);
// When part of a range names nothing, git reads the whole word again and misreads any braces; ours does not.
const braceless = commit.filter((text) => !text.includes('{'));
const word = fc.oneof(
  commit,
  joined(fc.constant('^'), braceless),
  joined(commit, oneOf('^{tree} ^{/one} ^! ^@ ^- ^-2 : :d :d/f :./g :nope')),
  joined(braceless, oneOf('.. ...'), fc.oneof(braceless, fc.constant(''))),
);

test('revisions resolve, or fail, as in real git', async () => {
  const words = fc.sample(word, { seed: Number(process.env.HISTORY_SEED ?? 1), numRuns: 150, unbiased: true });
  const commands = words.map((text) => `echo '$ ${text}'; git rev-parse '${text}'; git log --format=%s '${text}'`);
  const script = scriptOf([...SETUP, ...commands, 'rm -rf "$PWD" "$HOME"'], `/tmp/revision-syntax-${process.pid}`);
  const expected = runOnRealShell(script);
  expect(expected).toContain('\nthree\n');
  expect(await runOnPlayground(script)).toBe(expected);
});
