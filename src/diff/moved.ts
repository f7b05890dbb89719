// Finds the lines that a patch removes in one place and adds in another.
import type { HunkLine } from './hunks.ts';

export type MovedMode = 'plain' | 'blocks' | 'zebra';

/** A block with fewer letters and digits than this is a coincidence. */
const MIN_BLOCK_CHARACTERS = 20;
/** Lines that recur more often than this are followed from their first places only. */
const MAX_ORIGINS = 32;

/** For each moved line, whether its block takes the second colour because it touches another. */
export function findMovedLines(hunks: readonly (readonly HunkLine[])[], mode: MovedMode): Map<HunkLine, boolean> {
  const lines = hunks.flatMap((hunk): HunkLine[] => [...hunk, { sign: ' ', text: '' }]);
  const keys = lines.map(({ text }) => text.replace(/\n$/, ''));
  const places = { '-': new Map<string, number[]>(), '+': new Map<string, number[]>() };
  lines.forEach(({ sign }, at) => {
    if (sign === ' ') return;
    const known = places[sign].get(keys[at] as string) ?? [];
    if (known.length < MAX_ORIGINS) known.push(at);
    places[sign].set(keys[at] as string, known);
  });
  const blockLengthAt = (start: number, sign: '-' | '+'): number => {
    const opposite = sign === '+' ? '-' : '+';
    let origins = places[opposite].get(keys[start] as string) ?? [];
    for (let length = 0; ; length++) {
      origins = origins.filter(
        (at) => lines[at + length]?.sign === opposite && keys[at + length] === keys[start + length],
      );
      if (origins.length === 0 || lines[start + length]?.sign !== sign) return length;
    }
  };
  const moved = new Map<HunkLine, boolean>();
  for (let at = 0; at < lines.length; ) {
    const { sign } = lines[at] as HunkLine;
    const block = sign === ' ' ? [] : lines.slice(at, at + blockLengthAt(at, sign));
    const characters = block.reduce((sum, { text }) => sum + text.replace(/[^A-Za-z0-9]/g, '').length, 0);
    const counts = block.length > 0 && (mode === 'plain' || characters >= MIN_BLOCK_CHARACTERS);
    const previous = lines[at - 1];
    const alternates = mode === 'zebra' && previous?.sign === sign && moved.get(previous) === false;
    if (counts) for (const line of block) moved.set(line, alternates);
    at += counts ? block.length : 1;
  }
  return moved;
}
