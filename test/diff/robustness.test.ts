import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createComparison } from '../../src/diff/comparison.ts';
import { diffLines } from '../../src/diff/lines.ts';
import { markFewest } from '../../src/diff/subsequence.ts';
import { applyDelta } from '../../src/git/changes/patch/delta.ts';
import { parsePatches } from '../../src/git/changes/patch/parse.ts';
import { CommandFailure } from '../../src/shell/command.ts';
import { encode } from '../../src/text/bytes.ts';
import { Author } from './source-edits.ts';

const ALGORITHMS = ['myers', 'minimal', 'patience', 'histogram'] as const;

function replay(before: readonly string[], after: readonly string[], algorithm: (typeof ALGORITHMS)[number]): string {
  let text = '';
  let next = 0;
  for (const edit of diffLines(before, after, { algorithm })) {
    text += before.slice(next, edit.oldStart).join('') + after.slice(edit.newStart, edit.newEnd).join('');
    next = edit.oldEnd;
  }
  return text + before.slice(next).join('');
}

test.each(ALGORITHMS)('%s edits turn any text into the other', (algorithm) => {
  const lines = fc.array(fc.constantFrom('a\n', 'b\n', '\n', '  c\n', '}\n'), { maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(lines, lines, (before, after) => replay(before, after, algorithm) === after.join('')),
    { seed: 1, numRuns: 300 },
  );
});

test.each(ALGORITHMS)('%s edits stay correct when the search gives up on the shortest', (algorithm) => {
  const author = new Author(1);
  const noise = (): string[] => Array.from({ length: 6000 }, () => `${author.below(3000)}\n`);
  const [before, after] = [noise(), noise()];
  expect(replay(before, after, algorithm)).toBe(after.join(''));
});

function commonLength(before: readonly string[], after: readonly string[]): number {
  let row = Array.from({ length: after.length + 1 }, () => 0);
  for (const line of before) {
    const next = [0];
    for (const [at, other] of after.entries())
      next.push(line === other ? (row[at] ?? 0) + 1 : Math.max(row[at + 1] ?? 0, next[at] ?? 0));
    row = next;
  }
  return row.at(-1) ?? 0;
}

test('any effort pairs equal lines, and enough effort pairs as many as there can be', () => {
  const lines = fc.array(fc.constantFrom('a', 'b', 'c'), { maxLength: 40, size: 'max' });
  const property = fc.property(lines, lines, fc.integer({ min: 1, max: 20 }), (before, after, effort) => {
    const comparison = createComparison(before, after);
    markFewest(comparison, effort);
    const kept = before.filter((_, at) => !comparison.before.changed[at]);
    expect(after.filter((_, at) => !comparison.after.changed[at])).toEqual(kept);
    const most = commonLength(before, after);
    if (before.length + after.length - 2 * most <= 2 * effort) expect(kept).toHaveLength(most);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('any jumble of patch lines parses or is refused', () => {
  const line = fc.constantFrom(
    ...`diff --git a/f b/f,diff --git "a/\\303" b,index 1..2 100644,new file mode x,deleted file mode 1,rename from f,rename to ,--- a/f,+++ b/f,--- /dev/null,+++ /dev/null,@@ -1 +1 @@,@@ -0 +99999999999 @@,@@ -x,-a,+b, c,,\\ No newline,GIT binary patch,literal 3,delta 99999999999,KcmYdfNCE%>hycU@,Binary files a and b differ`.split(
      ',',
    ),
  );
  const parsesOrRefuses = (lines: string[], recount: boolean): boolean => {
    try {
      return parsePatches(lines.join('\n'), { recount }).every(({ path }) => path !== '');
    } catch (error) {
      return error instanceof CommandFailure;
    }
  };
  fc.assert(fc.property(fc.array(line, { maxLength: 30, size: 'max' }), fc.boolean(), parsesOrRefuses), {
    seed: 1,
    numRuns: 3000,
  });
});

test('a binary delta copies and inserts, and is refused when it does not fit', () => {
  const copyThenInsert = [6, 4, 0x91, 2, 3, 1, 0x21];
  expect(applyDelta(encode('abcdef'), Uint8Array.from(copyThenInsert))).toEqual(encode('cde!'));
  expect(applyDelta(encode('abcde'), Uint8Array.from(copyThenInsert))).toBeUndefined();
  expect(applyDelta(encode('abcdef'), Uint8Array.from([6, 4, 0x91, 4, 4]))).toBeUndefined();
});
