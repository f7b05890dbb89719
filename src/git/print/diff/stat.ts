import { GIT_NUMBERS } from '../../../diff/git-numbers.ts';
import { displayWidth, padToWidth } from '../../../text/width.ts';
import type { FileChange } from '../../changes/diff/changes.ts';
import type { Git } from '../../repository/invocation.ts';
import { Mode } from '../../store/objects/format.ts';
import { displayName } from './listings.ts';
import type { DiffPrinter } from './printer.ts';

/** For a binary file the counts are the sizes in bytes, after and before. */
interface FileStat {
  readonly change: FileChange;
  readonly kind: 'text' | 'binary' | 'unmerged';
  readonly added: number;
  readonly deleted: number;
}

const DEFAULT_COLUMNS = 80;
/** The spaces and the bar around the count, and an empty last column. */
const DECORATION_WIDTH = 6;

async function measure(printer: DiffPrinter, change: FileChange): Promise<FileStat | undefined> {
  const { status, before, after } = change;
  const stat = { change, added: 0, deleted: 0 };
  if (status === 'U') return { ...stat, kind: 'unmerged' };
  const { isBinary, oldData, newData, hunks } = await printer.compare(change);
  const isSame = before?.oid === after?.oid;
  if (isBinary) return { ...stat, kind: 'binary', ...(!isSame && { added: newData.length, deleted: oldData.length }) };
  if (status === 'M' && hunks.length === 0 && !isSame && before?.mode === after?.mode) return undefined;
  for (const edit of hunks.flatMap((hunk) => hunk.edits)) {
    stat.added += edit.newEnd - edit.newStart;
    stat.deleted += edit.oldEnd - edit.oldStart;
  }
  return { ...stat, kind: 'text' };
}

export async function measureChanges(printer: DiffPrinter, changes: readonly FileChange[]): Promise<FileStat[]> {
  const stats: FileStat[] = [];
  for (const change of changes) {
    const stat = await measure(printer, change);
    if (stat) stats.push(stat);
  }
  return stats;
}

export function formatNumstat(printer: DiffPrinter, stats: readonly FileStat[]): string {
  const lines = stats.map(({ change, kind, added, deleted }) => {
    const counts = kind === 'binary' ? '-\t-\t' : `${added}\t${deleted}\t`;
    if (!printer.settings.nulTerminated) return `${counts}${displayName(printer, change)}\n`;
    const from = change.before && change.before.path !== change.path ? ['', change.before.path] : [];
    return counts + printer.listNames(...from, change.path);
  });
  return lines.join('');
}

export function formatTotals(files: number, added: number, deleted: number): string {
  const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;
  const parts = [`${count(files, 'file')} changed`];
  if (files && (added || !deleted)) parts.push(`${count(added, 'insertion')}(+)`);
  if (files && (deleted || !added)) parts.push(`${count(deleted, 'deletion')}(-)`);
  return ` ${parts.join(', ')}\n`;
}

export function formatShortstat(stats: readonly FileStat[]): string {
  if (stats.length === 0) return '';
  const sum = (field: 'added' | 'deleted'): number =>
    stats.reduce((total, stat) => total + (stat.kind === 'text' ? stat[field] : 0), 0);
  return formatTotals(stats.filter(({ kind }) => kind !== 'unmerged').length, sum('added'), sum('deleted'));
}

function compactNote({ status, before, after }: FileChange): string {
  const flagOf = (mode: number | undefined): string =>
    mode === Mode.symlink ? 'l' : mode === Mode.executable ? 'x' : '';
  const [was, is] = [flagOf(before?.mode), flagOf(after?.mode)];
  if (status === 'A') return is ? ` (new +${is})` : ' (new)';
  if (status === 'D') return ' (gone)';
  if (status === 'U' || was === is) return '';
  return was === 'l' || !is ? ` (mode -${was})` : ` (mode +${is})`;
}

function terminalColumns(git: Git): number {
  const actual = git.stdout.isTerminal ? git.host.terminal?.columns : undefined;
  return Number.parseInt(git.env.get('COLUMNS') ?? '', 10) || actual || DEFAULT_COLUMNS;
}

export const largest = (numbers: readonly number[]): number => numbers.reduce((a, b) => Math.max(a, b), 0);

