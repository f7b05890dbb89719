// Scores the two places where a block cuts the text: cuts beside blank lines and at shallow indentation read best.
// The weights are those that make the choice agree with `git diff`.
import type { BlockPlacer } from './slide.ts';

const MAX_INDENT = 200;
const MAX_BLANKS = 20;
const MAX_POSITIONS = 100;
const TAB_WIDTH = 8;

const PENALTY = {
  startOfFile: 1,
  endOfFile: 21,
  perBlank: -30,
  perBlankBelow: 6,
  deeperCut: 60,
  indent: { tight: -4, spaced: 10 },
  outdent: { tight: 24, spaced: 17 },
  dedent: { tight: 23, spaced: 17 },
} as const;

/** Undefined for a blank line. */
function indentOf(line: string): number | undefined {
  let width = 0;
  for (const character of line) {
    if (character === ' ') width++;
    else if (character === '\t') width += TAB_WIDTH - (width % TAB_WIDTH);
    else if (character !== '\n' && character !== '\r') return width;
    if (width >= MAX_INDENT) return MAX_INDENT;
  }
  return undefined;
}

/** The blank lines from `from` on in one direction, and the indentation of the text that ends them. */
function scan(lines: readonly string[], from: number, step: number): { blanks: number; indent?: number } {
  for (let blanks = 0; blanks < MAX_BLANKS; blanks++) {
    const line = lines[from + step * blanks];
    if (line === undefined) return { blanks };
    const indent = indentOf(line);
    if (indent !== undefined) return { blanks, indent };
  }
  return { blanks: MAX_BLANKS, indent: 0 };
}

interface Score {
  readonly depth: number;
  readonly penalty: number;
}

/** For a cut just above line `at`; lower is better. */
function scoreCut(lines: readonly string[], at: number): Score {
  const above = scan(lines, at - 1, -1);
  const further = scan(lines, at + 1, 1);
  const own = indentOf(lines[at] ?? '');
  const blanksBelow = own === undefined ? further.blanks + 1 : 0;
  const blanks = above.blanks + blanksBelow;
  const depth = own ?? further.indent;
  let penalty = blanks * PENALTY.perBlank + blanksBelow * PENALTY.perBlankBelow;
  if (at === 0) penalty += PENALTY.startOfFile;
  if (at >= lines.length) penalty += PENALTY.endOfFile;
  if (depth !== undefined && above.indent !== undefined && depth !== above.indent) {
    const shape = depth > above.indent ? 'indent' : (further.indent ?? -1) > depth ? 'outdent' : 'dedent';
    penalty += PENALTY[shape][blanks ? 'spaced' : 'tight'];
  }
  return { depth: depth ?? -1, penalty };
}

export function placeByIndent(lines: readonly string[]): BlockPlacer {
  return (highestEnd, lowestEnd, size) => {
    let best: (Score & { end: number }) | undefined;
    for (let end = Math.max(highestEnd, lowestEnd - size - 1, lowestEnd - MAX_POSITIONS); end <= lowestEnd; end++) {
      const top = scoreCut(lines, end - size);
      const bottom = scoreCut(lines, end);
      const depth = top.depth + bottom.depth;
      const penalty = top.penalty + bottom.penalty;
      if (!best || Math.sign(depth - best.depth) * PENALTY.deeperCut + penalty <= best.penalty) {
        best = { end, depth, penalty };
      }
    }
    return best?.end ?? lowestEnd;
  };
}
