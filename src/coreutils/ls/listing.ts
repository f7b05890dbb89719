import type { VolumeNode } from '../../fs/nodes.ts';
import { strftime } from '../../text/strftime.ts';
import { displayWidth } from '../../text/width.ts';
import { localTime } from '../../text/zone.ts';
import { choose } from '../choices.ts';
import { countOption } from '../counts.ts';
import { colorOf } from '../files/colors.ts';
import { diskBytesOf, humanSize, indicatorOf, linkCountOf, sizeOf, USER } from '../files/metadata.ts';
import { formatMode } from '../files/mode.ts';
import type { Entry } from '../files/walk.ts';
import { quotedIfNeeded } from '../quote.ts';
import { type Cell, formatGrid, formatWithCommas } from './columns.ts';
import type { Ls } from './options.ts';

export interface Listed extends Entry {
  /** What a symlink leads to, or else the node itself. */
  readonly resolved: VolumeNode | undefined;
}

const HALF_YEAR = 15_778_476_000;
/** The formats for recent times and for others. */
const TIME_STYLES: Readonly<Record<string, readonly string[]>> = {
  'full-iso': ['%F %T.%N %z'],
  'long-iso': ['%F %R'],
  iso: ['%m-%d %R', '%F '],
  locale: ['%b %e %R', '%b %e  %Y'],
};

function rightAligned(values: readonly string[]): string[] {
  const width = values.reduce((widest, value) => Math.max(widest, value.length), 0);
  return values.map((value) => value.padStart(width));
}

/** Turns sorted entries into text. */
export class Listing {
  readonly layout: 'long' | 'columns' | 'across' | 'commas' | 'single';
  private readonly colors: boolean;
  private readonly timeFormats: readonly string[];
  private readonly lineWidth: number;
  private readonly now: number;
  private usedColor = false;

  constructor(private readonly tool: Ls) {
    const { options, process } = tool;
    const { isTerminal } = process.stdout;
    const layout = options.last(
      'long',
      'longNoOwner',
      'longNoGroup',
      'numeric',
      'fullTime',
      'columns',
      'across',
      'commas',
    );
    if (layout === undefined) this.layout = isTerminal && !options.has('single') ? 'columns' : 'single';
    else if (layout === 'columns' || layout === 'across' || layout === 'commas')
      this.layout = options.last(layout, 'single') ?? layout;
    else this.layout = 'long';
    const when = options.value('color') ?? (options.has('color') ? 'always' : 'never');
    const color = choose(tool, '--color', when, ['always yes force', 'never no none', 'auto tty if-tty']);
    this.colors = color === 'always' || (color === 'auto' && isTerminal);
    const style = options.value('timeStyle') ?? (options.has('fullTime') ? 'full-iso' : 'locale');
    this.timeFormats = style.startsWith('+')
      ? [style.slice(1)]
      : (TIME_STYLES[choose(tool, 'time style', style, Object.keys(TIME_STYLES))] ?? []);
    const screen = (isTerminal && process.host.terminal?.columns) || Number(process.env.get('COLUMNS')) || 80;
    this.lineWidth = (countOption(tool, 'width', 'invalid line width') ?? screen) || Number.POSITIVE_INFINITY;
    // The volume's clock runs ahead of the host's when files are written quickly.
    this.now = Math.max(process.host.now(), tool.volume.snapshot().clock);
  }

  quote(name: string): string {
    return this.tool.process.stdout.isTerminal && !this.tool.options.has('literal') ? quotedIfNeeded(name) : name;
  }

  /** The line that opens a folder's long listing. */
  total(entries: readonly Listed[]): string {
    if (this.layout !== 'long' && !this.tool.options.has('blocks')) return '';
    return `total ${this.diskSpace(entries.reduce((sum, { node }) => sum + diskBytesOf(node), 0))}\n`;
  }

  /** `unlisted` entries are not shown, but the columns leave room for them. */
  format(entries: readonly Listed[], unlisted: readonly Listed[] = []): string {
    const { layout, lineWidth } = this;
    const all = [...entries, ...unlisted];
    const details = this.detailColumns(all);
    const aligned = layout !== 'single' && layout !== 'commas' && all.some(({ name }) => this.quote(name) !== name);
    const cells = entries.map((entry, at): Cell => {
      const name = this.quote(entry.name);
      const before = details.map((column) => `${column[at]} `).join('') + (aligned && name === entry.name ? ' ' : '');
      const after = this.suffix(entry);
      return { text: before + this.paint(name, entry.node) + after, width: before.length + displayWidth(name + after) };
    });
    if (layout === 'commas') return formatWithCommas(cells, lineWidth);
    if (layout === 'long' || layout === 'single') return cells.map(({ text }) => `${text}\n`).join('');
    return formatGrid(cells, { lineWidth, across: layout === 'across', tabs: !this.colors });
  }

  private detailColumns(entries: readonly Listed[]): string[][] {
    const { options } = this.tool;
    const column = (describe: (node: VolumeNode) => string | number): string[] =>
      rightAligned(entries.map(({ node }) => String(describe(node))));
    const blocks = options.has('blocks') ? [column((node) => this.diskSpace(diskBytesOf(node)))] : [];
    if (this.layout !== 'long') return blocks;
    const owner = column(() => (options.has('numeric') ? USER.id : USER.name));
    return [
      ...blocks,
      column(formatMode),
      column(linkCountOf),
      ...(options.has('longNoOwner') ? [] : [owner]),
      ...(options.last('longNoGroup', 'noGroup') ? [] : [owner]),
      column((node) => (options.has('human') ? humanSize(sizeOf(node)) : sizeOf(node))),
      entries.map(({ node }) => this.time(node.mtime)),
    ];
  }

  private time(mtime: number): string {
    const recent = mtime <= this.now && mtime > this.now - HALF_YEAR;
    return strftime(this.timeFormats.at(recent ? 0 : -1) ?? '', localTime(mtime, this.tool.process.env));
  }

  private diskSpace(bytes: number): string {
    return this.tool.options.has('human') ? humanSize(bytes) : String(bytes / 1024);
  }

  private suffix({ node, resolved }: Listed): string {
    const style = this.tool.options.last('classify', 'slash');
    if (this.layout === 'long' && node.kind === 'symlink') {
      return ` -> ${this.quote(node.target)}${resolved && style === 'classify' ? indicatorOf(resolved) : ''}`;
    }
    return style === 'classify' || (style && node.kind === 'directory') ? indicatorOf(node) : '';
  }

  private paint(text: string, node: VolumeNode): string {
    const color = this.colors && colorOf(node);
    if (!color) return text;
    const reset = this.usedColor ? '' : '\x1b[0m';
    this.usedColor = true;
    return `${reset}\x1b[${color}m${text}\x1b[0m`;
  }
}
