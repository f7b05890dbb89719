// Reformats seeded source files, and compares where `git blame --ignore-rev` traces each line with real git's answer.
// REFORMATS=500 gives a longer run and prints the figure.
import { expect, test } from 'vitest';
import { Author } from '../diff/source-edits.ts';
import { runOnBoth, seedsFor } from '../support/agreement.ts';

const CASES = Number(process.env.REFORMATS ?? 20);
const REQUIRED_AGREEMENT = 0.97;

const STYLES: readonly ((text: string) => string)[] = [
  (text) => text.replace(/\t| {4}/g, '  '),
  (text) => text.replace(/(?<=[\w)])$/gm, ';'),
  (text) => text.replace(/ ([=+]) /g, '$1'),
  (text) => text.replace(/^(\s*)(.*) \{$/gm, '$1$2\n$1{'),
  (text) => text.replace(/^(\s*)(.*,) /gm, '$1$2\n$1    '),
  (text) => text.replace(/(?<=[:{])\n\s+/g, ' '),
  (text) => text.replace(/item|name/g, 'the_$&').replace(/total/g, 'TOTAL'),
];

function blameAfterReformat(seed: number): string {
  const author = new Author(seed * 7919);
  const lines = author.write();
  const edited = author.below(3) ? lines : author.revise(lines, 2);
  const reformatted = author.pick(STYLES)(author.pick(STYLES)(`${edited.join('\n')}\n`));
  return `cd; rm -rf r; git init -q -b main r; cd r; git config user.name A; git config user.email a@example.com
    export GIT_AUTHOR_DATE='1700000000 +0000' GIT_COMMITTER_DATE='1700000000 +0000'
    printf '%s\\n' '${lines.join('\n')}' > f; git add f; git commit -qm write
    printf %s '${reformatted}' > f; git commit -qam reformat --allow-empty
    git blame -sn HEAD -- f; echo ignoring; git blame -sn --ignore-rev HEAD HEAD -- f`;
}

/** The commit and the line number that each line is traced to, for the lines that the reformatting changed. */
function originsOf(output: string): string[] {
  const [plain = [], ignoring = []] = output.split('ignoring').map((blame) => blame.match(/^\S{8} +\d+/gm) ?? []);
  return ignoring.filter((_, at) => !plain[at]?.startsWith('^')).map((origin) => origin.replace(/ +/, ' '));
}

test('reformatted lines are traced to where real git traces them', { timeout: 2000 * CASES }, async () => {
  const outputs = await runOnBoth(seedsFor(CASES), blameAfterReformat);
  const [real, ours] = [outputs.real.flatMap(originsOf), outputs.ours.flatMap(originsOf)];
  const agreeing = real.filter((origin, at) => origin === ours[at]).length;
  if (process.env.REFORMATS) console.log(`${agreeing} of ${real.length} lines agree`);
  expect(ours).toHaveLength(real.length);
  expect(agreeing / real.length).toBeGreaterThanOrEqual(REQUIRED_AGREEMENT);
});
