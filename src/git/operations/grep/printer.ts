import type { LineMatcher } from '../../../coreutils/grep/matcher.ts';
import { encode } from '../../../text/bytes.ts';
import { loadPalette, paint, wantsColor } from '../../repository/color.ts';
import type { Git } from '../../repository/invocation.ts';
import { pathFromHere } from '../../repository/pathspec.ts';
import { quotePath } from '../../repository/quote.ts';
import type { GrepOptions } from './options.ts';
import type { Source } from './sources.ts';
import type { Mark } from './surroundings.ts';

const COLORS = {
  filename: 'magenta',
  lineNumber: 'green',
  column: 'green',
  separator: 'cyan',
  match: 'bold red',
  selected: '',
  context: '',
  function: '',
} as const;
const LINE_SLOTS = { ':': 'selected', '-': 'context', '=': 'function' } as const;

export class GrepPrinter {
  private readonly palette: Readonly<Record<keyof typeof COLORS, string>>;
  private readonly numbers: boolean;
  private readonly columns: boolean;
  private printedLines = false;

  /** `separatesGroups` puts `--` between lines that are not neighbours. */
  constructor(
    private readonly git: Git,
    private readonly options: GrepOptions,
    private readonly matcher: LineMatcher,
    private readonly separatesGroups: boolean,
  ) {
    const when =
      options.flag('color') === undefined
        ? undefined
        : options.has('color')
          ? (options.value('color') ?? 'always')
          : 'never';
    this.palette = loadPalette(git, 'grep', COLORS, wantsColor(git, 'grep', when));
    this.numbers = this.setting('lineNumber');
    this.columns = this.setting('column');
  }

  printName(source: Source): void {
    this.git.stdout.write(this.name(source) + (this.options.has('nullNames') ? '\0' : '\n'));
  }

  printCount(source: Source, count: number): void {
    this.git.print(`${this.showsNames ? this.name(source) + this.mark(':') : ''}${count}`);
  }

  printBinary(source: Source): void {
    this.git.print(`Binary file ${this.name(source)} matches`);
  }

  printLines(source: Source, lines: readonly string[], shown: ReadonlyMap<number, Mark>): void {
    const { options } = this;
    const groupSeparator = this.separatesGroups ? `${paint(this.palette.separator, '--')}\n` : '';
    let text = this.printedLines ? (options.has('break') ? '\n' : groupSeparator) : '';
    if (options.has('heading')) text += `${this.name(source)}\n`;
    const name = this.showsNames && !options.has('heading') ? this.name(source) : '';
    let previous: number | undefined;
    for (const [at, mark] of shown) {
      if (previous !== undefined && at > previous + 1) text += groupSeparator;
      text += this.formatLine(name, lines[at] ?? '', at + 1, mark);
      previous = at;
    }
    this.printedLines = true;
    this.git.stdout.write(text);
  }

  private formatLine(name: string, line: string, number: number, mark: Mark): string {
    const { palette } = this;
    const spans = this.matcher.spans(line);
    const bytesBefore = (at = 0): number => encode(line.slice(0, at)).length;
    const head = (start: number): string => {
      const column = this.columns && mark === ':' && paint(palette.column, String(start + 1));
      const fields = [name, this.numbers && paint(palette.lineNumber, String(number)), column];
      return fields.map((field) => (field ? field + this.mark(mark) : '')).join('');
    };
    const paintMatch = (match: string): string => paint(palette.match, match);
    const first = bytesBefore(spans[0]?.[0]);
    if (this.options.has('onlyMatching')) {
      // Git's column for a later match is that of the first plus the end of the one before.
      return spans
        .map(
          ([start, end], at) => `${head(first + bytesBefore(spans[at - 1]?.[1]))}${paintMatch(line.slice(start, end))}
`,
        )
        .join('');
    }
    const paintRest = (rest: string): string => rest && paint(palette[LINE_SLOTS[mark]], rest);
    return `${head(first)}${this.matcher.highlight(line, paintMatch, paintRest)}\n`;
  }

  private get showsNames(): boolean {
    return this.options.last('noName', 'withName') !== 'noName';
  }

  private setting(key: 'lineNumber' | 'column' | 'fullName'): boolean {
    return this.options.flag(key) ?? this.git.repo.config.getBoolean(`grep.${key}`) ?? false;
  }

  private name({ label, path }: Source): string {
    const { repo } = this.git;
    const shown = path === '' || this.setting('fullName') ? path : pathFromHere(repo, path);
    return paint(
      this.palette.filename,
      label + (this.options.has('nullNames') ? shown : quotePath(repo.config, shown)),
    );
  }

  private mark(mark: Mark): string {
    return this.options.has('nullNames') ? '\0' : paint(this.palette.separator, mark);
  }
}
