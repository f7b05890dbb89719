/** Old lines `oldStart..oldEnd` give way to new lines `newStart..newEnd`; counted from 0, ends excluded. */
export interface Edit {
  readonly oldStart: number;
  readonly oldEnd: number;
  readonly newStart: number;
  readonly newEnd: number;
}

/** One text in a comparison. Equal lines have equal ids; an algorithm sets `changed` for each line it cannot pair. */
export interface Side {
  readonly ids: Int32Array;
  readonly changed: Uint8Array;
}

export interface Comparison {
  readonly before: Side;
  readonly after: Side;
}

export function createComparison(
  before: readonly string[],
  after: readonly string[],
  keyOf?: (line: string) => string,
): Comparison {
  const known = new Map<string, number>();
  const number = (lines: readonly string[]): Side => {
    const ids = new Int32Array(lines.length);
    lines.forEach((line, at) => {
      const key = keyOf ? keyOf(line) : line;
      const id = known.get(key) ?? known.size;
      if (id === known.size) known.set(key, id);
      ids[at] = id;
    });
    return { ids, changed: new Uint8Array(lines.length) };
  };
  return { before: number(before), after: number(after) };
}

export function wholeOf({ before, after }: Comparison): Edit {
  return { oldStart: 0, oldEnd: before.ids.length, newStart: 0, newEnd: after.ids.length };
}

/** A view of one region, whose marks show in the whole. */
export function partOf({ before, after }: Comparison, region: Edit): Comparison {
  const view = ({ ids, changed }: Side, start: number, end: number): Side => ({
    ids: ids.subarray(start, end),
    changed: changed.subarray(start, end),
  });
  return { before: view(before, region.oldStart, region.oldEnd), after: view(after, region.newStart, region.newEnd) };
}

export function markChanged({ before, after }: Comparison, region: Edit): void {
  before.changed.fill(1, region.oldStart, region.oldEnd);
  after.changed.fill(1, region.newStart, region.newEnd);
}

export function isOneSided({ oldStart, oldEnd, newStart, newEnd }: Edit): boolean {
  return oldStart === oldEnd || newStart === newEnd;
}

/** The region without the lines that both sides share at its start and at its end. */
export function trimShared<T>(before: ArrayLike<T>, after: ArrayLike<T>, region: Edit): Edit {
  let { oldStart, oldEnd, newStart, newEnd } = region;
  while (oldStart < oldEnd && newStart < newEnd && before[oldStart] === after[newStart]) {
    oldStart++;
    newStart++;
  }
  while (oldStart < oldEnd && newStart < newEnd && before[oldEnd - 1] === after[newEnd - 1]) {
    oldEnd--;
    newEnd--;
  }
  return { oldStart, oldEnd, newStart, newEnd };
}

export function countIds(ids: Int32Array): Map<number, number> {
  const counts = new Map<number, number>();
  for (const id of ids) counts.set(id, (counts.get(id) ?? 0) + 1);
  return counts;
}

export function collectEdits({ before, after }: Comparison): Edit[] {
  const edits: Edit[] = [];
  for (let oldEnd = 0, newEnd = 0; oldEnd < before.ids.length || newEnd < after.ids.length; oldEnd++, newEnd++) {
    const oldStart = oldEnd;
    const newStart = newEnd;
    while (before.changed[oldEnd]) oldEnd++;
    while (after.changed[newEnd]) newEnd++;
    if (oldEnd > oldStart || newEnd > newStart) edits.push({ oldStart, oldEnd, newStart, newEnd });
  }
  return edits;
}
