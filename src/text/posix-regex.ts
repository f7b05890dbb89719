// Translates POSIX regular expressions, with the GNU extensions, to JavaScript's.

export type RegexSyntax = 'basic' | 'extended' | 'fixed' | 'perl';

export interface RegexSettings {
  readonly syntax: RegexSyntax;
  readonly ignoreCase?: boolean;
  /** As `REG_NEWLINE`: `^` and `$` match at every line, and `.` and `[^a]` never match a newline. */
  readonly multiline?: boolean;
  /** The match must have no word character on either side. */
  readonly wholeWord?: boolean;
  /** The match must be the whole text. */
  readonly wholeText?: boolean;
  /** As `grep -E` and awk: a repeat with nothing before it is dropped and a stray `{` is text. */
  readonly lenient?: boolean;
  /** More JavaScript flags, such as `g` or `d`. */
  readonly flags?: string;
}

/** The message is the C library's. */
export class RegexSyntaxError extends Error {}

/** `RE_DUP_MAX`. */
const MAX_REPEAT = 32767;
export const MAX_REGEX_NESTING = 500;
const TOO_BIG = 'Regular expression too big';
const UNMATCHED_BRACKET = 'Unmatched [, [^, [:, [., or [=';

const ALPHANUMERIC = '\\p{Alphabetic}\\p{Nd}';
const WORD = `[${ALPHANUMERIC}_]`;
const SPACE = '\\t-\\r \\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000';
const WORD_START = `(?<!${WORD})(?=${WORD})`;
const WORD_END = `(?<=${WORD})(?!${WORD})`;

const CLASSES = new Map(
  Object.entries({
    alnum: ALPHANUMERIC,
    alpha: '\\p{Alphabetic}',
    blank: ' \\t',
    cntrl: '\\p{Cc}',
    digit: '0-9',
    graph: '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}',
    lower: '\\p{Lowercase}',
    print: '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Zs}',
    punct: '\\p{P}\\p{S}',
    space: SPACE,
    upper: '\\p{Uppercase}',
    xdigit: '0-9A-Fa-f',
  }),
);

const ESCAPED_SETS: Readonly<Record<string, string>> = {
  w: WORD,
  W: `[^${ALPHANUMERIC}_]`,
  s: `[${SPACE}]`,
  S: `[^${SPACE}]`,
};

const ESCAPED_ANCHORS: Readonly<Record<string, string>> = {
  '<': WORD_START,
  '>': WORD_END,
  b: `(?:${WORD_START}|${WORD_END})`,
  B: `(?!${WORD_START}|${WORD_END})`,
  '`': '^',
  "'": '$',
};

function literal(text: string): string {
  return text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');
}

function setMember(character: string): string {
  return character === '-' ? '\\-' : literal(character);
}

interface Piece {
  readonly source: string;
  readonly kind: 'atom' | 'repeat' | 'anchor';
}

class Translator {
  private at = 0;
  private groups = 0;
  private readonly closedGroups = new Set<number>();
  private readonly extended: boolean;

  constructor(
    private readonly pattern: string,
    private readonly settings: RegexSettings,
  ) {
    this.extended = settings.syntax === 'extended';
  }

  alternatives(depth: number): string {
    if (depth > MAX_REGEX_NESTING) throw new RegexSyntaxError(TOO_BIG);
    const groupsBefore = this.groups;
    const branches = [this.branch(depth)];
    while (this.takeOperator('|')) branches.push(this.branch(depth));
    // POSIX takes the longest alternative and JavaScript the first, so the longer ones go first where that is free.
    if (this.groups === groupsBefore) branches.sort((a, b) => b.length - a.length);
    return branches.map((pieces) => pieces.map((piece) => piece.source).join('')).join('|');
  }

