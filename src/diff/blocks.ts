// Decides where a block of changed lines goes when several places give the same text. See docs/algorithms.md.
import type { Comparison, Side } from './comparison.ts';

/**
 * Changed lines that follow each other. `gap` is the number of unchanged lines above them. Both texts have the same
 * unchanged lines, so two blocks with the same gap face each other, as the two halves of one edit.
 */
interface Block {
  readonly gap: number;
  readonly start: number;
  readonly size: number;
}

/** A block at the lowest place that it can take, and how many lines higher it could be. */
interface Range extends Block {
  readonly rise: number;
}

/** Picks the first line of a block of `size` lines, from `highest` to `lowest`. */
export type Placer = (highest: number, lowest: number, size: number) => number;

function blocksOf({ changed }: Side): Block[] {
  const blocks: Block[] = [];
  for (let start = changed.indexOf(1), passed = 0; start >= 0; ) {
    const end = changed.indexOf(0, start);
    const size = (end < 0 ? changed.length : end) - start;
    blocks.push({ gap: start - passed, start, size });
    passed += size;
    start = changed.indexOf(1, start + size);
  }
  return blocks;
}

/** For how many lines, from `from` in the direction `step` and `most` at most, the text repeats `period` lines on. */
function repeats(ids: Int32Array, from: number, step: 1 | -1, period: number, most: number): number {
  let count = 0;
  while (count < most && ids[from + step * count] === ids[from + step * count + period]) count++;
  return count;
}

function chooseRise({ gap, start, size, rise }: Range, facing: ReadonlySet<number>, place?: Placer): number {
  for (let up = 0; up <= rise; up++) if (facing.has(gap - up)) return up;
  return rise && place ? start - place(start - rise, start, size) : 0;
}

function arrange(side: Side, other: Side, place?: Placer): void {
  const { ids, changed } = side;
  const facing = new Set(blocksOf(other).map(({ gap }) => gap));
  const waiting = blocksOf(side).reverse();
  const lastGap = waiting.reduce((unchanged, { size }) => unchanged - size, ids.length);
  const placed: Block[] = [];
  for (let block = waiting.pop(); block; block = waiting.pop()) {
    const { gap, start, size } = block;
    const [above, below] = [placed.at(-1), waiting.at(-1)];
    const up = repeats(ids, start - 1, -1, size, gap - (above?.gap ?? 0));
    const down = repeats(ids, start, 1, size, (below?.gap ?? lastGap) - gap);
    if (above?.gap === gap - up) {
      placed.pop();
      waiting.push({ ...above, size: above.size + size });
    } else if (below?.gap === gap + down) {
      waiting.pop();
      waiting.push({ gap: below.gap, start: below.start - size, size: below.size + size });
    } else {
      const shift = down - chooseRise({ gap: gap + down, start: start + down, size, rise: up + down }, facing, place);
      placed.push({ gap: gap + shift, start: start + shift, size });
    }
  }
  changed.fill(0);
  for (const { start, size } of placed) changed.fill(1, start, start + size);
}

/** Joins the blocks that can meet, and puts each where it reads best. Without a placer, that is as low as it goes. */
export function arrangeBlocks({ before, after }: Comparison, placeOld?: Placer, placeNew?: Placer): void {
  arrange(before, after, placeOld);
  arrange(after, before, placeNew);
}
