import { arrangeBlocks } from '../../diff/blocks.ts';
import {
  collectEdits,
  createComparison,
  type Edit,
  partOf,
  type Side,
  trimShared,
  wholeOf,
} from '../../diff/comparison.ts';
import { type Frequency, FULL_EFFORT, frequenciesOf, pairAmong } from '../../diff/pairing.ts';

/** These numbers are GNU diff's. They are kept because the same output needs them. */
const GNU_DIFF_NUMBERS = {
  /** A line that the other text has more often than this is common. */
  commonCount: 5,
  /** That figure grows with the square root of the text's length, counted in this many lines. */
  textUnit: 64,
  /** How far into a run of new lines its edge can reach. */
  edge: 8,
  /** This many new lines in a row end the edge sooner. */
  plainlyNew: 3,
  /** Common lines are scattered thinly if they are at most one in this many. */
  linesPerCommon: 4,
  /** A cluster of them can be as long as the square root of the run's length, counted in this many lines. */
  runUnit: 4,
} as const;

/** A power of two, at least 1, near the square root. */
const rootBelow = (n: number): number => 2 ** (Math.max(0, 31 - Math.clz32(n)) >> 1);

/** How many lines at the start of a run come before it is plainly new text. */
function edgeOf(run: readonly Frequency[]): number {
  const { edge, plainlyNew } = GNU_DIFF_NUMBERS;
  const startsRow = (at: number, length: number): boolean =>
    run.slice(at, at + length).filter((frequency) => frequency === 'absent').length === length;
  const at = run.findIndex((_, i) => startsRow(i, i >= edge ? 1 : plainlyNew));
  return at < 0 ? run.length : at;
}

/** Of a run that starts and ends with a new line: the common lines that are scattered thinly through its middle. */
function strandedIn(run: readonly Frequency[]): number[] {
  const common = [...run.keys()].filter((at) => run[at] === 'common');
  const { linesPerCommon, runUnit } = GNU_DIFF_NUMBERS;
  if (common.length * linesPerCommon > run.length) return [];
  const [start, end] = [edgeOf(run), run.length - edgeOf(run.toReversed())];
  const clusterSize = (at: number): number => run.indexOf('absent', at) - run.lastIndexOf('absent', at) - 1;
  return common.filter((at) => at >= start && at < end && clusterSize(at) <= rootBelow(run.length / runUnit));
}

/** GNU diff does not pair a blank line or a lone brace in the middle of new text. */
function pairableLines(side: Side, other: Side): number[] {
  const { commonCount, textUnit } = GNU_DIFF_NUMBERS;
  const frequencies = frequenciesOf(side.ids, other, commonCount * rootBelow(side.ids.length / textUnit) + 1);
  for (let start = frequencies.indexOf('absent'); start >= 0; ) {
    const limit = frequencies.indexOf('rare', start);
    const end = frequencies.lastIndexOf('absent', limit) + 1;
    for (const at of strandedIn(frequencies.slice(start, end))) frequencies[start + at] = 'absent';
    start = frequencies.indexOf('absent', end);
  }
  return [...frequencies.keys()].filter((at) => frequencies[at] !== 'absent');
}

/** GNU diff looks no further than `horizon` lines into what the texts share at each end, which limits sliding. */
export function findEdits(
  before: readonly string[],
  after: readonly string[],
  horizon: number,
  keyOf?: (line: string) => string,
): Edit[] {
  const comparison = createComparison(before, after, keyOf);
  const { oldStart, oldEnd, newEnd } = trimShared(before, after, wholeOf(comparison));
  const start = Math.max(0, oldStart - horizon);
  const region = partOf(comparison, {
    oldStart: start,
    oldEnd: oldEnd + horizon,
    newStart: start,
    newEnd: newEnd + horizon,
  });
  pairAmong(
    region,
    pairableLines(region.before, region.after),
    pairableLines(region.after, region.before),
    FULL_EFFORT,
  );
  arrangeBlocks(region);
  return collectEdits(comparison);
}
