import { encode } from '../../text/bytes.ts';
import { compilePosixRegex, RegexSyntaxError } from '../../text/posix-regex.ts';
import { BARE_CLASS_COMPLAINT, hasBareClass } from '../grep/matcher.ts';
import { Scanner } from '../scanner.ts';
import { expandCharacterEscapes, parseReplacement, unescapeText } from './escapes.ts';
import {
  type Address,
  type Instruction,
  type Pattern,
  type ScriptSource,
  SedError,
  type Substitution,
} from './script.ts';

type Operands = Pick<Instruction, 'argument' | 'substitution' | 'translation'>;

/** Reads the sources as one script, with a newline between them. */
class Parser extends Scanner {
  private readonly instructions: Instruction[] = [];
  private readonly openBlocks: { readonly instruction: Instruction; readonly at: number }[] = [];

  constructor(
    private readonly sources: readonly ScriptSource[],
    private readonly extended: boolean,
  ) {
    super(sources.map(({ text }) => text).join('\n'));
  }

  parse(): Instruction[] {
    for (this.take(/[\s;]*/y); !this.atEnd; this.take(/[\s;]*/y)) this.instructions.push(this.instruction());
    const unclosed = this.openBlocks.at(-1);
    if (unclosed) throw new SedError(`${this.place(unclosed.at).replace(/char \d+$/, 'char 0')}: unmatched \`{'`);
    return this.instructions;
  }

  private instruction(): Instruction {
    const from = this.address();
    if (from?.kind === 'following' || from?.kind === 'multiple')
      throw this.error('invalid usage of +N or ~N as first address');
    const ranged = from && this.take(/[ \t]*,[ \t]*/y);
    const to = ranged ? this.address() : undefined;
    if (ranged && !to) throw this.errorAtNext("unexpected `,'");
    const negated = this.take(/[ \t]*!?[ \t]*/y).includes('!');
    if (from?.kind === 'line' && from.line === 0 && to?.kind !== 'regex')
      throw this.errorAtNext('invalid usage of line address 0');
    const name = this.take(/[^\n]/uy);
    if (name === '') throw this.error('missing command');
    if (from && name === '#') throw this.error("comments don't accept any addresses");
    if (from && name === ':') throw this.error(": doesn't want any addresses");
    if (to && 'qQ'.includes(name)) throw this.error('command only uses one address');
    const instruction = { from, to, negated, name, ...this.operands(name) };
    if (name === '{') this.openBlocks.push({ instruction, at: this.at });
    return instruction;
  }

