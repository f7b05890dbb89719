import type { LineCompletion } from '../../session/protocol.ts';
import { displayWidth, padToWidth } from '../../text/width.ts';
import { type Line, replaceTo } from './line.ts';
import { visible } from './visible.ts';

/** More would scroll the lesson's output away; bash asks first at 100. */
const MOST_LISTED = 200;

function commonPrefix(words: readonly string[]): string {
  let prefix = '';
  for (const character of words[0] ?? '') {
    if (!words.every((word) => word.startsWith(prefix + character))) break;
    prefix += character;
  }
  return prefix;
}

/** The line with as much filled in as all candidates share, or undefined if that adds nothing. */
export function applyCompletion(line: Line, { start, candidates }: LineCompletion): Line | undefined {
  const shared = commonPrefix(candidates.map((candidate) => candidate.insert));
  // Candidates that part ways just after a backslash must not leave it dangling.
  const whole = shared.replace(/\\(.?)/gs, (pair, quoted) => (quoted ? pair : ''));
  const adds = candidates.length === 1 || whole.length > line.cursor - start;
  return adds ? replaceTo(line, start, whole) : undefined;
}

/** Lists the candidates down columns, as bash does. */
export function listCandidates({ candidates }: LineCompletion, columns: number): string {
  const names = candidates.slice(0, MOST_LISTED).map((candidate) => visible(candidate.display));
  const width = Math.max(...names.map(displayWidth)) + 2;
  const height = Math.ceil(names.length / Math.max(1, Math.floor(columns / width)));
  const rows = Array.from({ length: height }, (_, row) =>
    names
      .filter((_name, index) => index % height === row)
      .map((name) => padToWidth(name, width))
      .join('')
      .trimEnd(),
  );
  if (candidates.length > names.length) rows.push(`... and ${candidates.length - names.length} more`);
  return rows.map((row) => `${row}\r\n`).join('');
}
