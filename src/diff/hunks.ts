import type { Edit } from './comparison.ts';

/** A stretch of both texts that holds edits and the context around them. */
export interface Hunk extends Edit {
  readonly edits: readonly Edit[];
}

export interface HunkLine {
  readonly sign: ' ' | '-' | '+';
  /** With its "\n", unless the file ends without one. */
  readonly text: string;
}

/** The old lines that must be shown with an edit, if more than its context. */
export interface Surroundings {
  readonly start: number;
  readonly end: number;
  /** A hunk that reaches this line takes the edit in. */
  readonly joinsFrom: number;
}

export interface HunkOptions {
  readonly context: number;
  /** Hunks that have no more than this many lines between them are joined. */
  readonly interHunkContext?: number | undefined;
  /** Such an edit is shown only when it is close to another. */
  readonly isIgnorable?: ((edit: Edit) => boolean) | undefined;
  readonly surroundings?: ((edit: Edit) => Surroundings) | undefined;
}

export const NO_NEWLINE_NOTE = '\\ No newline at end of file';

/** Drops each run of ignorable edits that does not come within `context` lines of a real one. */
function withoutIgnorable(edits: readonly Edit[], context: number, isIgnorable: (edit: Edit) => boolean): Edit[] {
  const runs: Edit[][] = [];
  for (const edit of edits) {
    const run = runs.at(-1);
    if (run && edit.oldStart - (run.at(-1) as Edit).oldEnd < context) run.push(edit);
    else runs.push([edit]);
  }
  return runs.filter((run) => !run.every(isIgnorable)).flat();
}

export function groupHunks(edits: readonly Edit[], oldLength: number, options: HunkOptions): Hunk[] {
  const { context, interHunkContext = 0, isIgnorable, surroundings } = options;
  const shown = new Set(isIgnorable ? withoutIgnorable(edits, context, isIgnorable) : edits);
  const spans: { start: number; end: number; first: number; last: number }[] = [];
  edits.forEach((edit, at) => {
    if (!shown.has(edit)) return;
    const wanted = surroundings?.(edit);
    const start = Math.max(0, Math.min(edit.oldStart - context, wanted?.start ?? Infinity));
    const end = Math.min(oldLength, Math.max(edit.oldEnd + context, wanted?.end ?? 0));
    const open = spans.at(-1);
    const joinsFrom = Math.min(start - interHunkContext, wanted?.joinsFrom ?? Infinity);
    if (open && open.end >= joinsFrom) Object.assign(open, { end: Math.max(end, open.end), last: at });
    else spans.push({ start, end, first: at, last: at });
  });
  return spans.map(({ start, end, first, last }) => {
    const head = edits[first] as Edit;
    const tail = edits[last] as Edit;
    // Context cannot reach across an edit that is not shown.
    const oldStart = Math.max(start, edits[first - 1]?.oldEnd ?? 0);
    const oldEnd = Math.min(end, edits[last + 1]?.oldStart ?? oldLength);
    const newStart = head.newStart - (head.oldStart - oldStart);
    const newEnd = tail.newEnd + (oldEnd - tail.oldEnd);
    return { oldStart, oldEnd, newStart, newEnd, edits: edits.slice(first, last + 1) };
  });
}

/** Context comes from the new text, which matters when whitespace is ignored. */
export function hunkLines(hunk: Hunk, before: readonly string[], after: readonly string[]): HunkLine[] {
  const lines: HunkLine[] = [];
  const take = (sign: HunkLine['sign'], source: readonly string[], start: number, end: number): void => {
    for (let at = start; at < end; at++) lines.push({ sign, text: source[at] as string });
  };
  let next = hunk.newStart;
  for (const edit of hunk.edits) {
    take(' ', after, next, edit.newStart);
    take('-', before, edit.oldStart, edit.oldEnd);
    take('+', after, edit.newStart, edit.newEnd);
    next = edit.newEnd;
  }
  take(' ', after, next, hunk.newEnd);
  return lines;
}

/** An empty range is named by the line before it. */
function formatRange(start: number, end: number): string {
  return end - start === 1 ? `${end}` : `${start === end ? start : start + 1},${end - start}`;
}

export function formatHunkHeader({ oldStart, oldEnd, newStart, newEnd }: Edit): string {
  return `@@ -${formatRange(oldStart, oldEnd)} +${formatRange(newStart, newEnd)} @@`;
}

export function formatHunkLine({ sign, text }: HunkLine): string {
  return text.endsWith('\n') ? sign + text : `${sign}${text}\n${NO_NEWLINE_NOTE}\n`;
}
