import { arrangeBlocks } from './blocks.ts';
import { type Comparison, collectEdits, createComparison, type Edit } from './comparison.ts';
import { placeByCuts } from './cuts.ts';
import { markHistogram } from './histogram.ts';
import { FULL_EFFORT, markMyers } from './pairing.ts';
import { markPatience } from './patience.ts';

export type { Edit };

const ALGORITHMS = {
  myers: (comparison: Comparison) => markMyers(comparison),
  minimal: (comparison: Comparison) => markMyers(comparison, FULL_EFFORT),
  patience: markPatience,
  histogram: markHistogram,
} as const;

export type DiffAlgorithm = keyof typeof ALGORITHMS;

export function parseAlgorithm(name: string): DiffAlgorithm | undefined {
  const key = name.toLowerCase().replace(/^default$/, 'myers');
  return Object.hasOwn(ALGORITHMS, key) ? (key as DiffAlgorithm) : undefined;
}

/** What of a line is compared, for each kind of whitespace that can be ignored. */
export const WHITESPACE_KEYS = {
  all: (line: string): string => line.replace(/[ \t\r\n]+/g, ''),
  change: (line: string): string => line.replace(/[ \t\r\n]+/g, ' ').replace(/ $/, ''),
  'at-eol': (line: string): string => line.replace(/(?<![ \t\r\n])[ \t\r\n]+$/, ''),
  'cr-at-eol': (line: string): string => line.replace(/\r?\n$/, ''),
} as const;

export type IgnoredWhitespace = keyof typeof WHITESPACE_KEYS;

export interface LineDiffOptions {
  /** Myers unless given. */
  readonly algorithm?: DiffAlgorithm | undefined;
  /** On unless false, as in `git diff` and `git blame`. */
  readonly indentHeuristic?: boolean | undefined;
  readonly ignoreWhitespace?: IgnoredWhitespace | undefined;
}

/** The edits that turn one list of lines into the other, as git chooses them. Lines keep their "\n". */
export function diffLines(before: readonly string[], after: readonly string[], options: LineDiffOptions = {}): Edit[] {
  const { algorithm = 'myers', indentHeuristic = true, ignoreWhitespace } = options;
  const comparison = createComparison(before, after, ignoreWhitespace && WHITESPACE_KEYS[ignoreWhitespace]);
  ALGORITHMS[algorithm](comparison);
  if (indentHeuristic) arrangeBlocks(comparison, placeByCuts(before), placeByCuts(after));
  else arrangeBlocks(comparison);
  return collectEdits(comparison);
}

const SNIFFED_BYTES = 8000;

/** Git's test: a NUL near the start. */
export function isBinary(data: Uint8Array): boolean {
  return data.subarray(0, SNIFFED_BYTES).includes(0);
}

export function isBlankLine(line: string): boolean {
  return !/[^ \t\r\n]/.test(line);
}
