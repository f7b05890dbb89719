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
const MIN_NAME_AND_GRAPH = 16;
const MIN_GRAPH = 6;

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

/** When names and bars do not both fit, the bars get three eighths of the line and the names the rest. */
function layOut(printer: DiffPrinter, stats: readonly FileStat[], names: readonly string[]) {
  const layout = printer.settings.stat;
  const widthOfNote = ({ kind, added, deleted }: FileStat): number =>
    kind === 'text' ? 0 : kind === 'binary' ? `${deleted} -> ${added} bytes`.length : 'rged'.length;
  const mostChanges = largest(stats.map(({ kind, added, deleted }) => (kind === 'text' ? added + deleted : 0)));
  const count = Math.max(`${mostChanges}`.length, stats.some(({ kind }) => kind === 'binary') ? 'Bin'.length : 0);
  const columns = layout.width ?? terminalColumns(printer.git) - (layout.indent ?? 0);
  const total = Math.max(columns, MIN_NAME_AND_GRAPH + DECORATION_WIDTH + count);
  const room = total - count - DECORATION_WIDTH;
  const graphLimit = layout.graphWidth || Infinity;
  let graph = Math.min(Math.max(mostChanges, largest(stats.map(widthOfNote))), graphLimit);
  let name = Math.min(largest(names.map(displayWidth)), layout.nameWidth || Infinity);
  if (name + graph > room) {
    const share = Math.floor((total * 3) / 8) - count - DECORATION_WIDTH;
    if (graph > share) graph = Math.min(Math.max(share, MIN_GRAPH), graphLimit);
    if (name > room - graph) name = room - graph;
    else graph = room - name;
  }
  return { name, count, graph, mostChanges };
}

/** Keeps the end of a name, from a slash on if one is left. */
export function fitName(name: string, width: number): string {
  if (displayWidth(name) <= width) return padToWidth(name, width);
  const characters = [...name];
  let excess = displayWidth(name) - Math.max(0, width - 3);
  while (excess > 0) excess -= displayWidth(characters.shift() as string);
  return padToWidth(`...${characters.join('').replace(/^[^/]*\//, '/')}`, width);
}

/** Any change at all gets at least one sign. */
function scaleBars({ added, deleted }: FileStat, width: number, mostChanges: number): [number, number] {
  if (mostChanges < width) return [added, deleted];
  const scale = (n: number): number => n && 1 + Math.floor((n * (width - 1)) / mostChanges);
  const total = Math.max(scale(added + deleted), added && deleted ? 2 : 0);
  return added < deleted ? [scale(added), total - scale(added)] : [total - scale(deleted), scale(deleted)];
}

export function formatStat(printer: DiffPrinter, stats: readonly FileStat[]): string {
  const { settings, palette } = printer;
  const shown = stats.slice(0, settings.stat.count || undefined);
  const names = shown.map(
    ({ change }) => displayName(printer, change) + (settings.stat.compact ? compactNote(change) : ''),
  );
  const widths = layOut(printer, shown, names);
  const paint = (color: string, text: string): string => text && color + text + palette.reset;
  const describe = (stat: FileStat): string => {
    const { kind, added, deleted } = stat;
    // Git 2.39 forgets to end this line.
    if (kind === 'unmerged') return 'Unmerged';
    if (kind === 'binary') {
      const sizes = ` ${paint(palette.old, `${deleted}`)} -> ${paint(palette.new, `${added}`)} bytes`;
      return 'Bin'.padStart(widths.count) + (added || deleted ? `${sizes}\n` : '\n');
    }
    const [pluses, minuses] = scaleBars(stat, widths.graph, widths.mostChanges);
    const bars = paint(palette.new, '+'.repeat(pluses)) + paint(palette.old, '-'.repeat(minuses));
    return `${added + deleted}`.padStart(widths.count) + (added || deleted ? ` ${bars}\n` : '\n');
  };
  const lines = shown.map((stat, i) => ` ${fitName(names[i] as string, widths.name)} | ${describe(stat)}`);
  return lines.join('') + (shown.length < stats.length ? ' ...\n' : '') + formatShortstat(stats);
}
