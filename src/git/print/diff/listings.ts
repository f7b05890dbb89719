// The formats that give a line for each file and never read its content.
import { NULL_DEVICE } from '../../../fs/volume.ts';
import type { DiffFile, FileChange } from '../../changes/diff/changes.ts';
import { formatMode, ZERO_OID } from '../../store/objects/format.ts';
import type { DiffPrinter } from './printer.ts';

/** `src/{old => new}/file`: the folders that both paths start with and what both end with are written once. */
export function abridgeRename(from: string, to: string, sharesEnd = true): string {
  const [a, b] = [from.split('/'), to.split('/')];
  const shortest = Math.min(a.length, b.length);
  let head = 0;
  while (head < shortest - 1 && a[head] === b[head]) head++;
  let tail = 0;
  while (sharesEnd && tail < shortest - Math.max(1, head) && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  const middle = [a, b].map((parts) => parts.slice(head, parts.length - tail).join('/')).join(' => ');
  return head + tail ? [...a.slice(0, head), `{${middle}}`, ...a.slice(a.length - tail)].join('/') : middle;
}

export function displayName(printer: DiffPrinter, { path, before, after }: FileChange): string {
  const missing = printer.settings.namesMissingFiles ? NULL_DEVICE : path;
  const [oldPath, newPath] = [before?.path ?? missing, after?.path ?? missing];
  const [from, to] = [printer.quote(oldPath), printer.quote(newPath)];
  if (from === to) return to;
  return to === newPath && from === oldPath ? abridgeRename(from, to) : `${from} => ${to}`;
}

/** Git has not hashed a file that it finds changed in the work tree, and shows zeros. */
export function rawColumns(printer: DiffPrinter, files: readonly (DiffFile | undefined)[]): string {
  const oids = files.map((file) => (file && !file.data ? file.oid : ZERO_OID));
  const ids = printer.settings.fullRawIds ? oids : oids.map((oid) => printer.shortId(oid));
  return `${':'.repeat(files.length - 1)}${files.map((file) => formatMode(file?.mode ?? 0)).join(' ')} ${ids.join(' ')} `;
}

/** One line of `--raw`, `--name-status` or `--name-only`. */
export function formatListing(printer: DiffPrinter, change: FileChange): string {
  const { status, path, before, after, similarity } = change;
  const { formats, nulTerminated } = printer.settings;
  if (formats.includes('name-only'))
    return printer.listNames(!after && printer.settings.namesMissingFiles ? NULL_DEVICE : path);
  const columns = formats.includes('raw') ? rawColumns(printer, [before, after]) : '';
  const score = similarity === undefined ? '' : `${similarity}`.padStart(3, '0');
  const first = before?.path ?? path;
  return `${columns}${status}${score}${nulTerminated ? '\0' : '\t'}${printer.listNames(first, ...(score ? [path] : []))}`;
}

export function formatSummary(printer: DiffPrinter, change: FileChange): string {
  const { status, path, before, after, similarity } = change;
  if (status === 'A' && after) return ` create mode ${formatMode(after.mode)} ${printer.quote(path)}\n`;
  if (status === 'D' && before) return ` delete mode ${formatMode(before.mode)} ${printer.quote(path)}\n`;
  const modes =
    before && after && before.mode !== after.mode
      ? ` mode change ${formatMode(before.mode)} => ${formatMode(after.mode)}`
      : '';
  if (similarity === undefined) return modes && `${modes} ${printer.quote(path)}\n`;
  return ` ${status === 'C' ? 'copy' : 'rename'} ${displayName(printer, change)} (${similarity}%)\n${modes && `${modes}\n`}`;
}
