import { ParsedOptions } from '../../../shell/options.ts';
import { COLUMN_COLORS, paint, parseColor } from '../../repository/color.ts';
import type { Git } from '../../repository/invocation.ts';
import type { Commit, Oid } from '../../store/objects/format.ts';
import { formatNotes } from '../notes.ts';
import type { LogEntry } from './entry.ts';
import { Graph } from './graph.ts';
import { formatSelector } from './placeholders.ts';
import { formatLayout } from './pretty.ts';
import { type LogStyle, readLogStyle } from './style.ts';
import { expandTemplate } from './template.ts';

function graphColors({ git, commitColor }: LogStyle): string[] {
  const specs = git.config.get('log.graphColors')?.split(',') ?? COLUMN_COLORS;
  return commitColor === undefined ? [] : specs.flatMap((spec) => parseColor(spec) ?? []);
}

/** Writes commits one after another, with what goes between them and the graph beside them. */
export class LogPrinter {
  /** Whether the next thing printed needs a separator. */
  hasPrinted = false;
  readonly graph: Graph | undefined;
  private endedLine = true;

  /** `options` may hold `--graph`, `--parents`, `--left-right`, `--cherry-mark`, `--source` and `-z`. */
  constructor(
    readonly style: LogStyle,
    private readonly options: ParsedOptions = new ParsedOptions([], [], undefined),
  ) {
    this.graph = options.has('graph') ? new Graph(graphColors(style)) : undefined;
  }

  /** A format that prints nothing, not even a newline. */
  get isSilent(): boolean {
    return this.style.format.layout === 'template' && this.style.format.template === '';
  }

  get terminator(): string {
    return this.options.has('nul') ? '\0' : '\n';
  }

  /** `<`, `>`, `=`, `+`, `-` or nothing. */
  markOf({ boundary, equivalent, left }: LogEntry): string {
    if (boundary || equivalent) return boundary ? '-' : '=';
    if (this.options.has('leftRight')) return left ? '<' : '>';
    return this.graph ? '*' : this.options.last('cherryMark', 'cherry') ? '+' : '';
  }

  /** Moves the graph on to a commit, whether or not it will be printed. */
  approach(entry: LogEntry, isListed: (oid: Oid) => boolean): void {
    const parents = this.options.has('firstParent') ? entry.parents.slice(0, 1) : entry.parents;
    this.graph?.advance(entry.commit.oid, parents.filter(isListed), entry.boundary ? 'o' : this.markOf(entry));
  }

  /** The commit's id, and its parents or children if they were asked for. */
  idsOf({ commit, parents, children = [] }: LogEntry): string[] {
    return [commit.oid, ...(this.options.has('parents') ? parents : children)];
  }

  /** The format's text, without the line that names the commit. */
  async messageOf(entry: LogEntry): Promise<string> {
    const { style } = this;
    const { layout, template } = style.format;
    if (layout === 'template') return expandTemplate(style, entry, template, this.graph?.width);
    return (
      (await formatLayout(style, entry, layout, style)) +
      (style.notes ? formatNotes(style.notes, entry.commit.oid) : '')
    );
  }

  /** `from` is the parent that the diff to follow is against, when a merge is shown once for each. */
  async formatEntry(entry: LogEntry, from?: Oid): Promise<string> {
    const { graph, terminator } = this;
    const { layout, terminated } = this.style.format;
    const gap = (): string => (this.endedLine && graph ? graph.gapRow() : '') + terminator;
    let text = this.hasPrinted && !terminated ? gap() : '';
    this.hasPrinted = true;
    text += graph?.rowsToCommit() ?? '';
    if (layout !== 'template' && layout !== 'email') text += this.formatTitle(entry, from) + this.formatReflog(entry);
    if (layout === 'oneline' && entry.reflog) return text;
    const message = await this.messageOf(entry);
    this.endedLine = message.endsWith('\n');
    text += graph?.besideText(message) ?? message;
    return terminated && !this.isSilent ? text + gap() : text;
  }

  /** The graph's lines, to go before each line of a diff. */
  margin(): string {
    return this.graph?.gapRow() ?? '';
  }

  private formatTitle(entry: LogEntry, from: Oid | undefined): string {
    const { format, shortensIds, abbreviate, commitColor, decorates, decorations } = this.style;
    const spell = (oid: Oid): string => (shortensIds ? abbreviate(oid) : oid);
    const isOneLine = format.layout === 'oneline';
    const words = [
      isOneLine ? '' : 'commit',
      this.graph ? '' : this.markOf(entry),
      ...this.idsOf(entry).map(spell),
      from ? `(from ${spell(from)})` : '',
    ];
    const source = this.options.has('source') && entry.source !== undefined ? `\t${entry.source}` : '';
    const names = decorates ? decorations?.format(entry.commit.oid, commitColor !== undefined) : '';
    const title = paint(commitColor ?? '', words.filter(Boolean).join(' ')) + source + names;
    return isOneLine ? `${title} ` : `${title}\n${this.graph?.nextRow() ?? ''}`;
  }

  private formatReflog({ reflog }: LogEntry): string {
    if (!reflog) return '';
    const selector = formatSelector(this.style, reflog);
    const { who, message } = reflog.entry;
    if (this.style.format.layout === 'oneline') return `${selector}: ${message}\n`;
    return `Reflog: ${selector} (${who.name} <${who.email}>)\nReflog message: ${message}\n`;
  }
}

/** One commit, without colour or the user's log settings. `format` is a value for `--pretty`, such as `format:%h %s`. */
export async function formatCommit(git: Git, commit: Commit, format: string): Promise<string> {
  const given = [{ key: 'pretty', flag: '--pretty', value: format, negated: false, position: 0 }];
  const style = await readLogStyle(git, new ParsedOptions(given, [], undefined));
  return new LogPrinter(style).formatEntry({ commit, parents: commit.parents });
}
