// A combined diff shows one text against several parents at once, with a column of signs for each parent.
import { diffLines, type LineDiffOptions } from './lines.ts';

/** A line that the parents in the bit set `parents` have and the result lacks. */
interface LostLine {
  readonly text: string;
  parents: number;
}

/** One for each line of the result, and a last one for what was lost at its end. */
interface Row {
  /** The bit set of the parents that lack this line. */
  added: number;
  /** What was lost just above it. */
  lost: LostLine[];
  visibility: 'hidden' | 'line' | 'all';
}

interface CombinedLine {
  /** A sign for each parent. */
  readonly signs: string;
  readonly text: string;
}

export interface CombinedHunk {
  /** For each parent and then the result: the first line, counted from 0, and the number of lines. */
  readonly ranges: readonly (readonly [start: number, count: number])[];
  readonly lines: readonly CombinedLine[];
}

export interface CombinedOptions extends LineDiffOptions {
  readonly context: number;
  /** Leaves out the places where the result simply takes one parent's side. */
  readonly dense: boolean;
}

/** A line that several parents lost is shown once. */
function mergeLost(known: readonly LostLine[], texts: readonly string[], parent: number): LostLine[] {
  const merged: LostLine[] = [];
  let next = 0;
  const shareUpTo = (end: number): void => {
    for (const line of known.slice(next, end)) merged.push({ ...line, parents: line.parents | parent });
  };
  const knownTexts = known.map((line) => line.text);
  for (const edit of diffLines(knownTexts, texts, { algorithm: 'minimal', indentHeuristic: false })) {
    shareUpTo(edit.oldStart);
    for (const line of known.slice(edit.oldStart, edit.oldEnd)) merged.push(line);
    for (const text of texts.slice(edit.newStart, edit.newEnd)) merged.push({ text, parents: parent });
    next = edit.oldEnd;
  }
  shareUpTo(known.length);
  return merged;
}

function buildRows(
  parents: readonly (readonly string[])[],
  result: readonly string[],
  options: LineDiffOptions,
): Row[] {
  const rows = Array.from({ length: result.length + 1 }, (): Row => ({ added: 0, lost: [], visibility: 'hidden' }));
  parents.forEach((lines, position) => {
    for (const edit of diffLines(lines, result, options)) {
      const first = rows[edit.newStart] as Row;
      const lost = lines.slice(edit.oldStart, edit.oldEnd).map((line) => line.replace(/\n$/, ''));
      first.lost = mergeLost(first.lost, lost, 1 << position);
      for (const row of rows.slice(edit.newStart, edit.newEnd)) row.added |= 1 << position;
    }
  });
  return rows;
}

/** Groups the rows at these positions. A row that only has lost lines is itself the first line of context. */
function cluster(rows: readonly Row[], positions: readonly number[], reach: number): number[][] {
  const groups: number[][] = [];
  for (const at of positions) {
    const last = groups.at(-1)?.at(-1);
    if (last !== undefined && (at === last + 1 || at < contextStart(rows, last) + reach)) groups.at(-1)?.push(at);
    else groups.push([at]);
  }
  return groups;
}

function contextStart(rows: readonly Row[], last: number): number {
  return rows[last]?.added ? last + 1 : last;
}

function takesOneSide(rows: readonly Row[], group: readonly number[], everyParent: number): boolean {
  const sets = new Set(group.flatMap((at) => [rows[at]?.added, ...(rows[at]?.lost ?? []).map((line) => line.parents)]));
  sets.delete(0);
  return sets.size === 1 && !sets.has(everyParent);
}

function reveal(rows: readonly Row[], parentCount: number, { context, dense }: CombinedOptions): void {
  const changed = rows.flatMap((row, at) => (row.added || row.lost.length ? at : []));
  const everyParent = 2 ** parentCount - 1;
  for (const group of cluster(rows, changed, context)) {
    if (dense && takesOneSide(rows, group, everyParent)) continue;
    const [first, last] = [group[0] as number, group.at(-1) as number];
    for (const row of rows.slice(Math.max(0, first - context), first))
      if (row.visibility === 'hidden') row.visibility = 'line';
    for (const row of rows.slice(first, Math.max(last + 1, contextStart(rows, last) + context))) row.visibility = 'all';
  }
}

export function combineDiffs(
  parents: readonly (readonly string[])[],
  result: readonly string[],
  options: CombinedOptions,
): CombinedHunk[] {
  const rows = buildRows(parents, result, options);
  reveal(rows, parents.length, options);
  const signsOf = (set: number, sign: string): string => parents.map((_, i) => (set & (1 << i) ? sign : ' ')).join('');
  const hunks: { ranges: [number, number][]; lines: CombinedLine[] }[] = [];
  const passed = [...parents.map(() => 0), 0];
  rows.forEach(({ added, lost, visibility }, at) => {
    const isShown = visibility !== 'hidden';
    if (isShown && (rows[at - 1]?.visibility ?? 'hidden') === 'hidden') {
      hunks.push({ ranges: passed.map((start) => [start, 0]), lines: [] });
    }
    const hunk = isShown ? hunks.at(-1) : undefined;
    const text = result[at]?.replace(/\n$/, '');
    for (const line of visibility === 'all' ? lost : [])
      hunk?.lines.push({ signs: signsOf(line.parents, '-'), text: line.text });
    if (text !== undefined && (added || options.context)) hunk?.lines.push({ signs: signsOf(added, '+'), text });
    for (const [i, before] of passed.entries()) {
      const count =
        lost.filter((line) => line.parents & (1 << i)).length + Number(text !== undefined && !(added & (1 << i)));
      passed[i] = before + count;
      const range = hunk?.ranges[i];
      if (range) range[1] += count;
    }
  });
  return hunks;
}
