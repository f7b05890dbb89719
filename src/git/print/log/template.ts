import { LimitExceeded } from '../../../shell/streams.ts';
import { rawByte } from '../../../text/bytes.ts';
import { parseColor, RESET } from '../../repository/color.ts';
import { failure, notInPlayground } from '../../store/failure.ts';
import { type Truncation, truncate, visibleWidth, type Wrapping, wrap } from '../text-layout.ts';
import type { FormatContext, LogEntry } from './entry.ts';
import { expandField, FIELD_PATTERN } from './placeholders.ts';
import { formatTrailers } from './trailers.ts';

/** Git's own limit on padding and wrapping. */
export const MAX_FORMAT_WIDTH = 16 * 1024;

const CHARACTER = 'n|x[0-9a-fA-F]{2}';
const COLOR = String.raw`C\([^)]*\)|C(?:red|green|blue|reset)`;
const PADDING = String.raw`(<|>>|><|>)(\|?)\( *(-?[1-9]\d*)(?:,([lm]?trunc))?\)`;
const WRAPPING = String.raw`w\(\d*(?:, *\d*){0,2}\)`;
const NAMED = String.raw`\((?:trailers|describe)(?::[^)]*)?\)`;
const PLACEHOLDER = new RegExp(
  `%%|%([-+ ]?)(${[CHARACTER, COLOR, PADDING, WRAPPING, NAMED, FIELD_PATTERN].join('|')})`,
  'g',
);

interface Padding {
  readonly align: string;
  /** `width` is the column to reach, not a size. */
  readonly toColumn: boolean;
  readonly width: number;
  readonly truncation: Truncation | undefined;
}

function expandCharacter(code: string): string {
  return code === 'n' ? '\n' : rawByte(Number.parseInt(code.slice(1), 16));
}

function checkWidth(width: number): number {
  if (Math.abs(width) <= MAX_FORMAT_WIDTH) return width;
  throw new LimitExceeded(`a format wider than ${MAX_FORMAT_WIDTH} columns, which is the playground's limit`);
}

/** One commit going through one `--format` string. */
class Expansion {
  /** Text that wrapping is done with. */
  private done = '';
  private text = '';
  private wrapping: Wrapping | undefined;
  /** Waits for the next placeholder that is not a colour. */
  private padding: Padding | undefined;
  private heldColors = '';
  private autoColor = false;

  constructor(
    private readonly context: FormatContext,
    private readonly entry: LogEntry,
    private readonly margin: number,
  ) {}

  run(template: string): string {
    let at = 0;
    for (const match of template.matchAll(PLACEHOLDER)) {
      this.text += template.slice(at, match.index);
      at = match.index + match[0].length;
      const [whole, sign = '', name, align, bar, width, truncation] = match;
      if (name === undefined) this.text += '%';
      else if (align) this.startPadding(align, bar === '|', Number(width), truncation as Truncation | undefined);
      else if (name.startsWith('w')) this.rewrap(name);
      else if (this.padding && name.startsWith('C') && /^%(?!%)/.test(template.slice(at, at + 2))) {
        this.heldColors += this.expandColor(name);
      } else this.append(sign, this.pad(this.expand(name) ?? whole));
    }
    this.text += template.slice(at);
    this.rewrap('w()');
    return this.done;
  }

  /** `%+s` puts a newline before a value, `% s` a space, and `%-s` takes back newlines when there is none. */
  private append(sign: string, value: string): void {
    if (value === '' && sign === '-') this.text = this.text.replace(/(?<!\n)\n+$/, '');
    if (value !== '') this.text += (sign === '+' ? '\n' : sign === ' ' ? ' ' : '') + value;
  }

  private expand(name: string): string | undefined {
    if (/^[nx]/.test(name)) return expandCharacter(name);
    if (name.startsWith('C')) return this.expandColor(name);
    if (name.startsWith('(describe')) throw notInPlayground('--format=%(describe)');
    if (!name.startsWith('(')) return expandField(this.context, this.entry, name, this.autoColor);
    const characters = (text: string): string =>
      text.replace(new RegExp(`%(${CHARACTER})`, 'g'), (_, code) => expandCharacter(code));
    return formatTrailers(this.entry.commit.message, name.slice('(trailers:'.length, -1), characters);
  }

  private expandColor(name: string): string {
    const enabled = this.context.commitColor !== undefined;
    this.autoColor = enabled && name === 'C(auto)';
    if (name === 'C(auto)') return enabled && !this.padding && (this.done || this.text) ? RESET : '';
    const [, when, spec = ''] = /^C\(?(?:(auto|always),)?(.*?)\)?$/s.exec(name) ?? [];
    const color = enabled || when === 'always' ? parseColor(spec) : '';
    if (color === undefined) throw failure(`invalid color value: ${spec}\nfatal: unable to parse --pretty format`, 128);
    return color;
  }

  private startPadding(align: string, toColumn: boolean, size: number, truncation: Truncation | undefined): void {
    const { env, host } = this.context.git;
    const columns = Number(env.get('COLUMNS')) || host.terminal?.columns || 80;
    this.padding = { align, toColumn, truncation, width: checkWidth(size < 0 ? columns + size : size) };
  }

  private pad(value: string): string {
    if (!this.padding) return value;
    const { align, toColumn, truncation } = this.padding;
    const text = this.heldColors + value;
    const used = toColumn ? this.margin + visibleWidth((this.done + this.text).split('\n').at(-1) ?? '') : 0;
    let room = this.padding.width - used - visibleWidth(text);
    [this.padding, this.heldColors] = [undefined, ''];
    for (; align === '>>' && room < 0 && this.text.endsWith(' '); room++) this.text = this.text.slice(0, -1);
    if (room < 0) return truncation ? truncate(text, visibleWidth(text) + room, truncation) : text;
    const before = align === '<' ? 0 : align === '><' ? room >> 1 : room;
    return ' '.repeat(before) + text + ' '.repeat(room - before);
  }

  private rewrap(name: string): void {
    const [width = 0, firstIndent = 0, indent = 0] = name.slice(2, -1).split(',').map(Number).map(checkWidth);
    this.done += this.wrapping ? wrap(this.text, this.wrapping) : this.text;
    this.text = '';
    this.wrapping = width || firstIndent || indent ? { width, firstIndent, indent } : undefined;
  }
}

/** Fills in a `--format` string. `margin` is the width of the graph to its left. */
export function expandTemplate(context: FormatContext, entry: LogEntry, template: string, margin = 0): string {
  return new Expansion(context, entry, margin).run(template);
}
