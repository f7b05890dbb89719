// Cram's diffs pair the longest common block first, as Python's difflib does. Git's Myers diff, which looks for the
// fewest edits, draws other hunks.

const CONTEXT = 3;

interface Span {
  readonly oldStart: number;
  readonly oldEnd: number;
  readonly newStart: number;
  readonly newEnd: number;
}

// Without a bound, a test of many equal lines would take cubic time. Past it, what is left shows as replaced.
const MAX_COMPARISONS = 20_000_000;

function findChanges(before: readonly string[], after: readonly string[]): Span[] {
  const places = new Map<string, number[]>();
  after.forEach((line, i) => void (places.get(line)?.push(i) ?? places.set(line, [i])));
  let comparisons = 0;

  const longestBlock = ({ oldStart, oldEnd, newStart, newEnd }: Span): Span | undefined => {
    let best: Span | undefined;
    let runs = new Map<number, number>();
    for (let i = oldStart; i < oldEnd && comparisons < MAX_COMPARISONS; i++) {
      const extended = new Map<number, number>();
      for (const j of places.get(before[i] ?? '') ?? []) {
        comparisons++;
        if (j < newStart || j >= newEnd) continue;
        const length = (runs.get(j - 1) ?? 0) + 1;
        extended.set(j, length);
        if (best && length <= best.oldEnd - best.oldStart) continue;
        best = { oldStart: i + 1 - length, oldEnd: i + 1, newStart: j + 1 - length, newEnd: j + 1 };
      }
      runs = extended;
    }
    return best;
  };

  const changes: Span[] = [];
  const pending: Span[] = [{ oldStart: 0, oldEnd: before.length, newStart: 0, newEnd: after.length }];
  for (let span = pending.pop(); span; span = pending.pop()) {
    const block = longestBlock(span);
    if (block) {
      pending.push({ ...span, oldStart: block.oldEnd, newStart: block.newEnd });
      pending.push({ ...span, oldEnd: block.oldStart, newEnd: block.newStart });
    } else if (span.oldStart < span.oldEnd || span.newStart < span.newEnd) changes.push(span);
  }
  return changes;
}

/** The hunks of a unified diff, as lines; none when the two are the same. Cram never leaves out a count of 1. */
export function unifiedHunks(
  before: readonly string[],
  after: readonly string[],
  { shortRanges = false } = {},
): string[] {
  const groups: Span[][] = [];
  for (const change of findChanges(before, after)) {
    const previous = groups.at(-1)?.at(-1);
    if (previous && change.oldStart - previous.oldEnd <= 2 * CONTEXT) groups.at(-1)?.push(change);
    else groups.push([change]);
  }
  const marked = (mark: string, lines: readonly string[]): string[] => lines.map((line) => mark + line);
  return groups.flatMap((group) => {
    const first = group[0] as Span;
    const last = group.at(-1) as Span;
    const lead = Math.min(CONTEXT, first.oldStart);
    const trail = Math.min(CONTEXT, before.length - last.oldEnd);
    const range = (start: number, end: number): string => {
      const count = end - start + lead + trail;
      return shortRanges && count === 1 ? `${start - lead + 1}` : `${start - lead + 1},${count}`;
    };
    return [
      `@@ -${range(first.oldStart, last.oldEnd)} +${range(first.newStart, last.newEnd)} @@`,
      ...group.flatMap((change, i) => [
        ...marked(' ', before.slice(group[i - 1]?.oldEnd ?? first.oldStart - lead, change.oldStart)),
        ...marked('-', before.slice(change.oldStart, change.oldEnd)),
        ...marked('+', after.slice(change.newStart, change.newEnd)),
      ]),
      ...marked(' ', before.slice(last.oldEnd, last.oldEnd + trail)),
    ];
  });
}
