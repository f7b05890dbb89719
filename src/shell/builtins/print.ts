import { decode, encode } from '../../text/bytes.ts';
import { backslashQuote, interpretEscapes } from '../../text/escapes.ts';
import { type Conversion, formatFloat, formatInteger, formatString } from '../../text/printf.ts';
import { strftime } from '../../text/strftime.ts';
import { localTime } from '../../text/zone.ts';
import type { Context } from '../context.ts';
import { notInPlayground } from '../control.ts';
import { checkLength } from '../limits.ts';
import { assignNamed } from '../parameters.ts';
import { type Builtins, type Call, readFlags, UsageError } from './builtin.ts';

const PRINTF_OPTIONS = { variable: ['-v <var>', 'assign the text to a variable instead of printing it'] } as const;
const ECHO_OPTIONS = {
  sameLine: ['-n', 'leave out the final newline'],
  escapes: ['-e', 'understand backslash escapes such as \\n and \\t'],
  plain: ['-E', 'print backslashes as they are (the default)'],
} as const;

const DIRECTIVE = /%([-+ #0']*)(\*|\d*)(?:\.(\*|\d*))?[hjlLtz]*(?:\(([^)]*)\))?(.?)|[^%]+/gsu;
const INTEGER = /^\s*([-+]?)(0[xX][\da-fA-F]+|0[0-7]*|\d+)/;
const FLOAT = /^\s*[-+]?(?:0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|inf(?:inity)?|nan)/i;
/** The end of the year 9999. */
const MAX_SECONDS = 253_402_300_799;
const MAX_INTEGER = 2n ** 63n - 1n;

function echo({ context, args }: Call): number {
  const isFlag = (arg: string, i: number): boolean =>
    context.dialect === 'sh' ? !i && arg === '-n' : /^-[neE]+$/.test(arg);
  const firstWord = [...args, ''].findIndex((arg, i) => !isFlag(arg, i));
  const flags = (context.options.has('xpg_echo') ? 'e' : '') + args.slice(0, firstWord).join('');
  const typed = args.slice(firstWord).join(' ');
  const { text, stopped } =
    flags.lastIndexOf('e') > flags.lastIndexOf('E')
      ? interpretEscapes(typed, context.dialect === 'sh' ? 'argument' : 'echo')
      : { text: typed, stopped: false };
  context.stdout.write(stopped || flags.includes('n') ? text : `${text}\n`);
  return 0;
}

/** One run of `printf`. */
class Formatter {
  status = 0;
  private next = 0;
  private pending = '';
  private stopped = false;

  constructor(
    private readonly context: Context,
    private readonly args: readonly string[],
    private readonly write: (text: string) => void,
  ) {}

  /** The format is used again until the arguments run out. */
  async run(format: string): Promise<void> {
    do {
      for (const directive of format.matchAll(DIRECTIVE)) {
        if (this.stopped) break;
        const [typed] = directive;
        this.print(typed.startsWith('%') ? this.convert(directive) : interpretEscapes(typed, 'format').text);
      }
      await this.context.machine.yieldTurn();
    } while (this.next > 0 && this.next < this.args.length && !this.stopped);
    this.write(this.pending);
  }

  /** Output is buffered by line, so a complaint comes before the start of the line that it is about. */
  private print(text: string): void {
    const end = text.lastIndexOf('\n') + 1;
    if (end) this.write(this.pending + text.slice(0, end));
    this.pending = end ? text.slice(end) : this.pending + text;
    checkLength(this.pending.length);
  }

  private complain(message: string): void {
    this.context.report(`printf: ${message}`);
    this.status = 1;
  }

  private refuse(message: string): string {
    this.complain(message);
    this.stopped = true;
    return '';
  }

  private take(): string {
    return this.args[this.next++] ?? '';
  }

  /** Takes the number that an argument starts with, complaining about what follows it. */
  private takeNumber(syntax: RegExp): string[] {
    const typed = this.take();
    const text = /^['"]/.test(typed) ? String(typed.codePointAt(1) ?? 0) : typed;
    const match = syntax.exec(text) ?? [''];
    if (match[0] !== text) {
      const kind = /^0\d/.test(text) ? 'octal ' : text.startsWith('0x') ? 'hex ' : '';
      this.complain(`${text}: invalid ${kind}number`);
    }
    return match;
  }

  private takeInteger(signed = true): bigint {
    const [text, sign, digits = '0'] = this.takeNumber(INTEGER);
    const value = BigInt(digits.replace(/^0(?=\d)/, '0o')) * (sign === '-' ? -1n : 1n);
    const highest = signed ? MAX_INTEGER : 2n * MAX_INTEGER + 1n;
    if (value <= highest && value >= ~MAX_INTEGER) return value;
    this.context.report(`printf: warning: ${text}: Numerical result out of range`);
    return value > 0 ? highest : ~MAX_INTEGER;
  }

  private size(text: string): number {
    const size = text === '*' ? Number(this.takeInteger()) : Number(text);
    checkLength(Math.abs(size));
    return size;
  }

  private convert([whole, flags = '', widthText = '', precisionText, timeFormat, letter = '']: string[]): string {
    if (whole === '%%') return '%';
    const width = this.size(widthText);
    const precision = precisionText === undefined ? -1 : this.size(precisionText);
    const conversion: Conversion = {
      flags: width < 0 ? `${flags}-` : flags,
      width: Math.abs(width),
      precision: precision < 0 ? undefined : precision,
      letter,
    };
    if (letter === '') return this.refuse(`\`${whole}': missing format character`);
    if ('diouxX'.includes(letter)) return formatInteger(this.takeInteger('di'.includes(letter)), conversion);
    if ('eEfFgG'.includes(letter)) {
      const [text = ''] = this.takeNumber(FLOAT);
      return formatFloat(Number(text.replace(/inf\w*/i, 'Infinity')), conversion);
    }
    const text = letter === 'T' && timeFormat !== undefined ? this.time(timeFormat) : this.text(letter);
    return formatString(text, conversion);
  }

  private text(letter: string): string {
    if (letter === 's') return this.take();
    if (letter === 'q' || letter === 'Q') return backslashQuote(this.take());
    if (letter === 'c') return decode(encode(this.take()).subarray(0, 1)) || '\0';
    if ('aAn'.includes(letter)) return this.refuse(notInPlayground(`%${letter}`));
    if (letter !== 'b') return this.refuse(`\`${letter}': invalid format character`);
    const { text, stopped } = interpretEscapes(this.take(), 'argument');
    this.stopped = stopped;
    return text;
  }

  private time(format: string): string {
    const given = this.next < this.args.length ? Number(this.takeInteger()) : -1;
    if (given > MAX_SECONDS) return this.refuse(`${given}: Numerical result out of range`);
    const seconds = given < 0 ? Math.floor(this.context.machine.host.now() / 1000) : given;
    return strftime(format || '%X', localTime(seconds * 1000, this.context.variables.environment()));
  }
}

async function printf({ context, args }: Call): Promise<number> {
  const options = readFlags(PRINTF_OPTIONS, args);
  const [format, ...values] = options.operands;
  if (format === undefined) throw new UsageError();
  const variable = options.value('variable');
  let gathered = '';
  const formatter = new Formatter(context, values, (text) => {
    if (variable === undefined) context.stdout.write(text);
    else gathered += text;
    checkLength(gathered.length);
  });
  await formatter.run(format);
  if (variable !== undefined) assignNamed(context, variable, gathered);
  return formatter.status;
}

export const PRINT_BUILTINS: Builtins = {
  echo: { summary: 'Print the arguments', usage: '[-neE] [arg ...]', options: ECHO_OPTIONS, literal: true, run: echo },
  printf: {
    summary: 'Print the arguments in a format',
    usage: '[-v var] format [arguments]',
    options: PRINTF_OPTIONS,
    run: printf,
  },
};
