import { checkGathered } from '../../shell/streams.ts';
import { compilePosixRegex, RegexSyntaxError } from '../../text/posix-regex.ts';
import { expandCharacterEscapes } from '../sed/escapes.ts';
import { formatValues, numberToText } from './format.ts';
import { AwkError } from './syntax.ts';
import { type AwkArray, fromInput, toNumber, type Value } from './values.ts';

const MAX_AWK_FIELDS = 32_767;
const MAX_AWK_ARRAY_SIZE = 1_000_000;
const MAX_CACHED_REGEXES = 200;

/** A variable. Whether it is an array shows only when it is first used. */
export interface Cell {
  value?: Value;
  array?: AwkArray;
  /** For a parameter, the caller's variable, which becomes an array if this one does. */
  readonly origin?: Cell;
}

const DEFAULTS = {
  FS: ' ',
  OFS: ' ',
  RS: '\n',
  ORS: '\n',
  SUBSEP: '\x1c',
  CONVFMT: '%.6g',
  OFMT: '%.6g',
  NR: 0,
  FNR: 0,
  RSTART: 0,
  RLENGTH: -1,
};

/** The variables and the current record, which depend on each other through `NF`, `FS` and `OFS`. */
export class Memory {
  /** The parameters of the function that is running. */
  locals: ReadonlyMap<string, Cell> = new Map();
  private readonly globals = new Map<string, Cell>(Object.entries(DEFAULTS).map(([name, value]) => [name, { value }]));
  private readonly regexes = new Map<string, RegExp>();
  private record = '';
  /** A change to `FS` applies from the next record. */
  private separator = ' ';
  private splitFields: Value[] | undefined;

  cell(name: string): Cell {
    const known = this.locals.get(name) ?? this.globals.get(name);
    if (known) return known;
    const cell = {};
    this.globals.set(name, cell);
    return cell;
  }

  get(name: string): Value {
    return name === 'NF' ? this.fields.length : this.scalar(name).value;
  }

  set(name: string, value: Value): void {
    if (name === 'NF') this.resize(toNumber(value));
    else this.scalar(name).value = value;
  }

  array(name: string): AwkArray {
    const cell = this.cell(name);
    if (cell.value !== undefined) throw new AwkError(`illegal reference to variable ${name}`);
    const array: AwkArray = cell.array ?? new Map();
    for (let owner: Cell | undefined = cell; owner && !owner.array; owner = owner.origin) owner.array = array;
    if (array.size > MAX_AWK_ARRAY_SIZE)
      throw new AwkError(`${name} has more than ${MAX_AWK_ARRAY_SIZE} elements, which is the playground's limit`);
    return array;
  }

  field(index: number): Value {
    return index === 0 ? fromInput(this.record) : (this.fields[index - 1] ?? '');
  }

  setField(index: number, value: Value): void {
    if (index === 0) {
      [this.record, this.separator, this.splitFields] = [this.text(value), this.setting('FS'), undefined];
      return;
    }
    if (index > this.fields.length) this.resize(index);
    this.fields[index - 1] = value;
    this.resize(this.fields.length);
  }

  /** `format` names the variable that says how to write a fraction. */
  text(value: Value, format: 'CONVFMT' | 'OFMT' = 'CONVFMT'): string {
    if (typeof value === 'number') return numberToText(value, String(this.globals.get(format)?.value));
    return typeof value === 'object' ? value.text : (value ?? '');
  }

  setting(name: string): string {
    return this.text(this.get(name));
  }

  sprintf([format, ...values]: readonly Value[]): string {
    return formatValues(this.text(format), values, (value) => this.text(value));
  }

  /** Global, so that it serves `gsub` too. */
  regex(source: string): RegExp {
    try {
      const regex =
        this.regexes.get(source) ??
        compilePosixRegex(
          expandCharacterEscapes(source).replace(
            /\\([^\\$()*+.?[^{|}])|\\./g,
            (whole, plain?: string) => plain ?? whole,
          ),
          { syntax: 'extended', lenient: true, flags: 'g' },
        );
      if (this.regexes.size < MAX_CACHED_REGEXES) this.regexes.set(source, regex);
      return regex;
    } catch (error) {
      throw error instanceof RegexSyntaxError
        ? new AwkError(`regular expression compile failed (${error.message})\n${source}`)
        : error;
    }
  }

  /** A space stands for any run of blanks, one other character for itself, and more for a regular expression. */
  split(text: string, separator: string | RegExp): string[] {
    if (separator === ' ') return text.match(/[^ \t\n]+/g) ?? [];
    if (text === '' || separator === '') return [...text];
    if (typeof separator === 'string' && separator.length === 1) return text.split(separator);
    const matches = [...text.matchAll(typeof separator === 'string' ? this.regex(separator) : separator)].filter(
      ([match]) => match,
    );
    const starts = [0, ...matches.map(({ index, 0: match }) => index + match.length)];
    return starts.map((start, at) => text.slice(start, matches[at]?.index));
  }

  private get fields(): Value[] {
    this.splitFields ??= this.split(this.record, this.separator).map(fromInput);
    return this.splitFields;
  }

  private resize(count: number): void {
    if (count > MAX_AWK_FIELDS)
      throw new AwkError(`program limit exceeded: maximum number of fields size=${MAX_AWK_FIELDS}`);
    const { fields } = this;
    this.splitFields = Array.from({ length: count }, (_, at) => fields[at] ?? '');
    const [texts, joiner] = [this.splitFields.map((value) => this.text(value)), this.setting('OFS')];
    checkGathered(texts.reduce((size, text) => size + text.length + joiner.length, 0));
    this.record = texts.join(joiner);
  }

  private scalar(name: string): Cell {
    const cell = this.cell(name);
    if (cell.array) throw new AwkError(`illegal reference to array ${name}`);
    return cell;
  }
}
