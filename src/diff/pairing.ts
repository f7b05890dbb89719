// Git's default diff: the fewest changes, given that some lines are not worth pairing. See docs/algorithms.md.
import { type Comparison, countIds, partOf, type Side, trimShared, wholeOf } from './comparison.ts';
import { GIT_NUMBERS } from './git-numbers.ts';
import { markFewest } from './subsequence.ts';

/** The effort where the shortest diff is asked for. It is bounded because a diff cannot be interrupted. */
export const FULL_EFFORT = 1024;

/** How often the other text has a line. */
export type Frequency = 'absent' | 'rare' | 'common';

/** A line is common if `other` has it at least `threshold` times. */
export function frequenciesOf(ids: Int32Array, other: Side, threshold: number): Frequency[] {
  const counts = countIds(other.ids);
  const frequencies: Frequency[] = [];
  for (const id of ids) {
    const count = counts.get(id) ?? 0;
    frequencies.push(count === 0 ? 'absent' : count < threshold ? 'rare' : 'common');
  }
  return frequencies;
}

/** Pairs as many of the listed lines as it can, and marks all others. */
export function pairAmong(
  { before, after }: Comparison,
  oldLines: readonly number[],
  newLines: readonly number[],
  effort: number,
): void {
  const select = ({ ids }: Side, lines: readonly number[]): Side => ({
    ids: new Int32Array(lines.map((at) => ids[at] as number)),
    changed: new Uint8Array(lines.length),
  });
  const copyMarks = ({ changed }: Side, lines: readonly number[], selected: Side): void => {
    changed.fill(1);
    lines.forEach((at, i) => {
      changed[at] = selected.changed[i] as number;
    });
  };
  const selection = { before: select(before, oldLines), after: select(after, newLines) };
  markFewest(selection, effort);
  copyMarks(before, oldLines, selection.before);
  copyMarks(after, newLines, selection.after);
}

/** The least power of two whose square is more than the text's length. */
function commonThreshold({ ids }: Side): number {
  return Math.min(2 ** Math.ceil(Math.log2(ids.length + 1) / 2), GIT_NUMBERS.strandedLine.alwaysCommon);
}

/** All lines but the new ones, and the common ones that are stranded among them. */
function pairableLines(frequencies: readonly Frequency[]): number[] {
  const { reach, newPerCommon } = GIT_NUMBERS.strandedLine;
  const newBefore = new Int32Array(frequencies.length + 1);
  frequencies.forEach((frequency, at) => {
    newBefore[at + 1] = (newBefore[at] as number) + Number(frequency === 'absent');
  });
  const newBetween = (start: number, end: number): number => (newBefore[end] as number) - (newBefore[start] as number);
  const isStranded = (at: number, passageStart: number, passageEnd: number): boolean => {
    const [start, end] = [Math.max(passageStart, at - reach), Math.min(passageEnd, at + 1 + reach)];
    const [above, below] = [newBetween(start, at), newBetween(at, end)];
    const common = end - start - above - below;
    return above > 0 && below > 0 && above + below > newPerCommon * (common + 1);
  };
  const lines: number[] = [];
  for (let start = 0; start < frequencies.length; ) {
    const rare = frequencies.indexOf('rare', start);
    const end = rare < 0 ? frequencies.length : rare;
    for (let at = start; at < end; at++)
      if (frequencies[at] === 'common' && !isStranded(at, start, end)) lines.push(at);
    if (rare >= 0) lines.push(rare);
    start = end + 1;
  }
  return lines;
}

export function markMyers(comparison: Comparison, effort: number = GIT_NUMBERS.effort): void {
  const { before, after } = comparison;
  const middle = partOf(comparison, trimShared(before.ids, after.ids, wholeOf(comparison)));
  pairAmong(
    middle,
    pairableLines(frequenciesOf(middle.before.ids, after, commonThreshold(before))),
    pairableLines(frequenciesOf(middle.after.ids, before, commonThreshold(after))),
    effort,
  );
}