  private branch(depth: number): Piece[] {
    const pieces: Piece[] = [];
    while (this.at < this.pattern.length && !this.seesOperator('|') && !(depth && this.seesOperator(')'))) {
      const previous = pieces.at(-1);
      if (previous && previous.kind !== 'anchor') {
        const repeat = this.repeat();
        if (repeat) {
          const operand = previous.kind === 'repeat' ? `(?:${previous.source})` : previous.source;
          pieces[pieces.length - 1] = { source: operand + repeat, kind: 'repeat' };
          continue;
        }
      } else if (this.extended && this.repeat()) {
        if (this.settings.lenient) continue;
        throw new RegexSyntaxError('Invalid preceding regular expression');
      }
      pieces.push(this.piece(depth, pieces.length === 0));
    }
    return pieces;
  }

  private repeat(): string | undefined {
    if (this.take('*')) return '*';
    if (this.takeOperator('+')) return '+';
    if (this.takeOperator('?')) return '?';
    return this.seesOperator('{') ? this.interval() : undefined;
  }

  private interval(): string | undefined {
    const rest = this.pattern.slice(this.at);
    const [whole, low, comma, high] =
      (this.extended ? /^\{(\d*)(,?)(\d*)\}/ : /^\\\{(\d*)(,?)(\d*)\\\}/).exec(rest) ?? [];
    if (!whole && this.extended && this.settings.lenient) return undefined;
    if (!whole && !rest.includes(this.spell('}'))) throw new RegexSyntaxError('Unmatched \\{');
    if (!whole || (!low && !comma) || (high && Number(low) > Number(high))) {
      throw new RegexSyntaxError('Invalid content of \\{\\}');
    }
    if (Math.max(Number(low), Number(high)) > MAX_REPEAT) throw new RegexSyntaxError(TOO_BIG);
    this.at += whole.length;
    return `{${low || 0}${comma}${high}}`;
  }

  private piece(depth: number, first: boolean): Piece {
    const { multiline, lenient } = this.settings;
    if (this.takeOperator('(')) return this.group(depth);
    if (!this.extended && this.seesOperator(')')) throw new RegexSyntaxError('Unmatched ) or \\)');
    if (!this.extended && !lenient && this.seesOperator('{')) {
      throw new RegexSyntaxError('Invalid preceding regular expression');
    }
    const character = this.next();
    if (character === '\\') return this.escape();
    if (character === '[') return { source: this.bracket(), kind: 'atom' };
    if (character === '.') return { source: multiline ? '[^\\n]' : '.', kind: 'atom' };
    if (character === '^' && (this.extended || first))
      return { source: multiline ? '(?<![^\\n])' : '^', kind: 'anchor' };
    const last = this.at === this.pattern.length || this.seesOperator(')') || this.seesOperator('|');
    if (character === '$' && (this.extended || last)) return { source: multiline ? '(?![^\\n])' : '$', kind: 'anchor' };
    return { source: literal(character), kind: 'atom' };
  }

  private group(depth: number): Piece {
    const number = ++this.groups;
    const inner = this.alternatives(depth + 1);
    if (!this.takeOperator(')')) throw new RegexSyntaxError('Unmatched ( or \\(');
    this.closedGroups.add(number);
    return { source: `(${inner})`, kind: 'atom' };
  }

  private escape(): Piece {
    const character = this.next();
    if (character === '') throw new RegexSyntaxError('Trailing backslash');
    const anchor = ESCAPED_ANCHORS[character];
    if (anchor) return { source: anchor, kind: 'anchor' };
    if (!/[1-9]/.test(character)) return { source: ESCAPED_SETS[character] ?? literal(character), kind: 'atom' };
    if (!this.closedGroups.has(Number(character))) throw new RegexSyntaxError('Invalid back reference');
    return { source: `(?:\\${character})`, kind: 'atom' };
  }

  private bracket(): string {
    let members = this.take('^') ? (this.settings.multiline ? '^\\n' : '^') : '';
    if (this.at === this.pattern.length) throw new RegexSyntaxError('Invalid regular expression');
    do members += this.take('[:') ? this.namedClass() : this.range();
    while (!this.take(']'));
    return `[${members}]`;
  }

  private namedClass(): string {
    const members = CLASSES.get(this.upTo(':]'));
    if (!members) throw new RegexSyntaxError('Invalid character class name');
    return members;
  }

