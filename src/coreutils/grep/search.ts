import type { Input } from '../../shell/streams.ts';
import { encode } from '../../text/bytes.ts';
import { readBatch, splitRecords } from '../reading.ts';
import { ContextWindow, type NumberedLine } from './context.ts';
import type { LineMatcher } from './matcher.ts';
import type { Grep } from './options.ts';

const COLORS = { match: '01;31', name: '35', number: '32', mark: '36' } as const;
const NOT_UTF8 = /\p{Cs}/u;

interface Line extends NumberedLine {
  readonly offset: number;
}

function contextLength(tool: Grep, key: 'before' | 'after'): number | undefined {
  const text = tool.options.value(key) ?? tool.options.value('context');
  if (text !== undefined && !/^\+?\d+$/.test(text)) throw tool.failure(`${text}: invalid context length argument`);
  return text === undefined ? undefined : Number(text);
}

function usesColor({ options, process }: Grep): boolean {
  const when = options.value('color') ?? (options.has('color') ? 'auto' : 'never');
  return /^(always|yes|force)$/.test(when) || (/^(auto|tty|if-tty)$/.test(when) && process.stdout.isTerminal);
}

/** Searches one input after another and prints what the options ask for. */
export class Search {
  /** Whether any line has been selected. */
  found = false;
  private readonly report: 'quiet' | 'withMatch' | 'withoutMatch' | 'count' | 'lines';
  private readonly before: number | undefined;
  private readonly after: number | undefined;
  private readonly limit: number;
  private readonly colors: boolean;
  private readonly delimiter: string;
  private readonly inverted: boolean;
  /** The number that the next line has when it joins the last one shown; 0 when none can. */
  private adjacent: number | undefined;

  constructor(
    private readonly tool: Grep,
    private readonly matcher: LineMatcher,
  ) {
    const { options } = tool;
    this.report =
      options.last('quiet') ?? options.last('withMatch', 'withoutMatch') ?? options.last('count') ?? 'lines';
    this.before = contextLength(tool, 'before');
    this.after = contextLength(tool, 'after');
    const limit = options.value('limit') ?? '-1';
    if (!/^[-+]?\d+$/.test(limit)) throw tool.failure('invalid max count');
    this.limit = Number(limit) < 0 ? Number.POSITIVE_INFINITY : Number(limit);
    this.colors = usesColor(tool);
    this.delimiter = options.has('nullData') ? '\0' : '\n';
    this.inverted = options.has('invert');
  }

  async scan(input: Input, name: string, showsName: boolean): Promise<void> {
    this.adjacent &&= 0;
    const count = await this.select(input, name, showsName ? name : undefined);
    this.found ||= count > 0;
    if (this.report === 'count') this.tool.print(`${showsName ? this.name(name, ':') : ''}${count}\n`);
    else if (this.report === (count ? 'withMatch' : 'withoutMatch')) this.tool.print(this.name(name, '\n'));
  }

  /** Prints lines if they are wanted, and counts the selected ones. */
  private async select(input: Input, name: string, prefix: string | undefined): Promise<number> {
    const { tool, delimiter, report } = this;
    const window = new ContextWindow<Line>(this.before ?? 0, this.after ?? 0);
    const limit = report === 'lines' || report === 'count' ? this.limit : Math.min(1, this.limit);
    const [asText, countsBytes] = [tool.options.has('text'), tool.options.has('byteOffset')];
    let [count, number, offset, binary, withheld] = [0, 0, 0, false, false];
    while ((count < limit || window.isOpen) && !(binary && withheld)) {
      const batch = await readBatch(tool.process, input, delimiter);
      if (batch === null) break;
      binary ||= !asText && delimiter === '\n' && batch.includes('\0');
      if (binary && tool.options.has('skipBinary')) return 0;
      let shown = '';
      for (const text of splitRecords(batch, delimiter)) {
        const selected = count < limit && this.matcher.matches(text) !== this.inverted;
        if (selected) count++;
        for (const line of report === 'lines' ? window.push({ text, number: ++number, selected, offset }) : []) {
          if (binary || (!asText && NOT_UTF8.test(line.text))) withheld = true;
          else shown += this.separator(line) + this.format(line, prefix);
        }
        if (countsBytes) offset += encode(text).length + 1;
      }
      tool.print(shown);
    }
    if (withheld && !tool.options.has('skipBinary')) tool.warn(`${name}: binary file matches`);
    return count;
  }

  private separator({ number }: Line): string {
    const apart = this.adjacent !== undefined && this.adjacent !== number;
    this.adjacent = number + 1;
    if (!apart || (this.before ?? this.after) === undefined || this.tool.options.has('noSeparator')) return '';
    return `${this.paint('mark', this.tool.options.value('separator') ?? '--')}\n`;
  }

  private format({ text, number, selected, offset }: Line, name: string | undefined): string {
    const { options } = this.tool;
    const mark = selected ? ':' : '-';
    const field = (value: number): string => this.paint('number', String(value)) + this.paint('mark', mark);
    const head = (start: number): string =>
      (name === undefined ? '' : this.name(name, mark)) +
      (options.has('lineNumber') ? field(number) : '') +
      (options.has('byteOffset') ? field(offset + encode(text.slice(0, start)).length) : '');
    if (options.has('onlyMatching')) {
      const spans = this.matcher.spans(text);
      return spans
        .map(([start, end]) => head(start) + this.paint('match', text.slice(start, end)) + this.delimiter)
        .join('');
    }
    return (
      head(0) +
      (this.colors ? this.matcher.highlight(text, (match) => this.paint('match', match)) : text) +
      this.delimiter
    );
  }

  private name(name: string, mark: string): string {
    if (this.tool.options.has('nullNames')) return `${this.paint('name', name)}\0`;
    return this.paint('name', name) + (mark === '\n' ? mark : this.paint('mark', mark));
  }

  private paint(part: keyof typeof COLORS, text: string): string {
    return this.colors ? `\x1b[${COLORS[part]}m\x1b[K${text}\x1b[m\x1b[K` : text;
  }
}