interface Columns {
  readonly name: number;
  readonly count: number;
  readonly bars: number;
  /** The number of changed lines that a bar of full width stands for. */
  readonly mostChanges: number;
}

/** The width of what follows a file's count when nothing is scaled down. */
function naturalWidth({ kind, added, deleted }: FileStat): number {
  if (kind === 'binary') return `${deleted} -> ${added} bytes`.length;
  return kind === 'unmerged' ? 'Unmerged'.length - 'Bin '.length : added + deleted;
}

/** The bars are promised a part of the line. Names take what they need of the rest, and the bars get what is left. */
function shareLine({ git, settings }: DiffPrinter, stats: readonly FileStat[], names: readonly string[]): Columns {
  const { width, indent = 0, nameWidth, graphWidth } = settings.stat;
  const { leastRoom, leastBars, barsShare } = GIT_NUMBERS.diffstat;
  const atMost = (limit: number | undefined, need: number): number =>
    limit && limit > 0 ? Math.min(limit, need) : need;
  const mostChanges = largest(stats.map((stat) => (stat.kind === 'text' ? naturalWidth(stat) : 0)));
  const count = largest([`${mostChanges}`.length, stats.some(({ kind }) => kind === 'binary') ? 'Bin'.length : 0]);
  const fixed = count + DECORATION_WIDTH;
  const room = Math.max(leastRoom, (width || terminalColumns(git) - indent) - fixed);
  const wanted = atMost(graphWidth, largest(stats.map(naturalWidth)));
  const promised = Math.min(wanted, Math.max(leastBars, Math.floor((room + fixed) * barsShare) - fixed));
  const name = Math.min(atMost(nameWidth, largest(names.map((text) => displayWidth(text)))), room - promised);
  return { name, count, bars: Math.min(wanted, room - name), mostChanges };
}

/** Keeps the end of a name, from a slash on if one is left. */
export function fitName(name: string, width: number): string {
  if (displayWidth(name) <= width) return padToWidth(name, width);
  const characters = [...name];
  let excess = displayWidth(name) - Math.max(0, width - 3);
  while (excess > 0) excess -= displayWidth(characters.shift() as string);
  return padToWidth(`...${characters.join('').replace(/^[^/]*\//, '/')}`, width);
}

/** The pluses and minuses of a file. Any change at all gets at least one sign. */
function countSigns({ added, deleted }: FileStat, { bars, mostChanges }: Columns): [number, number] {
  if (mostChanges <= bars) return [added, deleted];
  const signsFor = (lines: number): number => lines && 1 + Math.floor((lines * (bars - 1)) / mostChanges);
  const fewer = signsFor(Math.min(added, deleted));
  const rest = Math.max(signsFor(added + deleted) - fewer, Math.sign(added + deleted));
  return added < deleted ? [fewer, rest] : [rest, fewer];
}

export function formatStat(printer: DiffPrinter, stats: readonly FileStat[]): string {
  const { settings, palette } = printer;
  const shown = stats.slice(0, settings.stat.count || undefined);
  const names = shown.map(
    ({ change }) => displayName(printer, change) + (settings.stat.compact ? compactNote(change) : ''),
  );
  const widths = shareLine(printer, shown, names);
  const paint = (color: string, text: string): string => text && color + text + palette.reset;
  const describe = (stat: FileStat): string => {
    const { kind, added, deleted } = stat;
    // Git 2.39 forgets to end this line.
    if (kind === 'unmerged') return 'Unmerged';
    if (kind === 'binary') {
      const sizes = ` ${paint(palette.old, `${deleted}`)} -> ${paint(palette.new, `${added}`)} bytes`;
      return 'Bin'.padStart(widths.count) + (added || deleted ? `${sizes}\n` : '\n');
    }
    const [pluses, minuses] = countSigns(stat, widths);
    const bars = paint(palette.new, '+'.repeat(pluses)) + paint(palette.old, '-'.repeat(minuses));
    return `${added + deleted}`.padStart(widths.count) + (added || deleted ? ` ${bars}\n` : '\n');
  };
  const lines = shown.map((stat, i) => ` ${fitName(names[i] as string, widths.name)} | ${describe(stat)}`);
  return lines.join('') + (shown.length < stats.length ? ' ...\n' : '') + formatShortstat(stats);
}
