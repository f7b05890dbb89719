import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runOnPlayground } from '../support/playground-shell.ts';
import { runOnRealShell } from '../support/real-shell.ts';
import { scriptOf, splitOutput } from '../support/transcript.ts';

// Few names and many kinds of change, so that the two sides keep meeting. MERGES=500 FIRST_SEED=1000 plays more.
const COUNT = Number(process.env.MERGES ?? 15);
const FIRST_SEED = Number(process.env.FIRST_SEED ?? 1);

const CHOICES: Record<string, readonly string[]> = {
  OLD: ['a', 'a', 'b', 'd/x', 'd/y', 'd/s/z'],
  NEW: ['n', 'n', 'm', 'b', 'd/n', 'd/s/n', 'e/n', 'e/x', 'e'],
  DIR: ['d', 'd', 'd/s'],
  LINE: ['1', '2', '6', '12'],
  WORD: ['red', 'green', 'blue'],
  HOW: ['', '', '', '-c merge.conflictStyle=diff3', '-c merge.conflictStyle=zdiff3', '-c merge.directoryRenames=true'],
  FLAG: ['', '', '', '', '-Xours', '-Xtheirs', '-Xno-renames'],
};

const CHANGES = [
  'sed -i LINEs/$/WORD/ OLD',
  'sed -i LINEs/$/WORD/ OLD',
  'sed -i LINEs/$/WORD/ OLD',
  'sed -i LINEs/$/WORD/ NEW',
  'rm OLD',
  'move OLD NEW',
  'move OLD NEW',
  'put NEW WORD',
  'put NEW WORD',
  'mv DIR e',
  'chmod +x OLD',
  'rm a; ln -s WORD a',
  'rm a; put a/in WORD',
  'rm -r d; put d WORD',
  "printf 'WORD\\0' > b",
];

const OPENING = `put() { mkdir -p $(dirname $1) && seq 12 | sed "s|^|$2 line |" > $1; }
move() { mkdir -p $(dirname $2) && mv $1 $2; }
save() { git add -A; git commit -q --allow-empty -m $1; }
git init -q; for f in a b d/x d/y d/s/z; do put $f $f; done; save base; git branch topic`;

/** Every third history is a criss-cross, which has two merge bases. */
function randomMerge(seed: number): string[] {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 100 });
  const pick = <T>(choices: readonly T[]): T => choices[numbers.pop() % choices.length];
  const fill = (text: string) =>
    text.replace(new RegExp(Object.keys(CHOICES).join('|'), 'g'), (name) => pick(CHOICES[name]));
  const change = (branch: string) => {
    const changes = Array.from({ length: pick([1, 2, 3]) }, () => fill(pick(CHANGES)));
    return `git switch -q ${branch}; { ${changes.join('; ')}; } 2>/dev/null; save ${branch}`;
  };
  const crissCross = [
    'git merge topic; save one',
    'git switch -q topic; git merge main~; save two',
    change('topic'),
    change('main'),
  ];
  return [
    OPENING,
    change('topic'),
    change('main'),
    ...(seed % 3 ? [] : crissCross),
    fill('git HOW merge FLAG topic'),
    'git ls-files --stage; git add -A; git ls-files --stage',
  ];
}

test.each(Array.from({ length: COUNT }, (_, i) => FIRST_SEED + i))('seed %i merges as on real git', async (seed) => {
  const top = mkdtempSync(`${tmpdir()}/dojo-merge-`);
  try {
    const commands = randomMerge(seed);
    const script = scriptOf(commands, `${top}/case`);
    const real = splitOutput(runOnRealShell(script));
    expect(real).toHaveLength(commands.length);
    expect(splitOutput(await runOnPlayground(script)), commands.slice(1).join('\n')).toEqual(real);
  } finally {
    rmSync(top, { recursive: true });
  }
});
