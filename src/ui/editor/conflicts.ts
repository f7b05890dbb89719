/** Where a conflict's markers stand, as indexes of lines. */
export interface Conflict {
  readonly start: number;
  /** Only the diff3 styles show the common ancestor. */
  readonly base?: number;
  readonly divider: number;
  readonly end: number;
}

export type Side = 'ours' | 'theirs' | 'both';

const MARKER = /^(?:(<{7,}|\|{7,}|>{7,})(?:\s|$)|(={7,})\s*$)/;

/** Only whole conflicts count, so that a heading underlined with `=======` is left alone. */
export function findConflicts(lines: readonly string[]): Conflict[] {
  const conflicts: Conflict[] = [];
  let open: { start: number; size: number; base?: number; divider?: number } | undefined;
  for (const [at, line] of lines.entries()) {
    const match = MARKER.exec(line);
    const marker = match?.[1] ?? match?.[2];
    if (marker?.startsWith('<')) open = { start: at, size: marker.length };
    else if (!open || marker?.length !== open.size) continue;
    else if (open.divider === undefined) {
      if (marker.startsWith('|')) open.base ??= at;
      if (marker.startsWith('=')) open.divider = at;
    } else if (marker.startsWith('>')) {
      conflicts.push({ start: open.start, base: open.base, divider: open.divider, end: at });
      open = undefined;
    }
  }
  return conflicts;
}

/** The lines that take the place of a conflict. */
export function keptLines(lines: readonly string[], { start, base, divider, end }: Conflict, side: Side): string[] {
  return [
    ...(side === 'theirs' ? [] : lines.slice(start + 1, base ?? divider)),
    ...(side === 'ours' ? [] : lines.slice(divider + 1, end)),
  ];
}
