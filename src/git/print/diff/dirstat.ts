import { compareBytewise } from '../../../text/bytes.ts';
import type { FileChange } from '../../changes/diff/changes.ts';
import { sharedBytes } from '../../changes/diff/similarity.ts';
import { fatal } from '../../store/failure.ts';
import type { DiffPrinter } from './printer.ts';

const DEFAULT_CUTOFF_PERCENT = 3;
const BYTES_PER_BINARY_LINE = 64;

async function damageOf(printer: DiffPrinter, change: FileChange, unit: string): Promise<number> {
  if (change.status === 'U' || change.before?.oid === change.after?.oid) return 0;
  if (unit === 'files') return 1;
  const { oldData, newData, isBinary, hunks } = await printer.compare(change);
  const bytes = oldData.length + newData.length;
  if (unit === 'changes') return Math.max(1, bytes - 2 * sharedBytes(oldData, newData));
  if (isBinary) return Math.ceil(bytes / BYTES_PER_BINARY_LINE);
  return hunks
    .flatMap(({ edits }) => edits)
    .reduce((sum, edit) => sum + edit.oldEnd - edit.oldStart + edit.newEnd - edit.newStart, 0);
}

/** `--dirstat`: each folder's share of the change. A folder that is listed does not count towards its parent. */
export async function formatDirstat(printer: DiffPrinter, changes: readonly FileChange[]): Promise<string> {
  const words = printer.settings.dirstat ?? [];
  const unknown = words.find((word) => !/^(changes|lines|files|(non)?cumulative|\d+(\.\d*)?)$/.test(word));
  if (unknown)
    throw fatal(`Failed to parse --dirstat/-X option parameter:\n  Unknown dirstat parameter '${unknown}'\n`);
  const unit = words.findLast((word) => /^(changes|lines|files)$/.test(word)) ?? 'changes';
  const isCumulative = words.findLast((word) => word.endsWith('cumulative')) === 'cumulative';
  const cutoff = Number(words.findLast((word) => /^\d/.test(word)) ?? DEFAULT_CUTOFF_PERCENT);
  const files: { path: string; damage: number }[] = [];
  for (const change of changes) files.push({ path: change.path, damage: await damageOf(printer, change, unit) });
  const damaged = files
    .filter(({ damage }) => damage || unit === 'lines')
    .sort((a, b) => compareBytewise(a.path, b.path));
  const total = damaged.reduce((sum, { damage }) => sum + damage, 0);
  let text = '';
  let next = 0;
  const gather = (folder: string): number => {
    let [sum, sources] = [0, 0];
    for (let file = damaged[next]; file?.path.startsWith(folder); file = damaged[next]) {
      const slash = file.path.indexOf('/', folder.length);
      sum += slash < 0 ? file.damage : gather(file.path.slice(0, slash + 1));
      if (slash < 0) next++;
      // A folder whose change all lies in one subfolder would only repeat that one's line.
      sources += slash < 0 ? 2 : 1;
    }
    const percent = Math.floor((sum * 1000) / total) / 10;
    if (folder === '' || sources === 1 || sum === 0 || percent < cutoff) return sum;
    text += `${percent.toFixed(1).padStart(6)}% ${folder}\n`;
    return isCumulative ? sum : 0;
  };
  gather('');
  return text;
}
