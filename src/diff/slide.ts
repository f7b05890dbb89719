// A block of added or removed lines can often sit in several places with the same meaning. Git shows it opposite a
// change on the other side if it can, else where the indentation suggests, else as low as it goes.
import type { Side } from './comparison.ts';

/** Given the range that a block's end can take and the block's size, picks the end. */
export type BlockPlacer = (highestEnd: number, lowestEnd: number, size: number) => number;

/** The run of changed lines, often empty, between two paired lines. The nth run on one side faces the other's nth. */
class Block {
  start = 0;
  end = 0;

  constructor(private readonly side: Side) {
    this.absorbNeighbours();
  }

  get size(): number {
    return this.end - this.start;
  }

  get isLast(): boolean {
    return this.end >= this.side.ids.length;
  }

  toNext(): void {
    this.start = ++this.end;
    this.absorbNeighbours();
  }

  toPrevious(): void {
    this.end = --this.start;
    this.absorbNeighbours();
  }

  shiftUp(): boolean {
    const { ids, changed } = this.side;
    if (this.start === 0 || ids[this.start - 1] !== ids[this.end - 1]) return false;
    changed[--this.start] = 1;
    changed[--this.end] = 0;
    this.absorbNeighbours();
    return true;
  }

  shiftDown(): boolean {
    const { ids, changed } = this.side;
    if (this.isLast || ids[this.start] !== ids[this.end]) return false;
    changed[this.start++] = 0;
    changed[this.end++] = 1;
    this.absorbNeighbours();
    return true;
  }

  private absorbNeighbours(): void {
    const { changed } = this.side;
    while (this.start > 0 && changed[this.start - 1]) this.start--;
    while (changed[this.end]) this.end++;
  }
}

function settle(block: Block, facing: Block, place: BlockPlacer | undefined): void {
  let size: number;
  let highestEnd: number;
  let facingEnd: number | undefined;
  // Sweeping may join the block to its neighbours, and the larger block may then go further.
  do {
    size = block.size;
    while (block.shiftUp()) facing.toPrevious();
    highestEnd = block.end;
    facingEnd = facing.size ? block.end : undefined;
    while (block.shiftDown()) {
      facing.toNext();
      if (facing.size) facingEnd = block.end;
    }
  } while (block.size !== size);
  if (highestEnd === block.end) return;
  const end = facingEnd ?? place?.(highestEnd, block.end, size) ?? block.end;
  while (block.end > end && block.shiftUp()) facing.toPrevious();
}

export function slideBlocks(side: Side, other: Side, place?: BlockPlacer): void {
  const block = new Block(side);
  const facing = new Block(other);
  for (;;) {
    if (block.size) settle(block, facing, place);
    if (block.isLast) return;
    block.toNext();
    facing.toNext();
  }
}