  private operands(name: string): Operands {
    if (name === '{') return {};
    if (name === '#') return { argument: this.take(/[^\n]*/y) };
    if (name === 's') return { substitution: this.substitution() };
    if (name === 'y') return { translation: this.translation() };
    if ('aic'.includes(name)) return { argument: this.appendedText() };
    if ('rRwW'.includes(name)) return { argument: this.fileName() };
    if (':btT'.includes(name)) {
      const argument = this.take(/[ \t]*[^\s;}]*/y).trim();
      if (name === ':' && !argument) throw this.error('":" lacks a label');
      return { argument };
    }
    if (name === '}') {
      const block = this.openBlocks.pop();
      if (!block) throw this.error("unexpected `}'");
      block.instruction.jump = this.instructions.length;
    } else if (name === '!') throw this.error("multiple `!'s");
    else if ('ev'.includes(name)) throw this.error(`the \`${name}' command is not available in this playground`);
    else if (!'=dDFgGhHlnNpPqQxz'.includes(name)) throw this.error(`unknown command: \`${name}'`);
    const argument = 'lqQ'.includes(name) ? this.take(/[ \t]*\d*/y).trim() : undefined;
    this.expectEnd('extra characters after command');
    return { argument };
  }

  private address(): Address | undefined {
    const [, sign, number, step] = /^([+~]?)(\d+)(?:~(\d*))?$/.exec(this.take(/[+~]\d+|\d+(?:~\d*)?/y)) ?? [];
    if (sign) return { kind: sign === '+' ? 'following' : 'multiple', count: Number(number) };
    if (number)
      return Number(step)
        ? { kind: 'step', first: Number(number), step: Number(step) }
        : { kind: 'line', line: Number(number) };
    if (this.take(/\$/y)) return { kind: 'last' };
    const delimiter = this.take(/\/|\\./y).slice(-1);
    if (!delimiter) return undefined;
    const source = this.delimited(delimiter, 'address regex', true);
    return { kind: 'regex', regex: this.compile(source, this.take(/[ \t]*[IM]*/y)) };
  }

  private substitution(): Substitution {
    const delimiter = this.take(/[^\n]/uy);
    const source = this.delimited(delimiter, "`s' command", true);
    const replacement = parseReplacement(this.delimited(delimiter, "`s' command", false));
    const flags = this.substitutionFlags();
    const file = this.take(/w/y) ? this.fileName() : undefined;
    if (this.take(/e/y)) throw this.error("the `e' option is not available in this playground");
    this.expectEnd("unknown option to `s'");
    const regex = this.compile(source, flags.toUpperCase());
    const groups = regex ? (new RegExp(`${regex.source}|`, 'u').exec('')?.length ?? 1) - 1 : 9;
    const highest = replacement.reduce(
      (most, part) => (typeof part !== 'string' && 'group' in part ? Math.max(most, part.group) : most),
      0,
    );
    if (highest > groups) throw this.error(`invalid reference \\${highest} on \`s' command's RHS`);
    const occurrence = Number(/\d+/.exec(flags)?.[0] ?? 1);
    return { regex, replacement, global: flags.includes('g'), occurrence, print: flags.includes('p'), file };
  }

  private substitutionFlags(): string {
    let flags = '';
    for (let flag = this.take(/\d+|[gpiImM \t]/y); flag; flag = this.take(/\d+|[gpiImM \t]/y)) {
      if (/[gp]/.test(flag) && flags.includes(flag)) throw this.error(`multiple \`${flag}' options to \`s' command`);
      if (/\d/.test(flag) && /\d/.test(flags)) throw this.error("multiple number options to `s' command");
      if (/^0+$/.test(flag)) throw this.error("number option to `s' command may not be zero");
      flags += flag;
    }
    return flags;
  }

  private translation(): Map<string, string> {
    const delimiter = this.take(/[^\n]/uy);
    const characters = (): string[] => [...unescapeText(this.delimited(delimiter, "`y' command", false))];
    const [from, to] = [characters(), characters()];
    if (from.length !== to.length) throw this.error("strings for `y' command are different lengths");
    this.expectEnd('extra characters after command');
    return new Map(from.map((character, at) => [character, to[at] ?? '']));
  }

  /** Both `a\` with the text on the next lines, and GNU's `a text`. */
  private appendedText(): string {
    this.take(/[ \t]*/y);
    if (this.atEnd) throw this.error("expected \\ after `a', `c' or `i'");
    this.take(/\\\n?/y);
    return this.atEnd ? '' : `${unescapeText(this.take(/(?:\\.|[^\n])*/sy))}\n`;
  }

  private fileName(): string {
    const name = this.take(/[^\n]*/y).trimStart();
    if (!name) throw this.error('missing filename in r/R/w/W commands');
    return name;
  }

  /** Inside the brackets of a regular expression the delimiter is an ordinary character. */
  private delimited(delimiter: string, what: string, isRegex: boolean): string {
    let text = '';
    for (;;) {
      const bracket = isRegex && delimiter !== '[' && this.take(/\[\^?\]?(?:\[:\w+:\]|[^\]\n])*\]?/y);
      const token = bracket || this.take(/\\.|[^\n]/suy);
      if (token === '') throw this.error(`unterminated ${what}`);
      if (token === delimiter) return text;
      text +=
        token === `\\${delimiter}` && (isRegex || delimiter !== '&') ? delimiter : token === '\\\n' ? '\n' : token;
    }
  }

  private compile(source: string, flags: string): Pattern {
    if (source === '') return undefined;
    if (hasBareClass(source)) throw new SedError(BARE_CLASS_COMPLAINT);
    try {
      const syntax = this.extended ? 'extended' : 'basic';
      const settings = { syntax, ignoreCase: flags.includes('I'), multiline: flags.includes('M'), flags: 'g' } as const;
      return compilePosixRegex(expandCharacterEscapes(source), settings);
    } catch (error) {
      throw error instanceof RegexSyntaxError ? this.error(error.message) : error;
    }
  }

  private expectEnd(complaint: string): void {
    this.take(/[ \t]*/y);
    if (!/^[\n}#]?$/.test(this.text.charAt(this.at)) && !this.take(/;/y)) throw this.errorAtNext(complaint);
  }

  private place(at: number): string {
    let [start, expression] = [0, 0];
    for (const { text, file } of this.sources) {
      if (file === undefined) expression++;
      if (at <= start + text.length) {
        const read = text.slice(0, at - start);
        return file === undefined
          ? `-e expression #${expression}, char ${encode(read).length}`
          : `file ${file} line ${read.split('\n').length}`;
      }
      start += text.length + 1;
    }
    return '';
  }

  private error(message: string): SedError {
    return new SedError(`${this.place(this.at)}: ${message}`);
  }

  /** sed counts the character that it could not use. */
  private errorAtNext(message: string): SedError {
    this.take(/[^\n]/y);
    return this.error(message);
  }
}

/** Throws `SedError`. */
export function parseScript(sources: readonly ScriptSource[], extended: boolean): Instruction[] {
  const instructions = new Parser(sources, extended).parse();
  const labels = new Map(instructions.flatMap(({ name, argument }, at) => (name === ':' ? [[argument, at]] : [])));
  for (const branch of instructions.filter(({ name }) => 'btT'.includes(name))) {
    branch.jump = branch.argument ? labels.get(branch.argument) : instructions.length;
    if (branch.jump === undefined) throw new SedError(`can't find label for jump to \`${branch.argument}'`);
  }
  return instructions;
}
