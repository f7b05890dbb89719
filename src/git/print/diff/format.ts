import type { FileChange } from '../../changes/diff/changes.ts';
import { selectChanges } from '../../changes/diff/select.ts';
import type { DiffFormat, DiffSettings } from '../../changes/diff/settings.ts';
import type { Git } from '../../repository/invocation.ts';
import { formatListing, formatSummary } from './listings.ts';
import { DiffPrinter } from './printer.ts';
import { formatNumstat, formatShortstat, formatStat, measureChanges } from './stat.ts';

/** Writes changes that `selectChanges` has already been through, in each format that the settings name. */
export async function formatDiff(git: Git, changes: readonly FileChange[], settings: DiffSettings): Promise<string> {
  if (changes.length === 0 || settings.formats.length === 0) return '';
  const printer = new DiffPrinter(git, settings);
  const wants = (...formats: DiffFormat[]): boolean => formats.some((format) => settings.formats.includes(format));
  let text = '';
  if (wants('raw', 'name-only', 'name-status'))
    text += changes.map((change) => formatListing(printer, change)).join('');
  if (wants('check')) {
    const { formatCheck } = await import('./check.ts');
    for (const change of changes) text += await formatCheck(printer, change);
  }
  const wantsCounts = wants('numstat', 'stat', 'shortstat');
  const stats = wantsCounts ? await measureChanges(printer, changes) : [];
  if (wants('numstat')) text += formatNumstat(printer, stats);
  if (wants('stat')) text += formatStat(printer, stats);
  if (wants('shortstat')) text += formatShortstat(stats);
  if (wants('dirstat')) text += await (await import('./dirstat.ts')).formatDirstat(printer, changes);
  if (wants('summary')) text += changes.map((change) => formatSummary(printer, change)).join('');
  if (!wants('patch')) return text;
  if (text || wantsCounts) text += settings.nulTerminated ? '\0' : '\n';
  return text + (await (await import('./patch.ts')).formatPatch(printer, changes));
}

/** Selects, formats and prints. */
export async function printDiff(git: Git, changes: readonly FileChange[], settings: DiffSettings): Promise<void> {
  git.stdout.write(await formatDiff(git, await selectChanges(git.findRepo(), changes, settings), settings));
}
