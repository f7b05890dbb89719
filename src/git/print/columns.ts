import type { ParsedOptions } from '../../shell/options.ts';
import { displayWidth } from '../../text/width.ts';
import type { Git } from '../repository/invocation.ts';
import { failure, notInPlayground } from '../store/failure.ts';

const visibleWidth = (text: string): number => displayWidth(text.replace(/\x1b\[[\d;]*m/g, ''));

export function screenWidth(git: Git): number {
  return Number(git.env.get('COLUMNS')) || (git.host.terminal?.columns ?? 80);
}

/** The words of `column.ui`, `column.AREA` and `--column`, weakest first. */
function layoutWords<Key extends string>(git: Git, area: string, options: ParsedOptions<Key | 'column'>): string[] {
  const option = options.has('column') ? `always ${options.value('column') ?? ''}` : undefined;
  const settings = [git.config.get('column.ui'), git.config.get(`column.${area}`), option];
  if (options.flag('column') === false) return [];
  return settings.flatMap((setting) => {
    const words = setting?.split(/[ ,]+/).filter(Boolean) ?? [];
    return words.length && !words.some((word) => /^(always|auto|never)$/.test(word)) ? ['always', ...words] : words;
  });
}

/** The lines of a table as wide as the terminal, filled down each column unless `across`. */
export function formatTable(
  git: Git,
  items: readonly string[],
  { gap, indent, across }: { gap: number; indent: string; across: boolean },
): string[] {
  const cell = items.reduce((widest, item) => Math.max(widest, visibleWidth(item)), 0) + gap;
  const columns = Math.max(1, Math.floor((screenWidth(git) - 1 - indent.length) / cell));
  const rows = Math.ceil(items.length / columns);
  return Array.from({ length: rows }, (_, row) => {
    const places = Array.from({ length: columns }, (_, i) => (across ? row * columns + i : i * rows + row));
    const cells = places.flatMap((place) => items[place] ?? []);
    return (
      indent +
      cells.map((item, i) => (i < cells.length - 1 ? item + ' '.repeat(cell - visibleWidth(item)) : item)).join('')
    );
  });
}

/** Which way a table is filled; undefined when columns are not asked for. */
export function readColumnOrder<Key extends string>(
  git: Git,
  area: string,
  options: ParsedOptions<Key | 'column'>,
): 'down' | 'across' | undefined {
  const words = layoutWords(git, area, options);
  const unknown = words.find((word) => !/^(always|auto|never|column|row|plain|dense|nodense)$/.test(word));
  if (unknown) throw failure(`unsupported option '${unknown}'`, 129);
  const when = words.findLast((word) => /^(always|auto|never)$/.test(word));
  const order = words.findLast((word) => /^(column|row|plain)$/.test(word));
  const tabular = order !== 'plain' && (when === 'always' || (when === 'auto' && git.stdout.isTerminal));
  if (tabular && words.findLast((word) => word.endsWith('dense')) === 'dense') throw notInPlayground('--column=dense');
  if (!tabular) return undefined;
  return order === 'row' ? 'across' : 'down';
}

/** One item a line, or a table as wide as the terminal if columns are asked for. */
export function printInColumns<Key extends string>(
  git: Git,
  items: readonly string[],
  area: 'branch' | 'tag',
  options: ParsedOptions<Key | 'column'>,
): void {
  const order = readColumnOrder(git, area, options);
  const layout = { gap: area === 'tag' ? 2 : 1, indent: '', across: order === 'across' };
  for (const line of order ? formatTable(git, items, layout) : items) git.print(line);
}
