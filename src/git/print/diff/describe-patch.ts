// `git apply --stat`, `--numstat` and `--summary`, whose layout is older than that of `git diff`.

import type { FilePatch } from '../../changes/patch/parse.ts';
import { formatMode } from '../../store/objects/format.ts';
import { abridgeRename } from './listings.ts';
import { fitName, formatTotals, largest } from './stat.ts';

const MAX_NAME_WIDTH = 50;
const NAME_AND_BARS_WIDTH = 70;

function count({ hunks }: FilePatch, sign: '+' | '-'): number {
  return hunks.reduce((sum, { lines }) => sum + lines.filter((line) => line.sign === sign).length, 0);
}

/** The columns fit all the patches `seen` so far, those of earlier input files included. */
export function formatPatchStat(
  patches: readonly FilePatch[],
  seen: readonly FilePatch[],
  quote: (path: string) => string,
): string {
  const names = seen.flatMap(({ path, before }) => [path, before?.path ?? '']);
  const nameWidth = Math.min(MAX_NAME_WIDTH, largest(names.map((name) => quote(name).length)));
  const most = largest(seen.map((patch) => count(patch, '+') + count(patch, '-')));
  const scale = (lines: number): number =>
    lines && Math.round((lines * Math.min(most, NAME_AND_BARS_WIDTH - nameWidth)) / most);
  const rows = patches.map((patch) => {
    const [added, total] = [count(patch, '+'), count(patch, '+') + count(patch, '-')];
    const bars = '+'.repeat(scale(added)).padEnd(scale(total), '-');
    return ` ${fitName(quote(patch.path), nameWidth)} |${patch.isBinary ? '  Bin' : `${`${total}`.padStart(5)} ${bars}`}\n`;
  });
  const sum = (sign: '+' | '-'): number => patches.reduce((total, patch) => total + count(patch, sign), 0);
  return rows.join('') + formatTotals(patches.length, sum('+'), sum('-'));
}

export function formatPatchCounts(patch: FilePatch): string {
  return patch.isBinary ? '-\t-' : `${count(patch, '+')}\t${count(patch, '-')}`;
}

export function formatPatchSummary({ path, before, after, move, similarity }: FilePatch): string {
  if (!before || !after) {
    const mode = (before ?? after)?.mode;
    return ` ${before ? 'delete' : 'create'}${mode ? ` mode ${formatMode(mode)}` : ''} ${path}\n`;
  }
  const changesMode = before.mode && after.mode && before.mode !== after.mode;
  const modes = changesMode ? ` mode change ${formatMode(before.mode)} => ${formatMode(after.mode)}` : '';
  if (!move) return modes && `${modes} ${path}\n`;
  return ` ${move} ${abridgeRename(before.path, path, false)} (${similarity}%)\n${modes && `${modes}\n`}`;
}