  private range(): string {
    const low = this.bracketCharacter();
    if (this.pattern.startsWith('-]', this.at) || !this.take('-')) return setMember(low);
    const high = this.bracketCharacter();
    if ((low.codePointAt(0) ?? 0) > (high.codePointAt(0) ?? 0)) throw new RegexSyntaxError('Invalid range end');
    return `${setMember(low)}-${setMember(high)}`;
  }

  private bracketCharacter(): string {
    if (this.at === this.pattern.length) throw new RegexSyntaxError(UNMATCHED_BRACKET);
    const character = this.take('[.') ? this.upTo('.]') : this.take('[=') ? this.upTo('=]') : this.next();
    if ([...character].length !== 1) throw new RegexSyntaxError('Invalid collation character');
    return character;
  }

  private upTo(closing: string): string {
    const end = this.pattern.indexOf(closing, this.at);
    if (end < 0) throw new RegexSyntaxError(UNMATCHED_BRACKET);
    const text = this.pattern.slice(this.at, end);
    this.at = end + closing.length;
    return text;
  }

  private next(): string {
    const code = this.pattern.codePointAt(this.at);
    const character = code === undefined ? '' : String.fromCodePoint(code);
    this.at += character.length;
    return character;
  }

  private take(text: string): boolean {
    const found = this.pattern.startsWith(text, this.at);
    if (found) this.at += text.length;
    return found;
  }

  private spell(operator: string): string {
    return this.extended ? operator : `\\${operator}`;
  }

  private seesOperator(operator: string): boolean {
    return this.pattern.startsWith(this.spell(operator), this.at);
  }

  private takeOperator(operator: string): boolean {
    return this.take(this.spell(operator));
  }
}

/** JavaScript's syntax is nearly Perl's. This covers the rest that people use: `\K`, POSIX classes, loose escapes. */
function translatePerl(pattern: string): string {
  const anchors: Readonly<Record<string, string>> = { A: '^', z: '$', Z: '(?=\\n?$)', h: '[ \\t]' };
  const [before = '', kept] = pattern.split(/(?<!\\)\\K/);
  const tokens = /\\[pP]\{\w+\}|\\(.)|\[\^?(?:\[:\w+:\]|\\.|[^\]\\])+\]|\{\d+,?\d*\}|\(\?P<|[{}\]]/gsu;
  return (kept === undefined ? before : `(?<=${before})${kept}`).replace(tokens, (token, escaped?: string) => {
    if (escaped) return anchors[escaped] ?? (/\w/.test(escaped) ? token : literal(escaped));
    if (token === '(?P<') return '(?<';
    if (!token.startsWith('[')) return token.length === 1 ? literal(token) : token;
    return token.replace(/\[:(\w+):\]|\\(\W)/g, (whole, name?: string, member?: string) =>
      member ? setMember(member) : (CLASSES.get(name ?? '') ?? whole),
    );
  });
}

function translate(pattern: string, settings: RegexSettings): string {
  if (settings.syntax === 'fixed') return literal(pattern);
  return settings.syntax === 'perl' ? translatePerl(pattern) : new Translator(pattern, settings).alternatives(0);
}

/** Groups keep their numbers. Throws `RegexSyntaxError`. */
export function compilePosixRegex(pattern: string, settings: RegexSettings): RegExp {
  const inlineIgnoreCase = settings.syntax === 'perl' && pattern.startsWith('(?i)');
  let source = translate(inlineIgnoreCase ? pattern.slice(4) : pattern, settings);
  if (settings.wholeText) source = `^(?:${source})$`;
  else if (settings.wholeWord) source = `(?<!${WORD})(?:${source})(?!${WORD})`;
  const lineFlag = settings.syntax !== 'perl' ? 's' : settings.multiline ? 'm' : '';
  try {
    const regex = new RegExp(
      source,
      `u${lineFlag}${settings.ignoreCase || inlineIgnoreCase ? 'i' : ''}${settings.flags ?? ''}`,
    );
    // The engine finds out that a pattern is too big only on its first use.
    regex.test('');
    return regex;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new RegexSyntaxError(
      settings.syntax === 'perl' ? error.message.replace(/^.*: /s, '').toLowerCase() : TOO_BIG,
    );
  }
}
